namespace SolverApi.Core.Methods;

/// <summary>Accelerated dual smoothed gap reduction: FISTA on the dual, with f made strongly convex by a γ that fades.</summary>
internal sealed class Adsgard() : Method(
    name: "adsgard",
    rate: "O(1/k)",
    reference: $"{References.TranDinh}, Algorithm 2 and (39)",
    parameters: [Parameter.Gamma, Parameter.RestartEvery, Parameter.OperatorNorm],
    traits: Traits.NeedsObjective)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var l = tuning.OperatorNorm(form.A);
        var gamma = tuning.Choose(Parameter.Gamma, l / tuning.Balance(form));
        return new Run(form, l, new PrimalWeight(gamma / l, tuning.IsFixed(Parameter.Gamma)), tuning.RestartPeriod);
    }

    private sealed class Run(SaddleForm form, double l, PrimalWeight weight, int? period) : DualSmoothedIterate(form, l, weight, period)
    {
        private readonly double[] xDot = form.StartX.ToArray();
        private readonly double norm = l;

        protected override double Gamma(double tau, double previous) => tau == 1 ? norm * Omega : previous / (1 + tau);

        protected override double NextTau(double tau) => Smoothing.NextTau(tau);

        // x̂ = argmin f(x) + ⟨Aᵀŷ, x⟩ + γ/2·‖x − ẋ‖²
        protected override void Minimize(double gamma, Span<double> slope)
        {
            Vectors.Combine(1, xDot, 1 / gamma, slope, slope);
            F.Prox(1 / gamma, slope);
        }

        protected override void Restart()
        {
            XHat.CopyTo(xDot);
            base.Restart();
        }
    }
}
