using SolverApi.Core;
using static SolverApi.Tests.Answers;

namespace SolverApi.Tests.Planning;

public sealed class VertexTests(TestServer server) : IClassFixture<TestServer>
{
    // Every assignment costs the same, so the middle of them all is optimal too.
    private const string TiedAssignment = """
        min
         a1 + a2 + a3 + b1 + b2 + b3 + c1 + c2 + c3
        st
         a: a1 + a2 + a3 = 1
         b: b1 + b2 + b3 = 1
         c: c1 + c2 + c3 = 1
         one: a1 + b1 + c1 = 1
         two: a2 + b2 + c2 = 1
         three: a3 + b3 + c3 = 1
        end
        """;

    [Fact]
    public async Task A_tied_assignment_gets_whole_numbers_and_its_basis()
    {
        var job = await server.SolveAsync("lp", Bodies.Text(TiedAssignment));

        Assert.Equal([0, 0, 0, 0, 0, 0, 1, 1, 1], job.Numbers("result.x").Order());
        Assert.True((bool)job.At("result.vertex")!);
        Assert.Equal(6, job.Texts("result.basis.variables").Concat(job.Texts("result.basis.rows")).Count(status => status == "basic"));
    }

    [Fact]
    public async Task A_basic_variable_has_no_reduced_cost()
    {
        var job = await server.SolveAsync("lp", Bodies.Example("diet.json"));

        Assert.Equal(job.Texts("result.basis.variables").Select(status => status == "basic"), job.Numbers("result.reducedCosts").Select(cost => cost == 0));
    }

    [Theory]
    [InlineData("vertex=false")]
    [InlineData("method=pdhg")]
    public async Task The_point_stays_where_the_user_has_chosen_it(string setting)
    {
        var job = await server.SolveAsync("lp", Bodies.Text(TiedAssignment), setting);

        Near([.. Enumerable.Repeat(1 / 3.0, 9)], job.Numbers("result.x"));
        Assert.False((bool)job.At("result.vertex")!);
        Assert.Null(job.At("result.basis"));
    }

    [Fact]
    public void A_vertex_has_the_exact_optimum() => Assert.All(Plans.Drawn(1, SolveStatus.Optimal).Take(150), program =>
    {
        var (solution, optimum) = (server.Plan(program), ExactSimplex.Solve(program).Optimum);

        Assert.NotNull(solution.Basis);
        Assert.Equal(optimum, solution.Progress.Objective, 1e-10 * (1 + Math.Abs(optimum)));
        Assert.Null(new LinearChecker(program).FaultOfOptimal(solution.X!.ToArray(), solution.Y!.ToArray(), 1e-9));
    });

    [Fact]
    public void A_vertex_is_found_in_any_units()
    {
        var random = new Random(7);
        Assert.All(Plans.Drawn(7, SolveStatus.Optimal).Take(100), program => Assert.NotNull(server.Plan(program.InRandomUnits(random, alsoVariables: true)).Basis));
    }

    [Fact]
    public async Task A_first_order_point_is_made_a_vertex_on_request()
    {
        var job = await server.SolveAsync("lp", Bodies.Text(TiedAssignment), "method=pdhg&tolerance=1e-3&vertex=true");

        Assert.Equal([0, 0, 0, 0, 0, 0, 1, 1, 1], job.Numbers("result.x").Order());
    }

    [Theory]
    [InlineData("tied-assignment.json", 4)]
    [InlineData("glpk-constant-in-comment.lp", 697)]
    public async Task Models_of_planners_come_out_right(string file, double optimum)
    {
        Assert.SkipUnless(Directory.Exists(Repository.Shared("cases")), Repository.NoSharedData);
        var job = await server.SolveAsync("lp", Bodies.Bare(await File.ReadAllBytesAsync(Repository.Shared($"cases/models/{file}"))));

        Assert.Equal(optimum, job.Number("result.objective"), 1e-9);
        Assert.True((bool)job.At("result.vertex")!);
    }

    [Theory]
    [InlineData("lp?ranges&vertex=false", "diet.json", "needs a vertex")]
    [InlineData("lp?ranges", "knapsack.json", "is for continuous models")]
    [InlineData("lp?method=pdhg", "knapsack.json", "is for continuous models")]
    [InlineData("lp?mipGap=-1", "knapsack.json", "mipGap")]
    public Task Settings_that_cannot_be_met_are_refused(string route, string example, string cause) =>
        server.PostAsync(route, Bodies.Example(example)).IsProblemAsync(422, cause);
}
