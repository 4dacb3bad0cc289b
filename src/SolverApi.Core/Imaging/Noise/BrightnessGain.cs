namespace SolverApi.Core.Imaging;

/// <summary>
/// How the noise varies with brightness: shot noise grows with it, and a tone curve stretches the shadows. Blocks are sorted into
/// classes of brightness, whose floors are compared. Texture only ever adds to a floor, so the frequencies that rose the least tell.
/// </summary>
internal static class BrightnessGain
{
    private const int MostClasses = 8, LeastBlocksAClass = 60;
    private const double FlattestShare = 0.07;

    // Beyond this, a class is more likely all texture than that much noisier.
    private const double MostGain = 4;

    // A tone curve is straight below about this share of white.
    private const float Toe = 0.04f;

    /// <summary>Sets each block's <see cref="NoiseBlock.Gain"/>.</summary>
    public static void Assign(NoiseBlock[] blocks, int parts)
    {
        // The darkest channel has the most say, as in a saturated colour it has the most noise.
        Array.Sort(Array.ConvertAll(blocks, block => block.Means.Sum(mean => MathF.Log(mean + Toe))), blocks);
        var count = Math.Clamp(blocks.Length / LeastBlocksAClass, 1, MostClasses);
        var classes = Enumerable.Range(0, count).Select(k => blocks[(k * blocks.Length / count)..((k + 1) * blocks.Length / count)]).ToArray();
        var floors = Array.ConvertAll(classes, members => new ClassFloor(new NoiseFloor(members), parts));

        var quietest = floors.MinBy(floor => floor.Levels.Sum())!;
        var rises = Array.ConvertAll(floors, floor => floor.Levels.Zip(quietest.Levels, (own, other) => own - other).Min());
        var (leastRise, leastTilt) = (rises.Min(), floors.Min(floor => floor.Tilt));
        for (var k = 0; k < count; k++)
        {
            // Where the noise is white, a floor that leans towards the low frequencies has texture in the high ones too.
            var rise = rises[k] - leastRise - quietest.Whiteness * (floors[k].Tilt - leastTilt);
            var gain = Math.Clamp(Math.Exp(rise), 1, MostGain);
            Array.ForEach(classes[k], block => block.Gain = gain);
        }
    }

    private sealed class ClassFloor
    {
        public ClassFloor(NoiseFloor floor, int parts)
        {
            var brightness = floor.Of(0, FlattestShare);
            Levels = [LogEnergy(brightness, 2, 2), LogEnergy(brightness, 3, Spectrum.Top)];
            if (parts > 1)
                Levels = [.. Levels, LogEnergy(floor.Of(1, FlattestShare), 0, Spectrum.Top)];
            Tilt = LogEnergy(brightness, 0, 2) - Levels[1];
            Whiteness = Math.Pow(Math.Min(1, brightness[Spectrum.Top] / brightness[2]), 2);
        }

        /// <summary>The logarithms of the energy in the middle and the high frequencies of brightness, and in colour.</summary>
        public double[] Levels { get; }

        public double Tilt { get; }

        public double Whiteness { get; }

        private static double LogEnergy(Spectrum spectrum, int first, int last) =>
            Math.Log(Enumerable.Range(first, last - first + 1).Sum(band => NoiseBlock.Size(band) * spectrum[band]));
    }
}
