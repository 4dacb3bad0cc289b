namespace SolverApi.Core.General;

/// <summary>
/// The optimality test of a composite problem: the residuals of −Aᵀy − ∇h(x) − Mx ∈ ∂f(x) and of yᵢ ∈ ∂gᵢ(Aᵢx), each relative
/// to the size of its own terms, and the gap where it is finite. docs/kinds.md states it.
/// </summary>
internal sealed class InclusionOptimality : IOptimalityTest
{
    // A vector that has shrunk this far below its largest may be on its way to zero.
    private const double Fading = 1e-2;

    private readonly InclusionResiduals residuals;
    private readonly Action<RealArray, Span<double>> restoreDual;
    private readonly SolveContext context;
    private readonly double[] x, y, noX, noY;
    private double largestX, largestY;

    /// <param name="restoreDual">Writes the terms' multipliers, from the method's.</param>
    public InclusionOptimality(CompositeProblem problem, Action<RealArray, Span<double>> restoreDual, SolveContext context)
    {
        (residuals, this.restoreDual, this.context) = (new InclusionResiduals(problem), restoreDual, context);
        (x, noX, y, noY) = (new double[problem.Size], new double[problem.Size], new double[problem.DualLength], new double[problem.DualLength]);
    }

    public int Cost { get; init; } = 3;

    public Assessment Assess(IIterate iterate) => Assess(iterate.X, iterate.Y);

    public Assessment Assess(RealArray point, RealArray ownMultipliers)
    {
        point.Read(0, x);
        restoreDual(ownMultipliers, y);
        var assessment = At(x, y);

        // A vector that tends to zero never gets small beside itself. Zero itself is then the point to try.
        var (sizeX, sizeY) = (Vectors.Norm(x), Vectors.Norm(y));
        (largestX, largestY) = (Math.Max(largestX, sizeX), Math.Max(largestY, sizeY));
        if (!residuals.OriginSolves && sizeY > 0 && sizeY < Fading * largestY)
            assessment = Better(assessment, x, noY);
        if (!residuals.OriginSolves && sizeX > 0 && sizeX < Fading * largestX)
            assessment = Better(assessment, noX, y);
        return double.IsFinite(sizeX + sizeY + assessment.Error) ? assessment : assessment with { Verdict = SolveStatus.Diverged };
    }

    private Assessment At(double[] point, double[] multipliers)
    {
        var assessment = residuals.At(point, multipliers);
        return assessment.Error <= context.Tolerance && residuals.EachEntryHolds(point, multipliers, context.Tolerance)
            ? assessment with { Verdict = SolveStatus.Optimal }
            : assessment;
    }

    private Assessment Better(Assessment iterate, double[] otherX, double[] otherY)
    {
        if (iterate.Verdict is not null)
            return iterate;
        var other = At(otherX, otherY);
        return other.Verdict is not null || context.Options.Precondition && other.Error <= iterate.Error ? other : iterate;
    }
}
