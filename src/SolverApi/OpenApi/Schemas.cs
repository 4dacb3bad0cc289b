using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.OpenApi;

namespace SolverApi.OpenApi;

/// <summary>
/// Schemas from the <see cref="JsonContract"/>. The framework's own know nothing of values with several forms,
/// nor that a request's members are optional where a reply's are always there.
/// </summary>
internal sealed class Schemas(OpenApiDocument document)
{
    public static OpenApiSchema Text() => new() { Type = JsonSchemaType.String };

    public static OpenApiSchema File(string? description = null) =>
        new() { Type = JsonSchemaType.String, Format = "binary", Description = description };

    public static OpenApiSchema Choice(IEnumerable<string> names) =>
        new() { Type = JsonSchemaType.String, Enum = [.. names.Select(name => (JsonNode)name)] };

    public static IOpenApiSchema OneOf(IOpenApiSchema[] options) =>
        options is [var only] ? only : new OpenApiSchema { OneOf = options };

    public static string? DescriptionOf(JsonPropertyInfo member) => DescriptionOf((MemberInfo)member.AttributeProvider!);

    public IOpenApiSchema Input(Type type) => Of(type, input: true);

    public IOpenApiSchema Output(Type type) => Of(type, input: false);

    public IOpenApiSchema Events(IEnumerable<(string Name, Type Data)> events) => Component("JobEvent", () => new OpenApiSchema
    {
        Description = "One server-sent event, with its `data` parsed as JSON.",
        OneOf = [.. events.Select(each => Record(("id", Text()), ("event", Choice([each.Name])), ("data", Output(each.Data))))],
    });

    private static string? DescriptionOf(MemberInfo member) =>
        member.GetCustomAttribute<DescriptionAttribute>(inherit: false)?.Description;

    private static OpenApiSchema Record(params (string Name, IOpenApiSchema Schema)[] members) => new()
    {
        Type = JsonSchemaType.Object,
        Properties = members.ToDictionary(),
        Required = members.Select(member => member.Name).ToHashSet(),
    };

    private static OpenApiSchema? Scalar(Type type) => type.Name switch
    {
        nameof(Double) => new() { Type = JsonSchemaType.Number, Format = "double" },
        nameof(Bound) => new() { Type = JsonSchemaType.Number | JsonSchemaType.Null, Format = "double" },
        nameof(Int32) => new() { Type = JsonSchemaType.Integer, Format = "int32" },
        nameof(Int64) => new() { Type = JsonSchemaType.Integer, Format = "int64" },
        nameof(Boolean) => new() { Type = JsonSchemaType.Boolean },
        nameof(String) => Text(),
        nameof(DateTime) => new() { Type = JsonSchemaType.String, Format = "date-time" },
        nameof(Payload) => new() { Type = JsonSchemaType.String, Format = "byte" },
        _ => null,
    };

    private static IOpenApiSchema OrNull(IOpenApiSchema schema)
    {
        if (schema is not OpenApiSchema { Type: not null } inline)
            return OneOf([schema, new OpenApiSchema { Type = JsonSchemaType.Null }]);
        inline.Type |= JsonSchemaType.Null;
        return inline;
    }

    private static IOpenApiSchema Described(IOpenApiSchema schema, string? description)
    {
        if (description is not null)
            schema.Description = description;
        return schema;
    }

    private IOpenApiSchema Of(Type type, bool input)
    {
        type = JsonContract.WithoutNull(type);
        if (Scalar(type) is { } scalar)
            return scalar;
        var info = JsonContract.Options.GetTypeInfo(type);
        return info.Kind switch
        {
            JsonTypeInfoKind.Enumerable =>
                new OpenApiSchema { Type = JsonSchemaType.Array, Items = Of(info.ElementType!, input) },
            JsonTypeInfoKind.Dictionary when type != typeof(MethodParameters) =>
                new OpenApiSchema { Type = JsonSchemaType.Object, AdditionalProperties = Of(info.ElementType!, input) },
            _ => Component(type.Name, () => Described(Named(info, input), DescriptionOf(type))),
        };
    }

    private OpenApiSchema Named(JsonTypeInfo info, bool input)
    {
        var type = info.Type;
        if (type.IsEnum)
            return Choice(JsonContract.NamesOf(type));
        if (type == typeof(MethodParameters))
            return Parameters();
        if (JsonContract.FormsOf(type) is [_, ..] forms)
            return new OpenApiSchema { OneOf = [.. forms.Select(form => Of(form.Type, input))] };
        if (type == typeof(JobResult))
            return Union("kind", KindCatalogue.All.ToLookup(kind => kind.ResultType, kind => kind.Name), input);
        if (info.PolymorphismOptions is { } union)
        {
            var cases = union.DerivedTypes.ToLookup(option => option.DerivedType, option => (string)option.TypeDiscriminator!);
            return Union(union.TypeDiscriminatorPropertyName, cases, input);
        }
        return Members(type, input);
    }

    private OpenApiSchema Members(Type type, bool input)
    {
        var schema = Record();
        schema.AdditionalPropertiesAllowed = !input;
        foreach (var (name, member) in JsonContract.MembersOf(type))
        {
            var always = !input && !member.AttributeProvider!.IsDefined(typeof(JsonIgnoreAttribute), inherit: true);
            var value = Of(member.PropertyType, input);
            schema.Properties![name] = Described(always && member.IsGetNullable ? OrNull(value) : value, DescriptionOf(member));
            if (always || member.IsRequired)
                schema.Required!.Add(name);
        }
        foreach (var (tag, names) in TagsOf(type))
        {
            schema.Properties![tag] = Choice(names);
            schema.Required!.Add(tag);
        }
        return schema;
    }

    /// <summary>The member that tells this type from the other cases of its union, with the values that it takes.</summary>
    private static IEnumerable<(string Tag, IEnumerable<string> Names)> TagsOf(Type type)
    {
        if (type.IsAssignableTo(typeof(JobResult)))
            yield return ("kind", KindCatalogue.All.Where(kind => kind.ResultType == type).Select(kind => kind.Name));
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (JsonContract.Options.GetTypeInfo(parent).PolymorphismOptions is not { } union)
                continue;
            var own = union.DerivedTypes.Where(option => option.DerivedType == type);
            yield return (union.TypeDiscriminatorPropertyName, own.Select(option => (string)option.TypeDiscriminator!));
        }
    }

    private OpenApiSchema Union(string tag, ILookup<Type, string> cases, bool input) => new()
    {
        Type = JsonSchemaType.Object,
        OneOf = [.. cases.Select(option => Of(option.Key, input))],
        Discriminator = new OpenApiDiscriminator
        {
            PropertyName = tag,
            Mapping = cases
                .SelectMany(option => option.Select(name => (name, new OpenApiSchemaReference(option.Key.Name, document))))
                .ToDictionary(),
        },
    };

    private OpenApiSchema Parameters() => new()
    {
        Type = JsonSchemaType.Object,
        AdditionalPropertiesAllowed = false,
        Properties = MethodCatalogue.Parameters.ToDictionary(
            pair => pair.Key, pair => Described(Input(MethodParameters.TypeOf(pair.Value)), pair.Value.Description)),
    };

    private OpenApiSchemaReference Component(string name, Func<IOpenApiSchema> create)
    {
        var components = (document.Components ??= new()).Schemas ??= new Dictionary<string, IOpenApiSchema>();

        // The name is taken before the schema is made, so a type may contain itself.
        if (components.TryAdd(name, new OpenApiSchema()))
            components[name] = create();
        return new OpenApiSchemaReference(name, document);
    }
}
