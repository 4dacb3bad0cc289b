using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>The best point of an integer model that has passed our own check, on the model as it was sent.</summary>
internal sealed class Incumbent(LinearProgram program, Discreteness discreteness, SolveContext context)
{
    public double[]? X { get; private set; }

    public double Objective { get; private set; } = double.NaN;

    /// <summary>The largest violation of a row, as a share of that row's size.</summary>
    public double Violation { get; private set; } = double.NaN;

    /// <summary>Makes the discrete choices exact, and keeps the point if it then holds and is the best. False if it does not hold.</summary>
    public bool Offer(double[] proposed)
    {
        var (lower, upper) = discreteness.ChoicesOf(proposed, program);
        if (lower.Zip(upper).Any(bounds => bounds.First > bounds.Second))
            return false;
        double[] x = [.. Enumerable.Range(0, lower.Length).Select(j => Math.Clamp(proposed[j], lower[j], upper[j]) + 0.0)];
        var violation = Enumerable.Range(0, program.DualLength).Select(i => RowViolation(i, x)).DefaultIfEmpty().Max();
        var objective = Vectors.Dot(program.Cost, x) + program.Offset;
        if (!(violation <= context.Tolerance) || !double.IsFinite(objective))
            return false;

        // With the same choices, a point that is better only by its violation gives way.
        if (X is null || program.Sense * objective <= program.Sense * Objective
            || violation < Violation && discreteness.ChoicesOf(X, program) is var held && held.Lower.SequenceEqual(lower) && held.Upper.SequenceEqual(upper))
        {
            (X, Objective, Violation) = (x, objective, violation);
        }
        return true;
    }

    /// <summary>For a point that rounding has spoiled: keeps its discrete choices, and solves for the rest with our own methods.</summary>
    public void Repair(double[] proposed)
    {
        var (lower, upper) = discreteness.ChoicesOf(proposed, program);
        var rest = new LinearProgram
        {
            Maximize = program.Maximize,
            Cost = program.Cost,
            Matrix = program.Matrix,
            RowLower = program.RowLower,
            RowUpper = program.RowUpper,
            Lower = lower,
            Upper = upper,
        };
        if (context.SolveAside(rest) is { Status: SolveStatus.Optimal, X: { } x })
            Offer(x.ToArray());
    }

    // A row's size is its bound and its terms. Where all are zero, its least coefficient stands for one unit.
    private double RowViolation(int row, double[] x)
    {
        var (activity, size) = program.Matrix.Terms(row, x);
        var bound = Math.Min(Math.Max(activity, program.RowLower[row]), program.RowUpper[row]);
        if (activity == bound)
            return 0;
        var least = program.Matrix.ValuesOf(row).ToArray().Where(value => value != 0).Select(Math.Abs).DefaultIfEmpty().Min();
        return Math.Abs(activity - bound) / (Math.Abs(bound) + size + least);
    }
}
