using Microsoft.AspNetCore.Builder;

namespace SolverApi.Tests;

/// <summary>The real server, on a free loopback port, with a data directory of its own.</summary>
public sealed class TestServer : ServerClient, IAsyncLifetime
{
    private string[] settings = [];
    private WebApplication? app;

    public string DataDirectory { get; } = Directory.CreateTempSubdirectory("solver-api-").FullName;

    public IServiceProvider Services => app!.Services;

    public string[] PayloadFiles => Directory.GetFiles(Path.Combine(DataDirectory, "payloads"));

    /// <param name="settings">Each as <c>Key=value</c>, within the section SolverApi.</param>
    public static async Task<TestServer> StartAsync(params string[] settings)
    {
        var server = With(settings);
        await server.InitializeAsync();
        return server;
    }

    /// <summary>The same, not yet started.</summary>
    public static TestServer With(params string[] settings) => new() { settings = settings };

    public async ValueTask InitializeAsync()
    {
        app = Server.Build(
        [
            "--urls=http://127.0.0.1:0",
            "--SolverApi:Decoder:Warm=false",
            "--SolverApi:Highs:Warm=false",
            "--SolverApi:WarmUp=false",
            "--Logging:LogLevel:Microsoft.Hosting.Lifetime=Warning",
            "--Logging:LogLevel:SolverApi=Warning",
            .. settings.Append($"DataDirectory={DataDirectory}").Select(setting => $"--SolverApi:{setting}"),
        ]);
        await app.StartAsync();
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };
    }

    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref app, null) is not { } running)
            return;
        await running.StopAsync();
        await running.DisposeAsync();
    }

    public async Task RestartAsync()
    {
        await StopAsync();
        Http.Dispose();
        await InitializeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        Http?.Dispose();
        await StopAsync();
        Directory.Delete(DataDirectory, recursive: true);
    }
}
