using SolverApi.Helpers;

namespace SolverApi.Highs;

/// <summary>This program as the helper that runs HiGHS.</summary>
internal static class HighsMode
{
    public const string Argument = "--highs";

    // No limit of the runtime holds native memory, so the process's size is looked at this often.
    private static readonly TimeSpan MemoryWatch = TimeSpan.FromMilliseconds(20);

    public static int Run(string library)
    {
        var fault = HighsApi.Load(library);
        return HelperMode.Run(Read, (request, output) =>
        {
            if (fault is not null)
                throw InputException.Invalid(fault);
            using var watch = WatchMemory(request.Bytes);
            request.Work(output);
        }, HelperChannel.StandardError);
    }

    private static (long Bytes, Action<BinaryWriter> Work) Read(BinaryReader input)
    {
        var (task, seconds, bytes) = ((HighsTask)input.ReadByte(), input.ReadDouble(), input.ReadInt64());
        switch (task)
        {
            case HighsTask.Search:
                var search = input.ReadSearch();
                return (bytes, output => Answer(output, HighsMessages.Write, BranchAndBound.Run(search, seconds, state =>
                {
                    output.Write(HelperMessages.Notice);
                    output.Write(state);
                    output.Flush();
                })));
            case HighsTask.Vertex:
                var start = input.ReadNearOptimum();
                return (bytes, output => Answer(output, HighsMessages.Write, Crossover.Run(start, seconds)));
            case HighsTask.Conflict:
                var (infeasible, integers, suspects) = (input.ReadProgram(), input.ReadArray<int>(), input.ReadArray<int>());
                return (bytes, output => Answer(output, HighsMessages.Write, new DeletionFilter(infeasible, integers, seconds).Run(suspects)));
            default:
                return (bytes, output => output.Write(HelperMessages.Answer));
        }
    }

    private static void Answer<T>(BinaryWriter output, Action<BinaryWriter, T> write, T answer)
    {
        output.Write(HelperMessages.Answer);
        write(output, answer);
    }

    // Growth is counted from the first look, which a short call never sees.
    private static Timer WatchMemory(long bytes)
    {
        long? start = null;
        return new Timer(_ =>
        {
            if (Environment.WorkingSet is var size && size - (start ??= size) > bytes)
                Environment.Exit(HelperMode.OutOfMemoryExit);
        }, null, MemoryWatch, MemoryWatch);
    }
}
