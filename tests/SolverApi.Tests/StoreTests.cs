using SolverApi.Configuration;
using SolverApi.Jobs;
using SolverApi.Storage;

namespace SolverApi.Tests;

public sealed class SqliteStoreTests : StoreTests
{
    private protected override IJobStore Open() => Own(new SqliteJobStore(Settings));
}

[Collection(TestDatabase.Users)]
public sealed class PostgresStoreTests : StoreTests
{
    [Fact]
    public async Task Only_a_running_job_that_nobody_touches_is_silent()
    {
        var store = (PostgresJobStore)Store;
        foreach (var id in (string[])["queued", "running"])
            await AddAsync(id);
        await store.UpdateAsync("running", job => new(job with { State = JobState.Running }));

        Assert.Empty(await store.FindSilentAsync(TimeSpan.FromHours(1)));
        Assert.Equal("running", Assert.Single(await store.FindSilentAsync(TimeSpan.Zero)).Id);
    }

    [Fact]
    public async Task A_node_that_falls_silent_in_a_transaction_loses_its_lock_and_its_change()
    {
        Settings.Takeover = TimeSpan.FromSeconds(1);
        await AddAsync("job");
        Task? other = null;
        var silent = await Record.ExceptionAsync(() => Store.UpdateAsync("job", job =>
        {
            other = Task.Run(() => Store.UpdateAsync("job", job => new(job with { Attempt = 1 })));
            SpinWait.SpinUntil(() => other.IsCompleted, TimeSpan.FromMinutes(1));
            return new(job with { Attempt = 2 });
        }));

        await other!;
        Assert.True(silent?.IsOutage());
        Assert.Equal(1, (await Store.FindAsync("job"))!.Attempt);
    }

    private protected override IJobStore Open()
    {
        Settings.Postgres = Own(new TestDatabase()).Address;
        return new PostgresJobStore(Own(new PostgresDatabase(Settings)), Settings);
    }
}

/// <summary>What every store must do.</summary>
public abstract class StoreTests : IDisposable
{
    private static readonly Progress[] Points = [.. Enumerable.Range(0, 5).Select(k => new Progress(k, k, 1, null, 0.5, 0, 0))];

    private readonly Stack<IDisposable> owned = [];

    private protected ServerSettings Settings { get; } = new() { DataDirectory = Directory.CreateTempSubdirectory("solver-api-").FullName };

    private protected IJobStore Store => field ??= Open();

    [Theory]
    [InlineData(0)]
    [InlineData(1 << 20)]
    [InlineData((3 << 20) + 17)]
    public async Task A_payload_comes_back_whole_from_any_place_and_goes_with_its_job(int length)
    {
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        await AddAsync("a", body: bytes);
        using (var stream = (await Store.FindPayloadAsync("a", "body"))!.Open())
        {
            stream.Position = length / 2;
            Assert.Equal(bytes[(length / 2)..], Bodies.Written(stream.CopyTo));
            stream.Position = 0;
            Assert.Equal(bytes, Bodies.Written(stream.CopyTo));
        }

        Assert.True(await Store.DeleteAsync("a"));
        Assert.False(await Store.DeleteAsync("a"));
        Assert.Null(await Store.FindPayloadAsync("a", "body"));
        Assert.Null(await Store.FindAsync("a\0"));
        Assert.All(Directory.GetDirectories(Settings.DataDirectory), folder => Assert.Empty(Directory.GetFiles(folder)));
    }

    [Fact]
    public async Task Of_concurrent_jobs_with_one_key_each_owner_gets_one()
    {
        _ = Store;
        var added = await Task.WhenAll(Enumerable.Range(0, 20).Select(k => Task.Run(() => AddAsync($"{k}", owner: $"{k % 2}", key: "same"))));

        Assert.Equal(2, added.Count(isAdded => isAdded));
        Assert.Equal("1", (await Store.FindByKeyAsync("1", "same"))!.Owner);
        Assert.Null(await Store.FindByKeyAsync("2", "same"));
    }

    [Fact]
    public async Task Concurrent_changes_lose_nothing_and_a_failed_one_leaves_nothing()
    {
        await AddAsync("a");
        await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => Task.Run(() => Store.UpdateAsync("a", job => new(job with { Crashes = job.Crashes + 1 })))));
        using var result = Store.NewSpool();
        await Store.UpdateAsync("a", job => new(job) { Result = result });
        await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(() => Store.UpdateAsync("a", job => new(job) { Trace = Points, Result = result }));

        var job = (await Store.FindAsync("a"))!;
        Assert.Equal((30, 0), (job.Crashes, job.TraceLength));
        Assert.Empty(await Store.TraceAsync(job with { TraceLength = 5 }));
        Assert.Null(await Store.UpdateAsync("absent", job => new(job)));
    }

    [Fact]
    public async Task A_trace_and_a_preview_last_for_one_attempt()
    {
        await AddAsync("a");
        await Store.UpdateAsync("a", job => new(job with { State = JobState.Running }) { Trace = Points[..3], Preview = [1] });
        var running = await Store.UpdateAsync("a", job => new(job) { Trace = Points[3..], Preview = [2] });
        Assert.Equal(Points[2..], await Store.TraceAsync(running!, first: 2));
        Assert.Equal(2, (await Store.FindPayloadAsync("a", IJobStore.Preview))!.Open().ReadByte());

        await Store.UpdateAsync("a", job => new(job with { State = JobState.Queued, Attempt = 1, TraceLength = 0 }));
        Assert.Equal(Points[4..], await Store.TraceAsync((await Store.UpdateAsync("a", job => new(job) { Trace = Points[4..] }))!));
        Assert.Null(await Store.FindPayloadAsync("a", IJobStore.Preview));
    }

    [Fact]
    public async Task Jobs_are_listed_and_counted_by_state_owner_and_age()
    {
        foreach (var id in (string[])["a", "b", "c", "d"])
            await AddAsync(id, owner: id == "b" ? "other" : "");
        var end = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        await Store.UpdateAsync("a", job => new(job with { State = JobState.Completed, FinishedAt = end }));
        var c = await Store.UpdateAsync("c", job => new(job with { State = JobState.Running }));

        Assert.Equal("dcb", await IdsAsync(new(Limit: 3)));
        Assert.Equal("a", await IdsAsync(new(9, Kind: "lp", Before: c!.Sequence) { Owner = "" }));
        Assert.Equal("bd", await IdsAsync(new(9, JobState.Queued) { IsOldestFirst = true }));
        Assert.Equal(("a", ""), (await IdsAsync(new(9) { EndedBefore = end.AddSeconds(1) }), await IdsAsync(new(9) { EndedBefore = end })));
        Assert.Equal(new Backlog(Queued: 2, Running: 1, Own: 1), await Store.CountAsync("other"));

        async Task<string> IdsAsync(JobFilter filter) => string.Concat((await Store.ListAsync(filter)).Select(job => job.Id));
    }

    public void Dispose()
    {
        while (owned.TryPop(out var each))
            each.Dispose();
        Directory.Delete(Settings.DataDirectory, recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected abstract IJobStore Open();

    protected T Own<T>(T resource) where T : IDisposable
    {
        owned.Push(resource);
        return resource;
    }

    protected async Task<bool> AddAsync(string id, string owner = "", string? key = null, byte[]? body = null)
    {
        using var spool = Store.NewSpool();
        spool.Write(body);
        var job = new JobRecord { Id = id, Kind = "lp", CreatedAt = DateTime.UtcNow, Owner = owner, IdempotencyKey = key };
        return await Store.AddAsync(job, new Dictionary<string, Spool> { ["body"] = spool });
    }
}
