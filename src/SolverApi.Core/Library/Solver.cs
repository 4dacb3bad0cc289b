using SolverApi.Core.Catalogue;
using SolverApi.Core.Imaging;
using SolverApi.Core.Linear;
using SolverApi.Core.Regression;

namespace SolverApi.Core;

/// <summary>
/// The solvers, for use without the server. Each call is safe beside others. A cancelled one returns its best point, with the
/// status <see cref="SolveStatus.Interrupted"/>. Faulty input throws <see cref="InputException"/>.
/// </summary>
public static class Solver
{
    /// <summary>Solves a linear or convex quadratic program. The result's Y holds the shadow prices.</summary>
    public static SolverResult Solve(ProgramData program, SolverSettings? settings = null, CancellationToken cancellation = default)
    {
        var (n, m) = (program.Objective.Count, program.RowLower?.Count ?? program.RowUpper?.Count ?? 0);
        var quadratic = program.Quadratic is null ? null : MatrixOf(program.Quadratic, n, n, nameof(program.Quadratic));
        if (quadratic is not null && quadratic.Transpose() is var mirror
            && !(quadratic.ColumnIndex.SequenceEqual(mirror.ColumnIndex) && quadratic.RowStart.SequenceEqual(mirror.RowStart)
                && quadratic.Values.SequenceEqual(mirror.Values)))
        {
            throw InputException.Invalid("Quadratic must be symmetric, and given whole.");
        }
        var problem = new LinearProgram
        {
            Maximize = program.Maximize,
            Cost = [.. program.Objective],
            Offset = program.Offset,
            Quadratic = quadratic,
            Matrix = MatrixOf(program.Matrix, m, n, nameof(program.Matrix)),
            RowLower = Bounds(program.RowLower, m, double.NegativeInfinity),
            RowUpper = Bounds(program.RowUpper, m, double.PositiveInfinity),
            Lower = Bounds(program.Lower, n, 0),
            Upper = Bounds(program.Upper, n, double.PositiveInfinity),
        };
        return Run(problem, settings, cancellation);
    }

    /// <summary>Minimizes ½‖x − image‖² + weight · TV(x). The result's X is laid out as the samples.</summary>
    /// <param name="samples">A channel at a time, each row by row.</param>
    /// <param name="width">The samples in a row.</param>
    /// <param name="height">The rows in a channel.</param>
    /// <param name="weight">Null to choose it from the image. The result's Figures have it.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <param name="cancellation">Ends the solve with its best point.</param>
    public static SolverResult Denoise(
        double[] samples, int width, int height, double? weight = null, SolverSettings? settings = null, CancellationToken cancellation = default)
    {
        if (width <= 0 || height <= 0 || samples.Length == 0 || samples.Length % ((long)width * height) != 0)
            throw InputException.Invalid($"{samples.Length} samples are no whole channels of {width} × {height} pixels.");
        var image = new Raster(new ImageShape(width, height, samples.Length / (width * height)), samples);
        return Run(new DenoiseProblem { Image = image, Weight = weight }, settings, cancellation);
    }

    /// <summary>
    /// Fits least squares with an elastic-net penalty on standardized columns. The result's X is the coefficients, then the intercept.
    /// </summary>
    /// <param name="features">A row for each observation.</param>
    /// <param name="targets">A value for each observation.</param>
    /// <param name="alpha">Null to cross-validate it. The result's Figures have it.</param>
    /// <param name="l1Ratio">1 is the lasso, and 0 ridge regression.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <param name="cancellation">Ends the solve with its best point.</param>
    public static SolverResult Regress(
        double[,] features, double[] targets, double? alpha = null, double l1Ratio = 1,
        SolverSettings? settings = null, CancellationToken cancellation = default)
    {
        var (rows, columns) = (features.GetLength(0), features.GetLength(1));
        if (rows == 0 || rows != targets.Length)
            throw InputException.Invalid($"The features have {rows} rows and the targets {targets.Length}. They must agree, and not be 0.");
        double[] entries = [.. Enumerable.Range(0, rows * columns).Select(k => features[k % rows, k / rows])];
        return Run(new RegressionProblem { Data = new(entries, columns, targets), Alpha = alpha, L1Ratio = l1Ratio }, settings, cancellation);
    }

    private static SolverResult Run(Problem problem, SolverSettings? settings, CancellationToken cancellation) =>
        new(problem.Solve((settings ?? new SolverSettings()).ToOptions(), cancellation: cancellation));

    private static double[] Bounds(IReadOnlyList<double>? given, int length, double otherwise) =>
        given is null ? Vectors.Filled(length, otherwise) : [.. given];

    private static SparseMatrix MatrixOf(IReadOnlyList<(int Row, int Column, double Value)> entries, int rows, int columns, string name)
    {
        foreach (var (row, column, value) in entries)
        {
            if ((uint)row >= rows || (uint)column >= columns || !double.IsFinite(value))
                throw InputException.Invalid($"{name} is {rows} × {columns} and finite, but has {value} in row {row}, column {column}.");
        }
        return SparseMatrix.FromTriplets(
            rows, columns, [.. entries.Select(entry => entry.Row)], [.. entries.Select(entry => entry.Column)], [.. entries.Select(entry => entry.Value)]);
    }
}
