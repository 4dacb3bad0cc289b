using System.Reflection;
using System.Text.RegularExpressions;
using NetArchTest.Rules;

namespace SolverApi.Tests;

/// <summary>
/// Holds each project's folders to the order that docs/architecture.md draws. It reads compiled code, so it sees into method
/// bodies, but not the use of a constant or of an enum's member as a number, which the compiler copies in.
/// </summary>
public sealed partial class LayerTests
{
    private const string RootFiles = "*.cs";

    [Theory]
    [InlineData("SolverApi")]
    [InlineData("SolverApi.Formats")]
    [InlineData("SolverApi.Core")]
    public void A_folder_uses_only_those_drawn_after_it(string project)
    {
        var depths = DrawnDepths(project);
        var sources = Sources(project);
        Assert.Equal(depths.Keys.Order(), sources.Select(source => source.Folder).Distinct().Order());

        var folderOf = sources.SelectMany(source => DeclaredIn(source.Text).Select(name => (name, source.Folder))).Distinct().ToDictionary();
        var types = Types.InAssembly(Assembly.Load(project));
        var folders = types.That().ResideInNamespace(nameof(SolverApi)).GetTypes()
            .ToLookup(type => folderOf[OuterName(type.FullName)], type => WrittenName(type.FullName));
        string[] wrong =
        [
            .. from folder in folders
               let forbidden = folders.Where(other => other != folder && depths[other.Key] <= depths[folder.Key])
               from use in Uses(types, [.. folder], [.. forbidden.SelectMany(names => names).Distinct()])
               select $"{folder.Key} → {folderOf[OuterName(use.Used)]}: {use.User} uses {use.Used}",
        ];

        Assert.True(wrong is [], $"These go against the order in docs/architecture.md:\n{string.Join('\n', wrong.Order())}");
    }

    [Theory]
    [InlineData(typeof(InBody))]
    [InlineData(typeof(InLambda))]
    [InlineData(typeof(InAsyncMethod))]
    [InlineData(typeof(InAsyncLambda))]
    [InlineData(typeof(InIterator))]
    [InlineData(typeof(InTypeArgument))]
    public void A_use_is_found_wherever_it_is(Type user)
    {
        var (name, used) = (user.FullName!.Replace('+', '/'), typeof(Used<>).FullName!.Replace('+', '/'));

        Assert.Equal([(name, used)], Uses(Types.InAssembly(user.Assembly), [name], [used, typeof(TestServer).FullName!]));
    }

    /// <summary>The library names only one use of a type, so those that have any are asked about each candidate.</summary>
    private static IEnumerable<(string User, string Used)> Uses(Types types, string[] users, string[] candidates)
    {
        string[] Using(string[] among, string[] used) => among is [] || used is [] ? [] :
        [
            .. types.That().MeetCustomRule(type => among.Contains(WrittenName(type.FullName))).And().HaveDependencyOnAny(used)
                .GetTypes().Select(type => WrittenName(type.FullName)).Distinct(),
        ];

        var offenders = Using(users, candidates);
        return candidates.SelectMany(used => Using(offenders, [used]).Select(user => (user, used)));
    }

    /// <summary>From the project's line in the drawing, "Project:  A → B, C → D", and the indented lines that continue it.</summary>
    private static Dictionary<string, int> DrawnDepths(string project)
    {
        var page = File.ReadAllText(Repository.File("docs/architecture.md"));
        var drawing = Regex.Match(page, $@"^{Regex.Escape(project)}:(.*(\n +→.*)*)", RegexOptions.Multiline).Groups[1].Value;
        return drawing.Split('→')
            .SelectMany((step, depth) => step.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(folder => (folder, depth)))
            .ToDictionary();
    }

    private static List<(string Folder, string Text)> Sources(string project)
    {
        var root = Repository.File($"src/{project}");
        return
        [
            .. from file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
               let folder = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar) is [var top, _, ..] ? top : RootFiles
               where folder is not ("bin" or "obj")
               select (folder, File.ReadAllText(file)),
        ];
    }

    /// <summary>A type's folder is that of its file, since a namespace need not follow the folder.</summary>
    private static IEnumerable<string> DeclaredIn(string source) =>
        Declaration().Matches(source).Select(type => $"{Namespace().Match(source).Groups[1]}.{type.Groups[1]}");

    /// <summary>The library lists an async lambda as a type of its own, inside the one that it is written in.</summary>
    private static string WrittenName(string fullName) => fullName.Split("/<")[0];

    private static string OuterName(string fullName) => fullName.Split('/', '`')[0];

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:[a-z]+ )*(?:class|struct|interface|enum|record|delegate .+?) (\w+)(?=[\s(<;])", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    private sealed class Used<T>;

    private static class InBody
    {
        public static string? Make() => new Used<int>().ToString();
    }

    private static class InLambda
    {
        public static Func<object> Make() => () => new Used<int>();
    }

    private static class InAsyncMethod
    {
        public static async Task<object> MakeAsync() => await Task.FromResult<object>(new Used<int>());
    }

    private static class InAsyncLambda
    {
        public static Func<Task<object>> Make() => async () => await Task.FromResult<object>(new Used<int>());
    }

    private static class InIterator
    {
        public static IEnumerable<object> Make()
        {
            yield return new Used<int>();
        }
    }

    private static class InTypeArgument
    {
        public static object Make() => Enumerable.Empty<Used<int>>();
    }
}
