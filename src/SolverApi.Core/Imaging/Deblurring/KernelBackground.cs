namespace SolverApi.Core.Imaging;

/// <summary>
/// A level that lies under a whole measured kernel. It is told from a true tail by how it falls far from the light: a tail of finite
/// sum falls at least as 1/r², and a background does not fall.
/// </summary>
/// <param name="Noise">The deviation of the noise on it.</param>
/// <param name="Share">Its share of the kernel's sum.</param>
/// <param name="IsCertain">Whether it is flat and wide enough to be nothing else.</param>
internal sealed record KernelBackground(double Level, double Noise, double Share, bool IsCertain)
{
    // Fewer taps have no outskirts to judge by, and a thinner frame may be all streak.
    private const int LeastTaps = 25, LeastSide = 5;

    // A smaller share of the sum does not show in the picture.
    private const double LeastShare = 0.02;

    // The rim is the farthest tenth of the taps, and the outskirts are the farthest quarter.
    private const double RimShare = 0.1, OutskirtsShare = 0.25;

    // The power of 1/r up to which the outskirts are flat, and up to which they fall too slowly for a tail.
    private const double FlatPower = 0.3, SlowPower = 1;

    // Above this share of the peak, a level may be the slowly falling top of a kernel that was cut off.
    private const double HighLevel = 0.35;

    // Under this share of the peak, 8 bits are too coarse to show a tail's fall.
    private const double FaintLevel = 4 / 255.0;

    // Nothing lies far under a background, whereas diffraction rings have dark gaps.
    private const double GroundShare = 0.8;

    // Shares of the kernel's height: a tap under the first is on the background, and one over the second is surely light.
    private const double NearLevel = 0.1, SureLevel = 0.25;

    // In deviations.
    private const double NoiseReach = 4;

    // What single precision leaves of a constant.
    private const double Rounding = 1e-6;

    public static KernelBackground? Of(KernelFrame frame)
    {
        var taps = frame.Taps;
        if (taps.Length < LeastTaps || frame.Peak == frame.Ground)
            return null;
        var (row, column) = (frame.Mean(k => frame.Row(k)), frame.Mean(k => frame.Column(k)));
        double[] radii = [.. taps.Select((_, k) => double.Hypot(frame.Row(k) - row, frame.Column(k) - column))];
        var (rimRadius, outskirtsRadius) = (KernelFrame.Quantile(radii, 1 - RimShare), KernelFrame.Quantile(radii, 1 - OutskirtsShare));
        int[] outskirts = [.. Enumerable.Range(0, taps.Length).Where(k => radii[k] >= outskirtsRadius)];
        int[] rim = [.. outskirts.Where(k => radii[k] >= rimRadius)];
        int[] belt = [.. outskirts.Where(k => radii[k] < rimRadius)];
        if (belt.Length == 0)
            return null;

        var noise = NoiseOf(frame, outskirts);
        var level = LevelOf(outskirts, taps, noise);

        // What noise alone may make of the difference between the two zones.
        var doubt = 2.5 * noise * Math.Sqrt(1.0 / rim.Length + 1.0 / belt.Length);
        if (Math.Abs(Median(outskirts, taps)) <= doubt)
            return ClippedNoise(frame, outskirts, noise);

        var fall = Math.Abs(LevelOf(belt, taps, noise) - LevelOf(rim, taps, noise));
        var power = (fall - doubt) / Math.Abs(level) / Math.Log(Median(rim, radii) / Median(belt, radii));
        var share = level * taps.Length / taps.Sum();
        var isUnderAll = level - frame.Ground <= (1 - GroundShare) * Math.Abs(level) + 2 * noise;

        // It must cover half of the frame, and more where it is high, since a box with a dim border is level there too.
        var covered = KernelFrame.Quantile(taps, level < HighLevel * frame.Peak ? 0.5 : 0.75);
        var isWide = covered - level < NearLevel * (frame.Peak - level) + noise;

        // Rounded to 8 bits, a faint tail is a staircase, whose last step is flat too.
        var isStep = fall == 0 && level < FaintLevel * frame.Peak && covered - level > Math.Abs(level) / 4 + noise;
        return Math.Abs(share) >= LeastShare && power < SlowPower && isUnderAll && isWide && !isStep
            ? new(level, noise, share, IsCertain: power < FlatPower && Math.Min(frame.Width, frame.Height) >= LeastSide)
            : null;
    }

    /// <summary>The kernel less this level. Only what hangs together with its light is kept, since the noise elsewhere adds up.</summary>
    public KernelFrame RemovedFrom(KernelFrame frame)
    {
        var (taps, height) = (frame.Taps, frame.Peak - Level);
        var (kept, isSeen) = (new double[taps.Length], new bool[taps.Length]);
        var pending = new Stack<int>(Enumerable.Range(0, taps.Length).Where(k => taps[k] - Level >= Math.Min(SureLevel * height + 3 * Noise, height)));

        // The mean of nine taps has a third of the noise, so this is three of its deviations.
        var least = Math.Max(Noise, Rounding * height);
        while (pending.TryPop(out var tap))
        {
            if (isSeen[tap])
                continue;
            isSeen[tap] = true;
            kept[tap] = Math.Max(taps[tap] - Level, 0);
            foreach (var next in frame.Around(tap).Where(k => !isSeen[k] && frame.Around(k).Average(each => taps[each]) - Level > least))
                pending.Push(next);
        }
        return new KernelFrame(frame.Width, frame.Height, kept);
    }

    private static double Median(int[] zone, double[] values) => KernelFrame.Quantile(zone.Select(k => values[k]), 0.5);

    // The mean of the taps near the median. A streak that crosses the zone does not move it, and it is finer than the file's levels.
    private static double LevelOf(int[] zone, double[] taps, double noise)
    {
        var median = Median(zone, taps);
        return median + zone.Select(k => taps[k] - median).Where(excess => Math.Abs(excess) <= NoiseReach * noise).DefaultIfEmpty().Average();
    }

    // What is left where a background was taken off and negative taps were set to zero: about half of the taps, at random.
    private static KernelBackground? ClippedNoise(KernelFrame frame, int[] outskirts, double noise)
    {
        var level = outskirts.Average(k => frame.Taps[k]);
        var share = level * frame.Taps.Length / frame.Taps.Sum();
        var isScattered = outskirts.Count(k => frame.Taps[k] > 0) > outskirts.Length / 3 && noise > level / 2;
        return isScattered && frame.Taps.Min() == 0 && share >= LeastShare ? new(level, noise, share, IsCertain: false) : null;
    }

    // Tails and rings are the same at opposite taps, and noise is not. An even frame has two middles to turn about.
    private static double NoiseOf(KernelFrame frame, int[] outskirts)
    {
        var (width, height, taps) = (frame.Width, frame.Height, frame.Taps);
        var sure = frame.Ground + SureLevel * (frame.Peak - frame.Ground);
        double Deviation(Func<int, int> opposite) => Math.Sqrt(Math.PI) / 2 * outskirts
            .Where(k => Math.Max(taps[k], taps[opposite(k)]) < sure)
            .Select(k => Math.Abs(taps[k] - taps[opposite(k)]))
            .DefaultIfEmpty()
            .Average();
        return Math.Min(
            Deviation(k => taps.Length - 1 - k),
            Deviation(k => (height / 2 * 2 - frame.Row(k)) % height * width + (width / 2 * 2 - frame.Column(k)) % width));
    }
}
