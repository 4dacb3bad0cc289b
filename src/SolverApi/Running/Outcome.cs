using System.Diagnostics;

namespace SolverApi.Running;

/// <summary>A solution, written down and ready to be stored in one step with its job's end.</summary>
internal sealed class Outcome : IDisposable
{
    private readonly Solution summary;
    private readonly double writeSeconds;

    public Outcome(PosedProblem posed, Solution solution, Spool result)
    {
        var start = Stopwatch.GetTimestamp();
        try
        {
            ResultWriter.Write(result, posed.Shape, solution, posed.AddToResult);
            result.Sync();
        }
        catch
        {
            result.Dispose();
            throw;
        }
        (Result, summary, writeSeconds) = (result, solution with { X = null, Y = null }, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    public Spool Result { get; }

    public JobRecord Ending(JobRecord job) => job with
    {
        State = summary.Status == SolveStatus.Interrupted ? JobState.Cancelled : JobState.Completed,
        Status = summary.Status,
        Method = JobMethod.Of(summary.Method),
        Progress = Progress.Of(summary.Progress),
        Warnings = [.. job.Warnings, .. summary.Warnings],
        Timings = job.Timings with { Setup = summary.SetupSeconds, Solve = summary.SolveSeconds, Write = writeSeconds },
        FinishedAt = DateTime.UtcNow,
    };

    public void Dispose() => Result.Dispose();
}
