namespace SolverApi.Core.Methods;

/// <summary>PDHG with the constant steps and θ &lt; 1 that give the best linear rate.</summary>
internal sealed class OptimalPdhg : Method
{
    public static OptimalPdhg Instance { get; } = new();

    public override string Name => "pdhg-optimal";

    public override string Requires => "a strongly convex f and a smooth g";

    public override string Rate => "linear, (S − 1)/(S + 1) with S = √(1 + 4κ)";

    public override string Reference => $"{References.Tan}, Theorems 2 and 3";

    public override IReadOnlyList<Parameter> Parameters =>
        [Parameter.Tau, Parameter.Sigma, Parameter.Theta, Parameter.OperatorNorm, Parameter.ExtrapolateDual];

    protected override bool Suits(Structure structure) => structure.HasFlag(Structure.StronglyConvexF | Structure.SmoothG);

    public override bool RunsFused => true;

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
