namespace SolverApi.Core.Tests.Solving;

public class DriverTests
{
    private static readonly LinearProgram Program = new Random(3).SolvedProgram(60, 80).Program;

    [Fact]
    public void At_a_limit_the_best_traced_point_is_returned()
    {
        var trace = new Recording();
        var solution = Program.Solve(Options.For("pdhg") with { MaxIterations = 57, TraceEvery = 1 }, trace);

        Assert.Equal((SolveStatus.IterationLimit, 57), (solution.Status, solution.Iterations));
        Assert.Equal(Enumerable.Range(0, 58).Select(k => (long)k), trace.Points.Select(point => point.Iteration));
        Assert.Equal(trace.Points.MinBy(point => Math.Max(point.Gap, Math.Max(point.PrimalResidual, point.DualResidual))), solution.Progress);
        Expect.Close(solution.Progress.Objective, Vectors.Dot(Program.Cost, solution.X!.ToArray()) + Program.Offset, 1e-12);
    }

    [Fact]
    public void Tracing_does_not_change_the_iterates()
    {
        TracePoint Last(int? every)
        {
            var trace = new Recording();
            Program.Solve(Options.For("halpern-pdhg") with { MaxIterations = 300, Tolerance = 1e-15, TraceEvery = every }, trace);
            return trace.Points[^1] with { Seconds = 0 };
        }
        Assert.Equal(Last(null), Last(7));
    }

    [Fact]
    public void Cancellation_keeps_the_best_point()
    {
        using var cancellation = new CancellationTokenSource();
        var trace = new Recording(point => cancellation.CancelAfter(point.Iteration > 0 ? 0 : Timeout.Infinite));
        var solution = Program.Solve(Options.For("pdhg", ("tau", 1e-9)), trace, cancellation.Token);

        Assert.Equal(SolveStatus.Interrupted, solution.Status);
        Assert.NotNull(solution.X);
    }

    [Fact]
    public void The_time_limit_ends_a_solve_that_cannot_finish() =>
        Assert.Equal(SolveStatus.TimeLimit, Program.Solve(Options.For("pdhg", ("tau", 1e-9)) with { TimeLimit = 0.05 }).Status);

    [Fact]
    public void A_long_run_has_a_short_trace()
    {
        var trace = new Recording();
        new Random(1).SolvedProgram(3, 4).Program.Solve(Options.For("pdhg", ("tau", 1e-12)) with { MaxIterations = 1_000_000, Precondition = false }, trace);

        Assert.InRange(trace.Points.Count, 100, 2000);
        Assert.Equal(1_000_000, trace.Points[^1].Iteration);
    }

    [Fact]
    public void A_tolerance_below_rounding_stalls()
    {
        var solution = Program.Solve(Options.For("halpern-pdhg") with { Tolerance = 1e-30 });
        Assert.Equal(SolveStatus.Stalled, solution.Status);
        Assert.InRange(solution.Progress.Gap, 0, 1e-12);
    }

    [Fact]
    public void Steps_that_break_the_theory_run_with_a_warning_and_diverge()
    {
        var solution = Program.Solve(Options.For("pdhg", ("tau", 50), ("sigma", 50)));

        Assert.Equal(SolveStatus.Diverged, solution.Status);
        Assert.Null(solution.X);
        Assert.Contains("τσL² ≤ 1", Assert.Single(solution.Warnings));
    }

    [Theory]
    [InlineData("pdgh", "tau", "The nearest is 'pdhg'")]
    [InlineData("pdhg-optimal", "tau", "it needs a strongly convex f and a smooth g. These apply: pdhg, ")]
    [InlineData("pdhg", "sigam", "The nearest is 'sigma'")]
    [InlineData("pdhg", "average", "parameters.average must be true or false")]
    public void Options_that_do_not_fit_are_refused_with_what_would(string method, string parameter, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Program.Validate(Options.For(method, (parameter, 0.5)))).Message);

    [Fact]
    public void A_parameter_that_changes_which_admm_runs_says_so()
    {
        Assert.Empty(Program.Solve(Options.For("admm")).Warnings);
        Assert.Contains("With parameters.rho, admm runs as published", Assert.Single(Program.Solve(Options.For("admm", ("rho", 1))).Warnings));
    }

    [Theory]
    [InlineData(1.0, true)]
    [InlineData(1.5, false)]
    public void A_finished_point_and_its_basis_are_kept_only_where_the_test_passes_them(double proposed, bool isKept)
    {
        var solution = new NearestToOne(proposed).Solve(new SolveOptions());

        Assert.Equal((SolveStatus.Optimal, isKept), (solution.Status, solution.Basis is not null));
        Assert.Equal(isKept, solution.X!.ToArray()[0] == proposed);
        Assert.Equal(1, solution.X.ToArray()[0], 1e-3);
    }

    [Theory]
    [InlineData("relaxation", 1.7, 1e-6)]
    [InlineData("average", 1, 1e-3)]
    public void Relaxed_and_averaged_pdhg_converge(string parameter, double value, double tolerance) =>
        Assert.Equal(SolveStatus.Optimal, Program.Solve(Options.For("pdhg", (parameter, value)) with { Tolerance = tolerance }).Status);

    private sealed class NearestToOne(double proposed) : Problem, IOptimalityTest, IFinisher
    {
        public override double DefaultTolerance => 1e-3;

        public override int PrimalLength => 1;

        public override int DualLength => 1;

        public override Structure Structure => Structure.None;

        public int Cost => 0;

        public Assessment Assess(IIterate iterate)
        {
            var distance = Math.Abs(iterate.X.ToArray()[0] - 1);
            return new Assessment(iterate.X, iterate.Y, distance, 0, distance, 0, 0) { Verdict = distance < DefaultTolerance ? SolveStatus.Optimal : null };
        }

        public Standstill? Finish(IIterate iterate, Assessment now) =>
            now.Verdict is null ? null : new Standstill(new[] { proposed }, iterate.Y) { Basis = new Basis([BasisStatus.Basic], []) };

        protected override void ValidateData()
        {
        }

        protected override IEnumerable<Attempt> Attempts(SolveContext context, BestPoint best) =>
            [new(Pdhg.Instance, "", new SaddleForm(new SquaredDistance(Vectors.Filled(1, 1)), new Identity(1), Zero.Instance), this) { Finisher = this }];
    }
}
