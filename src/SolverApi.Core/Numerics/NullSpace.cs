namespace SolverApi.Core.Numerics;

internal static class NullSpace
{
    private const double SquaredRounding = 1e-30;

    /// <summary>Moves v towards the nearest point with Av = 0, by conjugate gradients on ‖Av‖². A's rows have sizes near 1.</summary>
    public static void Approach(SparseMatrix a, double[] v, int iterations)
    {
        var residual = new double[a.Rows];
        a.AddProduct(-1, v, residual);
        ConjugateGradients.LeastSquares(
            a, (a, x, result) => a.AddProduct(1, x, result), (a, y, result) => a.AddTransposedProduct(1, y, result),
            residual, v, iterations, enough: (Residual: 0, Gradient: SquaredRounding));
    }
}
