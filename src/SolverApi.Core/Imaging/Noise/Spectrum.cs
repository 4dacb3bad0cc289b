namespace SolverApi.Core.Imaging;

/// <summary>
/// The variance of noise in five rings of spatial frequency, from coarse to fine. It is the same in all of them for white noise.
/// A frequency is counted in half waves across 16 pixels, as in the cosine transform of a block.
/// </summary>
internal sealed class Spectrum(double[] variances)
{
    public const int Bands = 5, Top = Bands - 1;

    // Waves longer than a block cannot be measured. They are taken to go on rising as the lowest two bands do, a little more slowly.
    private const double LongestMeasured = 1.2, FurtherRise = 0.8;

    private static readonly double[] Edges = [2.9, 5, 8, 12];
    private static readonly double[] Unfiltered = Shares((_, _) => 1);

    public double this[int band] => variances[band];

    /// <summary>That of one sample.</summary>
    public double Variance => Mean(Unfiltered);

    public static Spectrum White(double variance) => Of(_ => variance);

    public static Spectrum Of(Func<int, double> variance) => new([.. Enumerable.Range(0, Bands).Select(variance)]);

    public static int BandOf(double frequency)
    {
        var band = 0;
        while (band < Top && frequency >= Edges[band])
            band++;
        return band;
    }

    /// <summary>The band of a wave whose frequencies are given as shares of the highest, or one more ring if it is too long to measure.</summary>
    public static int RingOf(double down, double across) =>
        NoiseBlock.Side * Math.Sqrt(down * down + across * across) is var frequency && frequency < LongestMeasured ? Bands : BandOf(frequency);

    /// <summary>How much a filter takes from each ring.</summary>
    /// <param name="gain">Its squared gain at a vertical and a horizontal angular frequency, between 0 and π.</param>
    public static double[] Shares(Func<double, double, double> gain)
    {
        const int Steps = 64;
        var shares = new double[Bands + 1];
        for (var k = 0; k < Steps * Steps; k++)
        {
            var down = (k / Steps + 0.5) / Steps;
            var across = (k % Steps + 0.5) / Steps;
            shares[RingOf(down, across)] += gain(Math.PI * down, Math.PI * across) / (Steps * Steps);
        }
        return shares;
    }

    /// <summary>The variance after a filter with the given <see cref="Shares"/>.</summary>
    public double Mean(double[] shares) => Vectors.Dot(shares, Rings());

    /// <summary>That of each ring.</summary>
    public double[] Deviations() => Array.ConvertAll(Rings(), Math.Sqrt);

    public Spectrum Times(double factor) => Of(band => factor * variances[band]);

    private double[] Rings() =>
        [.. variances, variances[0] * Math.Pow(variances[1] > 0 ? Math.Max(1, variances[0] / variances[1]) : 1, FurtherRise)];
}
