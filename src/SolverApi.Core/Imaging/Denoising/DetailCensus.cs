using System.Runtime.CompilerServices;

namespace SolverApi.Core.Imaging;

/// <summary>How many groups of details at one scale have which length, in a form that gives the risk of shrinking them at once.</summary>
internal sealed class DetailCensus
{
    // A bin is the leading bits of a squared length: eight bins an octave, from 2⁻⁶⁰ to 2²⁰.
    private const int Shift = 20, FirstBin = 8 * (127 - 60), Bins = 8 * 80;

    private readonly int[] counts = new int[Bins];

    // Over the bins below each: the groups, their squared lengths, and their reciprocal lengths.
    private (double Count, double Squares, double Reciprocals)[] Below => field ??= Accumulate();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> squaredLengths)
    {
        foreach (var square in squaredLengths)
            counts[Math.Clamp((BitConverter.SingleToInt32Bits(square) >> Shift) - FirstBin, 0, Bins - 1)]++;
    }

    /// <summary>
    /// Stein's estimate of the squared error, but for a constant, when a group of length c loses threshold / max(c, knee) of itself:
    /// the squares of what is removed, plus twice the variance times the divergence of what is kept.
    /// </summary>
    /// <param name="size">How many details a group has.</param>
    public double Risk(double threshold, double knee, int size, double variance)
    {
        var place = Math.Clamp(BitConverter.SingleToInt32Bits((float)(knee * knee)) / (double)(1 << Shift) - FirstBin, 0, Bins - 1e-9);
        var (from, to, all, along) = (Below[(int)place], Below[(int)place + 1], Below[Bins], place % 1);
        var shorter = double.Lerp(from.Count, to.Count, along);
        var longer = all.Count - shorter;
        var share = threshold / knee;
        var removed = share * share * double.Lerp(from.Squares, to.Squares, along) + threshold * threshold * longer;
        var divergence = size * ((1 - share) * shorter + longer) - (size - 1) * threshold * (all.Reciprocals - double.Lerp(from.Reciprocals, to.Reciprocals, along));
        return removed + 2 * variance * divergence;
    }

    private (double Count, double Squares, double Reciprocals)[] Accumulate()
    {
        var below = new (double Count, double Squares, double Reciprocals)[Bins + 1];
        for (var bin = 0; bin < Bins; bin++)
        {
            // The first bin holds the zeros, which are below every knee.
            double square = BitConverter.Int32BitsToSingle(((FirstBin + bin) << Shift) + (1 << (Shift - 1)));
            var reciprocal = bin == 0 ? 0 : 1 / Math.Sqrt(square);
            below[bin + 1] = (below[bin].Count + counts[bin], below[bin].Squares + counts[bin] * square, below[bin].Reciprocals + counts[bin] * reciprocal);
        }
        return below;
    }
}
