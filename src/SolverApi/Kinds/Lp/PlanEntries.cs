using SolverApi.Core.Planning;

namespace SolverApi.Kinds.Lp;

/// <summary>How a basis, its ranges, a conflict and an integer model's figures are stored with a result, and given from it.</summary>
internal static class PlanEntries
{
    public const string CostLower = "costLower", CostUpper = "costUpper", RhsLower = "rhsLower", RhsUpper = "rhsUpper";

    // A basis is a byte a variable and then a byte a row, each the number of a BasisStatus.
    private const string Basis = "basis", ConflictRows = "conflictRows", ConflictBounds = "conflictBounds", Minimal = "conflictMinimal";
    private const string Explanation = "explanation", Runaway = "runaway";

    public static void Add(Solution solution, Verdicts verdicts, ResultWriter result)
    {
        if (solution.Basis is var (variables, rows))
            result.AddBytes(Basis, [.. variables.Concat(rows).Select(status => (byte)status)]);
        if (solution.Ranges is { } ranges)
        {
            result.AddNumbers(CostLower, ranges.CostLower);
            result.AddNumbers(CostUpper, ranges.CostUpper);
            result.AddNumbers(RhsLower, ranges.RhsLower);
            result.AddNumbers(RhsUpper, ranges.RhsUpper);
        }
        if (solution.Conflict is { } conflict)
        {
            result.AddTexts(ConflictRows, Array.ConvertAll(conflict.Rows, verdicts.RowName));
            result.AddTexts(ConflictBounds, Array.ConvertAll(conflict.Bounds, verdicts.VariableName));
            result.AddFigure(Minimal, conflict.IsMinimal ? 1 : 0);
            result.AddTexts(Explanation, [verdicts.Explain(conflict)]);
        }
        if (solution is { Status: SolveStatus.Unbounded, Ray: { } ray })
            result.AddTexts(Runaway, Array.ConvertAll(Verdicts.Runaway(ray), verdicts.VariableName));
    }

    public static LpResult Describe(StoredResult result, ResultVectors vectors)
    {
        var (longest, variables) = (result.Shape.Max(), result.Shape[1]);
        var statuses = result.Bytes(Basis)?.Select(status => (BasisStatus)status).ToArray();
        var nodes = result.Figure(IntegerProgram.NodesFigure);
        double?[] Limits(string entry) => Array.ConvertAll(result.Numbers(entry)!.ToArray(), limit => double.IsFinite(limit) ? limit : (double?)null);
        return new LpResult
        {
            Bound = result.Figure(IntegerProgram.BoundFigure),
            Nodes = (long?)nodes,
            Vertex = nodes is null && result.Numbers("x") is not null ? statuses is not null : null,
            Basis = statuses is not null && vectors.Admit("basis", longest) ? new LpBasis(statuses[..variables], statuses[variables..]) : null,
            Ranges = result.Numbers(CostLower) is not null && vectors.Admit("ranges", longest)
                ? new LpRanges(Limits(CostLower), Limits(CostUpper), Limits(RhsLower), Limits(RhsUpper))
                : null,
            Conflict = result.Texts(ConflictRows) is { } rows && result.Texts(ConflictBounds) is { } bounds && vectors.Admit("conflict", rows.Length + bounds.Length)
                ? new LpConflict(rows, bounds, result.Figure(Minimal) == 1, result.Texts(Explanation)![0])
                : null,
            Runaway = result.Texts(Runaway) is { } runaway && vectors.Admit("runaway", runaway.Length) ? runaway : null,
        };
    }
}
