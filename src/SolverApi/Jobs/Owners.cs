namespace SolverApi.Jobs;

/// <summary>The owners of jobs that no key sent. No key has a colon in its name, since that separates names in configuration.</summary>
internal static class Owners
{
    public const string Anonymous = "", WarmUp = ":warm-up";
}
