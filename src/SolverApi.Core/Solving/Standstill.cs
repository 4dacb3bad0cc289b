namespace SolverApi.Core.Solving;

/// <summary>A point that no method moves: one that was finished, or the start of a method that was stopped in its setup.</summary>
internal sealed record Standstill(RealArray X, RealArray Y) : IIterate
{
    public Basis? Basis { get; init; }

    public bool IsExhausted => true;

    public void Advance(int iterations)
    {
    }
}
