namespace SolverApi.Core.Solving;

/// <summary>The method that runs, why, and with which parameters. A switch among them is 1 or 0.</summary>
/// <param name="PredictedRate">The theory's factor on the error an iteration, where convergence is linear.</param>
internal sealed record MethodChoice(
    string Name, string Reason, IReadOnlyDictionary<string, double> Parameters, double? PredictedRate);

/// <summary>The iterate of one iteration. A figure that does not exist there is not finite.</summary>
internal readonly record struct TracePoint(
    long Iteration, double Seconds, double Objective, double DualObjective, double Gap, double PrimalResidual, double DualResidual);

/// <summary>How a solve ended, and the best point that it found, in the terms of the problem as stated.</summary>
internal sealed record Solution
{
    public required SolveStatus Status { get; init; }

    public required MethodChoice Method { get; init; }

    /// <summary>Describes <see cref="X"/> and <see cref="Y"/>.</summary>
    public required TracePoint Progress { get; init; }

    /// <summary>The number of iterations run, which at a limit may be past those of the best point.</summary>
    public required long Iterations { get; init; }

    /// <summary>Null where there is no point to give: the problem is infeasible, the method diverged, or none was tested.</summary>
    public RealArray? X { get; init; }

    public RealArray? Y { get; init; }

    /// <summary>Where the point is known to be a vertex.</summary>
    public Basis? Basis { get; init; }

    public Ranges? Ranges { get; init; }

    public Conflict? Conflict { get; init; }

    /// <summary>The proof of infeasibility (an entry a row) or of unboundedness (an entry a variable).</summary>
    public double[]? Ray { get; init; }

    /// <summary>Values that the solve chose or measured and the result reports, such as a denoising weight.</summary>
    public IReadOnlyDictionary<string, double> Figures { get; init; } = new Dictionary<string, double>();

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public double SetupSeconds { get; init; }

    public double SolveSeconds { get; init; }
}
