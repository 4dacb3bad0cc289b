using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>A variable that is either zero or between two bounds.</summary>
internal readonly record struct SemiContinuous(int Variable, double Lower, double Upper);

/// <summary>What a model asks beyond its relaxation, in which a semi-continuous variable may be anywhere from zero to its bounds.</summary>
internal sealed record Discreteness(int[] Integers, SemiContinuous[] SemiContinuous)
{
    // A switch that is a millionth on lets through that share of the upper bound, which has to stay far below the lower one.
    private const double WidestSwitch = 1e4;

    // A bound that was computed, such as 2.9999999999, stands for the whole number.
    private const double Rounding = 1e-9;

    public static Discreteness None { get; } = new([], []);

    /// <summary>The variables of either kind, in order.</summary>
    public int[] Variables => [.. Integers.Union(SemiContinuous.Select(semi => semi.Variable)).Order()];

    /// <summary>
    /// The same model with whole numbers only. A semi-continuous x from l to u gets a switch z of 0 or 1, with l·z ≤ x ≤ u·z.
    /// Where u is far or infinite, z is any whole number and l·z ≤ x ≤ 2l·z: those intervals join up to all x ≥ l.
    /// </summary>
    public (LinearProgram Program, int[] Integers) WithSwitches(LinearProgram program)
    {
        var gapped = Array.FindAll(SemiContinuous, semi => semi.Lower > 0 || semi.Upper < 0);
        if (gapped.Length == 0)
            return (program, Integers);
        var (a, count) = (program.Matrix, gapped.Length);
        List<int> rows = [], columns = [];
        List<double> values = [], mostSwitches = [];
        foreach (var (k, (variable, lower, upper)) in gapped.Index())
        {
            var (sign, near, far) = lower > 0 ? (1, lower, upper) : (-1, -upper, -lower);
            var isWide = far > WidestSwitch * near;
            mostSwitches.Add(isWide ? double.PositiveInfinity : far < near ? 0 : 1);
            rows.AddRange(2 * k, 2 * k, 2 * k + 1, 2 * k + 1);
            columns.AddRange(variable, a.Columns + k, variable, a.Columns + k);
            values.AddRange(sign, -near, -sign, isWide ? 2 * near : far);
        }
        var links = SparseMatrix.FromTriplets(2 * count, a.Columns + count, [.. rows], [.. columns], [.. values]);
        var switched = new LinearProgram
        {
            Maximize = program.Maximize,
            Offset = program.Offset,
            Cost = [.. program.Cost, .. new double[count]],
            Matrix = new SparseMatrix(a.Rows, links.Columns, a.RowStart, a.ColumnIndex, a.Values).Above(links),
            RowLower = [.. program.RowLower, .. new double[2 * count]],
            RowUpper = [.. program.RowUpper, .. Vectors.Filled(2 * count, double.PositiveInfinity)],
            Lower = [.. program.Lower, .. new double[count]],
            Upper = [.. program.Upper, .. mostSwitches],
        };
        return (switched, [.. Integers, .. Enumerable.Range(a.Columns, count)]);
    }

    /// <summary>The bounds that leave only the continuous part of x free: each discrete choice is the one nearest to x.</summary>
    public (double[] Lower, double[] Upper) ChoicesOf(double[] x, LinearProgram program)
    {
        double[] lower = [.. program.Lower], upper = [.. program.Upper];
        foreach (var (j, low, high) in SemiContinuous)
        {
            var isOn = low <= high && Math.Abs(x[j] - Math.Clamp(x[j], low, high)) <= Math.Abs(x[j]);
            (lower[j], upper[j]) = isOn ? (low, high) : (0, 0);
        }
        foreach (var j in Integers)
        {
            // A whole number outside the bounds leaves them crossed.
            var whole = Math.Round(x[j]);
            lower[j] = whole < lower[j] - Rounding * Math.Abs(lower[j]) ? lower[j] : whole;
            upper[j] = whole > upper[j] + Rounding * Math.Abs(upper[j]) ? upper[j] : whole;
        }
        return (lower, upper);
    }
}
