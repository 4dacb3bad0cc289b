using Hangfire;
using Hangfire.Dashboard;

namespace SolverApi.Monitoring;

/// <summary>Hangfire's own pages. They only show: the store is the truth, so jobs are changed through the API.</summary>
internal static class Dashboard
{
    public const string Path = "/hangfire";

    public static void UseDashboard(this WebApplication app, JobStorage queue) => app.Map(Path, branch => branch.UseMiddleware<AspNetCoreDashboardMiddleware>(
        queue,
        new DashboardOptions
        {
            Authorization = [], // the doorman has decided
            IsReadOnlyFunc = _ => true,
            DisplayStorageConnectionString = false,
            DashboardTitle = nameof(SolverApi),
            IgnoreAntiforgeryToken = true,
        },
        DashboardRoutes.Routes));
}
