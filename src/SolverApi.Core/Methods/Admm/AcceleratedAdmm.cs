namespace SolverApi.Core.Methods;

/// <summary>ADMM with a shorter τ′ in its second and third step, which gives it the rate of the best PDHG.</summary>
internal sealed class AcceleratedAdmm() : Method(
    name: "admm-accelerated",
    requires: "a strongly convex f and a smooth g",
    rate: "linear, (S − 1)/(S + 1) with S = √(1 + 4κ)",
    reference: $"{References.Tan}, §4.2",
    parameters: [Parameter.Tau, Parameter.TauPrime, Parameter.OperatorNorm],
    needsAll: Structure.StronglyConvexF | Structure.SmoothG,
    traits: Traits.Factorizes)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var (gamma, delta, l) = (form.Gamma, form.Delta, tuning.OperatorNorm(form.A));
        var s = Math.Sqrt(1 + 4 * l * l / (gamma * delta));
        var tau = tuning.Choose(Parameter.Tau, delta * (s + 1) / 2);

        // δ(S − 1)/2 for the tuned τ, and the least τ′ that (137) allows for another.
        var least = Math.Max(tau / (1 + tau * gamma / (l * l)), tau - delta);
        var tauPrime = tuning.Choose(Parameter.TauPrime, least);
        if (tuning.Check(Tuning.AtMost(least, tauPrime) && Tuning.AtMost(tauPrime, tau), "max(τ/(1 + τγ/L²), τ − δ) ≤ τ′ ≤ τ"))
            tuning.PredictedRate = tauPrime / tau;

        var split = Splitting.Of(form, forExactStep: false);
        var (first, second) = (BlockStep.Exact(split.First, 0, tuning.Context), BlockStep.Exact(split.Second, 0, tuning.Context));
        return new AdmmIterate(form, split, first, second, 1 / tau) { SecondPenalty = tau / tauPrime };
    }
}
