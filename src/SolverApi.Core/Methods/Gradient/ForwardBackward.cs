namespace SolverApi.Core.Methods;

/// <summary>A gradient step on the smooth terms, then a prox of f.</summary>
internal sealed class ForwardBackward() : Method(
    name: "forward-backward",
    requires: "an objective with a smooth g",
    rate: "O(1/k); linear where f or h is strongly convex",
    reference: $"{References.Tan}, §2.4",
    parameters: [Parameter.Tau, Parameter.OperatorNorm],
    needsAll: Structure.SmoothG,
    traits: Traits.NeedsObjective | Traits.TakesGradient)
{
    public override IIterate Start(SaddleForm form, Tuning tuning) => Run(form, tuning, Parameter.Tau, isAccelerated: false);

    /// <summary>Tunes the step and the momentum from q, the share of the curvature that is guaranteed.</summary>
    public static IIterate Run(SaddleForm form, Tuning tuning, Parameter stepName, bool isAccelerated)
    {
        var l = tuning.OperatorNorm(form.A);
        var smoothness = (form.A.Rows > 0 ? l * l * form.G.Smoothness : 0) + (form.H?.Smoothness ?? 0);
        var step = tuning.Choose(stepName, smoothness > 0 ? 1 / smoothness : 1);
        var longest = isAccelerated ? 1 : 2;
        tuning.Check(Tuning.AtMost(step * smoothness, longest), $"{stepName.Name} ≤ {longest / smoothness:G6}");

        var q = Math.Min(step * (form.Gamma + (form.H?.StrongConvexity ?? 0)) / (1 + step * form.Gamma), 1);
        if (q > 0 && Tuning.AtMost(step * smoothness, 1))
            tuning.PredictedRate = isAccelerated ? 1 - Math.Sqrt(q) : 1 - q;
        return new ProximalGradient(form, form.G.Gradient, step, isAccelerated ? TunedMomentum(q, tuning) : Momentum.None);
    }

    // Without restarts, or where the user gives it, the momentum is the constant one of Tan (21).
    private static Momentum TunedMomentum(double q, Tuning tuning)
    {
        var isGiven = tuning.Given(Parameter.Theta) is not null;
        var limit = q > 0 || isGiven ? tuning.Choose(Parameter.Theta, Momentum.Best(q)) : 1;
        tuning.Check(!isGiven || limit < 1, "θ < 1");
        var period = tuning.RestartPeriod;
        return new Momentum(limit, period, isConstant: isGiven || q > 0 && period == 0);
    }
}
