namespace SolverApi.Core.Imaging;

/// <summary>The gradient of an RGB image's brightness and colour differences. It has the norms and the AᵀA of the plain one.</summary>
internal sealed class OpponentGradient(ImageShape shape) : ImageGradient(shape)
{
    public override SparseMatrix? ToSparse() => null;

    public override void AddApplied(double scale, ReadOnlySpan<double> x, Span<double> y)
    {
        using var opponent = Scratch.CopyOf(x[..Columns]);
        Opponent.FromRgb(opponent.Span);
        base.AddApplied(scale, opponent.Span, y);
    }

    public override void AddAdjoint(double scale, ReadOnlySpan<double> y, Span<double> x)
    {
        using var sums = Scratch.Zeros(Columns);
        base.AddAdjoint(1, y, sums.Span);
        Opponent.ToRgb(sums.Span);
        Vectors.Add(scale, sums.Span, x[..Columns]);
    }
}
