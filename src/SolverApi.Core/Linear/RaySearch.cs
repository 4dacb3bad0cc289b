namespace SolverApi.Core.Linear;

/// <summary>Where there is no solution, iterates run off along a ray. The candidates are a point and its move since the last look.</summary>
internal sealed class RaySearch(LinearProgram program, PreparedProgram prepared, Units units)
{
    private readonly RayProof test = new(program, units);
    private readonly double[] direction = new double[program.PrimalLength], multipliers = new double[program.DualLength];
    private readonly double[] lastX = new double[prepared.Program.PrimalLength], lastY = new double[prepared.Program.DualLength];

    public double[]? Infeasibility(IIterate iterate) =>
        Find(iterate.Y, lastY, multipliers, prepared.RestoreInfeasibilityRay, test.ProvesInfeasible);

    public double[]? Unboundedness(IIterate iterate) =>
        Find(iterate.X, lastX, direction, prepared.RestoreUnboundedRay, test.ProvesUnbounded);

    private static double[]? Find(
        RealArray point, double[] last, double[] ray, Action<ReadOnlySpan<double>, Span<double>> restore, Predicate<double[]> proves)
    {
        using var now = Scratch.Zeros(last.Length);
        point.Read(0, now.Span);
        Vectors.Combine(1, now.Span, -1, last, last);
        restore(last, ray);
        now.Span.CopyTo(last);
        if (proves(ray))
            return ray;
        restore(last, ray);
        return proves(ray) ? ray : null;
    }
}
