using MathNet.Numerics.Statistics;

namespace SolverApi.Core.Imaging;

/// <summary>A kernel as it was sent, at any scale, and where its light is. Its centre is that of a <see cref="BlurKernel"/>.</summary>
internal sealed class KernelFrame
{
    // Of the way from the ground to the peak. It is above a camera's noise, and below the dim parts of a streak.
    private const double LitLevel = 0.1;

    public KernelFrame(int width, int height, double[] taps)
    {
        (Width, Height, Taps) = (width, height, taps);
        Peak = taps.Max();
        Ground = Quantile(taps, 0.1);
        var least = Ground + LitLevel * (Peak - Ground);
        Light = Peak > Ground ? Array.ConvertAll(taps, tap => Math.Max(tap - least, 0)) : taps;
    }

    public int Width { get; }

    public int Height { get; }

    public double[] Taps { get; }

    public double Peak { get; }

    /// <summary>The level of the darkest tenth.</summary>
    public double Ground { get; }

    /// <summary>How far each tap stands out from the ground and its noise.</summary>
    public double[] Light { get; }

    public int Centre => Height / 2 * Width + Width / 2;

    public static double Quantile(IEnumerable<double> values, double share) => ArrayStatistics.QuantileInplace([.. values], share);

    public int Row(int tap) => tap / Width;

    public int Column(int tap) => tap % Width;

    /// <summary>The mean over the light of a figure of each tap.</summary>
    public double Mean(Func<int, double> figure) => Light.Select((light, k) => light * figure(k)).Sum() / Light.Sum();

    /// <summary>The tap and those that touch it.</summary>
    public IEnumerable<int> Around(int tap)
    {
        for (var row = Math.Max(Row(tap) - 1, 0); row <= Math.Min(Row(tap) + 1, Height - 1); row++)
        {
            for (var column = Math.Max(Column(tap) - 1, 0); column <= Math.Min(Column(tap) + 1, Width - 1); column++)
                yield return row * Width + column;
        }
    }
}
