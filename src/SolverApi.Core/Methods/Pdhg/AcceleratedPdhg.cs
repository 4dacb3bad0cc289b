namespace SolverApi.Core.Methods;

/// <summary>PDHG whose step on the strongly convex side shrinks as 1/k.</summary>
internal sealed class AcceleratedPdhg : Method
{
    public static AcceleratedPdhg Instance { get; } = new();

    public override string Name => "pdhg-accelerated";

    public override string Requires => "a strongly convex f or a smooth g";

    public override string Rate => "O(1/k²)";

    public override string Reference => References.Chambolle;

    public override IReadOnlyList<Parameter> Parameters => [Parameter.Tau, Parameter.Sigma, Parameter.Gamma, Parameter.OperatorNorm];

    protected override bool Suits(Structure structure) => (structure & (Structure.StronglyConvexF | Structure.SmoothG)) != 0;

    public override bool RunsFused => true;

    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var l = tuning.OperatorNorm(form.A);
        var isMirrored = form.Gamma == 0;
        var convexity = isMirrored ? form.Delta : form.Gamma;
        var gamma = tuning.Choose(Parameter.Gamma, convexity);

        // A first step above 1/γ is back there within a few iterations, so nothing is lost by starting at it.
        var (tau, sigma) = tuning.Steps(isMirrored ? gamma / (l * l) : 1 / gamma, 1 / (l * l));
        tuning.Check(Tuning.AtMost(tau * sigma * l * l, 1), "τσL² ≤ 1");
        tuning.Check(Tuning.AtMost(gamma, convexity), $"gamma ≤ {convexity:G6}, the strong convexity");

        return isMirrored ? new Mirrored(Run(form.Mirrored(), sigma, tau, gamma)) : Run(form, tau, sigma, gamma);
    }

    public static ScheduledPdhg Run(SaddleForm form, double tau, double sigma, double gamma)
    {
        PdhgStep StepAt(double tau, double sigma) => new(sigma, tau, Theta: 1 / Math.Sqrt(1 + gamma * tau));
        return new ScheduledPdhg(form, StepAt(tau, sigma), last => StepAt(last.Theta * last.Tau, last.Sigma / last.Theta));
    }
}
