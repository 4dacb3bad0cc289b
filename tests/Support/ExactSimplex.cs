using System.Numerics;
using SolverApi.Core;
using SolverApi.Core.Linear;

namespace SolverApi.TestSupport;

/// <summary>An oracle for small linear programs of whole numbers: the criss-cross method, in exact arithmetic.</summary>
internal sealed class ExactSimplex
{
    // Each row gives a variable that must not be negative, from the constant in column 0 and the variables of the other columns.
    // Row 0 is the objective, which is minimized. All entries share one denominator.
    private readonly BigInteger[][] table;
    private readonly int[] rowLabels, columnLabels;
    private BigInteger denominator = 1;

    private ExactSimplex(LinearProgram program, double[] cost)
    {
        var n = program.PrimalLength;
        List<BigInteger[]> rows = [Row(0, cost, program.Sense)];
        void Add(double[] entries, double lower, double upper)
        {
            if (double.IsFinite(lower))
                rows.Add(Row(-lower, entries, 1));
            if (double.IsFinite(upper))
                rows.Add(Row(upper, entries, -1));
        }

        for (var i = 0; i < program.DualLength; i++)
        {
            var entries = new double[n];
            for (var k = program.Matrix.RowStart[i]; k < program.Matrix.RowStart[i + 1]; k++)
                entries[program.Matrix.ColumnIndex[k]] = program.Matrix.Values[k];
            Add(entries, program.RowLower[i], program.RowUpper[i]);
        }
        for (var j = 0; j < n; j++)
            Add([.. Enumerable.Range(0, n).Select(k => k == j ? 1.0 : 0)], program.Lower[j], program.Upper[j]);
        table = [.. rows];
        columnLabels = [.. Enumerable.Range(0, 2 * n + 1)];
        rowLabels = [.. Enumerable.Range(2 * n + 1, table.Length)];
    }

    /// <summary>The quadratic term and the offset are left out.</summary>
    public static (SolveStatus Status, double Optimum) Solve(LinearProgram program)
    {
        if (new ExactSimplex(program, new double[program.PrimalLength]).Run() == SolveStatus.Infeasible)
            return (SolveStatus.Infeasible, double.NaN);
        var simplex = new ExactSimplex(program, program.Cost);
        return (simplex.Run(), program.Sense * (double)simplex.table[0][0] / (double)simplex.denominator);
    }

    // A variable is the difference of two that are not negative.
    private static BigInteger[] Row(double constant, double[] entries, double sign) =>
        [(BigInteger)constant, .. entries.SelectMany(entry => new[] { (BigInteger)(sign * entry), (BigInteger)(-sign * entry) })];

    private static int? Least(int[] labels, Func<int, bool> qualifies) =>
        Enumerable.Range(1, labels.Length - 1).Where(qualifies).OrderBy(k => labels[k]).Cast<int?>().FirstOrDefault();

    // Always taking the least label rules out cycles.
    private SolveStatus Run()
    {
        while (true)
        {
            var row = Least(rowLabels, i => table[i][0] < 0);
            var column = Least(columnLabels, j => table[0][j] < 0);
            if (row is null && column is null)
                return SolveStatus.Optimal;
            if (row is { } violated && (column is null || rowLabels[violated] < columnLabels[column.Value]))
                column = Least(columnLabels, j => table[violated][j] > 0);
            else
                row = Least(rowLabels, i => table[i][column!.Value] < 0);
            if (row is null || column is null)
                return row is null ? SolveStatus.Unbounded : SolveStatus.Infeasible;
            Pivot(row.Value, column.Value);
        }
    }

    // Bareiss's rule, whose divisions leave no remainder.
    private void Pivot(int row, int column)
    {
        var pivotRow = table[row];
        var pivot = pivotRow[column];
        for (var i = 0; i < table.Length; i++)
        {
            var old = table[i];
            BigInteger Entry(BigInteger entry, int j) =>
                i == row ? j == column ? denominator : -entry
                : j == column ? entry
                : (entry * pivot - old[column] * pivotRow[j]) / denominator;
            table[i] = [.. old.Select((entry, j) => pivot.Sign * Entry(entry, j))];
        }
        denominator = BigInteger.Abs(pivot);
        (rowLabels[row], columnLabels[column]) = (columnLabels[column], rowLabels[row]);
    }
}
