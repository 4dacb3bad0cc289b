namespace SolverApi.Core.Numerics;

/// <summary>The summed magnitudes of the terms of a product, beside which a residual is small or not in any units.</summary>
internal static class TermSizes
{
    /// <summary>One row's product with x, and the size of its terms.</summary>
    public static (double Sum, double Size) Terms(this SparseMatrix a, int row, ReadOnlySpan<double> x)
    {
        var (sum, size) = (0.0, 0.0);
        for (var k = a.RowStart[row]; k < a.RowStart[row + 1]; k++)
        {
            var term = a.Values[k] * x[a.ColumnIndex[k]];
            (sum, size) = (sum + term, size + Math.Abs(term));
        }
        return (sum, size);
    }

    /// <summary>sizes += |A|·|x|</summary>
    public static void AddTermSizes(this SparseMatrix a, ReadOnlySpan<double> x, Span<double> sizes)
    {
        for (var i = 0; i < a.Rows; i++)
            sizes[i] += a.Terms(i, x).Size;
    }

    /// <summary>sizes += |A|ᵀ·|y|</summary>
    public static void AddTransposedTermSizes(this SparseMatrix a, ReadOnlySpan<double> y, Span<double> sizes)
    {
        for (var i = 0; i < a.Rows; i++)
        {
            for (var k = a.RowStart[i]; k < a.RowStart[i + 1]; k++)
                sizes[a.ColumnIndex[k]] += Math.Abs(a.Values[k] * y[i]);
        }
    }

    /// <summary>|a|ᵀ·|b|</summary>
    public static double OfDot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += Math.Abs(a[i] * b[i]);
        return sum;
    }
}
