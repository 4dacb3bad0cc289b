using System.Text.Json;
using System.Text.Json.Serialization;

namespace SolverApi.Jobs;

/// <summary>What the JSON results of all kinds share. A null list or dictionary is left out.</summary>
[Description("The result of a job. `kind` tells which of these it is.")]
[JsonConverter(typeof(AsItsOwnType))]
internal abstract record JobResult
{
    [JsonPropertyOrder(-2)]
    public string Kind { get; init; } = "";

    [JsonPropertyOrder(-1)]
    [Description("The objective at `x`, constants included. Null if the problem is infeasible or unbounded, or there is no `x`.")]
    public double? Objective { get; init; }

    [Description("The members that are left out for their size.")]
    public IReadOnlyList<string> Omitted { get; init; } = [];

    private sealed class AsItsOwnType : JsonConverter<JobResult>
    {
        public override JobResult Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, JobResult value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, value.GetType(), options);
    }
}

[Description("The dual point, as `part=dual` gives it.")]
internal sealed record DualPoint(
    [property: Description("The lengths of the axes of `y`, whose last axis varies fastest.")] int[] Shape,
    IEnumerable<double> Y);
