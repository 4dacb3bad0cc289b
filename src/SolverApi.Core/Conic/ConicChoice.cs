namespace SolverApi.Core.Conic;

/// <summary>Orders the methods for a conic program by their predicted multiply-adds.</summary>
internal sealed class ConicChoice(ConicProgram program, SolveContext context)
{
    private const long Unlimited = long.MaxValue;
    private const double NewtonSteps = 25, AdmmSteps = 1000;

    // About a second's work, below which the surer method is taken whatever the other would cost.
    private const double Negligible = 1e10;

    // A multiply-add through an index, or in an eigendecomposition for each n³, in those of a dense product.
    private const double Scattered = 10, Eigen = 12;

    private readonly Lazy<NewtonPattern?> newton = new(() => NewtonPattern.Analyze(program, context));

    public ConicForm Form(ConicProgram scaled, (double[] X, double[] Y) start) =>
        new(scaled, newton) { StartX = start.X, StartY = start.Y };

    /// <summary>Each method takes over when the one before it stalls or has used its budget of iterations.</summary>
    public IEnumerable<(Method Method, string Reason, long Budget)> Plan()
    {
        if (AutomaticChoice.Named(context) is var (named, asked))
        {
            if (!named.IsNewton || newton.Value is not null)
            {
                yield return (named, asked, Unlimited);
                yield break;
            }
            if (context.Interruption is null)
                context.Warn($"The linear system of {named.Name} would not fit in memory, so another method runs.");
        }

        var newtonWork = NewtonSteps * (newton.Value?.Operations + 4 * Eigen * program.Cones.Cubes) ?? double.PositiveInfinity;
        var leastStep = Eigen * program.Cones.Cubes + Scattered * (4.0 * program.Matrix.NonZeros + 10.0 * program.DualLength);
        var isCheap = newtonWork <= Math.Max(Negligible, AdmmSteps * leastStep);
        if (isCheap)
            yield return (InteriorPoint.Instance, $"Newton steps pay here: about {newtonWork:0.0e0} operations.", Unlimited);

        var (method, reason, step) = FirstOrder(leastStep);
        if (!isCheap && newton.Value is not null)
        {
            yield return (method, reason, (long)(newtonWork / step) + 1);
            yield return (InteriorPoint.Instance, $"{method.Name} has taken as long as Newton steps should.", Unlimited);
        }
        yield return (method, newton.Value is null ? reason : $"{InteriorPoint.Instance.Name} stalled.", Unlimited);
    }

    private (Method Method, string Reason, double Step) FirstOrder(double leastStep) =>
        context.Interruption is null && ConicAdmm.Bytes(program) <= context.MemoryBudget
        && NormalSolver.Analyze(program.Matrix, null, context)?.Pattern is { } pattern
        && ConicAdmm.Bytes(program) + pattern.Bytes <= context.MemoryBudget
        && pattern.Operations <= Math.Max(Negligible, 10 * AdmmSteps * leastStep)
            ? (Admm.Instance, "Newton steps would be costly, and one sparse factorization serves all its iterations.",
                leastStep + Scattered * pattern.FactorEntries)
            : (HalpernPdhg.Instance, context.Interruption is null
                ? "Any factorization would be costly, and its steps need only products with A."
                : "The solve was stopped before a factorization had been planned.", leastStep);
}
