using System.Numerics.Tensors;

namespace SolverApi.Core.Imaging;

/// <summary>
/// The weights of least squared error, without a trial solve. Total variation lowers a feature of width s by about weight / s, so it
/// acts like one soft threshold on the orthonormal details of every scale. Stein's estimate of that threshold's risk has a closed
/// form, which needs only the noise's variance at each scale. The constants were fitted to the best weights for photographs under
/// known noise.
/// </summary>
internal sealed class WaveletWeight
{
    private const int TileSide = 192, MostTiles = 16, Scales = 4, ScalesOfAStrip = 8;

    // The threshold over the weight at the finest scale: for one channel, for the two colour differences, and for joint channels.
    private const double Threshold = 1.85, ChromaThreshold = 1.65, JointThreshold = 2.1;

    // Its factor from each scale to the next.
    private const double ThresholdDecay = 0.93;

    // A coarse detail says more of the result than a fine one, since an edge shows at every scale, but is shrunk only once.
    private const double Importance = 2.2;

    // The weights that are tried, over the largest deviation of the noise.
    private const double Least = 0.02, Most = 8, Stride = 1.03;

    private static readonly double[][] SharesByScale =
        [.. Enumerable.Range(0, Scales).Select(scale => Spectrum.Shares((down, across) => Wavelet.Gain(scale, down, across)))];

    private readonly TvModel model;
    private readonly ImageShape tile;

    // The shape that each scale splits.
    private readonly ImageShape[] shapes;

    // By scale: of brightness, or of all channels; and of colour.
    private readonly DetailCensus[] main, colour;

    private WaveletWeight(TvModel model)
    {
        this.model = model;
        var (width, height, channels) = model.Shape;
        var pixels = TileSide * TileSide * 3 / Math.Max(3, channels);
        var (columns, tileWidth) = Cut(width, pixels / Math.Min(height, TileSide), height > TileSide);
        var (rows, tileHeight) = Cut(height, pixels / Math.Min(width, TileSide), width > TileSide);
        tile = new ImageShape(tileWidth, tileHeight, channels);
        shapes = [.. ShapesFrom(tile)];
        main = Array.ConvertAll(shapes, _ => new DetailCensus());
        colour = Array.ConvertAll(shapes, _ => new DetailCensus());

        float[] samples = new float[tile.Samples], down = new float[Wavelet.Halved(tile).Samples], across = new float[down.Length];
        for (var k = 0; k < rows * columns; k++)
        {
            var top = (int)((k / columns + 0.5) * height / rows - tileHeight / 2.0);
            var left = (int)((k % columns + 0.5) * width / columns - tileWidth / 2.0);
            model.Image.ReadShares(top, left, tile, samples);
            if (model.IsOpponent)
                Opponent.FromRgb<float>(samples);
            for (var scale = 0; scale < shapes.Length; scale++)
            {
                Wavelet.Split(shapes[scale], samples, down, across);
                Count(scale, down, across);
            }
        }
    }

    /// <summary>The model with the best weight, and in opponent colours with the best weight for colour too.</summary>
    public static TvModel For(TvModel model, NoiseEstimate noise)
    {
        if (noise.Sigma == 0)
            return model with { Weight = 0, ChromaWeight = model.IsOpponent ? 0 : null };
        var details = new WaveletWeight(model);
        var groups = model.Groups;
        if (!model.IsOpponent)
            return model with { Weight = details.Best(details.main, groups[0].Channels, noise.Channel) };
        return model with
        {
            Weight = details.Best(details.main, groups[0].Channels, noise.Brightness),
            ChromaWeight = details.Best(details.colour, groups[1].Channels, noise.Colour),
        };
    }

    private static (int Count, int Length) Cut(int length, int longest, bool isOtherCut)
    {
        var count = (int)Math.Min(Math.Ceiling(length / (double)Math.Max(longest, 16)), isOtherCut ? Math.Sqrt(MostTiles) : MostTiles);
        return (count, Math.Min(Math.Max(longest, 16), length / count));
    }

    private static IEnumerable<ImageShape> ShapesFrom(ImageShape shape)
    {
        var count = Math.Min(shape.Width, shape.Height) < 1 << Scales ? ScalesOfAStrip : Scales;
        for (; count > 0 && shape.Pixels > 1; count--, shape = Wavelet.Halved(shape))
            yield return shape;
    }

    private static int Axes(ImageShape shape) => (shape.Width > 1 ? 1 : 0) + (shape.Height > 1 ? 1 : 0);

    // The details are grouped as the model's differences are.
    private void Count(int scale, Span<float> down, Span<float> across)
    {
        var pixels = Wavelet.Halved(shapes[scale]).Pixels;
        foreach (var (first, channels, _) in model.Groups)
        {
            var census = (model.IsOpponent && first > 0 ? colour : main)[scale];
            var vertical = SumOfSquares(down.Slice(first * pixels, channels * pixels), pixels);
            var horizontal = SumOfSquares(across.Slice(first * pixels, channels * pixels), pixels);
            if (model.IsIsotropic)
                TensorPrimitives.Add(vertical, horizontal, vertical);
            else
                census.Add(horizontal);
            census.Add(vertical);
        }
    }

    private static Span<float> SumOfSquares(Span<float> planes, int pixels)
    {
        var sum = planes[..pixels];
        TensorPrimitives.Multiply(planes, planes, planes);
        for (var start = pixels; start < planes.Length; start += pixels)
            TensorPrimitives.Add(sum, planes.Slice(start, pixels), sum);
        return sum;
    }

    private double Best(DetailCensus[] censuses, int channels, Spectrum noise)
    {
        var range = model.Image.Range.High - model.Image.Range.Low;
        var variances = Array.ConvertAll(SharesByScale, shares => noise.Mean(shares) / (range * range));
        var deviation = Math.Sqrt(variances.Max());
        var (best, leastRisk) = (0.0, double.PositiveInfinity);
        for (var weight = Least * deviation; weight < Most * deviation; weight *= Stride)
        {
            if (Risk(weight, censuses, channels, variances, model.Huber / range) is var risk && risk < leastRisk)
                (best, leastRisk) = (weight, risk);
        }
        return range * best;
    }

    private double Risk(double weight, DetailCensus[] censuses, int channels, double[] variances, double huber)
    {
        var threshold = weight * (channels == 1 ? Threshold : model.IsOpponent ? ChromaThreshold : JointThreshold);
        var (risk, importance) = (0.0, 1.0);

        // Huber's part is a linear filter, which takes a quarter as much from each coarser scale.
        var quadratic = 0.3 * huber;
        for (var scale = 0; scale < shapes.Length; scale++)
        {
            var axes = Axes(shapes[scale]);
            var size = channels * (model.IsIsotropic ? axes : 1);
            risk += importance * censuses[scale].Risk(threshold, threshold + quadratic, size, variances[Math.Min(scale, Scales - 1)]);

            // Along one axis a feature's outline does not grow with its width.
            threshold *= axes == 2 ? ThresholdDecay : ThresholdDecay / Math.Sqrt(2);
            importance *= axes == 2 ? Importance : Math.Sqrt(Importance);
            quadratic *= axes == 2 ? 4 : Math.Sqrt(8);
        }
        return risk;
    }
}
