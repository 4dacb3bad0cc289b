using System.Diagnostics;
using System.Globalization;
using System.IO.Enumeration;
using System.Text.Json.Nodes;
using SolverApi.Core;
using SolverApi.Core.Linear;
using SolverApi.Formats;
using SolverApi.Formats.Models;

namespace SolverApi.Benchmarks;

/// <summary>Posts each model of a set, and holds every claim against the independent checker and the expected value.</summary>
internal sealed class ModelBenchmark(HttpClient http, string settings, double tolerance)
{
    private const string AllSets = "cases/lp,lp-formats,netlib,netlib-infeasible,maros-meszaros,lp-large";

    /// <summary>Unexpected is a claim that the checker confirms, but that differs from the set's answer.</summary>
    private enum Verdict { Right, Unsolved, Unexpected, False }

    public static void Run(Arguments arguments)
    {
        using var server = new LocalServer();
        var tolerance = arguments.Number("tolerance") ?? 1e-6;
        foreach (var set in (arguments.Text("set") ?? "netlib").Replace("all", AllSets).Split(','))
        {
            var limit = arguments.Number("limit") ?? (set == "lp-large" ? 120 : 30);
            string[] passedOn = ["tolerance", "method", "threads", "vertex"];
            var settings = string.Concat(passedOn.Select(name => $"{name}={arguments.Text(name)}&")) + $"timeLimit={limit}";
            new ModelBenchmark(server.Http, settings, tolerance).RunSet(set, arguments.Text("only")?.Split(','), limit);
        }
    }

    private void RunSet(string set, string[]? only, double limit)
    {
        var folder = set.StartsWith("cases/", StringComparison.Ordinal) ? $"../{set}" : set;
        var expected = set == "netlib-infeasible" ? null : Repository.Expected(folder);
        List<(string Name, Verdict Verdict, double Seconds)> outcomes = [];
        foreach (var path in Directory.GetFiles(Repository.Shared($"data/{folder}")).Order())
        {
            var file = Path.GetFileName(path);
            var name = file.EndsWith(".gz", StringComparison.Ordinal) ? Path.GetFileNameWithoutExtension(file[..^3]) : file;
            if (file == "expected.tsv" || only?.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name)) == false)
                continue;
            var answer = expected is null ? "infeasible" : expected.GetValueOrDefault(name);

            // The data set lists a semi-continuous model as refused, and it is solved.
            answer = answer == "refused: semi-continuous" ? null : answer;
            var (verdict, seconds, line) = SolveAsync(path, answer).Result;
            outcomes.Add((name, verdict, verdict == Verdict.Right ? seconds : limit));
            Console.WriteLine($"{name.PadRight(file == name ? 40 : 12)}{line}");
        }
        if (outcomes.Count == 0)
            return;

        string Named(Verdict verdict)
        {
            string[] names = [.. outcomes.Where(outcome => outcome.Verdict == verdict).Select(outcome => outcome.Name)];
            var list = names is [] ? "" : $" ({string.Join(' ', names)})";
            return $"{names.Length} {verdict.ToString().ToLowerInvariant()}{list}";
        }
        Console.WriteLine(
            $"{set}: {outcomes.Count(outcome => outcome.Verdict == Verdict.Right)} of {outcomes.Count} right, " +
            $"{Named(Verdict.Unsolved)}, {Named(Verdict.Unexpected)}, {Named(Verdict.False)}; " +
            $"shifted geometric mean {Measure.ShiftedMean(outcomes.Select(outcome => outcome.Seconds)):F3} s\n");
        if (outcomes.Any(outcome => outcome.Verdict >= Verdict.Unexpected))
            Environment.ExitCode = 1;
    }

    /// <param name="expected">A value, a status, "refused: cause", or null where the set has no answer.</param>
    private async Task<(Verdict, double Seconds, string Line)> SolveAsync(string path, string? expected)
    {
        var bytes = await File.ReadAllBytesAsync(path);
        var program = TryRead(bytes);
        var start = Stopwatch.GetTimestamp();
        using var body = new ByteArrayContent(bytes);
        var kind = program?.Quadratic is null ? "lp" : "qp";
        using var reply = await http.PostAsync($"/v1/solve/{kind}?relax&output=json&{settings}", body);
        var result = JsonNode.Parse(await reply.Content.ReadAsStringAsync())!;
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        if (!reply.IsSuccessStatusCode)
        {
            var detail = $"{result["detail"]}";
            var isMeant = expected?.Split("refused: ") is ["", var cause] && detail.Contains(cause);
            return (isMeant ? Verdict.Right : Verdict.Unsolved, seconds, $"{(int)reply.StatusCode} {detail}");
        }

        var job = JsonNode.Parse(await http.GetStringAsync(reply.Headers.Location))!;
        (await http.DeleteAsync(reply.Headers.Location)).Dispose();
        var status = $"{job["status"]}";
        var hasValue = double.TryParse(expected, CultureInfo.InvariantCulture, out var value);
        var objective = (double?)result["objective"] ?? double.NaN;
        var error = hasValue ? Math.Abs(objective - value) / (1 + Math.Abs(value)) : double.NaN;
        var isExpected = hasValue ? error <= Math.Max(1e-5, 10 * tolerance) : status == (expected ?? "optimal");
        var fault = new LinearChecker(program!).FaultOfReply(status, result, tolerance);
        var (verdict, remark) =
            status is not ("optimal" or "infeasible" or "unbounded") ? (Verdict.Unsolved, "unsolved")
            : fault is not null ? (Verdict.False, $"FALSE: {fault}")
            : isExpected ? (Verdict.Right, "checked")
            : (Verdict.Unexpected, $"checked, but EXPECTED {expected ?? "optimal"}");
        return (verdict, seconds,
            $"{status,-12}{job["method"]?["name"],-16}{job["progress"]?["iteration"],8} iterations {seconds,8:F3} s  " +
            $"{(double.IsNaN(error) ? "" : $"off by {error:0.0e0}"),-16}{remark}");
    }

    private static LinearProgram? TryRead(byte[] file)
    {
        try
        {
            return ModelFile.Read(new MemoryStream(file), ReadLimits.Default).Program;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
