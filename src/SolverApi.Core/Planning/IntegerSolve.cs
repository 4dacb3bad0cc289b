using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>
/// Has a combinatorial solver search an integer model. Each point that it proposes is checked here. Its bound, and its finding that
/// there is no point, are taken on its word.
/// </summary>
internal sealed class IntegerSolve
{
    // The usual tolerance of branch and bound; and the one for a model whose large coefficients make much of so small an error.
    private static readonly double[] Tolerances = [1e-6, 1e-9];

    // An objective counts as at least this share of its unit, so that an optimum of zero has a relative gap too.
    private const double LeastObjective = 0.01;

    private readonly IntegerProgram problem;
    private readonly SolveContext context;
    private readonly ISolveObserver? observer;
    private readonly ICombinatorialSolver solver;
    private readonly LinearProgram switched;
    private readonly int[] integers;
    private readonly OrdinaryUnits units;
    private readonly Incumbent incumbent;
    private readonly MethodChoice method;
    private double[]? spoiled;
    private double bound;
    private long nodes, reports = -1;

    public IntegerSolve(IntegerProgram problem, SolveContext context, ISolveObserver? observer)
    {
        (this.problem, this.context, this.observer) = (problem, context, observer);
        solver = problem.Solver;
        (switched, integers) = problem.Discreteness.WithSwitches(problem.Program);
        units = new OrdinaryUnits(switched, integers);
        incumbent = new Incumbent(problem.Program, problem.Discreteness, context);
        method = new MethodChoice(solver.Name, "The model has integer variables, which need branch and bound.", new Dictionary<string, double>(), null);
        bound = problem.Program.Sense * double.NegativeInfinity;
    }

    private double Gap =>
        Math.Max(0, problem.Program.Sense * (incumbent.Objective - bound)) / Math.Max(Math.Abs(incumbent.Objective), LeastObjective / Math.Abs(units.Objective));

    // Making a point exact may move its objective by the tolerance.
    private bool IsWithinGap => Gap <= problem.Gap + context.Tolerance;

    public Solution Run()
    {
        observer?.OnMethod(method);
        foreach (var name in context.Options.Parameters.Keys)
            context.Warn($"parameters.{name} has no effect on {solver.Name}.");
        if (context.Options.StartX is { } start)
            incumbent.Offer(start.ToArray());

        var setup = context.Seconds;
        var (status, ray) = Decide();
        var conflict = status == SolveStatus.Infeasible ? FindConflict(ray) : null;
        context.Figures[IntegerProgram.NodesFigure] = nodes;
        context.Figures[IntegerProgram.BoundFigure] = status is SolveStatus.Infeasible or SolveStatus.Unbounded ? double.NaN : bound;
        var solution = new Solution
        {
            Status = status,
            Method = method,
            Progress = Report(),
            Iterations = reports,
            X = incumbent.X is { } x ? (RealArray)x : null,
            Ray = ray,
            Figures = context.Figures,
            Warnings = context.Warnings,
            SetupSeconds = setup,
            SolveSeconds = context.Seconds - setup,
        };
        return status == SolveStatus.Infeasible ? Conflicts.Explained(solution, conflict, context) : solution;
    }

    private (SolveStatus Status, double[]? Ray) Decide()
    {
        try
        {
            foreach (var tolerance in Tolerances)
            {
                switch (Search(units.Program, tolerance))
                {
                    case SearchEnd.NodeLimit:
                        return (SolveStatus.IterationLimit, null);
                    case SearchEnd.TimeLimit:
                        return (SolveStatus.TimeLimit, null);
                    case SearchEnd.Optimal when IsWithinGap:
                        return (SolveStatus.Optimal, null);
                    case SearchEnd.Infeasible when incumbent.X is null:
                        return (SolveStatus.Infeasible, context.SolveAside(problem.Program) is { Status: SolveStatus.Infeasible } relaxed ? relaxed.Ray : null);
                    case SearchEnd.InfeasibleOrUnbounded:
                        return InfeasibleOrUnbounded(tolerance);
                }
            }
            context.Warn(
                $"The answer of {solver.Name} does not hold once its integers are made exact. That comes of coefficients that are far larger " +
                "than others in their row: give each \"big M\" the least value that will do.");
            return (SolveStatus.Stalled, null);
        }
        catch (CombinatorialException fault)
        {
            if (context.Interruption is { } interruption)
                return (interruption, null);
            if (incumbent.X is null)
                throw InputException.Invalid(fault.Message);
            context.Warn($"{fault.Message} This is the best point that it had found.");
            return (SolveStatus.Stalled, null);
        }
    }

    // With rational data, a ray of the relaxation and any one integer point make the model unbounded.
    private (SolveStatus, double[]?) InfeasibleOrUnbounded(double tolerance)
    {
        var relaxed = context.SolveAside(problem.Program);
        if (relaxed.Status == SolveStatus.Infeasible)
            return (SolveStatus.Infeasible, relaxed.Ray);
        var end = incumbent.X is null ? Search(RayPrograms.WithoutObjective(units.Program), tolerance) : SearchEnd.Optimal;
        bound = problem.Program.Sense * double.NegativeInfinity;
        return end == SearchEnd.Infeasible ? (SolveStatus.Infeasible, null)
            : incumbent.X is not null && relaxed.Status == SolveStatus.Unbounded ? (SolveStatus.Unbounded, relaxed.Ray)
            : (context.Interruption ?? (end == SearchEnd.NodeLimit ? SolveStatus.IterationLimit : SolveStatus.Stalled), null);
    }

    private SearchEnd Search(LinearProgram program, double tolerance)
    {
        var earlierNodes = nodes;
        var start = incumbent.X?.Length == program.PrimalLength ? units.OwnX(incumbent.X) : null;
        var search = new Search(program, integers, problem.Gap, problem.Gap * LeastObjective, tolerance, context.Options.MaxIterations - nodes, start);
        void Take(SearchState state)
        {
            nodes = earlierNodes + Math.Max(state.Nodes, 0);
            bound = program == units.Program && !double.IsNaN(state.Bound) ? state.Bound / units.Objective + 0.0 : bound;
            if (state.X is not null && units.StatedX(state.X) is var x)
                spoiled = incumbent.Offer(x) ? null : x;
        }

        var last = solver.Search(search, Allowance.Of(context), state =>
        {
            Take(state);
            Report();
        });
        Take(last);
        if (spoiled is not null)
            incumbent.Repair(spoiled);
        return last.End;
    }

    // The rows of a switch stand for the bounds of its variable.
    private Conflict? FindConflict(double[]? ray)
    {
        var (rows, variables) = (problem.DualLength, problem.PrimalLength);
        double[]? longRay = ray is null ? null : [.. ray, .. new double[switched.DualLength - rows]];
        if (Conflicts.Find(switched, integers, longRay, solver, context) is not { } conflict)
            return null;
        var gapped = conflict.Rows.Where(row => row >= rows).Select(row => switched.Matrix.ColumnsOf(row)[0]);
        return conflict with
        {
            Rows = Array.FindAll(conflict.Rows, row => row < rows),
            Bounds = [.. conflict.Bounds.Where(variable => variable < variables).Union(gapped).Order()],
        };
    }

    // A trace's iterations ascend, so several reports on one node each count as one more.
    private TracePoint Report()
    {
        reports = Math.Max(reports + 1, nodes);
        var point = new TracePoint(reports, context.Seconds, incumbent.Objective, bound, Gap, incumbent.Violation, double.NaN);
        observer?.OnProgress(point);
        return point;
    }
}
