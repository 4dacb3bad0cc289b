namespace SolverApi.Helpers;

/// <summary>One request to a helper, which is killed if its answer is not read within the timeout.</summary>
/// <param name="ReadAnswer">Reads what follows the byte <see cref="HelperMessages.Answer"/>, on the caller's thread.</param>
internal sealed record HelperCall<T>(Action<BinaryWriter> WriteRequest, Func<BinaryReader, T> ReadAnswer, TimeSpan Timeout)
{
    /// <summary>Reads what follows each byte <see cref="HelperMessages.Notice"/> before the answer, on another thread.</summary>
    public Action<BinaryReader>? ReadNotice { get; init; }

    /// <summary>Ends the call as its timeout would.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>Where a helper replies. The other stream takes whatever it prints, of which the log gets the start.</summary>
internal enum HelperChannel { StandardOutput, StandardError }

internal enum HelperFault { NoStart, Crash, Timeout, OutOfMemory }

/// <summary>A call that got neither an answer nor a refusal. The pool's user puts that into words.</summary>
internal sealed class HelperException(HelperFault fault) : Exception($"The helper failed: {fault}.")
{
    public HelperFault Fault { get; } = fault;
}
