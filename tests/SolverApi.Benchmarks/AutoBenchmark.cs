using SolverApi.Core;
using SolverApi.Core.Solving;

namespace SolverApi.Benchmarks;

/// <summary>The automatic choice beside every named method, and its iterations at other scales of the data.</summary>
internal static class AutoBenchmark
{
    public static void Run(Arguments arguments)
    {
        // The runtime compiles hot code again, optimized, which must be over before anything is timed.
        foreach (var build in GeneralProblems.All.Values)
            Time(build, SolveOptions.Auto, 30);

        List<double> ratios = [], spreads = [];
        Console.WriteLine($"{"problem",-18}{"auto",-18}{"ms",7}  {"best named",-22}{"ms",7}  ratio  iterations at ×1, ×1000, ×0.001");
        foreach (var (name, build) in GeneralProblems.All.Where(entry => entry.Key.Contains(arguments.Text("only") ?? "", StringComparison.Ordinal)))
        {
            var (auto, autoSeconds) = Time(build, SolveOptions.Auto, 30);
            var named = MethodCatalogue.ApplicableTo(build(1).Structure)
                .Select(method => Time(build, method.Name, 0.05 + 3 * autoSeconds)).OrderBy(run => run.Seconds).ToList();
            long[] counts = [.. new[] { 1, 1000, 0.001 }.Select(scale => build(scale).Solve(new SolveOptions { TimeLimit = 30 }).Iterations)];

            ratios.Add(autoSeconds / named[0].Seconds);
            spreads.Add(counts.Max(count => Math.Max((double)count / counts[0], (double)counts[0] / count)));
            Console.WriteLine(
                $"{name,-18}{auto.Method.Name,-18}{1000 * autoSeconds,7:F2}  {named[0].Solution.Method.Name,-22}{1000 * named[0].Seconds,7:F2}" +
                $"  {ratios[^1],5:F2}  {string.Join(", ", counts)}");
            foreach (var (solution, seconds) in named.Take((int)(arguments.Number("runners-up") ?? 0)))
                Console.WriteLine($"    {solution.Method.Name,-22}{1000 * seconds,9:F2} ms {solution.Iterations,7} iterations");
        }
        Console.WriteLine($"auto takes {Math.Exp(ratios.Average(Math.Log)):F2} times the best named method's time on geometric average.");
        Console.WriteLine($"Scaling the data changes its iterations by at most {spreads.Max():F2} times.");
    }

    // Each run has a fresh problem, so that norms are paid for every time.
    private static (Solution Solution, double Seconds) Time(Func<double, Problem> build, string method, double limit)
    {
        var options = new SolveOptions { Method = method, TimeLimit = limit, Threads = 1 };
        var solution = build(1).Solve(options);
        if (solution.Status != SolveStatus.Optimal)
            return (solution, double.PositiveInfinity);
        var problems = new Queue<Problem>(Enumerable.Range(0, 5).Select(_ => build(1)));
        return (solution, Measure.Seconds(problems.Count, () => problems.Dequeue().Solve(options with { TimeLimit = 30 })));
    }
}
