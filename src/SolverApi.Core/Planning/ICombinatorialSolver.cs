using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>
/// The simplex method and branch and bound, which the core leaves to another program. Every program that it gets is a minimization.
/// A call that fails, or is stopped before it has an answer, throws <see cref="CombinatorialException"/>.
/// </summary>
internal interface ICombinatorialSolver
{
    string Name { get; }

    /// <summary>Why it cannot run on this machine, if it cannot.</summary>
    string? Fault { get; }

    SearchState Search(Search search, Allowance allowance, Action<SearchState> onProgress);

    Vertex FindVertex(NearOptimum start, Allowance allowance);

    /// <param name="suspects">Rows that are likely to be infeasible by themselves.</param>
    Conflict FindConflict(LinearProgram program, int[] integers, int[] suspects, Allowance allowance);
}

internal sealed class CombinatorialException(string message) : Exception(message);

/// <summary>What is left of a job's limits.</summary>
internal readonly record struct Allowance(double Seconds, long Bytes, CancellationToken Cancellation)
{
    public static Allowance Of(SolveContext context, double mostSeconds = double.PositiveInfinity) =>
        new(Math.Clamp(context.Options.TimeLimit - context.Seconds, 0, mostSeconds), context.MemoryBudget, context.Cancellation);
}

/// <param name="Gap">The search ends once the incumbent is within this share of itself, or <paramref name="AbsoluteGap"/>, of the bound.</param>
/// <param name="Tolerance">How far a row may be violated, and a variable be from a whole number.</param>
internal sealed record Search(LinearProgram Program, int[] Integers, double Gap, double AbsoluteGap, double Tolerance, long? MostNodes, double[]? Start);

internal enum SearchEnd { Running, Optimal, Infeasible, InfeasibleOrUnbounded, NodeLimit, TimeLimit }

/// <param name="X">An incumbent, where there is a new one.</param>
internal sealed record SearchState(SearchEnd End, double Bound, long Nodes, double[]? X);

/// <summary>A point and its shadow prices, from which an optimal vertex is sought.</summary>
/// <param name="Tolerance">How far the vertex may violate a row, a bound or the sign of a multiplier.</param>
internal sealed record NearOptimum(LinearProgram Program, double[] X, double[] Y, double Tolerance, bool WantsRanges);

internal sealed record Vertex(double[] X, double[] Y, Basis Basis, Ranges? Ranges);
