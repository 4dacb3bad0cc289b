using System.Diagnostics;
using SolverApi.Core;
using SolverApi.Core.Linear;
using SolverApi.Core.Solving;

namespace SolverApi.Tests.Planning;

public sealed class RangeTests(TestServer server) : IClassFixture<TestServer>
{
    private const string Glpsol = "/usr/bin/glpsol";

    [Fact]
    public async Task Ranges_come_in_the_models_sense_and_names()
    {
        var job = await server.SolveAsync("lp", Bodies.Text("max\n 3 doors + 5 windows\nst\n metal: doors <= 4\n wood: 2 windows <= 12\n work: 3 doors + 2 windows <= 18\nend"), "ranges");

        Assert.Equal("""{"costLower":[0,2],"costUpper":[7.5,null],"rhsLower":[2,6,12],"rhsUpper":[null,18,24]}""", job.At("result.ranges")!.ToJsonString());
        Assert.Equal(
            ["name,value,reducedCost,costLower,costUpper", "doors,2,0,0,7.5", "windows,6,0,2,"],
            (await server.Http.GetStringAsync($"{job.Path()}/result?format=csv")).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Contains("work,1,18,12,24", await server.Http.GetStringAsync($"{job.Path()}/result?format=csv&part=dual"));
    }

    [Fact]
    public void The_basis_stays_just_inside_a_range_and_changes_just_outside()
    {
        var random = new Random(2);
        var programs = Plans.Drawn(2, SolveStatus.Optimal).Select(program => WithoutTies(program, random))
            .Select(program => (Program: program, Solution: server.Plan(program, ranges: true))).Where(each => each.Solution.Status == SolveStatus.Optimal);
        Assert.All(programs.Take(40), each =>
        {
            var (program, ranges) = (each.Program, each.Solution.Ranges!);
            void AssertRange(double lower, double upper, Func<double, LinearProgram> moved)
            {
                bool Stays(double value) => Held(moved(value), server.Plan(moved(value))) == Held(program, each.Solution);
                var step = Math.Min(1e-2, (upper - lower) / 4);
                Assert.True(Stays(Math.Max(lower + step, -1e4)) && Stays(Math.Min(upper - step, 1e4)), $"[{lower}, {upper}] is too wide.");
                Assert.False(double.IsFinite(lower) && Stays(lower - 1e-2) || double.IsFinite(upper) && Stays(upper + 1e-2), $"[{lower}, {upper}] is too narrow.");
            }

            for (var j = 0; j < program.PrimalLength; j++)
                AssertRange(ranges.CostLower[j], ranges.CostUpper[j], value => program.With(cost: Replaced(program.Cost, j, value)));
            for (var i = 0; i < program.DualLength; i++)
            {
                var (lower, upper, activity) = (program.RowLower[i], program.RowUpper[i], program.Matrix.RowDot(i, each.Solution.X!.ToArray()));
                var movesUpper = upper - activity <= activity - lower;
                AssertRange(ranges.RhsLower[i], ranges.RhsUpper[i], value => program.With(
                    rowLower: lower == upper || !movesUpper ? Replaced(program.RowLower, i, value) : null,
                    rowUpper: lower == upper || movesUpper ? Replaced(program.RowUpper, i, value) : null));
            }
        });
    }

    [Theory]
    [InlineData("max", "<=")]
    [InlineData("min", ">=")]
    public async Task Ranges_agree_with_those_of_GLPK(string sense, string relation)
    {
        Assert.SkipUnless(File.Exists(Glpsol), "GLPK's glpsol is not installed.");
        const int Rows = 8, Columns = 12;
        var random = new Random(3);
        string Sum() => string.Join(" + ", Enumerable.Range(0, Columns).Select(j => $"{random.Next(1, 1000)} x{j}"));
        var text = $"{sense}\n {Sum()}\nst\n{string.Concat(Enumerable.Range(0, Rows).Select(i => $" r{i}: {Sum()} {relation} {random.Next(5000, 9000)}\n"))}end\n";
        var (model, report) = (Path.Combine(server.DataDirectory, "model.lp"), Path.Combine(server.DataDirectory, "ranges.txt"));
        await File.WriteAllTextAsync(model, text);
        using (var glpsol = Process.Start(new ProcessStartInfo(Glpsol, ["--lp", model, "--ranges", report]) { RedirectStandardOutput = true })!)
            Assert.Contains("OPTIMAL", await glpsol.StandardOutput.ReadToEndAsync());

        var ranges = (await server.SolveAsync("lp", Bodies.Text(text), "ranges")).At("result.ranges")!;

        // An entry takes two lines, with a range's lower end in the first and its upper end below it.
        var lines = Array.ConvertAll(await File.ReadAllLinesAsync(report), line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var entries = lines.Zip(lines.Skip(1)).Where(pair => pair.First.Length > 7 && int.TryParse(pair.First[0], out _)).ToArray();
        void AssertSame(string expected, string member, int index) => Assert.Equal(
            expected switch { "." => 0, "-Inf" or "+Inf" => double.NaN, _ => double.Parse(expected, provider: null) }, (double?)ranges[member]![index] ?? double.NaN, 1e-4);
        Assert.Equal(Rows + Columns, entries.Length);
        foreach (var (i, (first, second)) in entries[..Rows].Index().Where(row => row.Item.First[2] != "BS"))
        {
            AssertSame(first[6], "rhsLower", i);
            AssertSame(second[2], "rhsUpper", i);
        }
        foreach (var (j, (first, second)) in entries[Rows..].Index())
        {
            AssertSame(first[7], "costLower", j);
            AssertSame(second[3], "costUpper", j);
        }
    }

    private static double[] Replaced(double[] values, int index, double value) => [.. values[..index], value, .. values[(index + 1)..]];

    // With one optimal basis only, another basis means that the range was left.
    private static LinearProgram WithoutTies(LinearProgram program, Random random)
    {
        var shifts = Array.ConvertAll(program.RowLower, _ => random.NextDouble() - 0.5);
        return program.With(
            Array.ConvertAll(program.Cost, cost => cost + random.NextDouble() - 0.5),
            [.. program.RowLower.Zip(shifts, (bound, shift) => bound + shift)], [.. program.RowUpper.Zip(shifts, (bound, shift) => bound + shift)]);
    }

    // Equal bounds have no sides.
    private static string Held(LinearProgram program, Solution solution) => solution.Basis is not var (variables, rows) ? "" : string.Join(' ',
        variables.Concat(rows).Zip(program.Lower.Concat(program.RowLower), program.Upper.Concat(program.RowUpper))
            .Select(each => each.Second == each.Third && each.First != BasisStatus.Basic ? BasisStatus.Lower : each.First));
}
