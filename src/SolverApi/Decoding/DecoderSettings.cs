namespace SolverApi.Decoding;

/// <summary>The configuration section <c>SolverApi:Decoder</c>.</summary>
internal sealed class DecoderSettings
{
    /// <summary>The most files that are decoded at once, each in a process of its own.</summary>
    public int Processes { get; set; } = 4;

    /// <summary>Whether the first process starts with the server, and not with the first image.</summary>
    public bool Warm { get; set; } = true;

    /// <summary>The heap of one process. It holds the file, the decoded pixels and their planes.</summary>
    public long MemoryBytes { get; set; } = 4L << 30;

    public TimeSpan Timeout { get; set; } = TimeSpan.FromMinutes(1);

    public static DecoderSettings From(IConfiguration configuration)
    {
        var settings = ServerSettings.Bind<DecoderSettings>(configuration.GetSection("SolverApi:Decoder"));
        return settings is { Processes: >= 1, MemoryBytes: >= 64 << 20, Timeout: { Ticks: > 0, TotalDays: <= 1 } }
            ? settings
            : throw ServerSettings.Refusal(
                "SolverApi:Decoder needs Processes of 1 or more, MemoryBytes of 64 MiB or more, and a Timeout of up to a day.");
    }
}
