using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace SolverApi.Routes;

/// <summary>The page at /, which a build without Node lacks.</summary>
internal static class Playground
{
    private const string OwnFilesOnly = "default-src 'self'; img-src 'self' blob:; frame-ancestors 'none'";

    private static readonly FileExtensionContentTypeProvider Types = new();
    private static readonly EntityTagHeaderValue Build = new($"\"{typeof(Playground).Module.ModuleVersionId:N}\"");

    public static void MapPlayground(this WebApplication app)
    {
        app.MapGet("/", (HttpResponse response) => Send("index.html", response) ?? Results.Redirect("swagger/index.html"))
            .ExcludeFromDescription();
        app.MapGet("/playground/{file}", (string file, HttpResponse response) =>
                Send(file, response) ?? throw new HttpProblem(404, $"The playground has no file {JsonContract.Quote(file)}."))
            .ExcludeFromDescription();
    }

    private static IResult? Send(string file, HttpResponse response)
    {
        if (!Types.TryGetContentType(file, out var type)
            || typeof(Playground).Assembly.GetManifestResourceStream($"playground/{file}") is not { } content)
        {
            return null;
        }
        response.Headers.CacheControl = "no-cache";
        response.Headers.ContentSecurityPolicy = OwnFilesOnly;
        return Results.Stream(content, type, entityTag: Build);
    }
}
