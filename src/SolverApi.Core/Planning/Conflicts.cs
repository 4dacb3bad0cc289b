using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>Why a model is infeasible: few rows and bounds that cannot hold together.</summary>
internal static class Conflicts
{
    // The status is known by now, so its reason gets this long, or as long as the solve took.
    private const double LeastSeconds = 10;

    /// <summary>Where the solver fails, it is the rows and bounds of the ray. Null where there is none either.</summary>
    public static Conflict? Find(LinearProgram program, int[] integers, double[]? ray, ICombinatorialSolver solver, SolveContext context)
    {
        if (Crossed(program.Lower, program.Upper) is [var variable, ..])
            return new Conflict([], [variable], IsMinimal: true);
        if (Crossed(program.RowLower, program.RowUpper) is [var row, ..])
            return new Conflict([row], [], IsMinimal: true);

        var ofRay = ray is null ? null : Support(program, ray);
        if (solver.Fault is not null)
            return ofRay;
        try
        {
            var allowance = Allowance.Of(context, Math.Max(LeastSeconds, context.Seconds));
            return solver.FindConflict(new OrdinaryUnits(program, integers).Program, integers, ofRay?.Rows ?? [], allowance);
        }
        catch (CombinatorialException)
        {
            return ofRay;
        }
    }

    /// <summary>A job that was stopped before its conflict was minimal has not done all that it would have, and may have to run again.</summary>
    public static Solution Explained(Solution infeasible, Conflict? conflict, SolveContext context) => infeasible with
    {
        Conflict = conflict,
        Status = conflict is not { IsMinimal: true } && context.Cancellation.IsCancellationRequested ? SolveStatus.Interrupted : infeasible.Status,
    };

    private static int[] Crossed(double[] lower, double[] upper) => [.. Enumerable.Range(0, lower.Length).Where(k => lower[k] > upper[k])];

    private static Conflict Support(LinearProgram program, double[] ray)
    {
        var sums = new double[program.PrimalLength];
        program.Matrix.AddTransposedProduct(1, ray, sums);
        return new Conflict(
            [.. Enumerable.Range(0, ray.Length).Where(i => ray[i] != 0)],
            [.. Enumerable.Range(0, sums.Length).Where(j => sums[j] != 0 && double.IsFinite(sums[j] > 0 ? program.Upper[j] : program.Lower[j]))],
            IsMinimal: false);
    }
}
