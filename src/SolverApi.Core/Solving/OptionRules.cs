namespace SolverApi.Core.Solving;

/// <summary>Which options make sense, alone and for a given problem.</summary>
internal static class OptionRules
{
    public static void Check(SolveOptions options, Problem problem)
    {
        Require(options.Tolerance is null or (> 0 and < 1), "tolerance", "above 0 and below 1", options.Tolerance);
        Require(options.TimeLimit > 0, "timeLimit", "above 0", options.TimeLimit);
        Require(options.MaxIterations is null or >= 0, "maxIterations", "0 or more", options.MaxIterations);
        Require(options.Threads is null or > 0, "threads", "1 or more", options.Threads);
        Require(options.TraceEvery is null or > 0, "traceEvery", "1 or more", options.TraceEvery);
        CheckStart(options.StartX, problem.PrimalLength, "x");
        CheckStart(options.StartY, problem.DualLength, "y");
    }

    public static void Require(bool holds, string name, string expected, object? value)
    {
        if (!holds)
            throw InputException.Invalid($"{name} must be {expected}, but is {value}.");
    }

    private static void CheckStart(RealArray? start, int length, string name)
    {
        if (start is null)
            return;
        if (start.Length != length)
            throw InputException.Invalid($"The starting point's {name} has {start.Length} entries, but this problem's has {length}.");
        if (!double.IsFinite(start.MaxMagnitude()))
            throw InputException.Invalid($"The starting point's {name} has an entry that is not finite.");
    }
}
