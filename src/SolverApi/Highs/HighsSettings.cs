namespace SolverApi.Highs;

/// <summary>The configuration section <c>SolverApi:Highs</c>.</summary>
internal sealed class HighsSettings
{
    /// <summary>The path of the shared library. By default it is the one that ships with this program.</summary>
    public string Library { get; set; } = Path.Combine(
        AppContext.BaseDirectory, "highs",
        $"{(OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : "linux")}-{System.Runtime.InteropServices.RuntimeInformation.ProcessArchitecture}".ToLowerInvariant(),
        OperatingSystem.IsWindows() ? "highs.dll" : OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1");

    /// <summary>Whether the first process starts with the server, and not with the first model.</summary>
    public bool Warm { get; set; } = true;

    public static HighsSettings From(IConfiguration configuration) => ServerSettings.Bind<HighsSettings>(configuration.GetSection("SolverApi:Highs"));
}
