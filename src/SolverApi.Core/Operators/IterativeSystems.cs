using static SolverApi.Core.Numerics.ConjugateGradients;

namespace SolverApi.Core.Operators;

/// <summary>Shifted systems by conjugate gradients, for a matrix that is too large to decompose.</summary>
internal sealed class IterativeSystems : ShiftedSystems
{
    private const int MostSteps = 20_000;
    private const double Rounding = 1e-15;

    private readonly SparseMatrix q;
    private readonly double gershgorinLow;

    public IterativeSystems(SparseMatrix q)
    {
        this.q = q;
        (gershgorinLow, var gershgorinHigh) = (double.PositiveInfinity, 0.0);
        for (var i = 0; i < q.Rows; i++)
        {
            var diagonal = Entry(q, i, i);
            var radius = -Math.Abs(diagonal);
            foreach (var entry in q.ValuesOf(i))
                radius += Math.Abs(entry);
            gershgorinLow = Math.Min(gershgorinLow, diagonal - radius);
            gershgorinHigh = Math.Max(gershgorinHigh, Math.Abs(diagonal) + radius);
        }

        var share = Lanczos.LargestEigenvalue(q.Rows, (x, result) => q.AddProduct(1 / gershgorinHigh, x, result));
        Largest = gershgorinHigh * (share > 0 ? Math.Min(share, 1) : 1);
        var spread = Lanczos.LargestEigenvalue(q.Rows, (x, result) =>
        {
            Vectors.Add(1, x, result);
            q.AddProduct(-1 / Largest, x, result);
        });
        var smallest = Math.Max(gershgorinLow, Largest * (1 - spread));
        Smallest = smallest > Negligible * Largest ? smallest : 0;
    }

    // A residual never shrinks along an eigenvector of a negative eigenvalue until a direction of negative curvature is met.
    public override bool IsSemidefinite =>
        gershgorinLow >= -Negligible * Largest || Solve(Negligible * Largest, Vectors.Arbitrary(q.Rows)) != Outcome.Flat;

    public override double Smallest { get; }

    public override double Largest { get; }

    public override void Damp(double shift, Span<double> x)
    {
        if (Smallest + shift > Negligible * Largest)
        {
            Solve(shift, x);
            Vectors.Scale(shift, x);
            return;
        }

        // The system may be singular to working precision, but that of the other part is consistent.
        using var passed = Scratch.CopyOf(x);
        Pass(shift, passed.Span);
        Vectors.Add(-1, passed.Span, x);
    }

    public override void Pass(double shift, Span<double> x)
    {
        using var point = Scratch.CopyOf(x);
        x.Clear();
        q.AddProduct(1, point.Span, x);
        Solve(shift, x);
    }

    public override double InverseForm(ReadOnlySpan<double> y)
    {
        using var x = Scratch.CopyOf(y);
        return Solve(0, x.Span, tolerance: 1e-12) switch
        {
            Outcome.Solved => Vectors.Dot(x.Span, y),
            Outcome.Flat => double.PositiveInfinity,
            _ => double.NaN,
        };
    }

    // x ← (Q + shift·I)⁻¹ x. The system and its right side are scaled to size 1, so that no square leaves the range.
    private Outcome Solve(double shift, Span<double> x, double tolerance = 2 * Rounding)
    {
        var (size, norm) = (Vectors.MaxMagnitude(x), Largest + shift);
        if (size == 0)
            return Outcome.Solved;
        Vectors.Scale(1 / size, x);
        var outcome = ConjugateGradients.Solve(
            (Q: q, Shift: shift / norm, Scale: 1 / norm),
            static (system, z, result) =>
            {
                Vectors.Add(system.Shift, z, result);
                system.Q.AddProduct(system.Scale, z, result);
            },
            x, tolerance, MostSteps, leastCurvature: Rounding);
        Vectors.Scale(size / norm, x);
        return outcome;
    }
}
