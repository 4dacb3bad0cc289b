using SolverApi.Formats;
using SolverApi.Formats.Models;

namespace SolverApi.Tests;

/// <summary>Model files with known answers, each confirmed by the independent checker.</summary>
public sealed class ModelCaseTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public Task Cases_that_solvers_get_wrong_come_out_right() =>
        AssertFolderAsync(Repository.File("tests/SolverApi.Formats.Tests/Models/Cases"));

    [Fact]
    public Task Files_of_other_tools_come_out_right()
    {
        Assert.SkipUnless(Repository.HasSharedData, Repository.NoSharedData);
        return AssertFolderAsync(Repository.Shared("data/lp-formats"));
    }

    private Task AssertFolderAsync(string folder) => Assert.AllAsync(Repository.ExpectedIn(folder), async each =>
    {
        var bytes = await File.ReadAllBytesAsync(Path.Combine(folder, each.Key));

        // The data set lists this one as refused. Its semi-integer x3 is 2 at the optimum, and 0.5 when relaxed.
        if (each.Value == "refused: semi-continuous")
        {
            Assert.Equal(25 / 3.0 - 0.2, (await server.SolveAsync("lp", Bodies.Bare(bytes))).Number("result.objective"), 1e-9);
            Assert.Equal(25 / 3.0 - 0.05, (await server.SolveAsync("lp", Bodies.Bare(bytes), "relax")).Number("result.objective"), 1e-9);
            return;
        }
        if (each.Value.Split("refused: ") is ["", var cause])
        {
            await server.PostAsync("qp?relax", Bodies.Bare(bytes)).IsProblemAsync(422, cause);
            return;
        }

        var job = await server.SolveAsync("qp", Bodies.Bare(bytes), "relax&timeLimit=10&threads=1");
        var hasValue = double.TryParse(each.Value, provider: null, out var value);
        var checker = new LinearChecker(ModelFile.Read(new MemoryStream(bytes), ReadLimits.Default).Program);
        Assert.Equal(hasValue ? "optimal" : each.Value, job.Text("status"));
        Assert.Null(checker.FaultOfReply(job.Text("status")!, job["result"]!, 1e-6));
        if (hasValue)
            Assert.Equal(value, job.Number("result.objective"), 1e-5 * (1 + Math.Abs(value)));
    });
}
