namespace SolverApi.Core.Numerics;

/// <summary>
/// Hestenes and Stiefel, "Methods of Conjugate Gradients for Solving Linear Systems". A matrix is a function that adds its product
/// to a vector. What that function needs is passed beside it and not captured, so that a solve allocates nothing.
/// </summary>
internal static class ConjugateGradients
{
    public delegate void AddProduct<in TMatrix>(TMatrix matrix, ReadOnlySpan<double> x, Span<double> result);

    public enum Outcome { Solved, Flat, Unfinished }

    /// <summary>x ← M⁻¹x for a symmetric M, until the residual is the given share of x.</summary>
    /// <param name="leastCurvature">A direction along which M curves no more than this ends the solve as flat.</param>
    public static Outcome Solve<TMatrix>(
        TMatrix matrix, AddProduct<TMatrix> multiply, Span<double> x, double share, int mostSteps, double leastCurvature = 0, Func<bool>? mustStop = null)
    {
        using Scratch residual = Scratch.CopyOf(x), direction = Scratch.CopyOf(x), image = Scratch.Zeros(x.Length);
        var squared = Vectors.SquaredNorm(x);
        var goal = share * share * squared;
        x.Clear();
        for (var step = 0; step < mostSteps && squared > goal && mustStop?.Invoke() != true; step++)
        {
            image.Span.Clear();
            multiply(matrix, direction.Span, image.Span);
            var curvature = Vectors.Dot(direction.Span, image.Span);
            if (!(curvature > leastCurvature * Vectors.SquaredNorm(direction.Span)))
                return Outcome.Flat;
            Vectors.Add(squared / curvature, direction.Span, x);
            Vectors.Add(-squared / curvature, image.Span, residual.Span);
            (var before, squared) = (squared, Vectors.SquaredNorm(residual.Span));
            Vectors.Combine(1, residual.Span, squared / before, direction.Span, direction.Span);
        }
        return squared <= goal ? Outcome.Solved : Outcome.Unfinished;
    }

    /// <summary>
    /// Moves x towards the least ‖b − Mx‖, until the squared residual or the squared gradient is small enough. This is
    /// <see cref="Solve"/> on MᵀM, but it recurs on b − Mx, whose rounding does not grow with the square of M's condition.
    /// </summary>
    /// <param name="residual">b − Mx, which is kept up to date.</param>
    public static void LeastSquares<TMatrix>(
        TMatrix matrix, AddProduct<TMatrix> multiply, AddProduct<TMatrix> multiplyTransposed,
        Span<double> residual, Span<double> x, int mostSteps, (double Residual, double Gradient) enough)
    {
        using Scratch gradient = Scratch.Zeros(x.Length), direction = Scratch.Zeros(x.Length), image = Scratch.Zeros(residual.Length);
        var before = double.PositiveInfinity;
        for (var step = 0; step < mostSteps && Vectors.SquaredNorm(residual) > enough.Residual; step++)
        {
            gradient.Span.Clear();
            multiplyTransposed(matrix, residual, gradient.Span);
            var squared = Vectors.SquaredNorm(gradient.Span);
            if (!(squared > enough.Gradient))
                return;
            Vectors.Combine(1, gradient.Span, squared / before, direction.Span, direction.Span);
            before = squared;

            image.Span.Clear();
            multiply(matrix, direction.Span, image.Span);
            var length = squared / Vectors.SquaredNorm(image.Span);
            Vectors.Add(length, direction.Span, x);
            Vectors.Add(-length, image.Span, residual);
        }
    }
}
