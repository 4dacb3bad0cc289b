using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>
/// The basis of a small program whose point is a vertex already, as most are. One dense elimination finds it, which is quicker
/// than a call to another process.
/// </summary>
internal static class EvidentVertex
{
    // The elimination then takes some microseconds.
    private const double MostOperations = 2e5;

    // In ordinary units: a pivot that is no rounding error, and a violation that is only one.
    private const double LeastPivot = 1e-6, Rounding = 1e-11;

    /// <summary>Null where the program is not small, or the basis that the point suggests is not optimal.</summary>
    public static Vertex? Of(LinearProgram program, double[] x, double[] y)
    {
        var (n, m) = (program.PrimalLength, program.DualLength);
        if ((m + 1.0) * (m + 1) * (n + m) > MostOperations)
            return null;

        // Each row's activity is one more variable, and the last row of the tableau becomes the reduced costs.
        double[] values = [.. x, .. program.RowActivity(x)], multipliers = [.. program.ReducedCosts(x, y), .. y];
        double[] lower = [.. program.Lower, .. program.RowLower], upper = [.. program.Upper, .. program.RowUpper];
        double[][] tableau = [.. Enumerable.Range(0, m).Select(i => Equation(program, i)), [.. program.Cost, .. new double[m]]];
        var order = Enumerable.Range(0, n + m).OrderBy(k => Math.Abs(multipliers[k]) - Math.Min(values[k] - lower[k], upper[k] - values[k]));
        var basic = Eliminate(tableau, order);
        if (basic.Count < m)
            return null;

        var (reduced, statuses) = (tableau[m], new BasisStatus[n + m]);
        for (var k = 0; k < values.Length; k++)
        {
            (statuses[k], values[k]) = basic.Contains(k) ? (BasisStatus.Basic, 0)
                : double.IsInfinity(lower[k]) && double.IsInfinity(upper[k]) ? (BasisStatus.Free, 0)
                : (lower[k] == upper[k] ? reduced[k] >= 0 : values[k] - lower[k] <= upper[k] - values[k]) ? (BasisStatus.Lower, lower[k])
                : (BasisStatus.Upper, upper[k]);
        }
        double[] solved = [.. tableau.Take(m).Select(row => -Vectors.Dot(row, values))];
        for (var i = 0; i < m; i++)
            values[basic[i]] = solved[i];

        var isOptimal = Enumerable.Range(0, n + m).All(k => statuses[k] switch
        {
            BasisStatus.Basic => Math.Max(lower[k] - values[k], values[k] - upper[k]) <= Rounding,
            BasisStatus.Lower => reduced[k] >= -Rounding,
            BasisStatus.Upper => reduced[k] <= Rounding,
            _ => Math.Abs(reduced[k]) <= Rounding,
        });
        return isOptimal ? new Vertex(values[..n], reduced[n..], new Basis(statuses[..n], statuses[n..]), null) : null;
    }

    private static double[] Equation(LinearProgram program, int i)
    {
        var (a, row) = (program.Matrix, new double[program.PrimalLength + program.DualLength]);
        for (var k = a.RowStart[i]; k < a.RowStart[i + 1]; k++)
            row[a.ColumnIndex[k]] = a.Values[k];
        row[program.PrimalLength + i] = -1;
        return row;
    }

    // Gauss and Jordan's, on the first columns in the given order that are independent. Row i then belongs to the i-th of them.
    private static List<int> Eliminate(double[][] tableau, IEnumerable<int> columns)
    {
        var (m, basic) = (tableau.Length - 1, new List<int>());
        foreach (var column in columns.TakeWhile(_ => basic.Count < m))
        {
            var best = Enumerable.Range(basic.Count, m - basic.Count).MaxBy(i => Math.Abs(tableau[i][column]));
            var row = tableau[best];
            if (Math.Abs(row[column]) < LeastPivot)
                continue;
            (tableau[best], tableau[basic.Count]) = (tableau[basic.Count], row);
            System.Numerics.Tensors.TensorPrimitives.Divide(row, row[column], row);
            foreach (var other in tableau.Where(other => other != row))
                Vectors.Add(-other[column], row, other);
            basic.Add(column);
        }
        return basic;
    }
}
