using System.ComponentModel;

namespace SolverApi.Formats.Json;

/// <summary>One side of a range. Null, or a size of 1e20 and more, is no bound.</summary>
internal readonly record struct Bound(double Value)
{
    public static Bound None { get; } = new(double.PositiveInfinity);

    public double AsLower => Math.Abs(Value) < 1e20 ? Value : double.NegativeInfinity;

    public double AsUpper => Math.Abs(Value) < 1e20 ? Value : double.PositiveInfinity;
}

[Description("One bound for all entries, or a list with a bound each. Null, or a size of 1e20 and more, is no bound.")]
internal sealed class Bounds : ILocated
{
    private readonly Bound all;
    private readonly Bound[]? each;

    [JsonForm]
    public Bounds(Bound all) => this.all = all;

    [JsonForm]
    public Bounds(Bound[] each) => this.each = each;

    public static Bounds None { get; } = new(Bound.None);

    public static Bounds Zero { get; } = new(new Bound(0));

    public string Path { private get; set; } = "$";

    /// <summary>Null for one bound that stands for all.</summary>
    internal int? Count => each?.Length;

    public double[] AsLower(int count, string things) => [.. Each(count, things).Select(bound => bound.AsLower)];

    public double[] AsUpper(int count, string things) => [.. Each(count, things).Select(bound => bound.AsUpper)];

    private IEnumerable<Bound> Each(int count, string things) =>
        each is null ? Enumerable.Repeat(all, count) : Sizes.Match(each, Path, count, things);
}

internal static class Sizes
{
    public static T[] Match<T>(T[] list, string path, int count, string things) => list.Length == count
        ? list
        : throw InputException.Invalid($"{path} has length {list.Length}, but the number of {things} is {count}.");
}
