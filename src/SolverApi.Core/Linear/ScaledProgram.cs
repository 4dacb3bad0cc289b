namespace SolverApi.Core.Linear;

/// <summary>
/// A program as a minimization, scaled, with rows and columns sorted by length for the fused kernel.
/// Its multipliers have the saddle form's sign, which is opposite to the shadow prices of a minimization.
/// </summary>
internal sealed class ScaledProgram
{
    // Sizes this near 1 are not worth another pass over the matrix.
    private const double Balanced = 1e-3;

    private readonly int[] rowOrder, columnOrder;

    // x[columnOrder[j]] = primalUnits[j] · x̃[j], and likewise for y.
    private readonly double[] primalUnits, dualUnits;

    public ScaledProgram(LinearProgram original, bool scale)
    {
        var a = original.Matrix;
        (rowOrder, columnOrder) = (LongestFirst(a.RowLengths()), LongestFirst(a.ColumnLengths()));
        var sorted = a.Permuted(rowOrder, columnOrder);
        var q = original.Quadratic is { NonZeros: > 0 } whole ? whole.Permuted(columnOrder, columnOrder) : null;
        var factors = new Equilibration(sorted, RelativeCurvatures(q));

        // Pock and Chambolle's pass on the sums leaves ‖A‖ at most 1, for the first-order methods.
        if (scale)
            factors.Balance(Balanced, Equilibration.Norm.Sum, () => false);

        var cost = Gather(original.Cost, columnOrder, j => original.Sense * factors.Columns[j]);
        var (rowLower, rowUpper) = (Gather(original.RowLower, rowOrder, i => factors.Rows[i]), Gather(original.RowUpper, rowOrder, i => factors.Rows[i]));
        var boundSize = scale ? 1 + LinearOptimality.BoundNorm(rowLower, rowUpper) : 1;
        sorted.Scale(factors.Rows, factors.Columns);
        q?.Scale(factors.Columns, factors.Columns);
        var costSize = scale ? 1 + Vectors.Norm(cost) + boundSize * MeanCurvature(q) : 1;
        Vectors.Scale(original.Sense * boundSize / costSize, q?.Values);
        Vectors.Scale(1 / costSize, cost);
        Vectors.Scale(1 / boundSize, rowLower);
        Vectors.Scale(1 / boundSize, rowUpper);

        primalUnits = [.. factors.Columns.Select(factor => factor * boundSize)];
        dualUnits = [.. factors.Rows.Select(factor => -factor * costSize)];
        Program = new LinearProgram
        {
            Cost = cost,
            Quadratic = q,
            Matrix = sorted,
            RowLower = rowLower,
            RowUpper = rowUpper,
            Lower = Gather(original.Lower, columnOrder, j => 1 / primalUnits[j]),
            Upper = Gather(original.Upper, columnOrder, j => 1 / primalUnits[j]),
        };
    }

    public LinearProgram Program { get; }

    public double[] ScaledX(double[] x) => Gather(x, columnOrder, j => 1 / primalUnits[j]);

    public double[] ScaledY(double[] y) => Gather(y, rowOrder, i => 1 / dualUnits[i]);

    public void RestoreX(ReadOnlySpan<double> scaled, Span<double> x) => Scatter(scaled, columnOrder, primalUnits, x);

    /// <summary>With the signs of a minimization's shadow prices.</summary>
    public void RestoreY(ReadOnlySpan<double> scaled, Span<double> y) => Scatter(scaled, rowOrder, dualUnits, y);

    private static double MeanCurvature(SparseMatrix? q) => q is null ? 0 : Math.Abs(ShiftedSystems.DiagonalOf(q).Average());

    // Relative, so that the unit of the objective does not change the scaling.
    private static double[] RelativeCurvatures(SparseMatrix? q) =>
        MeanCurvature(q) is > 0 and var mean ? [.. ShiftedSystems.DiagonalOf(q!).Select(entry => Math.Abs(entry) / mean)] : [];

    // A counting sort, which keeps lines of one length in their order, and so near their neighbours.
    private static int[] LongestFirst(int[] lengths)
    {
        var (next, order) = (new int[lengths.Length == 0 ? 1 : lengths.Max() + 1], new int[lengths.Length]);
        foreach (var length in lengths)
            next[length]++;
        for (int length = next.Length - 1, place = 0; length >= 0; length--)
            (next[length], place) = (place, place + next[length]);
        for (var line = 0; line < lengths.Length; line++)
            order[next[lengths[line]]++] = line;
        return order;
    }

    private static double[] Gather(double[] values, int[] order, Func<int, double> factor)
    {
        var gathered = new double[order.Length];
        for (var place = 0; place < order.Length; place++)
            gathered[place] = values[order[place]] * factor(place);
        return gathered;
    }

    private static void Scatter(ReadOnlySpan<double> scaled, int[] order, double[] units, Span<double> result)
    {
        for (var i = 0; i < order.Length; i++)
            result[order[i]] = scaled[i] * units[i];
    }
}
