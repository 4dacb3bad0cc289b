using SolverApi.Core.Linear;

namespace SolverApi.TestSupport;

internal static class Conflicting
{
    /// <summary>The given rows and the bounds of the given variables, with no objective and no other limits.</summary>
    public static LinearProgram Part(LinearProgram program, int[] rows, int[] bounded) => new()
    {
        Cost = new double[program.PrimalLength],
        Matrix = program.Matrix.SelectRows(rows),
        RowLower = Array.ConvertAll(rows, i => program.RowLower[i]),
        RowUpper = Array.ConvertAll(rows, i => program.RowUpper[i]),
        Lower = [.. program.Lower.Select((bound, j) => bounded.Contains(j) ? bound : double.NegativeInfinity)],
        Upper = [.. program.Upper.Select((bound, j) => bounded.Contains(j) ? bound : double.PositiveInfinity)],
    };
}
