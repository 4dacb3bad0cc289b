namespace SolverApi.Core.Methods;

/// <summary>
/// The accelerated augmented Lagrangian method. The paper's constraint Ax = c is here Ax − z = 0 with the cost g(z),
/// as in its §5.3; for g the indicator of c the two are the same.
/// </summary>
internal sealed class Asalgard() : Method(
    name: "asalgard",
    rate: "O(1/k²)",
    reference: $"{References.TranDinh}, Algorithm 3",
    parameters: [Parameter.Gamma, Parameter.RestartEvery],
    traits: Traits.NeedsObjective)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var gamma = tuning.Choose(Parameter.Gamma, AugmentedLagrangian.Penalty(form, tuning));
        var weight = new PrimalWeight(1 / tuning.Balance(form), isFixed: true);
        return new Run(form, new MultiplierStep(form, gamma, tuning.Context), gamma, weight, tuning.RestartPeriod);
    }

    private sealed class Run(SaddleForm form, MultiplierStep step, double gamma, PrimalWeight weight, int? period)
        : RestartedIterate(form, weight, period)
    {
        private readonly double[] xHat = form.StartX.ToArray(), yDot = form.StartY.ToArray();
        private readonly double[] yHat = new double[form.A.Rows], residual = new double[form.A.Rows];
        private double t = 1, beta = 1 / gamma;

        protected override void Continue()
        {
            // ŷ = (1 − τ)ȳ + τ·y*, with y* = ẏ + (Ax̄ − z̄)/β
            var tau = 1 / t;
            Vectors.Combine(1 - tau, Y, tau, yDot, yHat);
            Vectors.Add(tau / beta, residual, yHat);

            step.Take(yHat, xHat, Y);
            Vectors.Combine(1 - tau, X, tau, xHat, X);

            // Ax̂ − ẑ = (ȳ − ŷ)/γ₀
            Vectors.Combine(1 - tau, residual, tau / gamma, Y, residual);
            Vectors.Add(-tau / gamma, yHat, residual);
            beta = t == 1 ? 1 / gamma : (1 - tau) * beta;
            t = Momentum.After(t);
        }

        protected override void Restart()
        {
            Y.CopyTo(yDot);
            Array.Clear(residual);
            t = 1;
        }
    }
}
