namespace SolverApi.Core.Methods;

/// <summary>A primal and a dual vector.</summary>
internal sealed record PrimalDual(AlignedArray<double> X, AlignedArray<double> Y)
{
    public PrimalDual(SaddleForm form) : this(new AlignedArray<double>(form.A.Columns), new AlignedArray<double>(form.A.Rows))
    {
        form.StartX.Read(0, X.Span);
        form.StartY.Read(0, Y.Span);
    }

    public void CopyTo(PrimalDual other)
    {
        X.Span.CopyTo(other.X.Span);
        Y.Span.CopyTo(other.Y.Span);
    }
}

/// <summary>A form that may have a faster <see cref="HalpernKernel"/> of its own.</summary>
internal interface IFusedHalpernForm
{
    HalpernKernel? CreateHalpernKernel();
}

/// <summary>One reflected PDHG step, pulled towards an anchor, on any functions and operator.</summary>
internal class HalpernKernel(SaddleForm form)
{
    /// <summary>z</summary>
    public PrimalDual Current { get; } = new(form);

    /// <summary>z⁰</summary>
    public PrimalDual Anchor { get; } = new(form);

    /// <summary>ẑ = Tz, of the last recorded step.</summary>
    public PrimalDual Image { get; } = new(form);

    /// <summary>ẑ − z, of the last recorded step.</summary>
    public PrimalDual Move { get; } = new(form);

    /// <summary>z ← (1 − pull)·(2ẑ − z) + pull·z⁰. A fused kernel stores ẑ and ẑ − z only where it is told to record.</summary>
    public virtual void Step(double tau, double sigma, double pull, bool record)
    {
        ConstantPdhg.Map(form, new PdhgStep(sigma, tau, 1), Current.X.Span, Current.Y.Span, Image.X.Span, Image.Y.Span);
        Reflect(pull, Image.X.Span, Anchor.X.Span, Move.X.Span, Current.X.Span);
        Reflect(pull, Image.Y.Span, Anchor.Y.Span, Move.Y.Span, Current.Y.Span);
    }

    private static void Reflect(double pull, ReadOnlySpan<double> image, ReadOnlySpan<double> anchor, Span<double> move, Span<double> z)
    {
        Vectors.Combine(1, image, -1, z, move);
        Vectors.Add(2, move, z);
        Vectors.Combine(1 - pull, z, pull, anchor, z);
    }
}
