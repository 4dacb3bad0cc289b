namespace SolverApi.Core.Imaging;

/// <summary>A denoising objective with every number settled.</summary>
/// <param name="GroupChannels">How many channels share one gradient length: all or one.</param>
internal sealed record TvModel(Raster Image, double Weight, double Huber, int GroupChannels)
{
    private const double SingleRounding = 6e-8;

    public ImageShape Shape => Image.Shape;

    public bool IsIsotropic { get; init; } = true;

    public PixelFit Fit { get; init; }

    /// <summary>Whether x is held to x ≥ 0.</summary>
    public bool IsNonNegative { get; init; }

    /// <summary>Where an exact fit does not hold. <see cref="Image"/> has a first guess there.</summary>
    public Holes? Holes { get; init; }

    /// <summary>The u of the fit.</summary>
    public RealArray Given => Holes?.Marked() ?? Image.Samples;

    /// <summary>weight · TV, of the gradient.</summary>
    public ConvexFunction Penalty => TotalVariation.Of(Shape, Weight, Huber, GroupChannels, IsIsotropic);

    /// <summary>About what rounding every sample to single precision adds to the objective.</summary>
    public double SinglePrecisionFloor
    {
        get
        {
            var rounding = SingleRounding * Image.Peak;
            return Shape.Samples * rounding * (Weight + (Fit == PixelFit.Impulse ? 1 : rounding));
        }
    }

    /// <summary>Whether squares stay in range and the tolerance is in reach, as far as the input's objective can tell.</summary>
    public bool SuitsSinglePrecision(double tolerance, double inputObjective) =>
        Image.Peak is > 1e-9 and < 1e9 && Weight is > 1e-12 and < 1e12 && Huber < 1e9
        && tolerance >= 1e-5 && tolerance * inputObjective > 10 * SinglePrecisionFloor;
}
