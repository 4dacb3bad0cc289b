using SolverApi.Core.Linear;
using SolverApi.Formats.Arrays;
using SolverApi.Formats.Tables;

namespace SolverApi.Kinds.Lp;

/// <summary>What the kinds lp and qp share: all but their names, their examples and the quadratic part.</summary>
internal abstract class ProgramKind<TRequest> : Kind<TRequest, LpResult> where TRequest : LpRequest, new()
{
    public override ResultFiles Files { get; } = new()
    {
        [(ResultFormat.Csv, ResultPart.Primal)] = (result, stream) =>
            WriteTable(stream, VariableNames(result), result, ("value", "x"), ("reducedCost", "reducedCosts")),
        [(ResultFormat.Csv, ResultPart.Dual)] = (result, stream) =>
            WriteTable(stream, RowNames(result), result, ("shadowPrice", "y"), ("activity", "rowActivity")),
        [(ResultFormat.Npy, ResultPart.Primal)] = (result, stream) => NpyWriter.Write(stream, result.Numbers("x")!),
        [(ResultFormat.Npy, ResultPart.Dual)] = (result, stream) => NpyWriter.Write(stream, result.Numbers("y")!),
    };

    protected override PosedProblem Pose(TRequest request, ReadLimits limits)
    {
        var (program, integers, warnings) = LpSpellings.Read(request, limits);
        if (program.Quadratic is not null && request is not QpRequest)
            throw InputException.Invalid(LpRequest.UseQp);
        if (integers is [var first, ..])
        {
            var name = JsonContract.Quote(program.VariableNames?[first] ?? LpSpellings.VariableName(first));
            var which = integers.Count == 1
                ? $"the integer variable {name}"
                : $"{integers.Count} integer variables, the first {name}";
            if (request.Relax != true)
                throw InputException.Invalid($"The model has {which}. Set relax=true to solve it as a continuous one.");
            warnings = [.. warnings, $"This is the relaxation of a model with {which}."];
        }
        var byName = request.Variables is not null;
        return new PosedProblem(
            program, [program.Matrix.Rows, program.Matrix.Columns], warnings,
            (solution, result) => Add(program, byName, solution, result));
    }

    protected override LpResult Describe(StoredResult result, ResultVectors vectors)
    {
        var (rows, columns) = (result.Shape[0], result.Shape[1]);
        var variableNames = vectors.Admit("variableNames", columns) ? VariableNames(result) : null;
        return new LpResult
        {
            Values = result.Figure("byName") == 1 && result.Numbers("x") is { } x && vectors.Admit("values", columns)
                ? variableNames!.Zip(x.ToArray()).ToDictionary()
                : null,
            X = vectors.Numbers("x"),
            Y = vectors.Numbers("y"),
            ReducedCosts = vectors.Numbers("reducedCosts"),
            RowActivity = vectors.Numbers("rowActivity"),
            Ray = vectors.Numbers("ray"),
            VariableNames = variableNames,
            RowNames = vectors.Admit("rowNames", rows) ? RowNames(result) : null,
            MaxViolation = result.Figure("maxViolation"),
        };
    }

    private static void Add(LinearProgram program, bool byName, Solution solution, ResultWriter result)
    {
        result.AddFigure("byName", byName ? 1 : 0);
        if (program.VariableNames is not null)
            result.AddTexts("variableNames", program.VariableNames);
        if (program.RowNames is not null)
            result.AddTexts("rowNames", program.RowNames);
        if (solution.X?.ToArray() is { } x)
        {
            if (solution.Y is not null)
                result.AddNumbers("reducedCosts", program.ReducedCosts(x, solution.Y.ToArray()));
            result.AddNumbers("rowActivity", program.RowActivity(x));
            result.AddFigure("maxViolation", program.MaxViolation(x));
        }
    }

    private static string[] VariableNames(StoredResult result) =>
        result.Texts("variableNames") ?? [.. Enumerable.Range(0, result.Shape[1]).Select(LpSpellings.VariableName)];

    private static string[] RowNames(StoredResult result) =>
        result.Texts("rowNames") ?? [.. Enumerable.Range(0, result.Shape[0]).Select(LpSpellings.RowName)];

    private static void WriteTable(
        Stream stream, string[] names, StoredResult result, params (string Title, string Entry)[] columns)
    {
        using var csv = new CsvWriter(stream);
        csv.Header(["name", .. columns.Select(column => column.Title)]);
        var numbers = Array.ConvertAll(columns, column => result.Numbers(column.Entry)?.ToArray());
        for (var i = 0; i < names.Length; i++)
        {
            csv.Text(names[i]);
            foreach (var column in numbers)
                csv.Number(column?[i] ?? double.NaN);
            csv.EndRow();
        }
    }
}
