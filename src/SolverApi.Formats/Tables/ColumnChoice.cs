using System.Text;
using SolverApi.Formats.Json;

namespace SolverApi.Formats.Tables;

/// <summary>Which columns of a table are the features, and which is the target.</summary>
internal sealed record ColumnChoice(int[] Features, int Target)
{
    public static ColumnChoice Of(string[] names, TableOptions options, ReadLimits limits)
    {
        var places = Enumerable.Range(0, names.Length).Where(j => names[j] != "")
            .ToLookup(j => names[j], StringComparer.OrdinalIgnoreCase);
        int Find(string name, string setting)
        {
            var exact = places[name].Where(j => names[j] == name).ToArray();
            return (exact.Length > 0 ? exact : [.. places[name]]) switch
            {
                [var only] => only,
                [var first, var second, ..] => throw InputException.Invalid(
                    $"Columns {first + 1} and {second + 1} are both named {JsonContract.Quote(name)}. " +
                    "Rename one, or leave them out with features."),
                _ => throw InputException.Invalid(
                    $"{setting} names {JsonContract.Quote(name)}, which is no column." +
                    JsonContract.Suggest(name, names.Take(1000))),
            };
        }

        var target = options.Target is { } given ? Find(given.Trim(), "target") : names.Length - 1;
        var chosen = options.Features is { } list ? Split(list, limits) : names.Where((_, j) => j != target);
        int[] features = [.. chosen.Where(name => name != "").Select(name => Find(name, "features"))];
        if (features.Contains(target))
        {
            throw InputException.Invalid(
                $"{JsonContract.Quote(names[target])} is the target, so it cannot be among the features. " +
                "The target is the last column unless target names another.");
        }
        if (features.CountBy(j => j).FirstOrDefault(each => each.Value > 1) is { Value: > 1 } twice)
            throw InputException.Invalid($"features names {JsonContract.Quote(names[twice.Key])} twice.");
        return features.Length > 0
            ? new ColumnChoice(features, target)
            : throw InputException.Invalid("There is no feature: no column beside the target is named and chosen.");
    }

    private static string[] Split(string list, ReadLimits limits)
    {
        var bytes = Encoding.UTF8.GetBytes(list.ReplaceLineEndings(","));
        using var reader = new CsvReader(new MemoryStream(bytes), (byte)',', limits);
        try
        {
            return reader.Next() ? reader.Texts() : [];
        }
        catch (InputException)
        {
            throw InputException.Invalid($"features must be names between commas, but is {JsonContract.Quote(list)}.");
        }
    }
}
