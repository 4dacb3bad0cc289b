namespace SolverApi.Core.Methods;

/// <summary>Accelerated smoothed gap reduction: FISTA on a g whose smoothing β fades as 1/k.</summary>
internal sealed class Asgard() : Method(
    name: "asgard",
    rate: "O(1/k), on the last iterate",
    reference: $"{References.TranDinh}, Algorithm 1 and (38)",
    parameters: [Parameter.Beta, Parameter.RestartEvery, Parameter.OperatorNorm],
    traits: Traits.NeedsObjective)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var l = tuning.OperatorNorm(form.A);
        var beta = tuning.Choose(Parameter.Beta, tuning.Balance(form) * l / 2);
        return new Run(form, l, new PrimalWeight(l / (2 * beta), tuning.IsFixed(Parameter.Beta)), tuning.RestartPeriod);
    }

    private sealed class Run(SaddleForm form, double l, PrimalWeight weight, int? period) : RestartedIterate(form, weight, period)
    {
        private readonly double[] xHat = form.StartX.ToArray(), previous = form.StartX.ToArray(), yDot = form.StartY.ToArray();
        private double tau = 1, beta;

        protected override void Continue()
        {
            beta = tau == 1 ? l / (2 * Omega) : beta / (1 + tau);
            A.Apply(xHat, Y);
            Smoothing.Gradient(G, beta, yDot, Y);

            var step = beta / (l * l);
            X.CopyTo(previous);
            xHat.CopyTo(X);
            A.AddAdjoint(-step, Y, X);
            F.Prox(step, X);

            var nextTau = Smoothing.NextTau(tau);
            var momentum = nextTau * (1 - tau) / tau;
            Vectors.Combine(1, X, -1, previous, xHat); // The difference first, so that a fixed point is not rounded.
            Vectors.Combine(1, X, momentum, xHat, xHat);
            tau = nextTau;
        }

        protected override void Restart()
        {
            A.Apply(X, Y);
            Smoothing.Gradient(G, beta, yDot, Y);
            Y.CopyTo(yDot);
            X.CopyTo(xHat);
            tau = 1;
        }
    }
}
