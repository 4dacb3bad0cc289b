namespace SolverApi.Routes;

internal sealed class ListQuery
{
    [Description("Only jobs in this state.")]
    public JobState? State { get; set; }

    [Description("Only jobs of this kind.")]
    public string? Kind { get; set; }

    [Description("The most jobs on a page. The default is 50, and a page never has over 1,000.")]
    public int? Limit { get; set; }

    [Description("The `nextCursor` of the page before.")]
    public string? Cursor { get; set; }

    public JobFilter ToFilter()
    {
        if (Limit < 1)
            throw InputException.Unreadable($"limit must be 1 or more, but is {Limit}.");
        if (Kind is not null && KindCatalogue.Find(Kind) is null)
            throw InputException.Unreadable(KindCatalogue.Unknown(Kind));
        long? before = Cursor is null ? null
            : long.TryParse(Cursor, out var sequence) ? sequence
            : throw InputException.Unreadable($"cursor must be a page's nextCursor, but is {JsonContract.Quote(Cursor)}.");
        return new JobFilter(Math.Min(Limit ?? 50, 1000), State, Kind, before);
    }
}

internal sealed class ResultQuery
{
    [Description("One that fits the job's kind. The default is `json`.")]
    public ResultFormat? Format { get; set; }

    [Description("`dual` gives the dual point. The default is `primal`.")]
    public ResultPart? Part { get; set; }
}

internal enum TraceFormat { Json, Csv, Svg }

internal sealed class TraceQuery
{
    [Description("`svg` is a log plot of the gap and the residuals. The default is `json`.")]
    public TraceFormat? Format { get; set; }
}
