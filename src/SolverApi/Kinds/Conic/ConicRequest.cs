using SolverApi.Core.Conic;

namespace SolverApi.Kinds.Conic;

[Description("A conic program: `objective`, `matrix`, `rhs` and `cones`, or a `model` file.")]
[JsonRefuses("c", "Name it 'objective'."), JsonRefuses("A", "Name it 'matrix'."), JsonRefuses("b", "Name it 'rhs'.")]
[JsonRefuses("sense", "A conic program is minimized. To maximize, negate the objective.")]
internal sealed class ConicRequest : VectorRequest
{
    [Description("An SDPA sparse file, or the JSON of a model. It may be gzipped.")]
    public Payload? Model { get; set; }

    [Description("c, the cost of each variable.")]
    public double[]? Objective { get; set; }

    [Description("A, with the rows of each cone in turn and a column for each variable.")]
    public Matrix? Matrix { get; set; }

    [Description("b, an entry a row. The default is zero.")]
    public double[]? Rhs { get; set; }

    [Description("The cones that Ax − b lies in, in the order of the rows.")]
    public ConeSpec[]? Cones { get; set; }
}

[JsonRefuses("dimension", "Name it 'size', or for a semidefinite cone 'order'.")]
[Description("One cone, which takes the next rows.")]
internal sealed class ConeSpec : ILocated
{
    private static readonly Dictionary<string, Func<ConeSpec, Cone>> Types = new(StringComparer.OrdinalIgnoreCase)
    {
        ["zero"] = spec => new ZeroCone(spec.Only("size", spec.Size)),
        ["non-negative"] = spec => new Orthant(spec.Only("size", spec.Size)),
        ["second-order"] = spec => new LorentzCone(spec.Only("size", spec.Size)),
        ["semidefinite"] = spec => new PsdCone(spec.Only("order", spec.Order)),
    };

    public string Path { private get; set; } = "$";

    [Description("`zero`, `non-negative`, `second-order` (the first row bounds the length of the others) or `semidefinite`.")]
    public required string Type { get; init; }

    [Description("The number of rows, for all but a semidefinite cone.")]
    public int? Size { get; init; }

    [Description(
        "For a semidefinite cone, the n of its n × n matrix. It takes n(n + 1)/2 rows: the upper triangle, row by row, " +
        "with the entries off the diagonal multiplied by √2.")]
    public int? Order { get; init; }

    public Cone ToCone() => Types.TryGetValue(Type, out var create)
        ? create(this)
        : throw InputException.Invalid(
            $"{Path}.type is {JsonContract.Quote(Type)}, but the cones are {string.Join(", ", Types.Keys)}.");

    private int Only(string name, int? value)
    {
        if (value is null || Size is not null && Order is not null)
            throw InputException.Invalid($"{Path} is a {Type} cone, which takes '{name}' and nothing else.");
        return value >= 0 ? value.Value : throw InputException.Invalid($"{Path}.{name} must be 0 or more, but is {value}.");
    }
}
