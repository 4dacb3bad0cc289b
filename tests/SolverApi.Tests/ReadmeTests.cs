using System.Diagnostics;
using System.Text.RegularExpressions;

namespace SolverApi.Tests;

public sealed partial class ReadmeTests(TestServer server) : IClassFixture<TestServer>
{
    public static TheoryData<string> Pages =>
        ["README.md", "CONTRIBUTING.md", .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")];

    [Fact]
    public async Task Its_curl_lines_work()
    {
        Assert.SkipUnless(File.Exists("/bin/bash") && File.Exists("/usr/bin/curl"), "There is no bash or no curl.");
        var folder = Directory.CreateDirectory(Path.Combine(server.DataDirectory, "checkout")).FullName;
        Directory.CreateSymbolicLink(Path.Combine(folder, "openapi"), Repository.File("openapi"));
        var lines = File.ReadLines(Repository.File("README.md")).Where(line => line.StartsWith("curl ", StringComparison.Ordinal));
        var script = string.Join('\n', lines).Replace("localhost:5080", server.Http.BaseAddress!.Authority);
        var start = new ProcessStartInfo("/bin/bash", ["-ec", script]) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["no_proxy"] = "*";

        using var shell = Process.Start(start)!;
        var (output, errors) = (shell.StandardOutput.ReadToEndAsync(), await shell.StandardError.ReadToEndAsync());
        await shell.WaitForExitAsync();

        Assert.True(shell.ExitCode == 0, errors);
        Assert.Equal(Scene.Colour, Bodies.Image(File.ReadAllBytes(Path.Combine(folder, "clean.png"))).Shape);
        Assert.Equal("optimal", JsonNode.Parse(await output)!.Text("status"));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_a_heading(string page) => Assert.All(Link().Matches(File.ReadAllText(Repository.File(page))), link =>
    {
        var (file, heading) = (link.Groups["file"].Value, link.Groups["heading"].Value);
        var path = file is "" ? Repository.File(page) : Path.Combine(Path.GetDirectoryName(Repository.File(page))!, file);
        Assert.True(Path.Exists(path), $"{link} leads nowhere.");
        if (heading is not "")
        {
            Assert.Contains(heading, File.ReadLines(path).Where(line => line.StartsWith('#')).Select(line =>
                string.Concat(line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'))));
        }
    });

    [GeneratedRegex(@"\]\((?!http)(?<file>[^)#\s]*)(#(?<heading>[^)\s]+))?\)")]
    private static partial Regex Link();
}
