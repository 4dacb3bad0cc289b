using SolverApi.Configuration;
using SolverApi.Storage;

namespace SolverApi.Tests;

public sealed class RestartTests
{
    [Fact]
    public async Task Ended_jobs_stay_and_unfinished_ones_run_again_from_what_was_stored()
    {
        await using var server = await TestServer.StartAsync("Workers=1", "Trial=0");
        var ended = await server.SolveAsync("denoise", Bodies.Example("noisy.png"), "weight=0.1");
        var picture = await server.Http.GetByteArrayAsync($"{ended.Path()}/result?format=png");
        var source = await server.SolveAsync("lp", Bodies.Example("diet.json"), "tolerance=1e-9");
        var running = await server.StartEndlessAsync();
        var seen = await server.EventsAsync(running).FirstAsync(each => each.Name == "progress");
        var warm = await server.SubmitAsync($"lp?maxIterations=1&warmStart={source.Text("id")}", Bodies.Example("diet.json"));
        var upload = await server.SubmitAsync(
            "denoise", Bodies.Form("image", Bodies.ExampleBytes("noisy.png"), ("weight", "0.1")));
        await server.Http.DeleteAsync(source.Path());
        var orphan = Path.Combine(server.DataDirectory, "payloads", "left-by-a-crash");
        await File.WriteAllTextAsync(orphan, "");

        await server.RestartAsync();

        var resumed = await server.EventsAsync(running, seen.Id).Take(3).ToArrayAsync();
        Assert.Equal(["state", "state", "progress"], resumed.Select(each => each.Name));
        Assert.Equal(seen.Data.Number("iteration"), resumed[2].Data.Number("iteration"));
        Assert.Equal("cancelled", (await server.CancelAsync(running)).Text("state"));
        Assert.Equal("optimal", (await server.GetAsync($"{warm}?wait=60")).Text("status"));
        var again = await server.GetAsync($"{upload}?wait=60");
        Assert.Equal(ended.Number("result.objective"), again.Number("result.objective"), 1e-6);
        Assert.True(JsonNode.DeepEquals(ended, await server.GetAsync(ended.Path())));
        Assert.Equal(picture, await server.Http.GetByteArrayAsync($"{ended.Path()}/result?format=png"));
        Assert.False(File.Exists(orphan));
    }

    [Fact]
    public async Task A_stop_releases_a_client_that_waits_for_output()
    {
        await using var server = await TestServer.StartAsync("Workers=1", "Trial=0");
        await server.StartEndlessAsync();
        var waiting = server.PostAsync("lp?output=csv", Bodies.Example("diet.json"));
        while ((await server.GetAsync("/v1/jobs?state=queued")).Items("jobs") is [])
            await Task.Delay(10);

        await server.StopAsync();

        await waiting.IsProblemAsync(503, "is kept");
    }

    [Fact]
    public async Task A_job_whose_input_is_damaged_fails_with_the_reason()
    {
        await using var server = await TestServer.StartAsync("Workers=1", "Trial=0");
        var running = await server.StartEndlessAsync();
        await server.StopAsync();
        Execute(server, "UPDATE payloads SET bytes = CAST('{ broken' AS BLOB)");

        await server.RestartAsync();

        var done = (await server.EventsAsync(running).LastAsync()).Data;
        Assert.Equal(("failed", null), (done.Text("state"), done.Text("status")));
        Assert.Contains("JSON is broken", done.Text("error"));
        await server.Http.GetAsync($"{running}/result").IsProblemAsync(409, "failed");
    }

    [Fact]
    public async Task A_data_directory_in_use_or_from_a_later_release_is_refused()
    {
        await using var server = await TestServer.StartAsync();
        var settings = new ServerSettings { DataDirectory = server.DataDirectory };

        Assert.Contains("cannot be used", Assert.Throws<IOException>(() => new SqliteJobStore(settings)).Message);
        await server.StopAsync();
        Execute(server, "PRAGMA user_version = 1000");
        Assert.Contains("later release", Assert.Throws<IOException>(() => new SqliteJobStore(settings)).Message);
    }

    private static void Execute(TestServer server, string sql)
    {
        using var database = new Database(Path.Combine(server.DataDirectory, "jobs.db"));
        database.RunScript(sql);
    }
}
