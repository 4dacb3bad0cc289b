namespace SolverApi.Core.Imaging;

/// <summary>Faults in where a kernel lies in its frame.</summary>
internal static class KernelPlacement
{
    // An even frame has its middle half a pixel from its centre, and a measured kernel is seldom placed better.
    private const double LeastOffset = 0.75;

    // A long streak has no sharp middle, so its offset must also be this share of its deviation.
    private const double LeastRelativeOffset = 0.25;

    // Wrapping must shrink the variance by this factor. It halves that of a streak that is brightest at both ends.
    private const double Gathering = 4;

    // A kernel that differs from its half turn by less than this share of its light was drawn about its middle.
    private const double Symmetry = 0.05;

    // A streak that dwells at its ends still crosses the middle at more than this share of its peak.
    private const double DarkLevel = 0.03;

    // The median lies 1.3 deviations of the noise above the ground, and no noise reaches this many times as far.
    private const double NoiseReach = 4;

    // The share of the peak from which a tap belongs to it.
    private const double PeakLevel = 0.9;

    /// <summary>Whether the ground is as bright as the peak, and the blur is a dark mark on it.</summary>
    public static bool IsDarkOnLight(KernelFrame frame)
    {
        var (width, height) = (frame.Width, frame.Height);
        var border = frame.Taps.Where((_, k) => frame.Row(k) == 0 || frame.Row(k) == height - 1 || frame.Column(k) == 0 || frame.Column(k) == width - 1);
        return Math.Min(width, height) >= 3
            && KernelFrame.Quantile(border, 0.25) >= PeakLevel * frame.Peak
            && frame.Taps.Min() < frame.Peak / 2;
    }

    /// <summary>Whether the light lies about the first tap, and wraps around the frame's edges.</summary>
    public static bool IsInFftOrder(KernelFrame frame)
    {
        var (width, height, light) = (frame.Width, frame.Height, frame.Light);
        var (row, column) = (frame.Mean(k => frame.Row(k)), frame.Mean(k => frame.Column(k)));
        var spread = frame.Mean(k => SquaredLength(frame.Row(k) - row, frame.Column(k) - column));
        var wrapped = frame.Mean(k => SquaredLength(Math.Min(frame.Row(k), height - frame.Row(k)), Math.Min(frame.Column(k), width - frame.Column(k))));

        // No blur is bright in a corner, and brighter in all four than in its middle.
        var dimmestCorner = ((int[])[0, width - 1, light.Length - width, light.Length - 1]).Min(k => light[k]);
        if (Math.Min(width, height) >= 3 && light[0] > light.Max() / 2 && dimmestCorner > 2 * light[frame.Centre] && wrapped < spread)
            return true;

        // A streak or a ring has dark corners. A double image also lies at two edges, but is only two points, or is symmetric.
        int[] lit = [.. Enumerable.Range(0, light.Length).Where(k => light[k] > 0)];
        var dark = frame.Ground + DarkLevel * (frame.Peak - frame.Ground) + NoiseReach * (KernelFrame.Quantile(frame.Taps, 0.5) - frame.Ground);
        bool IsSplit(Func<int, int> place, int length) => length > 1 && lit.Min(place) == 0 && lit.Max(place) == length - 1
            && frame.Taps.Where((_, k) => place(k) == length / 2).Max() <= dark;
        var asymmetry = light.Select((each, k) => Math.Abs(each - light[^(k + 1)])).Sum() / light.Sum();
        return lit.Length > 2 && asymmetry > Symmetry && Gathering * wrapped < spread && (IsSplit(frame.Row, height) || IsSplit(frame.Column, width));
    }

    /// <summary>As <c>numpy.fft.fftshift</c>: the first tap becomes the centre.</summary>
    public static KernelFrame FromFftOrder(KernelFrame frame)
    {
        var (width, height, taps) = (frame.Width, frame.Height, new double[frame.Taps.Length]);
        for (var k = 0; k < taps.Length; k++)
            taps[(frame.Row(k) + height / 2) % height * width + (frame.Column(k) + width / 2) % width] = frame.Taps[k];
        return new KernelFrame(width, height, taps);
    }

    /// <summary>How far the light's centroid lies from the centre, or null where the centre is as good a place as any.</summary>
    public static (double Down, double Right)? Offset(KernelFrame frame)
    {
        // One tap alone is no blur, so it can only be meant as a shift.
        if (frame.Taps.Count(tap => tap != 0) == 1)
            return null;
        double Down(int tap) => frame.Row(tap) - frame.Height / 2;
        double Right(int tap) => frame.Column(tap) - frame.Width / 2;
        return IsAside(frame, Down) || IsAside(frame, Right) ? (frame.Mean(Down), frame.Mean(Right)) : null;
    }

    /// <summary>The kernel about another of its taps. The frame grows so that no light is lost, but not beyond the image.</summary>
    public static KernelFrame CentredOn(KernelFrame frame, int down, int right, ImageShape image)
    {
        var width = Math.Min(frame.Width + 2 * Math.Abs(right), Math.Max(frame.Width, image.Width));
        var height = Math.Min(frame.Height + 2 * Math.Abs(down), Math.Max(frame.Height, image.Height));
        var taps = new double[width * height];
        for (var k = 0; k < frame.Taps.Length; k++)
        {
            var row = frame.Row(k) - frame.Height / 2 - down + height / 2;
            var column = frame.Column(k) - frame.Width / 2 - right + width / 2;
            if (row >= 0 && row < height && column >= 0 && column < width)
                taps[row * width + column] = frame.Taps[k];
        }
        return new KernelFrame(width, height, taps);
    }

    // A lopsided kernel may be centred on its centroid, its peak or its extent. It is aside only if all three lie to one side.
    private static bool IsAside(KernelFrame frame, Func<int, double> place)
    {
        var (light, centroid) = (frame.Light, frame.Mean(place));
        var top = PeakLevel * light.Max();
        int[] lit = [.. Enumerable.Range(0, light.Length).Where(k => light[k] > 0)];
        double[] middles = [centroid, lit.Where(k => light[k] >= top).Average(place), (lit.Min(place) + lit.Max(place)) / 2];
        var least = Math.Max(LeastOffset, LeastRelativeOffset * Math.Sqrt(frame.Mean(k => Math.Pow(place(k) - centroid, 2))));
        return middles.Min() > least || middles.Max() < -least;
    }

    private static double SquaredLength(double down, double across) => down * down + across * across;
}
