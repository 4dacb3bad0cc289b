namespace SolverApi.Core.Methods;

/// <summary>The method of multipliers: minimize the augmented Lagrangian over x and z together, then step the multiplier.</summary>
internal sealed class AugmentedLagrangian() : Method(
    name: "augmented-lagrangian",
    rate: "O(1/k) in the dual objective; linear where g is smooth",
    reference: $"{References.Chambolle}; {References.Tan}, §1.1",
    parameters: [Parameter.Rho],
    traits: Traits.NeedsObjective)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var rho = tuning.Choose(Parameter.Rho, Penalty(form, tuning));
        if (form.Delta > 0)
            tuning.PredictedRate = 1 / (1 + rho * form.Delta);
        return new Run(form, new MultiplierStep(form, rho, tuning.Context));
    }

    /// <summary>A larger penalty saves outer iterations and costs inner ones. Ten times PDHG's dual step is a fair trade.</summary>
    public static double Penalty(SaddleForm form, Tuning tuning) => 10 * Admm.FirstPenalty(form, tuning);

    private sealed class Run(SaddleForm form, MultiplierStep step) : Iterate(form)
    {
        protected override void Step() => step.Take(Y, X, Y);
    }
}

/// <summary>One proximal-point step on the dual. With z minimized out, the augmented Lagrangian is f plus a smoothed g.</summary>
internal sealed class MultiplierStep
{
    private readonly InnerSolver inner;
    private readonly GradientInPlace gradient;
    private readonly LinearOperator a;
    private readonly double[] centre;
    private readonly double rho, smoothness;

    public MultiplierStep(SaddleForm form, double rho, SolveContext context)
    {
        (a, centre, this.rho) = (form.A, new double[form.A.Rows], rho);
        smoothness = 1 / (1 / rho + form.Delta);
        inner = new InnerSolver(form.F, form.A, context.Options.Precondition ? 1e-2 : 1e-6, context);
        gradient = z => Smoothing.Gradient(form.G, 1 / this.rho, centre, z);
    }

    public void Take(ReadOnlySpan<double> y, Span<double> x, Span<double> nextY)
    {
        y.CopyTo(centre);
        inner.Minimize(gradient, smoothness, 0, x);
        a.Apply(x, nextY);
        gradient(nextY);
    }
}
