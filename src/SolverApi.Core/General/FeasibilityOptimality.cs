namespace SolverApi.Core.General;

/// <summary>A point is optimal where it is near every set. docs/kinds.md states the test, and that of a ray.</summary>
internal sealed class FeasibilityOptimality(FeasibilityProblem problem, StackedForm stacked, double tolerance) : IOptimalityTest
{
    // A ray must rule out every point up to this many times the size of the iterate.
    private const double Reach = 1e8;

    private readonly double[][] columnNorms = [.. problem.Sets.Select(set => set.A.ColumnNorms())];
    private readonly double[] x = new double[problem.PrimalLength], y = new double[problem.DualLength];
    private double[]? previousY;
    private double largestX;

    public int Cost => 3;

    public Assessment Assess(IIterate iterate)
    {
        iterate.X.Read(0, x);
        stacked.RestoreDual(iterate.Y, y);
        largestX = Math.Max(largestX, Vectors.Norm(x));

        // Sets that meet only in the origin are never near beside the size of the point.
        var assessment = At(x);
        if (Vectors.Norm(x) < tolerance * largestX && At(new double[x.Length]) is { Verdict: SolveStatus.Optimal } origin)
            return origin;
        if (assessment.Verdict is null && previousY is not null && SeparatingRay(previousY) is { } ray)
            return assessment with { Verdict = SolveStatus.Infeasible, Ray = ray };
        previousY = [.. y];
        return assessment;
    }

    private Assessment At(double[] point)
    {
        var residual = problem.Sets.Select((set, i) =>
        {
            var (image, nearest) = FeasibilityProblem.Project(set, point);
            var size = Math.Max(Vectors.Norm(nearest), InclusionResiduals.SizeOfProducts(columnNorms[i], point));
            return InclusionResiduals.Relative(Vectors.Distance(image, nearest), size);
        }).Aggregate(Math.Max);
        return new Assessment(point, y, 0, double.NaN, double.NaN, residual, 0)
        {
            Verdict = residual <= tolerance && problem.Sets.All(set => EachEntryHolds(set, point)) ? SolveStatus.Optimal : null,
        };
    }

    // A norm hides the rows that are stated in small units.
    private bool EachEntryHolds(Term set, double[] point)
    {
        var ((image, nearest), size) = (FeasibilityProblem.Project(set, point), Vectors.Norm(point));
        var rowNorms = set.A.RowNorms();
        return Enumerable.Range(0, image.Length).All(i => Math.Abs(image[i] - nearest[i]) <= 10 * tolerance * rowNorms[i] * size || rowNorms[i] == 0)
            && DomainGuard.Passes(set, point, tolerance);
    }

    // Where the sets do not meet, the multipliers drift along a d with Σ Aᵢᵀdᵢ = 0 and Σ sup ⟨dᵢ, Xᵢ⟩ < 0.
    private double[]? SeparatingRay(double[] earlierY)
    {
        var (ray, adjoint, support, size) = (new double[y.Length], new double[x.Length], 0.0, 0.0);
        var reach = Vectors.Filled(x.Length, largestX);
        for (int i = 0, start = 0; i < problem.Sets.Count; start += problem.Sets[i++].A.Rows)
        {
            // Whatever point is projected, what is left over is a normal of the set at the projection.
            var set = problem.Sets[i];
            var (d, nearest) = (new double[set.A.Rows], FeasibilityProblem.Project(set, x).Nearest);
            var scale = Math.Max(Vectors.Norm(nearest), Vectors.Norm(x) * set.A.Norm) / Vectors.Distance(y, earlierY);
            Vectors.Combine(1, y.AsSpan(start, d.Length), -1, earlierY.AsSpan(start, d.Length), d);
            Vectors.Combine(1, nearest, scale, d, d);
            d.CopyTo(nearest);
            set.G.Prox(1, nearest);
            Vectors.Combine(1 / scale, d, -1 / scale, nearest, d);

            set.A.AddAdjoint(1, d, adjoint);
            (support, size) = (support + Vectors.Dot(d, nearest), size + Vectors.Norm(d) * Vectors.Norm(nearest));
            d.CopyTo(ray, start);

            // A variable with a short column must be large to matter.
            var imageSize = Math.Max(Vectors.Norm(nearest), InclusionResiduals.SizeOfProducts(columnNorms[i], x));
            for (var j = 0; j < x.Length; j++)
                reach[j] = columnNorms[i][j] > 0 ? Math.Max(reach[j], imageSize / columnNorms[i][j]) : reach[j];
        }
        if (!(-support > 1e-9 * size && InclusionResiduals.SizeOfProducts(reach, adjoint) * Reach < -support))
            return null;
        Vectors.Scale(1 / Vectors.MaxMagnitude(ray), ray);
        return ray;
    }
}
