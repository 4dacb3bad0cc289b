using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>A linear or quadratic program whose answer is made fit for a planner: a vertex, its ranges, or the reason why there is none.</summary>
internal class PlannedProgram(LinearProgram program, ICombinatorialSolver solver) : Problem
{
    // A vertex that nobody asked for may take this long, or this share of the solve's time.
    private const double BonusSeconds = 1, BonusShare = 0.5;

    // The vertex has to pass our own test, which measures in other ways.
    private const double ToleranceShare = 0.1;

    // From a first-order point that is rougher than this, the simplex method is left with most of the work.
    private const double SharpError = 1e-8;

    public LinearProgram Program { get; } = program;

    public ICombinatorialSolver Solver { get; } = solver;

    /// <summary>Null for a vertex where the method is automatic and it costs little.</summary>
    public bool? WantsVertex { get; init; }

    public bool WantsRanges { get; init; }

    public override double DefaultTolerance => Program.DefaultTolerance;

    public override int PrimalLength => Program.PrimalLength;

    public override int DualLength => Program.DualLength;

    public override Structure Structure => Program.Structure;

    protected bool NeedsVertex => WantsVertex == true || WantsRanges;

    protected string VertexSetting => WantsRanges ? "ranges=true" : "vertex=true";

    public override (double Needed, double Factor) Footprint(Method? method, SolveOptions options) => Program.Footprint(method, options);

    protected override void ValidateData()
    {
        Program.ValidateWithoutMethod(new SolveOptions());
        if (WantsRanges && WantsVertex == false)
            throw InputException.Invalid("ranges=true needs a vertex, so it cannot go with vertex=false.");
        if (NeedsVertex && Program.Quadratic is not null)
            throw InputException.Invalid($"{VertexSetting} needs a linear objective: the optimum of a quadratic one is seldom a vertex.");
        if (NeedsVertex && Solver.Fault is { } fault)
            throw InputException.Invalid($"{VertexSetting} is not available on this server. {fault}");
    }

    protected override IEnumerable<Attempt> Attempts(SolveContext context, BestPoint best) => new LinearPlan(Program, context, best).Attempts();

    protected override Solution Solve(SolveContext context, ISolveObserver? observer)
    {
        var wantsVertex = NeedsVertex || IsBonusDue(context);
        double? deadline = null;
        double SecondsLeft() => (deadline ??= NeedsVertex ? double.PositiveInfinity : context.Seconds + Math.Max(BonusSeconds, BonusShare * context.Seconds)) - context.Seconds;
        context.WantsSharper = error => wantsVertex && error > SharpError && SecondsLeft() > 0;

        var solution = base.Solve(context, observer);
        var solved = context.Seconds;
        var finished = solution.Status switch
        {
            SolveStatus.Optimal or SolveStatus.Stalled when wantsVertex => AtVertex(solution, context, Allowance.Of(context, Math.Max(0, SecondsLeft()))),
            SolveStatus.Infeasible => Conflicts.Explained(solution, Conflicts.Find(Program, [], solution.Ray, Solver, context), context),
            _ => solution,
        };
        return finished with { SolveSeconds = solution.SolveSeconds + context.Seconds - solved };
    }

    private bool IsBonusDue(SolveContext context) =>
        WantsVertex is null && context.NamedMethod is null && context.Options.Precondition && Program.Quadratic is null && Solver.Fault is null;

    // The vertex replaces the point only where our own test passes it.
    private Solution AtVertex(Solution solution, SolveContext context, Allowance allowance)
    {
        if (solution is not { X: { } x, Y: { } y })
            return solution;
        try
        {
            var units = new OrdinaryUnits(Program, []);
            var (point, prices) = (units.OwnX(x.ToArray()), units.OwnY(y.ToArray()));
            var vertex = (WantsRanges ? null : EvidentVertex.Of(units.Program, point, prices))
                ?? Solver.FindVertex(new NearOptimum(units.Program, point, prices, ToleranceShare * context.Tolerance, WantsRanges), allowance);
            var now = LinearOptimality.OfStated(Program, units.StatedX(vertex.X), units.StatedY(vertex.Y), context);
            if (now.Verdict is not SolveStatus.Optimal || !IsVertex(now.X.ToArray(), vertex.Basis))
                throw new CombinatorialException("The one that was found did not pass the test of optimality.");
            return solution with
            {
                Status = SolveStatus.Optimal,
                X = now.X,
                Y = now.Y,
                Basis = vertex.Basis,
                Ranges = vertex.Ranges is null ? null : units.Stated(vertex.Ranges),
                Progress = now.At(solution.Progress.Iteration, context.Seconds),
            };
        }
        catch (CombinatorialException fault)
        {
            // A job that is stopped here has not done all that it would have, and may have to run again.
            if (context.Cancellation.IsCancellationRequested)
                return solution with { Status = SolveStatus.Interrupted };
            if (NeedsVertex)
                context.Warn($"The answer is no vertex{(WantsRanges ? ", and has no ranges" : "")}. {fault.Message}");
            return solution;
        }
    }

    private bool IsVertex(double[] x, Basis basis) =>
        basis.Variables.Concat(basis.Rows).Count(status => status == BasisStatus.Basic) == DualLength
        && Enumerable.Range(0, x.Length).All(j => basis.Variables[j] switch
        {
            BasisStatus.Lower => x[j] == Program.Lower[j],
            BasisStatus.Upper => x[j] == Program.Upper[j],
            _ => true,
        });
}
