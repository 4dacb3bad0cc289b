namespace SolverApi.Core.Operators;

/// <summary>Solves with Q + shift·I, for one symmetric positive semidefinite Q and any positive shift.</summary>
internal abstract class ShiftedSystems
{
    /// <summary>A negative eigenvalue up to this share of the largest is taken for rounding in the entries.</summary>
    protected const double Negligible = 1e-10;

    // Up to here a decomposition takes a fraction of a second, and a solve with it is two dense products.
    private const int MostDecomposed = 600;

    public abstract bool IsSemidefinite { get; }

    /// <summary>A lower bound on the eigenvalues, and at least 0.</summary>
    public abstract double Smallest { get; }

    /// <summary>An upper bound on the eigenvalues.</summary>
    public abstract double Largest { get; }

    public static ShiftedSystems Of(SparseMatrix q)
    {
        var isDiagonal = Enumerable.Range(0, q.Rows).All(i => !q.ColumnsOf(i).ContainsAnyExcept(i));
        return isDiagonal || q.Rows <= MostDecomposed ? new SpectralSystems(q, isDiagonal) : new IterativeSystems(q);
    }

    public static double[] DiagonalOf(SparseMatrix q) => [.. Enumerable.Range(0, q.Rows).Select(i => Entry(q, i, i))];

    public static double Entry(SparseMatrix q, int row, int column) =>
        q.ColumnsOf(row).BinarySearch(column) is >= 0 and var k ? q.ValuesOf(row)[k] : 0;

    /// <summary>x ← shift · (Q + shift·I)⁻¹ x</summary>
    public abstract void Damp(double shift, Span<double> x);

    /// <summary>x ← Q (Q + shift·I)⁻¹ x, which is what <see cref="Damp"/> takes away.</summary>
    public abstract void Pass(double shift, Span<double> x);

    /// <summary>yᵀQ⁺y. It is infinite where y is outside the range of Q, and NaN where that cannot be told.</summary>
    public abstract double InverseForm(ReadOnlySpan<double> y);
}
