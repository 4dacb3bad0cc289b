using System.Diagnostics;

namespace SolverApi.Helpers;

/// <summary>The server's end of one helper, which takes one call at a time.</summary>
internal sealed class HelperProcess : IDisposable
{
    /// <summary>For what takes a sound process a moment, even on a loaded machine: to start, to echo, to end.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    // Enough for an exception and the top of its stack, in one line of the log.
    private const int LastWordsLength = 2000;

    private readonly Process process;
    private readonly BinaryWriter requests;
    private readonly BinaryReader replies;
    private readonly Task<bool> warm;

    /// <summary>Starts the process, and warms it in the background.</summary>
    public HelperProcess(ProcessStartInfo command, HelperChannel channel, Action<HelperProcess> warmUp)
    {
        process = Process.Start(command)!;
        Id = process.Id;
        requests = new BinaryWriter(process.StandardInput.BaseStream);
        var (answers, errors) = channel == HelperChannel.StandardOutput
            ? (process.StandardOutput, process.StandardError)
            : (process.StandardError, process.StandardOutput);
        replies = new BinaryReader(new BufferedStream(answers.BaseStream));
        Ended = OnOwnThread(() => LastWords(errors));
        warm = OnOwnThread(() => Survives(warmUp));
    }

    public int Id { get; }

    /// <summary>Completes when the process is gone, with the start of what it printed.</summary>
    public Task<string> Ended { get; }

    public bool HasWorked => warm is { IsCompletedSuccessfully: true, Result: true };

    /// <summary>False once an exchange has broken off.</summary>
    public bool IsSound { get; private set; } = true;

    /// <summary>Waits for the warm-up, and tells whether that went well.</summary>
    public bool IsReady() => warm.Result;

    /// <summary>Throws the helper's refusal, or a <see cref="HelperException"/>.</summary>
    public T Call<T>(HelperCall<T> call)
    {
        IsSound = false;
        if (!Echoes())
            throw new HelperException(HelperFault.NoStart);
        using var deadline = KillAfter(call.Timeout, call.Cancellation);
        try
        {
            // The thread pool makes up for a thread that waits on a task, but not for one that waits on a pipe.
            var reply = OnOwnThread(() =>
            {
                call.WriteRequest(requests);
                requests.Flush();
                var first = replies.ReadByte();
                for (; first == HelperMessages.Notice && call.ReadNotice is not null; first = replies.ReadByte())
                    call.ReadNotice(replies);
                return first;
            }).GetAwaiter().GetResult();
            if (reply == HelperMessages.Answer)
            {
                var answer = call.ReadAnswer(replies);
                IsSound = !deadline.IsCancellationRequested;
                return answer;
            }
            HelperMessages.Require(reply == HelperMessages.Refusal);
            var refusal = replies.ReadRefusal();
            IsSound = true;
            throw refusal;
        }
        catch (InvalidDataException)
        {
            throw new HelperException(HelperFault.Crash);
        }
        catch (IOException)
        {
            throw new HelperException(deadline.IsCancellationRequested ? HelperFault.Timeout
                : process.WaitForExit(Patience) && process.ExitCode == HelperMode.OutOfMemoryExit ? HelperFault.OutOfMemory
                : HelperFault.Crash);
        }
    }

    public void Dispose()
    {
        Kill();
        process.WaitForExit(Patience);
        Task.WhenAll(warm, Ended).ContinueWith(_ => Close(), TaskScheduler.Default);
    }

    private bool Echoes()
    {
        using var deadline = KillAfter(Patience, CancellationToken.None);
        try
        {
            requests.Write(HelperMessages.Call);
            requests.Flush();
            return replies.ReadByte() == HelperMessages.Call;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private bool Survives(Action<HelperProcess> warmUp)
    {
        try
        {
            warmUp(this);
            return true;
        }
        catch (Exception error) when (error is HelperException or InputException)
        {
            return false;
        }
    }

    private CancellationTokenSource KillAfter(TimeSpan time, CancellationToken cancellation)
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(time);
        deadline.Token.Register(Kill);
        return deadline;
    }

    private void Kill()
    {
        try
        {
            process.Kill();
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It has ended already.
        }
    }

    private void Close()
    {
        requests.BaseStream.Dispose();
        replies.Dispose();
        process.Dispose();
    }

    private static string LastWords(StreamReader errors)
    {
        using (errors)
        {
            var start = new char[LastWordsLength];
            var count = errors.ReadBlock(start);
            errors.BaseStream.CopyTo(Stream.Null);
            return new string(start, 0, count).ReplaceLineEndings(" ");
        }
    }

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
