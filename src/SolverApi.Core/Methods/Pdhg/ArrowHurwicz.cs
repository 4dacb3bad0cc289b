namespace SolverApi.Core.Methods;

/// <summary>PDHG without extrapolation. It is here for comparison, and the automatic choice never takes it.</summary>
internal sealed class ArrowHurwicz() : Method(
    name: "arrow-hurwicz",
    rate: "none in general",
    reference: References.Chambolle,
    parameters: [Parameter.Tau, Parameter.Sigma, Parameter.OperatorNorm, Parameter.Average])
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var l = tuning.OperatorNorm(form.A);
        var (tau, sigma) = tuning.Steps(Pdhg.BalancedStep(form, l, tuning), 1 / (l * l));
        tuning.Context.Warn("arrow-hurwicz need not converge: its iterates can circle the solution.");
        return ErgodicAverage.IfAsked(tuning, ConstantPdhg.Start(form, new PdhgStep(sigma, tau, Theta: 0)));
    }
}
