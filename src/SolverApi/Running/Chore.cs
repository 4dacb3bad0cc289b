using SolverApi.Monitoring;

namespace SolverApi.Running;

/// <summary>Work on the store at start and then at intervals. A round that fails is made up for by the next.</summary>
internal abstract class Chore(JobMonitor monitor) : BackgroundService
{
    protected abstract TimeSpan Period { get; }

    protected abstract Task SweepAsync(CancellationToken stopping);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await SweepAsync(stoppingToken);
            }
            catch (Exception error)
            {
                monitor.Delayed(GetType().Name, error.Message);
            }
            await Task.Delay(Period, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
