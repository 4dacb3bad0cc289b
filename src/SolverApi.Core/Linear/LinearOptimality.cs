using static SolverApi.Core.Linear.VerdictRules;

namespace SolverApi.Core.Linear;

/// <summary>The optimality test of a linear or quadratic program, on the model as it was sent. docs/kinds.md states it.</summary>
/// <param name="prepared">What the iterates belong to. Null where only a point of the model itself is judged.</param>
internal sealed class LinearOptimality(LinearProgram program, PreparedProgram? prepared, Findings findings, SolveContext context)
    : IOptimalityTest
{
    // A look for rays costs more than the test itself.
    private const int TestsALook = 4;

    private readonly double[] x = new double[program.PrimalLength], y = new double[program.DualLength];
    private readonly double[] activity = new double[program.DualLength], reduced = new double[program.PrimalLength];
    private readonly double boundNorm = BoundNorm(program.RowLower, program.RowUpper), costNorm = Vectors.Norm(program.Cost);
    private readonly string? crossedBounds = program.CrossedBounds();
    private readonly double[] curvature = new double[program.PrimalLength];
    private (double Primal, double Dual) lastResiduals;
    private int count;

    public required int Cost { get; init; }

    private RaySearch Rays => field ??= new(program, prepared!);

    /// <summary>‖b‖, where bᵢ is the largest magnitude among row i's finite bounds.</summary>
    public static double BoundNorm(double[] lower, double[] upper)
    {
        static double Size(double bound) => double.IsFinite(bound) ? Math.Abs(bound) : 0;
        return Math.Sqrt(lower.Zip(upper, (l, u) => Math.Max(Size(l), Size(u))).Sum(b => b * b));
    }

    public Assessment Assess(IIterate iterate)
    {
        var hadDirection = findings.Direction is not null;
        if (count == 0)
            findings.Direction ??= new RayProof(program).RunawayVariables();
        var now = AssessPoint(iterate);
        if (now.Verdict is not null)
            return now;
        var isFeasible = now.PrimalResidual <= context.Tolerance && EachRowHolds(context.Tolerance);
        findings.IsFeasible |= isFeasible;
        findings.IsBounded |= now.DualResidual <= context.Tolerance && EachColumnHolds(context.Tolerance);

        // A residual that still falls fast is on its way to zero.
        if (count++ % TestsALook == 0 || Cost == 0)
        {
            (var last, lastResiduals) = (lastResiduals, (now.PrimalResidual, now.DualResidual));
            if (now.PrimalResidual > last.Primal / 2 && Rays.Infeasibility(iterate) is { } ray)
                return now with { Verdict = SolveStatus.Infeasible, Ray = ray };
            if (now.DualResidual > last.Dual / 2)
                findings.Direction ??= Rays.Unboundedness(iterate);
        }
        return findings.Direction is null ? now
            : hadDirection ? isFeasible ? now with { Verdict = SolveStatus.Unbounded, Ray = findings.Direction } : now
            : now with { Verdict = SolveStatus.Stalled };
    }

    /// <summary>The same without a look for rays.</summary>
    public Assessment AssessPoint(IIterate iterate)
    {
        prepared!.Restore(iterate, x, y);
        return Judge();
    }

    /// <summary>For a point of the model as it was sent, and its shadow prices. It is first moved within the variables' bounds.</summary>
    public static Assessment OfStated(LinearProgram program, double[] point, double[] prices, SolveContext context)
    {
        var test = new LinearOptimality(program, null, new Findings(), context) { Cost = 0 };
        for (var j = 0; j < point.Length; j++)
            test.x[j] = Math.Min(Math.Max(point[j], program.Lower[j]), program.Upper[j]);
        prices.CopyTo(test.y, 0);
        return test.Judge();
    }

    private Assessment Judge()
    {
        Array.Clear(activity);
        program.Matrix.AddProduct(1, x, activity);
        Array.Clear(curvature);
        program.Quadratic?.AddProduct(1, x, curvature);
        Vectors.Combine(1, program.Cost, 1, curvature, reduced);
        program.Matrix.AddTransposedProduct(-1, y, reduced);

        var sums = default(Sums);
        sums.Add(activity, y, program.Sense, program.RowLower, program.RowUpper);
        sums.Add(x, reduced, program.Sense, program.Lower, program.Upper);

        var quadratic = Vectors.Dot(curvature, x) / 2;
        var primal = Vectors.Dot(program.Cost, x) + quadratic + program.Offset;
        var dual = program.Sense * sums.Supported - quadratic + program.Offset;
        var size = ObjectiveSize(primal, dual);
        var assessment = new Assessment(
            x, y, primal, dual, Math.Abs(primal - dual) / size,
            Math.Sqrt(sums.SquaredViolation) / (1 + boundNorm),
            Math.Sqrt(sums.SquaredUnsupported) / (1 + Math.Max(costNorm, Vectors.Norm(curvature))));

        if (crossedBounds is not null)
        {
            context.Warn(crossedBounds);
            return assessment with { Verdict = SolveStatus.Infeasible };
        }

        if (!double.IsFinite(size))
            return assessment with { Verdict = SolveStatus.Diverged };

        var tolerance = context.Tolerance;
        var isOptimal = findings.Direction is null && assessment.Error <= tolerance
            && IsWorthLittle(sums.ObjectiveAtRisk, tolerance, size)
            && EachRowHolds(LineSlack * tolerance) && EachColumnHolds(LineSlack * tolerance);
        return isOptimal ? assessment with { Verdict = SolveStatus.Optimal } : assessment;
    }

    private bool EachRowHolds(double tolerance)
    {
        for (var i = 0; i < activity.Length; i++)
        {
            var bound = Math.Clamp(activity[i], program.RowLower[i], program.RowUpper[i]);
            var size = 1 + Math.Abs(bound) + program.Matrix.Terms(i, x).Size;
            if (Math.Abs(activity[i] - bound) > tolerance * size)
                return false;
        }
        return true;
    }

    private bool EachColumnHolds(double tolerance)
    {
        using var sizes = Scratch.Zeros(x.Length);
        program.Matrix.AddTransposedTermSizes(y, sizes.Span);
        for (var j = 0; j < x.Length; j++)
        {
            var bound = program.Sense * reduced[j] > 0 ? program.Lower[j] : program.Upper[j];
            var size = 1 + Math.Abs(program.Cost[j]) + Math.Abs(curvature[j]) + sizes.Span[j];
            if (double.IsInfinity(bound) && Math.Abs(reduced[j]) > tolerance * size)
                return false;
        }
        return true;
    }

    /// <summary>Rows and variables count alike: each has a value, a multiplier and two bounds.</summary>
    private struct Sums
    {
        public double SquaredViolation, SquaredUnsupported, Supported;
        private double violationWorth, unsupportedWorth;

        public readonly double ObjectiveAtRisk => Math.Max(Math.Abs(violationWorth), Math.Abs(unsupportedWorth));

        public void Add(double[] values, double[] multipliers, double sense, double[] lower, double[] upper)
        {
            for (var i = 0; i < values.Length; i++)
            {
                var (value, multiplier) = (values[i], sense * multipliers[i]);
                var violation = Math.Max(0, Math.Max(lower[i] - value, value - upper[i]));
                SquaredViolation += violation * violation;
                violationWorth += violation * Math.Abs(multiplier);

                var bound = multiplier > 0 ? lower[i] : upper[i];
                if (double.IsFinite(bound))
                {
                    Supported += multiplier * bound;
                }
                else
                {
                    SquaredUnsupported += multiplier * multiplier;
                    unsupportedWorth += multiplier * value;
                }
            }
        }
    }
}
