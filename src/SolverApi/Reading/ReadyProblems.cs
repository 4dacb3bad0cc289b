namespace SolverApi.Reading;

/// <summary>
/// Carries problems from submit to worker, so that they are not read twice. When a long queue has filled it,
/// later problems are let go, and their workers read them from the store. So they do among several machines, where
/// another may take the job.
/// </summary>
internal sealed class ReadyProblems(ServerSettings settings)
{
    private readonly long capacity = ReadLimits.AvailableBytes / 16;
    private readonly Dictionary<string, (ReadyProblem Problem, long Bytes)> held = [];
    private long bytesHeld;

    public void Offer(string id, ReadyProblem problem, long bytes)
    {
        lock (held)
        {
            // One problem of any size is taken: it is in memory already, and a free worker takes it at once.
            if (settings.IsShared || held.Count > 0 && bytesHeld + bytes > capacity)
                return;
            held.Add(id, (problem, bytes));
            bytesHeld += bytes;
        }
    }

    public ReadyProblem? Peek(string id)
    {
        lock (held)
            return held.GetValueOrDefault(id).Problem;
    }

    public ReadyProblem? Take(string id)
    {
        lock (held)
        {
            held.Remove(id, out var entry);
            bytesHeld -= entry.Bytes;
            return entry.Problem;
        }
    }
}
