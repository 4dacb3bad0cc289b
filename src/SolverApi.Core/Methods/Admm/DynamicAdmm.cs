namespace SolverApi.Core.Methods;

/// <summary>
/// The accelerated variable-metric ADMM, with the metric τₖAAᵀ + M₂ᵏ = I/σₖ that makes each step a resolvent.
/// It is then the PDHG iteration, with a forward step on ∇h and a primal step of τₖ/λ.
/// </summary>
internal sealed class DynamicAdmm() : Method(
    name: "admm-dynamic",
    requires: "a strongly convex f or h",
    rate: "‖xₖ − x*‖ = O(1/k)",
    reference: References.BotCsetnek,
    parameters: [Parameter.Tau, Parameter.Sigma, Parameter.Lambda, Parameter.OperatorNorm],
    needsAny: Structure.StronglyConvexF | Structure.StronglyConvexH,
    traits: Traits.TakesGradient)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        // The rule λ ≥ μ + 1 depends on the units of the objective. They are taken to be those in which μ = 1.
        var unit = form.H?.Smoothness is > 0 and var smoothness && !tuning.IsPublished ? smoothness : 1;
        var (gamma, mu) = ((form.Gamma + (form.H?.StrongConvexity ?? 0)) / unit, (form.H?.Smoothness ?? 0) / unit);
        var l = tuning.OperatorNorm(form.A);
        var lambda = tuning.Choose(Parameter.Lambda, mu + 1);
        var (tau, sigma) = tuning.Steps(mu > 0 ? gamma / mu : 1 / gamma, 1 / (l * l));
        tuning.Check(mu * tau < 2 * gamma, "μτ₁ < 2γ");
        tuning.Check(Tuning.AtMost(mu + 1, lambda), "λ ≥ μ + 1");
        tuning.Check(Tuning.AtMost(tau * sigma * l * l, 1), "σ₀τ₁L² ≤ 1");

        PdhgStep StepAt(double tau, double sigma) =>
            new(sigma * unit, tau / (lambda * unit), Theta: 1 / Math.Sqrt(1 + tau * Math.Max(2 * gamma - mu * tau, 0) / lambda));
        return new ScheduledPdhg(
            form, StepAt(tau, sigma), last => StepAt(last.Theta * last.Tau * lambda * unit, last.Sigma / (last.Theta * unit)));
    }
}
