using SolverApi.Core;
using SolverApi.Core.Linear;

namespace SolverApi.Tests.Planning;

public sealed class ConflictTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task An_infeasible_model_says_which_rows_and_bounds_clash()
    {
        var job = await server.SolveAsync("lp", Bodies.Text("""
            min
             north + south + spare
            st
             demand: north + south >= 100
             staff: north + spare <= 500
             road: south <= 30
            bounds
             north <= 60
            end
            """));

        const string Sentence = "The rows 'demand' (≥ 100) and 'road' (≤ 30) cannot hold together within the bounds of 'north' (0 to 60). Without any one of these rows the others can.";
        Assert.Equal("infeasible", job.Text("status"));
        Assert.Equal(["demand", "road"], job.Texts("result.conflict.rows"));
        Assert.Equal(["north"], job.Texts("result.conflict.bounds"));
        Assert.Equal(Sentence, job.Text("result.conflict.explanation"));
        Assert.Equal([Sentence], job.Texts("warnings"));
    }

    [Fact]
    public void A_conflict_is_infeasible_and_needs_each_of_its_members_in_any_units()
    {
        var random = new Random(4);
        var programs = Plans.Drawn(4, SolveStatus.Infeasible).SelectMany(program => new[] { (program, program), (program, program.InRandomUnits(random, alsoVariables: true)) });
        Assert.All(programs.Take(120), each =>
        {
            var (whole, sent) = each;
            var (rows, bounds, isMinimal) = server.Plan(sent).Conflict!;

            Assert.True(isMinimal);
            Assert.False(IsFeasible(whole, rows, bounds));
            Assert.All(rows, row => Assert.True(IsFeasible(whole, [.. rows.Except([row])], bounds)));
            Assert.All(bounds, bound => Assert.True(IsFeasible(whole, rows, [.. bounds.Except([bound])])));
        });
    }

    [Fact]
    public async Task A_conflict_may_lie_in_whole_numbers_alone()
    {
        var job = await server.SolveAsync("lp", Bodies.Text("min\n x + y\nst\n room: x + y <= 9\n odd: 2 x - 2 y = 1\ngeneral\n x y\nend"));

        Assert.Equal("infeasible", job.Text("status"));
        Assert.Equal(["odd"], job.Texts("result.conflict.rows"));
        Assert.Contains("in whole numbers", job.Text("result.conflict.explanation"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("general\n sold made\n")]
    public async Task An_unbounded_model_names_what_runs_away(string integers)
    {
        var job = await server.SolveAsync("lp", Bodies.Text($"max\n 3 sold - made + rent\nst\n stock: sold - made = 0\n site: rent <= 4\n{integers}end"));

        Assert.Equal("unbounded", job.Text("status"));
        Assert.Equal(["made", "sold"], job.Texts("result.runaway").Order());
        Assert.Contains("'sold' rises", Assert.Single(job.Texts("warnings")));
    }

    private static bool IsFeasible(LinearProgram program, int[] rows, int[] bounds) =>
        ExactSimplex.Solve(Conflicting.Part(program, rows, bounds)).Status != SolveStatus.Infeasible;
}
