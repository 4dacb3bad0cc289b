using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Row = System.Runtime.Intrinsics.Vector512<float>;

namespace SolverApi.Core.Imaging;

/// <summary>
/// The cosine spectrum of 16 × 16 pixels, for each part of the noise: brightness and colour, or all channels as one.
/// Its frequencies are split in two halves, like the squares of a chessboard. Noise in one half is independent of that in the other,
/// so a block can be chosen for being flat in one and measured in the other without bias. The purely horizontal and vertical
/// frequencies are not measured, since shading, straight edges and the seams of JPEG gather there.
/// </summary>
internal sealed class NoiseBlock
{
    public const int Side = 16;

    // Texture shows best in the lower bands. The axes count for little, as a block with a straight edge can still be measured.
    private const int RoughBands = 3;
    private const float AxisWeight = 0.15f;

    private static readonly float[] Cosines = Table((k, n) => Math.Sqrt((k == 0 ? 1.0 : 2.0) / Side) * double.CosPi(k * (n + 0.5) / Side));
    private static readonly float[] Transposed = Table((n, k) => Cosines[k * Side + n]);
    private static readonly float[] Axes = Table((i, j) => i * j == 0 && i + j is >= 2 and < Side / 2 ? AxisWeight : 0);
    private static readonly float[][] Masks = [.. Enumerable.Range(0, 2 * Spectrum.Bands).Select(k => Table((i, j) =>
        i * j > 0 && (i + j) % 2 == k / Spectrum.Bands && Spectrum.BandOf(double.Hypot(i, j)) == k % Spectrum.Bands ? 1 : 0))];
    private static readonly float[] Sizes = Array.ConvertAll(Masks, mask => mask.Sum());

    private readonly float[] variances;
    private readonly float[] roughness = new float[2];

    /// <param name="squares">The squared cosine coefficients of each part in turn.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NoiseBlock(ReadOnlySpan<float> squares)
    {
        variances = new float[squares.Length / (Side * Side) * Masks.Length];
        for (var k = 0; k < variances.Length; k++)
        {
            var (part, mask) = Math.DivRem(k, Masks.Length);
            var (half, band) = Math.DivRem(mask, Spectrum.Bands);
            var coefficients = squares.Slice(part * Side * Side, Side * Side);
            var energy = Dot(coefficients, Masks[mask]);
            variances[k] = energy / Sizes[mask];
            roughness[half] += (band < RoughBands ? energy : 0) + (band == 0 ? Dot(coefficients, Axes) : 0);
        }
    }

    /// <summary>The mean of each channel, as a share of the image's range.</summary>
    public required float[] Means { get; init; }

    /// <summary>The share of its samples that are the image's least or largest.</summary>
    public double Clipped { get; init; }

    /// <summary>The same for samples within a few levels of those, where JPEG leaves what was clipped.</summary>
    public double NearlyClipped { get; init; }

    /// <summary>The variance of the noise at this block's brightness, beside that at the quietest.</summary>
    public double Gain { get; set; } = 1;

    /// <summary>How many frequencies a band has in each half.</summary>
    public static double Size(int band) => (Sizes[band] + Sizes[Spectrum.Bands + band]) / 2;

    public double Variance(int part, int half, int band) => variances[(2 * part + half) * Spectrum.Bands + band] / Gain;

    public double Roughness(int half) => roughness[half] / Gain;

    /// <summary>squares += share · the squared cosine transform of a block whose rows are <paramref name="stride"/> apart</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddSquares(ReadOnlySpan<float> samples, int stride, float share, Span<float> squares)
    {
        Span<float> across = stackalloc float[Side * Side];
        var transformed = MemoryMarshal.Cast<float, Row>(across);
        for (var row = 0; row < Side; row++)
            transformed[row] = Combination(samples.Slice(row * stride, Side), Transposed);
        var sums = MemoryMarshal.Cast<float, Row>(squares);
        for (var row = 0; row < Side; row++)
        {
            var coefficients = Combination(Cosines.AsSpan(row * Side, Side), across);
            sums[row] += coefficients * coefficients * share;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Row Combination(ReadOnlySpan<float> weights, ReadOnlySpan<float> table)
    {
        var rows = MemoryMarshal.Cast<float, Row>(table);
        Row even = default, odd = default;
        for (var k = 0; k < Side; k += 2)
        {
            even += rows[k] * weights[k];
            odd += rows[k + 1] * weights[k + 1];
        }
        return even + odd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Dot(ReadOnlySpan<float> first, ReadOnlySpan<float> second)
    {
        var a = MemoryMarshal.Cast<float, Row>(first);
        var b = MemoryMarshal.Cast<float, Row>(second);
        Row sum = default;
        for (var k = 0; k < Side; k++)
            sum += a[k] * b[k];
        return Vector512.Sum(sum);
    }

    private static float[] Table(Func<int, int, double> entry) => [.. Enumerable.Range(0, Side * Side).Select(k => (float)entry(k / Side, k % Side))];
}
