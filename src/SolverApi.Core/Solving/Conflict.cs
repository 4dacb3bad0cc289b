namespace SolverApi.Core.Solving;

/// <summary>Rows, and variables by their bounds, that cannot hold together.</summary>
/// <param name="IsMinimal">Whether no row can be left out.</param>
internal sealed record Conflict(int[] Rows, int[] Bounds, bool IsMinimal);
