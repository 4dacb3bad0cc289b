using System.Numerics.Tensors;

namespace SolverApi.Core.Imaging;

/// <summary>A fit that is a sum over the samples, held to x ≥ 0. In one variable, that only clamps the free minimizer.</summary>
/// <param name="slopeAtZero">A subgradient of a sample's fit at x = 0, from its u.</param>
internal sealed class NonNegativeFit(ConvexFunction fit, RealArray u, Converter<double, double> slopeAtZero) : ConvexFunction
{
    private static readonly NonNegativeCone Cone = new();

    public override double StrongConvexity => fit.StrongConvexity;

    public override double Extent => fit.Extent;

    public override double ConjugateExtent => fit.ConjugateExtent;

    private double[] SlopesAtZero => field ??= Array.ConvertAll(u.ToArray(), slopeAtZero);

    public override double Value(ReadOnlySpan<double> x) => fit.Value(x) + Cone.Value(x);

    // Under the slope at zero the supremum stays at x = 0, so the conjugate is level there.
    public override double ConjugateValue(ReadOnlySpan<double> y)
    {
        using var raised = Scratch.CopyOf(y);
        TensorPrimitives.Max(y, SlopesAtZero, raised.Span);
        return fit.ConjugateValue(raised.Span);
    }

    public override void Prox(double step, Span<double> x)
    {
        fit.Prox(step, x);
        Cone.Prox(step, x);
    }

    public override void ConjugateGradient(Span<double> y)
    {
        fit.ConjugateGradient(y);
        Cone.ProjectOnDomain(y);
    }
}
