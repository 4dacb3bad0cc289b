namespace SolverApi.Core.Methods;

/// <summary>
/// PDHG as Chambolle states it: a map T that steps x first, over-relaxed as z ← z + ρ(Tz − z).
/// The iterate is Tz, which stays in the domains.
/// </summary>
internal sealed class ConstantPdhg(SaddleForm form, PdhgStep step, double relaxation) : Iterate(form)
{
    private readonly SaddleForm form = form;
    private readonly double[] x = form.StartX.ToArray(), y = form.StartY.ToArray();

    /// <summary>A fused kernel steps y first, as Tan does. That is the same sequence, begun half an iteration later.</summary>
    public static IIterate Start(SaddleForm form, PdhgStep step, double relaxation = 1) =>
        form is IFusedPdhgForm { HasFusedPdhg: true } && relaxation == 1 ? new ScheduledPdhg(form, step) : new ConstantPdhg(form, step, relaxation);

    /// <summary>(x̂, ŷ) = T(x, y)</summary>
    public static void Map(SaddleForm form, PdhgStep step, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> xHat, Span<double> yHat)
    {
        var (sigma, tau, theta) = step;
        x.CopyTo(xHat);
        form.A.AddAdjoint(-tau, y, xHat);
        form.H?.AddGradient(-tau, x, xHat);
        form.F.Prox(tau, xHat);

        using var xBar = Scratch.CopyOf(x);
        Vectors.Extrapolate(xHat, theta, xBar.Span);
        y.CopyTo(yHat);
        form.A.AddApplied(sigma, xBar.Span, yHat);
        form.G.ProxConjugate(sigma, yHat);
    }

    protected override void Step()
    {
        Map(form, step, x, y, X, Y);
        Vectors.Combine(relaxation, X, 1 - relaxation, x, x);
        Vectors.Combine(relaxation, Y, 1 - relaxation, y, y);
    }
}
