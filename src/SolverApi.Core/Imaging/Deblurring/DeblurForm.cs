using SolverApi.Core.General;

namespace SolverApi.Core.Imaging;

/// <summary>What the fused kernel needs to know of a deblurring problem.</summary>
/// <param name="Scene">The total variation and the kind of fit, on the scene's shape.</param>
internal sealed record DeblurModel(TvModel Scene, BlurKernel Kernel, Raster Image, ThreadTeam Team);

/// <summary>
/// Deblurring as a saddle form: f is 0 or the bound x ≥ 0, A = [∇; sK], and g the total variation beside the fit. The multipliers of
/// the fit are larger than those of the differences, and s gives them s² times the step.
/// </summary>
internal sealed record DeblurForm(Term Variation, Term Fit, double S, bool IsNonNegative = false) : SaddleForm(
    IsNonNegative ? new NonNegativeCone() : Zero.Instance,
    new Stacked([Variation.A, new Scaled(S, Fit.A)]) { IsNormSummed = true },
    new SeparableSum([(Variation.G, Variation.A.Rows), (new Dilated(Fit.G, 1 / S), Fit.A.Rows)])), IFusedPdhgForm
{
    public DeblurModel? Fused { get; init; }

    /// <summary>Whether the fused kernel runs in single precision.</summary>
    public bool IsSingle { get; init; }

    public bool HasFusedPdhg => Fused is not null;

    public IPdhgKernel CreatePdhgKernel() => IsSingle ? new DeblurKernel<float>(this, Fused!) : new DeblurKernel<double>(this, Fused!);

    public DeblurForm StartedAt(RealArray x, RealArray? y)
    {
        if (y?.ToArray() is not { } own)
            return this with { StartX = x };
        Vectors.Scale(1 / S, own.AsSpan(Variation.A.Rows));
        return this with { StartX = x, StartY = own };
    }

    public void RestoreDual(RealArray own, Span<double> y)
    {
        own.Read(0, y);
        Vectors.Scale(S, y[Variation.A.Rows..]);
    }
}
