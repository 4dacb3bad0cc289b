namespace SolverApi.Submitting;

/// <summary>Refuses a job for a full queue before its body is read. Submissions that are under way count too.</summary>
internal sealed class QueueRoom(IJobStore store, ServerSettings settings)
{
    private const int RetrySeconds = 5;

    private readonly List<string> arriving = [];

    public async Task<Seat> TakeAsync(string owner)
    {
        int all, own;
        lock (arriving)
        {
            (all, own) = (arriving.Count, arriving.Count(other => other == owner));
            arriving.Add(owner);
        }
        var seat = new Seat(this, owner);
        try
        {
            var (backlog, limits) = (await store.CountAsync(owner), settings.Limits);
            if (backlog.Queued + all >= limits.QueueLength)
                throw new HttpProblem(429, $"The queue is full, at {limits.QueueLength:N0} jobs.") { RetryAfter = RetrySeconds };
            if (owner != Owners.Anonymous && backlog.Own + own >= limits.JobsPerKey)
                throw new HttpProblem(429, $"A key may have {limits.JobsPerKey:N0} jobs queued or running.") { RetryAfter = RetrySeconds };

            // How many workers other machines have is not known.
            seat.MayHaveToWait = backlog.Queued + backlog.Running + all >= (settings.IsShared ? 1 : settings.Workers);
            return seat;
        }
        catch
        {
            seat.Dispose();
            throw;
        }
    }

    internal sealed class Seat(QueueRoom room, string owner) : IDisposable
    {
        public bool MayHaveToWait { get; set; }

        public void Dispose()
        {
            lock (room.arriving)
                room.arriving.Remove(owner);
        }
    }
}
