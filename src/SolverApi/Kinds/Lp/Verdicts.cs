using SolverApi.Core.Linear;
using SolverApi.Core.Planning;

namespace SolverApi.Kinds.Lp;

/// <summary>Says in a sentence why a model has no optimum, with the model's own names.</summary>
internal sealed class Verdicts(LinearProgram program, Discreteness discreteness)
{
    // A sentence names so many. The result has them all.
    private const int MostNamed = 6;

    /// <summary>The variables that move along a ray, the fastest first.</summary>
    public static int[] Runaway(double[] ray) => [.. Enumerable.Range(0, ray.Length).Where(j => ray[j] != 0).OrderByDescending(j => Math.Abs(ray[j]))];

    public string VariableName(int index) => program.VariableNames?[index] ?? LpSpellings.VariableName(index);

    public string RowName(int index) => program.RowNames?[index] ?? LpSpellings.RowName(index);

    /// <summary>Crossed bounds have a warning of their own.</summary>
    public IEnumerable<string> Warnings(Solution solution) => solution switch
    {
        { Conflict: { } conflict } when !solution.Warnings.Contains(program.CrossedBounds()) => [Explain(conflict)],
        { Status: SolveStatus.Unbounded, Ray: { } ray } =>
        [
            "The objective improves without end as " +
            List(Runaway(ray), j => $"{JsonContract.Quote(VariableName(j))} {(ray[j] > 0 ? "rises" : "falls")}") + ". A row or a bound is missing.",
        ],
        _ => [],
    };

    public string Explain(Conflict conflict)
    {
        var (rows, bounds, isMinimal) = conflict;
        var named = List(rows, i => $"{JsonContract.Quote(RowName(i))} ({Limits(program.RowLower[i], program.RowUpper[i])})");
        var limited = List(bounds, j => $"{JsonContract.Quote(VariableName(j))} ({BoundsOf(j)})");
        var isWhole = rows.SelectMany(i => program.Matrix.ColumnsOf(i).ToArray()).Concat(bounds).Intersect(discreteness.Integers).Any();
        var how = isWhole ? " in whole numbers" : "";
        if (rows is [])
            return $"The bounds of {limited} cannot hold{how}.";
        return (rows.Length == 1 ? $"The row {named} cannot hold" : $"The rows {named} cannot hold together") + how
            + (bounds is [] ? "." : $" within the bounds of {limited}.")
            + (!isMinimal ? " Fewer rows may conflict already." : rows.Length > 1 ? " Without any one of these rows the others can." : "");
    }

    private static string Limits(double lower, double upper) =>
        lower == upper ? $"= {lower}" : double.IsInfinity(upper) ? $"≥ {lower}" : double.IsInfinity(lower) ? $"≤ {upper}" : $"{lower} to {upper}";

    private static string List(int[] members, Func<int, string> describe)
    {
        string[] words = [.. members.Take(MostNamed).Select(describe), .. members.Length > MostNamed ? [$"{members.Length - MostNamed:N0} more"] : (string[])[]];
        return words.Length > 1 ? $"{string.Join(", ", words[..^1])} and {words[^1]}" : string.Concat(words);
    }

    private string BoundsOf(int variable) => Array.FindIndex(discreteness.SemiContinuous, semi => semi.Variable == variable) is >= 0 and var k
        ? $"0, or {Limits(discreteness.SemiContinuous[k].Lower, discreteness.SemiContinuous[k].Upper)}"
        : Limits(program.Lower[variable], program.Upper[variable]);
}
