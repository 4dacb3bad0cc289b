using MathNet.Numerics.Statistics;
using SolverApi.Core.Imaging;

namespace SolverApi.Outputs;

/// <summary>The samples that a preview shows as black and white, where 0 and 1 would show nothing.</summary>
internal static class PreviewLevels
{
    // Under this, a picture looks black. Counts, and 12 bits in a file of 16, are under it.
    private const double Dim = 0.125;

    // A result overshoots [0, 1] by less than this, so samples farther out are in another unit.
    private const double Overshoot = 1;

    // So many of the brightest and darkest pixels may be faults of the sensor: a share, but a few even in a small picture.
    private const double OutlierShare = 0.001;
    private const int FewOutliers = 4, LeastPixelsAnOutlier = 20;

    // Outliers may also be the subject, such as beads, so they keep some room, in units of the range of the rest.
    private const double Headroom = 0.5;

    /// <summary>Null for an ordinary picture, and for a flat one.</summary>
    public static (double Black, double White)? Of(Raster image)
    {
        var ((least, most), shape) = (image.Range, image.Shape);
        if (!(most > least) || !double.IsFinite(most - least))
            return null;
        var samples = image.Samples.ToArray();
        var outliers = shape.Channels * Math.Max((int)(OutlierShare * shape.Pixels), Math.Min(FewOutliers, shape.Pixels / LeastPixelsAnOutlier));
        var low = ArrayStatistics.OrderStatisticInplace(samples, 1 + outliers);
        var high = ArrayStatistics.OrderStatisticInplace(samples, samples.Length - outliers);
        if (low == high)
            (low, high) = (least, most);

        var room = Headroom * (high - low);
        return high < Dim || low < -Overshoot || high > 1 + Overshoot ? (Math.Max(low - room, least), Math.Min(high + room, most)) : null;
    }
}
