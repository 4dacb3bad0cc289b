using SolverApi.OpenApi;
using SolverApi.Serving;
using SolverApi.Submitting;

namespace SolverApi.Routes;

internal static class SolveRoutes
{
    public static void MapSolveRoutes(this WebApplication app)
    {
        var solve = app.MapGroup("/v1/solve").WithTags("Solve");
        foreach (var kind in KindCatalogue.All)
        {
            solve.MapPost(kind.Name, (HttpContext context, Submitter submitter, JobDesk desk, JobReplies replies) =>
                    SolveAsync(kind, context, submitter, desk, replies))
                .Submits(kind);
        }
        solve.MapPost("{kind}", IResult (string kind) => throw new HttpProblem(404, KindCatalogue.Unknown(kind)))
            .ExcludeFromDescription();
    }

    private static async Task<IResult> SolveAsync(
        Kind kind, HttpContext context, Submitter submitter, JobDesk desk, JobReplies replies)
    {
        var (id, wait, output) = await submitter.SubmitAsync(kind, context.Request);
        context.Response.Headers.Location = JobLinks.Of(id).Self;
        var job = await desk.WaitAsync(id, output is null ? wait : double.PositiveInfinity, context.RequestAborted);
        if (output is not { } format)
            return Replies.Json(await replies.WithResultAsync(job), job.HasEnded && wait > 0 ? 200 : 202);
        return job.HasEnded
            ? await replies.ResultAsync(job, format, ResultPart.Primal, context.Response)
            : throw new HttpProblem(503, $"The server is stopping. Job {id} is kept, and runs when the server is back.");
    }
}
