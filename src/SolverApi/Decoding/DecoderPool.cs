using System.ComponentModel;
using SolverApi.Formats.Pictures;

namespace SolverApi.Decoding;

/// <summary>Decodes images in other processes, so that a crash, a hang or a blow-up costs one upload and nothing else.</summary>
internal sealed partial class DecoderPool(DecoderSettings settings, ILogger<DecoderPool> logger) : IHostedService, IDisposable
{
    private readonly SemaphoreSlim turns = new(settings.Processes);
    private readonly Lock gate = new();

    // The last of the idle ones is used next, as it is the warmest.
    private readonly List<DecoderProcess> idle = [], busy = [];
    private bool isDisposed;

    public (int[] Idle, int[] Busy) ProcessIds
    {
        get
        {
            lock (gate)
                return ([.. idle.Select(decoder => decoder.Id)], [.. busy.Select(decoder => decoder.Id)]);
        }
    }

    /// <param name="retries">How often a file is tried again after its decoder died.</param>
    public DecodedImage Decode(UnpackedFile file, ReadLimits limits, int retries)
    {
        if (file.Length > settings.MemoryBytes)
            throw InputException.TooLarge($"The image file is over the decoder's limit of {settings.MemoryBytes:N0} bytes.");

        // The thread pool makes up for a thread that waits on a task.
        turns.WaitAsync().Wait();
        try
        {
            for (var attempt = 0; attempt <= retries; attempt++)
            {
                var decoder = TakeLiving();
                try
                {
                    if (decoder.Decode(file, limits) is { } image)
                        return image;
                }
                finally
                {
                    Return(decoder);
                }
            }
            throw InputException.Unreadable("The image decoder crashed on this file, which may be damaged. Save it anew.");
        }
        finally
        {
            turns.Release();
        }
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        lock (gate)
        {
            if (settings.Warm)
                AddIdle();
        }
        return Task.CompletedTask;
    }

    // Requests and jobs still need decoders while the server stops.
    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            foreach (var decoder in idle.Concat(busy))
                decoder.Dispose();
            idle.Clear();
            busy.Clear();
        }
    }

    /// <summary>All idle ones may have died unnoticed, which is no fault of the file.</summary>
    private DecoderProcess TakeLiving()
    {
        for (var attempt = 0; attempt < settings.Processes + 2 && Take() is { } decoder; attempt++)
        {
            if (decoder.Answers())
                return decoder;
            Return(decoder);
        }
        throw new HttpProblem(503, "The image decoder does not start. The server's log has the cause.");
    }

    private DecoderProcess? Take()
    {
        lock (gate)
        {
            if (idle is [])
                AddIdle();
            if (idle is not [.., var decoder])
                return null;
            idle.Remove(decoder);
            busy.Add(decoder);
            return decoder;
        }
    }

    private void Return(DecoderProcess decoder)
    {
        lock (gate)
        {
            if (!busy.Remove(decoder))
                return;
            if (decoder is { HasWorked: true, IsSound: true, Ended.IsCompleted: false })
            {
                idle.Add(decoder);
                return;
            }
        }
        Replace(decoder);
    }

    private void AddIdle()
    {
        if (isDisposed || idle.Count + busy.Count >= settings.Processes)
            return;
        try
        {
            var decoder = new DecoderProcess(settings);
            idle.Insert(0, decoder);
            decoder.Ended.ContinueWith(ended => OnEnded(decoder, ended.Result), TaskScheduler.Default);
        }
        catch (Win32Exception error)
        {
            LogNoStart(logger, error);
        }
    }

    private void OnEnded(DecoderProcess decoder, string errors)
    {
        lock (gate)
        {
            if (isDisposed)
                return;
            LogEnd(logger, decoder.Id, errors);
            if (!idle.Remove(decoder))
                return;
        }
        Replace(decoder);
    }

    /// <summary>One that never worked is replaced only on demand, lest a broken installation start them for ever.</summary>
    private void Replace(DecoderProcess decoder)
    {
        decoder.Dispose();
        lock (gate)
        {
            if (decoder.HasWorked)
                AddIdle();
        }
    }

    [LoggerMessage(LogLevel.Warning, "The image decoder {ProcessId} has ended. {Errors}")]
    private static partial void LogEnd(ILogger logger, int processId, string errors);

    [LoggerMessage(LogLevel.Error, "An image decoder could not be started.")]
    private static partial void LogNoStart(ILogger logger, Exception error);
}
