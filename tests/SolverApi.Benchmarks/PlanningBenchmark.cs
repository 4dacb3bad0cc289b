using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using SolverApi.Core.Solving;
using SolverApi.Formats;
using SolverApi.Formats.Models;
using SolverApi.Highs;

namespace SolverApi.Benchmarks;

/// <summary>What HiGHS adds to the service, over HTTP: integer models, vertices and conflicts.</summary>
internal sealed class PlanningBenchmark(RealServer server, Arguments arguments)
{
    public static void Run(Arguments arguments)
    {
        using var server = new RealServer();
        var benchmark = new PlanningBenchmark(server, arguments);
        (string Name, Action Run)[] parts =
            [("integer", benchmark.Integers), ("vertex", benchmark.Vertices), ("trip", benchmark.RoundTrip), ("conflict", benchmark.Conflicts)];
        foreach (var (_, run) in parts.Where(part => arguments.Text("part")?.Split(',').Contains(part.Name) ?? true))
            run();
    }

    private void Integers()
    {
        if (HighsApi.Load(new HighsSettings().Library) is { } fault)
            throw new InvalidOperationException(fault);
        var expected = Repository.Expected("miplib");
        List<(double Ours, double Alone, bool IsRight)> runs = [];
        foreach (var (name, file) in Files("miplib").Where(each => each.Name != "markshare1"))
        {
            var (job, ours) = Solve(file, "");
            var alone = Measure.Seconds(1, () =>
            {
                var (program, discreteness, _) = Read(file);
                using var model = new HighsModel(program, discreteness.Integers, 300);
                model.Run();
            });
            var (value, objective) = (double.Parse(expected[name], CultureInfo.InvariantCulture), (double?)job["result"]?["objective"]);
            runs.Add((ours, alone, $"{job["status"]}" == "optimal" && Math.Abs(objective!.Value - value) <= 1.1e-4 * Math.Abs(value) + 1e-9));
            Console.WriteLine($"{name,-12}{job["status"],-12}{objective,-22}{ours,7:F3} s, alone {alone,7:F3} s {(runs[^1].IsRight ? "" : "WRONG")}");
        }
        var ratio = Measure.ShiftedMean(runs.Select(run => run.Ours)) / Measure.ShiftedMean(runs.Select(run => run.Alone));
        Console.WriteLine($"miplib: {runs.Count(run => run.IsRight)} of {runs.Count} right, in {ratio:F2} times HiGHS's own time\n");
    }

    private void Vertices()
    {
        foreach (var set in arguments.Text("set")?.Split(',') ?? ["netlib", "lp-large"])
        {
            List<(double With, double Without, bool IsVertex)> runs = [];
            foreach (var (name, file) in Files(set))
            {
                var without = Solve(file, "relax&vertex=false").Seconds;
                var (job, with) = Solve(file, set == "netlib" ? "relax" : "relax&vertex=true");
                runs.Add((with, without, (bool?)job["result"]?["vertex"] == true));
                Console.WriteLine($"{name,-12}{job["status"],-12}{with,7:F3} s, without {without,7:F3} s {(runs[^1].IsVertex ? "" : $"NO VERTEX {job["warnings"]!.AsArray().LastOrDefault()}")}");
            }
            var ratio = Measure.ShiftedMean(runs.Select(run => run.With)) / Measure.ShiftedMean(runs.Select(run => run.Without));
            Console.WriteLine($"{set}: {runs.Count(run => run.IsVertex)} of {runs.Count} vertices, in {ratio:F2} times the time without\n");
        }
    }

    private void RoundTrip()
    {
        foreach (var example in (string[])["diet.json", "transport.mps"])
        {
            var body = File.ReadAllBytes(Repository.File($"openapi/examples/{example}"));
            double Trip(string vertex) => Measure.Seconds(1, () => server.Post($"lp?wait=10&vertex={vertex}", body));
            var trips = Enumerable.Range(0, 1500).Select(_ => (With: Trip("auto"), Without: Trip("false"))).Skip(500).ToList();
            var (with, without) = (trips.Select(trip => trip.With).Order().ElementAt(500), trips.Select(trip => trip.Without).Order().ElementAt(500));
            Console.WriteLine($"{example}: a round trip takes {1e3 * with:F2} ms, {with / without:F2} times that without a vertex");
        }
    }

    // Our own methods check each conflict: it must be infeasible, and is tried without each of up to five of its rows.
    private void Conflicts()
    {
        foreach (var (name, file) in Files("netlib-infeasible"))
        {
            var (job, seconds) = Solve(file, "timeLimit=30");
            if (job["result"]?["conflict"] is not { } conflict)
            {
                Console.WriteLine($"{name,-12}{job["status"]}, with no conflict");
                continue;
            }
            var program = Read(file).Program;
            int[] Indices(string member, IReadOnlyList<string> names) => [.. conflict[member]!.AsArray().Select(each => names.ToList().IndexOf($"{each}"))];
            var (rows, bounds) = (Indices("rows", program.RowNames!), Indices("bounds", program.VariableNames!));
            string Outcome(int[] kept) => $"{Conflicting.Part(program, kept, bounds).Solve(new SolveOptions { TimeLimit = 2 }).Status}";
            var without = rows.Where((_, k) => k % (rows.Length / 5 + 1) == 0).Select(row => Outcome([.. rows.Except([row])])).Distinct();
            Console.WriteLine(
                $"{name,-12}{rows.Length,5} rows {bounds.Length,5} bounds  minimal {conflict["minimal"],-6}{seconds,7:F2} s  " +
                $"{Outcome(rows)}; without a row {string.Join(", ", without)}");
        }
    }

    private static LinearModel Read(byte[] file) => ModelFile.Read(new MemoryStream(file), ReadLimits.Default);

    private IEnumerable<(string Name, byte[] File)> Files(string set) =>
        from path in Directory.GetFiles(Repository.Shared($"data/{set}")).Order()
        let name = Path.GetFileName(path).Split('.')[0]
        where name != "expected" && (arguments.Text("only")?.Split(',').Contains(name) ?? true)
        select (name, File.ReadAllBytes(path));

    private (JsonNode Job, double Seconds) Solve(byte[] file, string settings)
    {
        var start = Stopwatch.GetTimestamp();
        var path = server.Post($"lp?output=json&threads=1&{settings}", file);
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return (JsonNode.Parse(server.Http.GetStringAsync(path).Result)!, seconds);
    }
}
