using System.Runtime.CompilerServices;

namespace SolverApi.Core.Imaging;

/// <summary>
/// The 2/6 wavelet: Haar's differences, less what the slope of the neighbouring means explains. It does not see a ramp, and total
/// variation does not flatten one. An axis of one sample is left as it is.
/// </summary>
internal static class Wavelet
{
    public static ImageShape Halved(ImageShape shape) => shape with { Width = Math.Max(1, shape.Width / 2), Height = Math.Max(1, shape.Height / 2) };

    /// <summary>The squared gain of a detail along the first frequency, with the finest level as 0.</summary>
    public static double Gain(int level, double along, double athwart)
    {
        static double Mean(double angle) => 1 + Math.Cos(angle);
        var gain = 1.0;
        for (; level > 0; level--, along *= 2, athwart *= 2)
            gain *= Mean(along) * Mean(athwart);
        return gain * Mean(athwart) * 2 * Math.Pow(Math.Sin(along / 2) - Math.Cos(along / 2) * Math.Sin(2 * along) / 4, 2);
    }

    /// <summary>Splits each channel in its means and its details down and across, all in the <see cref="Halved"/> shape.</summary>
    /// <param name="samples">They become the means.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Split(ImageShape shape, Span<float> samples, Span<float> down, Span<float> across)
    {
        var half = Halved(shape);
        var (right, below) = (shape.Width > 1 ? 1 : 0, shape.Height > 1 ? shape.Width : 0);
        var scale = right == 0 || below == 0 ? MathF.Sqrt(0.125f) : 0.5f;
        for (int line = 0, k = 0; line < half.Height * half.Channels; line++)
        {
            var from = shape.RowOffset(line / half.Height, 2 * (line % half.Height));
            for (var column = 0; column < half.Width; column++, k++, from += 2)
            {
                float a = samples[from], b = samples[from + right], c = samples[from + below], d = samples[from + below + right];
                samples[k] = scale * (a + b + (c + d));
                down[k] = scale * (c + d - (a + b));
                across[k] = scale * (b + d - (a + c));
            }
        }
        for (var line = 0; line < half.Height * half.Channels; line++)
            RemoveSlopes(half, line, samples, down, across);
    }

    // The slope is a central difference, and a one-sided one at an edge.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RemoveSlopes(ImageShape shape, int line, ReadOnlySpan<float> means, Span<float> down, Span<float> across)
    {
        var (width, row) = (shape.Width, line % shape.Height);
        var (above, below) = (row > 0 ? width : 0, row < shape.Height - 1 ? width : 0);
        var share = above == below ? 0.125f : 0.25f;
        for (int column = 0, k = line * width; column < width; column++, k++)
        {
            var (left, right) = (column > 0 ? 1 : 0, column < width - 1 ? 1 : 0);
            down[k] -= share * (means[k + below] - means[k - above]);
            across[k] -= (left == right ? 0.125f : 0.25f) * (means[k + right] - means[k - left]);
        }
    }
}
