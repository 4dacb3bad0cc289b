namespace SolverApi.Core.Methods;

/// <summary>ADSGARD where f is strongly convex by itself, so that γ stays.</summary>
internal sealed class StrongAdsgard() : Method(
    name: "adsgard-strong",
    requires: "an objective with a strongly convex f",
    rate: "O(1/k²)",
    reference: $"{References.TranDinh}, §5.2",
    parameters: [Parameter.Beta, Parameter.RestartEvery, Parameter.OperatorNorm],
    needsAll: Structure.StronglyConvexF,
    traits: Traits.NeedsObjective)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var l = tuning.OperatorNorm(form.A);
        var beta = tuning.Choose(Parameter.Beta, l * l / form.Gamma);
        tuning.Check(Tuning.AtMost(l * l / form.Gamma, beta), "β₁ ≥ L²/γ");
        return new Run(form, l, l * l / beta, tuning.RestartPeriod);
    }

    private sealed class Run(SaddleForm form, double l, double convexity, int? period)
        : DualSmoothedIterate(form, l, new PrimalWeight(convexity / l, isFixed: true), period)
    {
        protected override double Gamma(double tau, double previous) => convexity;

        protected override double NextTau(double tau) => 1 / Momentum.After(1 / tau);

        protected override void Minimize(double gamma, Span<double> slope) => F.ConjugateGradient(slope);
    }
}
