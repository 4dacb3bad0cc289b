namespace SolverApi.Core.Operators;

/// <summary>Shifted systems in a basis of eigenvectors, where they are diagonal.</summary>
internal sealed class SpectralSystems : ShiftedSystems
{
    private readonly double[] values;

    // A row is an eigenvector. A diagonal matrix needs none.
    private readonly DenseOperator? basis;

    public SpectralSystems(SparseMatrix q, bool isDiagonal)
    {
        var n = q.Rows;
        values = DiagonalOf(q);
        if (!isDiagonal)
        {
            var vectors = DenseOperator.EntriesOf(q);
            SymmetricEigen.Decompose(vectors, values);
            basis = new DenseOperator(n, n, vectors);
        }

        Largest = Vectors.MaxMagnitude(values);
        IsSemidefinite = values.All(value => value >= -Negligible * Largest);
        var noise = isDiagonal ? 0 : 4e-16 * Math.Sqrt(n) * Largest;
        values = [.. values.Select(value => value > noise ? value : 0)];
        Smallest = values.DefaultIfEmpty().Min();
    }

    public override bool IsSemidefinite { get; }

    public override double Smallest { get; }

    public override double Largest { get; }

    public override void Damp(double shift, Span<double> x) => Filter(shift, 0, shift, x);

    public override void Pass(double shift, Span<double> x) => Filter(0, 1, shift, x);

    public override double InverseForm(ReadOnlySpan<double> y)
    {
        using var z = Coordinates(y);
        var (sum, slack) = (0.0, 1e-12 * Vectors.MaxMagnitude(z.Span));
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i] > 0 || Math.Abs(z.Span[i]) > slack)
                sum += z.Span[i] * (z.Span[i] / values[i]);
        }
        return sum;
    }

    // x ← (a·I + b·Q)(Q + shift·I)⁻¹ x
    private void Filter(double a, double b, double shift, Span<double> x)
    {
        using var z = Coordinates(x);
        for (var i = 0; i < values.Length; i++)
            z.Span[i] *= (a + b * values[i]) / (values[i] + shift);
        if (basis is null)
        {
            z.Span.CopyTo(x);
            return;
        }
        x.Clear();
        basis.AddAdjoint(1, z.Span, x);
    }

    private Scratch Coordinates(ReadOnlySpan<double> x)
    {
        var z = Scratch.CopyOf(x);
        basis?.Apply(x, z.Span);
        return z;
    }
}
