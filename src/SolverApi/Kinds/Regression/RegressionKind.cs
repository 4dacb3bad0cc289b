using SolverApi.Core.Regression;
using SolverApi.Formats.Arrays;
using SolverApi.Formats.Tables;

namespace SolverApi.Kinds.Regression;

internal sealed class RegressionKind : Kind<RegressionRequest, RegressionResult>
{
    public override string Name => "regression";

    public override string Summary => "Fit a sparse linear or logistic model to a table";

    public override string Description =>
        "Minimizes loss + alpha · (l1Ratio · ‖w‖₁ + (1 − l1Ratio)/2 · ‖w‖²) over w and an unpenalized intercept.";

    public override IReadOnlyList<Example> Examples { get; } =
    [
        new("rents.csv", "Made-up rents, which depend on three of six columns"),
        new("pass-or-fail.json", "A logistic model of made-up exam results"),
    ];

    public override ResultFiles Files { get; } = new()
    {
        [(ResultFormat.Csv, ResultPart.Primal)] = WriteTable,
        [(ResultFormat.Npy, ResultPart.Primal)] = (result, stream) => NpyWriter.Write(stream, result.Numbers("coefficients")!),
        [(ResultFormat.Npy, ResultPart.Dual)] = (result, stream) => NpyWriter.Write(stream, result.Numbers("y")!),
    };

    protected override PosedProblem Pose(RegressionRequest request, ReadLimits limits)
    {
        var table = request.ReadTable(limits);
        var problem = new RegressionProblem
        {
            Data = table.Data,
            FeatureNames = table.FeatureNames,
            Loss = request.Loss ?? LossType.Squared,
            Alpha = request.Alpha,
            L1Ratio = request.L1Ratio ?? 1,
            HasIntercept = request.Intercept ?? true,
            Standardize = request.Standardize ?? true,
        };
        return new PosedProblem(
            problem, [table.Data.Rows, table.Data.Features], table.Warnings, (solution, result) => Add(table, solution, result));
    }

    protected override RegressionResult Describe(StoredResult result, ResultVectors vectors)
    {
        var (features, classes) = (result.Shape[1], result.Texts("classes"));
        var names = vectors.Admit("featureNames", features) ? result.Texts("featureNames") : null;
        return new RegressionResult
        {
            Values = result.Numbers("coefficients") is { } coefficients && vectors.Admit("values", features)
                ? names!.Zip(coefficients.ToArray()).ToDictionary()
                : null,
            Intercept = result.Figure("intercept"),
            Alpha = result.Figure(RegressionProblem.AlphaFigure),
            Coefficients = vectors.Numbers("coefficients"),
            FeatureNames = names,
            Target = result.Texts("target")![0],
            Rows = result.Shape[0],
            NegativeClass = classes?[0],
            PositiveClass = classes?[1],
            Ray = vectors.Numbers("ray"),
        };
    }

    private static void Add(Table table, Solution solution, ResultWriter result)
    {
        result.AddTexts("featureNames", table.FeatureNames);
        result.AddTexts("target", [table.TargetName]);
        if (table.Classes is var (negative, positive))
            result.AddTexts("classes", [negative, positive]);
        if (solution.Status != SolveStatus.Unbounded && solution.X?.ToArray() is [.. var coefficients, var intercept])
        {
            result.AddNumbers("coefficients", coefficients);
            result.AddFigure("intercept", intercept);
        }
    }

    private static void WriteTable(StoredResult result, Stream stream)
    {
        using var csv = new CsvWriter(stream);
        csv.Header("name", "coefficient");
        foreach (var (name, value) in result.Texts("featureNames")!.Append("(intercept)").Zip(result.Numbers("x")!.ToArray()))
            csv.Row(name, value);
    }
}
