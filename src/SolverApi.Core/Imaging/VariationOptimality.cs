using SolverApi.Core.General;

namespace SolverApi.Core.Imaging;

/// <summary>
/// The test of a composite problem whose first term is a total variation. Small residuals can still leave many faint steps in flat
/// areas, so that term's share of the duality gap, g(∇x) + g*(y) − ⟨∇x, y⟩, must also be within the tolerance of the objective.
/// Under x ≥ 0 they can also leave a faint glow on dark ground, which shows in the whole gap, P + Σ g*(y), so that is held too.
/// </summary>
internal sealed class VariationOptimality(CompositeProblem problem, Action<RealArray, Span<double>> restoreDual, SolveContext context)
    : IOptimalityTest
{
    private readonly InclusionOptimality inclusion = new(problem, restoreDual, context);

    public int Cost { get; init; } = 3;

    private bool IsNonNegative => problem.F is NonNegativeCone;

    public Assessment Assess(IIterate iterate)
    {
        // A start, or a method that extrapolates, may lie outside x ≥ 0. The point that is judged is the one returned.
        var now = inclusion.Assess(IsNonNegative ? iterate.X.PositivePart() : iterate.X, iterate.Y);
        return now.Verdict is SolveStatus.Optimal && !IsTight(now) ? now with { Verdict = null } : now;
    }

    private bool IsTight(Assessment now)
    {
        var (g, gradient) = problem.Terms[0];
        using Scratch x = Scratch.Zeros(gradient.Columns), y = Scratch.Zeros(gradient.Rows), differences = Scratch.Zeros(gradient.Rows);
        now.X.Read(0, x.Span);
        now.Y.Read(0, y.Span);
        g.ProxConjugate(1e-300, y.Span);
        gradient.Apply(x.Span, differences.Span);
        var slack = g.Value(differences.Span) + g.ConjugateValue(y.Span) - Vectors.Dot(differences.Span, y.Span);

        // Where the answer is flat the objective is zero, and the image's own size is the only measure.
        var floor = 1e-8 * g.Lipschitz(gradient.Rows) * Vectors.Norm(x.Span);
        var allowed = context.Tolerance * Math.Max(Math.Abs(now.Objective), floor);

        // A flat answer, or one without a weight, may fit exactly, which leaves nothing to measure the whole gap by.
        var needsWholeGap = IsNonNegative && g is not Zero && now.Objective > floor;
        return slack <= allowed && (!needsWholeGap || now.Objective + Conjugates(now.Y) <= allowed);
    }

    private double Conjugates(RealArray multipliers)
    {
        var (sum, start) = (0.0, 0);
        foreach (var (g, a) in problem.Terms)
        {
            using var y = Scratch.Zeros(a.Rows);
            multipliers.Read(start, y.Span);
            g.ProxConjugate(1e-300, y.Span);
            sum += g.ConjugateValue(y.Span);
            start += a.Rows;
        }
        return sum;
    }
}
