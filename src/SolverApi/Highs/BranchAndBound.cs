using System.Diagnostics;
using System.Runtime.InteropServices;
using SolverApi.Core.Planning;
using static SolverApi.Highs.HighsApi;

namespace SolverApi.Highs;

/// <summary>HiGHS's search of an integer model. It tells of each incumbent at once, so that ending its process loses nothing.</summary>
internal sealed unsafe class BranchAndBound(int variables, Action<SearchState> report)
{
    // HiGHS's numbers for two callbacks, and for a solution that is feasible.
    private const int OnIncumbent = 4, OnInterval = 6, Feasible = 2;

    // Reports of the bound alone lie this far apart, or one per cent of the time so far, which keeps a long trace short.
    private const double LeastInterval = 0.1, Spacing = 1.01;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double nextReport;

    public static SearchState Run(Search search, double seconds, Action<SearchState> report)
    {
        using var model = new HighsModel(search.Program, search.Integers, seconds);
        model.Set("mip_rel_gap", search.Gap);
        model.Set("mip_abs_gap", search.AbsoluteGap);
        model.Set("mip_feasibility_tolerance", search.Tolerance);
        if (search.MostNodes is { } most)
            model.Set("mip_max_nodes", Math.Clamp(most, 0, int.MaxValue));
        if (search.Start is { } start)
            HighsModel.Require(Highs_setSolution(model.Handle, start, 0, 0, 0), "does not take the starting point");

        using var listener = new GCHandle<BranchAndBound>(new(search.Program.PrimalLength, report));
        HighsModel.Require(Highs_setCallback(model.Handle, &Listen, GCHandle<BranchAndBound>.ToIntPtr(listener)), "takes no callback");
        Array.ForEach([OnIncumbent, OnInterval], type => HighsModel.Require(Highs_startCallback(model.Handle, type), "takes no callback"));

        var end = model.Run() switch
        {
            HighsStatus.Optimal => SearchEnd.Optimal,
            HighsStatus.Infeasible => SearchEnd.Infeasible,
            HighsStatus.InfeasibleOrUnbounded or HighsStatus.Unbounded => SearchEnd.InfeasibleOrUnbounded,
            HighsStatus.TimeLimit => SearchEnd.TimeLimit,
            HighsStatus.NodeLimit => SearchEnd.NodeLimit,
            var other => throw InputException.Invalid($"HiGHS gave up on this model, with its status {(int)other}."),
        };
        var nodes = Highs_getInt64InfoValue(model.Handle, "mip_node_count", out var count) < 0 ? 0 : count;
        var (bound, x) = (model.Info("mip_dual_bound"), model.HasInfo("primal_solution_status", Feasible) ? model.Solution().X : null);
        return new SearchState(end, bound, nodes, x is null ? null : Polished(x, search, seconds - listener.Target.clock.Elapsed.TotalSeconds));
    }

    // A search spends its tolerance, and may give 1.9999997 for 2. With the integers fixed, the rest has an exact vertex.
    private static double[] Polished(double[] x, Search search, double seconds)
    {
        if (search.Integers.Length == x.Length || seconds <= 0)
            return x;
        using var model = new HighsModel(search.Program, [], seconds);
        foreach (var j in search.Integers)
            HighsModel.Require(Highs_changeColBounds(model.Handle, j, Math.Round(x[j]), Math.Round(x[j])), "fixes no variable");
        return model.Run() == HighsStatus.Optimal ? model.Solution().X : x;
    }

    [UnmanagedCallersOnly]
    private static void Listen(int type, nint message, nint data, nint answer, nint listener) =>
        GCHandle<BranchAndBound>.FromIntPtr(listener).Target.Report(type, data);

    private void Report(int type, nint data)
    {
        var now = clock.Elapsed.TotalSeconds;
        if (type == OnInterval && now < nextReport)
            return;
        nextReport = Math.Max(now + LeastInterval, Spacing * now);
        report(new SearchState(
            SearchEnd.Running,
            *(double*)Highs_getCallbackDataOutItem(data, "mip_dual_bound"),
            *(long*)Highs_getCallbackDataOutItem(data, "mip_node_count"),
            type == OnIncumbent ? new Span<double>(Highs_getCallbackDataOutItem(data, "mip_solution"), variables).ToArray() : null));
    }
}
