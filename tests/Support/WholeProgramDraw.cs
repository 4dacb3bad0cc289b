using SolverApi.Core;
using SolverApi.Core.Linear;
using SolverApi.Core.Numerics;

namespace SolverApi.TestSupport;

/// <summary>Seeded small programs of whole numbers, which are optimal, infeasible and unbounded about equally often.</summary>
internal static class WholeProgramDraw
{
    private const double Infinity = double.PositiveInfinity;

    public static LinearProgram WholeProgram(this Random random, bool isQuadratic)
    {
        var (m, n) = (random.Next(1, 9), random.Next(2, 9));
        var matrix = Entries(random, m, n, 9);
        double[] point = [.. Enumerable.Range(0, n).Select(_ => (double)random.Next(2) * random.Next(10))];
        var bounds = Array.ConvertAll(point, value => random.Next(6) switch
        {
            0 => (Lower: -Infinity, Upper: Infinity),
            1 => (Lower: -Infinity, Upper: value + random.Next(5)),
            2 => (Lower: value - random.Next(5), Upper: value + random.Next(5)),
            _ => (Lower: 0.0, Upper: Infinity),
        });

        // The rows hold at the point, unless they are moved.
        var move = random.Next(2) * 20;
        var activities = Enumerable.Range(0, m).Select(i => matrix.RowDot(i, point) + random.Next(-move, move + 1));
        var rows = activities.Select(value => random.Next(7) switch
        {
            0 or 1 => (Lower: value, Upper: value),
            2 or 3 => (Lower: -Infinity, Upper: value + random.Next(4)),
            4 or 5 => (Lower: value - random.Next(4), Upper: Infinity),
            _ => (Lower: value - random.Next(4), Upper: value + random.Next(4)),
        }).ToArray();
        var maximize = random.Next(2) == 0;
        return new LinearProgram
        {
            Maximize = maximize,
            Cost = [.. point.Select(_ => (double)random.Next(-9, 10))],
            Quadratic = isQuadratic ? Square(Entries(random, random.Next(1, 4), n, 3), maximize ? -1 : 1) : null,
            Matrix = matrix,
            RowLower = [.. rows.Select(row => row.Lower)],
            RowUpper = [.. rows.Select(row => row.Upper)],
            Lower = [.. bounds.Select(bound => bound.Lower)],
            Upper = [.. bounds.Select(bound => bound.Upper)],
        };
    }

    /// <summary>In exact arithmetic. A feasible quadratic program is unbounded if it gains along a ray with Qd = 0.</summary>
    public static SolveStatus ExactStatus(LinearProgram program)
    {
        var status = ExactSimplex.Solve(program).Status;
        if (status != SolveStatus.Unbounded || program.Quadratic is null)
            return status;
        var gain = -program.Sense * ExactSimplex.Solve(SteepestRay(program)).Optimum;
        return gain > 0 ? SolveStatus.Unbounded : SolveStatus.Optimal;
    }

    private static LinearProgram SteepestRay(LinearProgram program)
    {
        var rays = RayPrograms.SteepestRay(program);
        return new LinearProgram
        {
            Maximize = program.Maximize,
            Cost = rays.Cost,
            Matrix = rays.Matrix,
            RowLower = rays.RowLower,
            RowUpper = rays.RowUpper,
            Lower = rays.Lower,
            Upper = rays.Upper,
        };
    }

    private static SparseMatrix Entries(Random random, int rows, int columns, int largest) =>
        Matrix(rows, columns, (_, _) => random.Next(2) * random.Next(-largest, largest + 1));

    private static SparseMatrix Square(SparseMatrix root, double sign)
    {
        var columns = Enumerable.Range(0, root.Columns).Select(j =>
        {
            var column = new double[root.Rows];
            root.AddProduct(1, [.. Enumerable.Range(0, root.Columns).Select(k => k == j ? 1.0 : 0)], column);
            return column;
        }).ToArray();
        return Matrix(root.Columns, root.Columns, (i, j) => sign * Vectors.Dot(columns[i], columns[j]));
    }

    private static SparseMatrix Matrix(int rows, int columns, Func<int, int, double> entry)
    {
        var places = Enumerable.Range(0, rows * columns);
        return SparseMatrix.FromTriplets(
            rows, columns, [.. places.Select(k => k / columns)], [.. places.Select(k => k % columns)],
            [.. places.Select(k => entry(k / columns, k % columns))]);
    }
}
