using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using SolverApi.OpenApi;

namespace SolverApi.Routes;

/// <summary>A route's query string as a class of <see cref="Settings"/>, which also documents it.</summary>
internal sealed record Query<T>(T Value) : IEndpointParameterMetadataProvider where T : class, new()
{
    public static ValueTask<Query<T>> BindAsync(HttpContext context)
    {
        var value = new T();
        foreach (var setting in Settings.In(context.Request.QueryString))
            Settings.Apply(value, setting, []);
        return new(new Query<T>(value));
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new OperationPart((operation, schemas) => operation.AddQuery(typeof(T), schemas)));
}
