namespace SolverApi.Core.Methods;

/// <summary>PDHG whose step on the strongly convex side shrinks as 1/k.</summary>
internal sealed class AcceleratedPdhg() : Method(
    name: "pdhg-accelerated",
    requires: "a strongly convex f or a smooth g",
    rate: "O(1/k²)",
    reference: References.Chambolle,
    parameters: [Parameter.Tau, Parameter.Sigma, Parameter.Gamma, Parameter.OperatorNorm],
    needsAny: Structure.StronglyConvexF | Structure.SmoothG,
    traits: Traits.RunsFused)
{
    public static AcceleratedPdhg Instance { get; } = new();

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
