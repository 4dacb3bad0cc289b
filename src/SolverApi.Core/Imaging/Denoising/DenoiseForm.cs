namespace SolverApi.Core.Imaging;

/// <summary>Denoising as a saddle form: f is the fit to the image, A its gradient and g the (Huber) group norm.</summary>
internal sealed record DenoiseForm(TvModel Model, ThreadTeam Team)
    : SaddleForm(Model.Fit.To(Model.Given, Model.IsNonNegative), Model.Gradient, Model.Penalty), IFusedPdhgForm
{
    /// <summary>Whether the fused kernel runs in single precision.</summary>
    public bool IsSingle { get; init; }

    // The fused kernel pads rows to whole vectors, which would multiply the memory of a very long, thin image.
    public bool HasFusedPdhg => Model.Shape is not { Width: < 16, Samples: > 1_000_000 };

    public IPdhgKernel CreatePdhgKernel() => IsSingle ? new TvKernel<float>(this) : new TvKernel<double>(this);
}
