namespace SolverApi.Http;

internal class WaitQuery
{
    [Description("Seconds to hold the reply for the job's end. The default is 0.")]
    public double? Wait { get; set; }

    public double WaitSeconds() => Wait < 0 ? throw InputException.Invalid($"wait must be 0 or more, but is {Wait}.") : Wait ?? 0;
}
