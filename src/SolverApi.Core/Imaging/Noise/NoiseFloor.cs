using MathNet.Numerics.Statistics;

namespace SolverApi.Core.Imaging;

/// <summary>The spectrum of the flattest of some blocks: their noise, and whatever texture even they have.</summary>
internal sealed class NoiseFloor
{
    // Fewer would leave the lowest band, with four frequencies a block, to chance.
    private const int LeastBlocks = 24;

    // For each half of the frequencies, the blocks from flat to rough by the other half.
    private readonly NoiseBlock[][] ranked = new NoiseBlock[2][];

    public NoiseFloor(NoiseBlock[] blocks)
    {
        for (var half = 0; half < 2; half++)
        {
            ranked[half] = [.. blocks];
            Array.Sort(Array.ConvertAll(blocks, block => block.Roughness(1 - half)), ranked[half]);
        }
    }

    public Spectrum Of(int part, double share)
    {
        var count = Math.Min(ranked[0].Length, Math.Max(LeastBlocks, (int)(share * ranked[0].Length)));
        var variances = new double[2 * count];
        return Spectrum.Of(band =>
        {
            for (var k = 0; k < variances.Length; k++)
                variances[k] = ranked[k & 1][k >> 1].Variance(part, k & 1, band);

            // A detail can hide in the half that did not rank its block, so no block counts for more than noise could reach.
            var most = 1.5 * ArrayStatistics.MedianInplace(variances) * (1 + 3 / Math.Sqrt(NoiseBlock.Size(band)));
            var sum = 0.0;
            foreach (var variance in variances)
                sum += Math.Min(variance, most);

            // Ratios and logarithms of a spectrum stay finite.
            return sum / variances.Length + 1e-30;
        });
    }
}
