using System.Text.Json.Serialization;
using SolverApi.Formats.Arrays;
using SolverApi.Formats.Tables;
using static System.Text.Json.Serialization.JsonIgnoreCondition;

namespace SolverApi.Kinds.General;

internal abstract record GeneralResult : JobResult
{
    [JsonIgnore(Condition = WhenWritingNull), Description("The point.")]
    public IEnumerable<double>? X { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    [Description("The multipliers: an entry for each row of each operator, in the order sent.")]
    public IEnumerable<double>? Y { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    [Description("The proof of `infeasible`, laid out as `y`, or of `unbounded`, laid out as `x`.")]
    public IEnumerable<double>? Ray { get; init; }
}

/// <summary>A kind that is built from the catalogue, and whose points are plain vectors.</summary>
internal abstract class GeneralKind<TRequest, TResult> : Kind<TRequest, TResult>
    where TRequest : SolveRequest, new() where TResult : GeneralResult, new()
{
    public override ResultFiles Files => field ??= new()
    {
        [(ResultFormat.Csv, ResultPart.Primal)] = (result, stream) => WriteTable(stream, result, PrimalVectors),
        [(ResultFormat.Csv, ResultPart.Dual)] = (result, stream) => WriteTable(stream, result, ["y"]),
        [(ResultFormat.Npy, ResultPart.Primal)] = (result, stream) => NpyWriter.Write(stream, result.Numbers("x")!),
        [(ResultFormat.Npy, ResultPart.Dual)] = (result, stream) => NpyWriter.Write(stream, result.Numbers("y")!),
    };

    /// <summary>The stored vectors that make up the point, and name the rows of its table.</summary>
    protected virtual string[] PrimalVectors => ["x"];

    protected override TResult Describe(StoredResult result, ResultVectors vectors) =>
        new() { X = vectors.Numbers("x"), Y = vectors.Numbers("y"), Ray = vectors.Numbers("ray") };

    private static void WriteTable(Stream stream, StoredResult result, string[] vectors)
    {
        using var csv = new CsvWriter(stream);
        csv.Header("name", "value");
        foreach (var name in vectors)
        {
            foreach (var (i, value) in ResultVectors.Enumerate(result.Numbers(name)!).Index())
                csv.Row($"{name}{i}", value);
        }
    }
}
