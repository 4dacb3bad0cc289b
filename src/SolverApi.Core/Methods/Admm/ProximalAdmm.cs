namespace SolverApi.Core.Methods;

/// <summary>
/// ADMM with the proximal terms ρ/2·‖·‖²_G on its first block and ½‖·‖²_H on its second. By default they are those that
/// make each step a prox. With B = I that is PDHG, extrapolating the dual.
/// </summary>
internal sealed class ProximalAdmm() : Method(
    name: "admm-proximal",
    rate: "O(1/k); linear where f is strongly convex and g is smooth",
    reference: $"{References.TangZhang}, Algorithm 1; {References.Chambolle}",
    parameters: [Parameter.Rho, Parameter.Tau, Parameter.MetricG, Parameter.MetricH, Parameter.OperatorNorm, Parameter.Average],
    traits: Traits.Factorizes)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var split = Splitting.Of(form, forExactStep: false);
        var l = tuning.OperatorNorm(split.First.Operator);
        var rho = tuning.Choose(Parameter.Rho, 1 / (tuning.Given(Parameter.Tau) * l * l) ?? Admm.FirstPenalty(form, tuning));

        BlockStep first;
        if (tuning.Optional(Parameter.MetricG) is { } g)
        {
            first = BlockStep.Exact(split.First, rho * g, tuning.Context);
        }
        else
        {
            var tau = tuning.Choose(Parameter.Tau, 1 / (rho * l * l));
            tuning.Check(Tuning.AtMost(tau * rho * l * l, 1), "τρL² ≤ 1");
            first = new ProxStep(split.First, _ => tau);
        }

        var second = tuning.Optional(Parameter.MetricH) is { } h ? BlockStep.Exact(split.Second, h, tuning.Context) : AsProx(split.Second);
        return ErgodicAverage.IfAsked(tuning, new AdmmIterate(form, split, first, second, rho));
    }

    /// <summary>The step with the least metric that makes it a prox, and whatever more is asked for at that moment.</summary>
    public static BlockStep AsProx(Block block, Func<double>? extraMetric = null)
    {
        var gram = block.Operator.Norm > 0 ? block.Operator.Norm * block.Operator.Norm : 1;
        return new ProxStep(block, rho => 1 / (rho * gram + (extraMetric?.Invoke() ?? 0)));
    }
}
