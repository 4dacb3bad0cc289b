namespace SolverApi.Core.Methods;

/// <summary>PDHG with the constant steps and θ &lt; 1 that give the best linear rate.</summary>
internal sealed class OptimalPdhg() : Method(
    name: "pdhg-optimal",
    requires: "a strongly convex f and a smooth g",
    rate: "linear, (S − 1)/(S + 1) with S = √(1 + 4κ)",
    reference: $"{References.Tan}, Theorems 2 and 3",
    parameters: [Parameter.Tau, Parameter.Sigma, Parameter.Theta, Parameter.OperatorNorm, Parameter.ExtrapolateDual],
    needsAll: Structure.StronglyConvexF | Structure.SmoothG,
    traits: Traits.RunsFused)
{
    public static OptimalPdhg Instance { get; } = new();

    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var (gamma, delta, l) = (form.Gamma, form.Delta, tuning.OperatorNorm(form.A));
        var s = Math.Sqrt(1 + 4 * l * l / (gamma * delta));
        var tau = tuning.Choose(Parameter.Tau, delta * (1 + s) / (2 * l * l));
        var sigma = tuning.Choose(Parameter.Sigma, gamma * (1 + s) / (2 * l * l));
        var leastTheta = 1 / (1 + Math.Min(tau * gamma, sigma * delta));
        var theta = tuning.Choose(Parameter.Theta, leastTheta);

        if (tuning.Check(
                Tuning.AtMost(leastTheta, theta) && theta <= 1 && Tuning.AtMost(theta * tau * sigma * l * l, 1),
                "max(1/(1 + τγ), 1/(1 + σδ)) ≤ θ ≤ min(1, 1/(τσL²))"))
        {
            tuning.PredictedRate = theta;
        }

        return tuning.IsOn(Parameter.ExtrapolateDual)
            ? new Mirrored(new ScheduledPdhg(form.Mirrored(), new PdhgStep(Sigma: tau, Tau: sigma, theta)))
            : new ScheduledPdhg(form, new PdhgStep(sigma, tau, theta));
    }
}
