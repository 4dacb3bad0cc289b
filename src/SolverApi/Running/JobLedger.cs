using SolverApi.Events;
using SolverApi.Monitoring;

namespace SolverApi.Running;

/// <summary>
/// The changes of state that workers make. Each holds only if the job is still as the worker knew it, so a worker that was
/// taken for dead changes nothing. While the store is down they wait for it.
/// </summary>
internal sealed class JobLedger(IJobStore store, IJobSignals signals, JobMonitor monitor, IHostApplicationLifetime lifetime)
{
    /// <summary>Null if the job was cancelled, deleted or started elsewhere.</summary>
    public async Task<JobRecord?> StartAsync(JobRecord queued)
    {
        var job = await ChangeAsync(queued, job => new JobChange(Started(job, DateTime.UtcNow)));
        if (job is not null)
            monitor.Started(job);
        return job;
    }

    /// <param name="triedAt">For a job that a trial ended while it was queued.</param>
    public async Task FinishAsync(JobRecord known, Outcome outcome, ProgressRecorder recorder, DateTime? triedAt = null)
    {
        var job = await ChangeAsync(known, job => new JobChange(outcome.Ending(triedAt is { } start ? Started(job, start) : job))
        {
            Trace = recorder.Unsaved(job),
            Result = outcome.Result,
        }, outlastsFullDisk: false);
        if (job is not null && triedAt is not null)
            monitor.Started(job);
    }

    public Task FailAsync(JobRecord known, string reason) => ChangeAsync(known, job => new JobChange(Failed(job, reason)));

    /// <summary>For a job that a graceful stop cut short, which is not held against it.</summary>
    public Task RequeueAsync(JobRecord known) => ChangeAsync(known, job => new JobChange(Requeued(job)));

    /// <summary>For a job whose process died.</summary>
    public Task RecoverAsync(JobRecord known) => ChangeAsync(known, job => new JobChange(job.IsLastTry
        ? Failed(job, $"The server's process died {JobRecord.Tries} times while it ran this job, which may need more memory than there is.")
        : Requeued(job) with { Crashes = job.Crashes + 1 }));

    /// <summary>False if another has tried it.</summary>
    public async Task<bool> MarkTriedAsync(JobRecord queued) =>
        await ChangeAsync(queued, job => job.WasTried ? null : new JobChange(job with { WasTried = true })) is not null;

    /// <summary>Shows that the worker lives. False if it should stop.</summary>
    public async Task<bool> RenewAsync(JobRecord known) =>
        await ChangeAsync(known, job => new JobChange(job)) is { CancelRequested: false };

    public async Task<T> PatientlyAsync<T>(Func<Task<T>> work, bool outlastsFullDisk = true)
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                return await work();
            }
            catch (Exception error) when ((error.IsOutage() || outlastsFullDisk && error.IsDiskFull()) && !lifetime.ApplicationStopping.IsCancellationRequested)
            {
                if (tries % 60 == 0)
                    monitor.Delayed("A worker", error.Message);
                await Task.Delay(TimeSpan.FromSeconds(0.5));
            }
        }
    }

    private static JobRecord Started(JobRecord job, DateTime time) =>
        job with { State = JobState.Running, StartedAt = time, Timings = job.Timings with { Queue = (time - job.CreatedAt).TotalSeconds } };

    private static JobRecord Failed(JobRecord job, string reason) => job with { State = JobState.Failed, Error = reason, FinishedAt = DateTime.UtcNow };

    private static JobRecord Requeued(JobRecord job) =>
        job with { State = JobState.Queued, Attempt = job.Attempt + 1, StartedAt = null, Method = null, Progress = null, TraceLength = 0 };

    private async Task<JobRecord?> ChangeAsync(JobRecord known, Func<JobRecord, JobChange?> change, bool outlastsFullDisk = true)
    {
        JobChange? made = null;
        var job = await PatientlyAsync(() => store.UpdateAsync(known.Id, job => made = job.IsStill(known) ? change(job) : null), outlastsFullDisk);
        if (made is null || job is null)
            return null;
        if (job.State != known.State)
            signals.Publish(job.Id, job.HasEnded ? JobSignal.Ended : JobSignal.Progressed);
        if (job.HasEnded)
            monitor.Ended(job);
        else if (job.Attempt != known.Attempt)
            monitor.Requeued(job);
        return job;
    }
}
