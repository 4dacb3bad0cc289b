using System.Globalization;
using SolverApi.Formats.Json;

namespace SolverApi.Formats.Tables;

/// <summary>The two values of a logistic target. The later in sort order is the positive class.</summary>
internal sealed class Classes
{
    private readonly List<(string Name, double? Number)> seen = [];

    /// <summary>0 for the value that came first and 1 for the other.</summary>
    /// <param name="place">Where the value stands, for a message.</param>
    public int Code(double number, Func<string> place) =>
        Code(((number == 0 ? 0 : number).ToString(CultureInfo.InvariantCulture), number), place);

    public int Code(string text, Func<string> place) => Code((text, null), place);

    /// <summary>Turns the codes into −1 and 1.</summary>
    public (string Negative, string Positive) Label(double[] codes)
    {
        if (seen is not [var first, var second])
            throw InputException.Invalid($"The logistic loss needs two classes, but every target is {Quote(0)}.");
        var order = first.Number is { } a && second.Number is { } b
            ? a.CompareTo(b)
            : string.CompareOrdinal(first.Name, second.Name);
        for (var i = 0; i < codes.Length; i++)
            codes[i] = codes[i] == 1 == order < 0 ? 1 : -1;
        return order < 0 ? (first.Name, second.Name) : (second.Name, first.Name);
    }

    private int Code((string Name, double? Number) value, Func<string> place)
    {
        if (seen.IndexOf(value) is >= 0 and var known)
            return known;
        if (seen.Count == 2)
        {
            throw InputException.Invalid(
                $"{place()}: {JsonContract.Quote(value.Name)} is a third class, after {Quote(0)} and {Quote(1)}. " +
                "The logistic loss needs a target with two values.");
        }
        seen.Add(value);
        return seen.Count - 1;
    }

    private string Quote(int code) => JsonContract.Quote(seen[code].Name);
}
