namespace SolverApi.Core.Imaging;

/// <summary>
/// One function of the brightness's gradient plus another of the colour's. A gradient holds three vertical planes and then three
/// horizontal ones, so the two planes of brightness are first brought together.
/// </summary>
internal sealed class OpponentVariation(ConvexFunction brightness, ConvexFunction colour, int pixels) : ConvexFunction
{
    private readonly SeparableSum sum = new([(brightness, 2 * pixels), (colour, 4 * pixels)]);

    public override double Smoothness => sum.Smoothness;

    public override double Lipschitz(int size) => sum.Lipschitz(size);

    public override double Value(ReadOnlySpan<double> x)
    {
        using var sorted = Sorted(x);
        return sum.Value(sorted.Span);
    }

    public override double ConjugateValue(ReadOnlySpan<double> y)
    {
        using var sorted = Sorted(y);
        return sum.ConjugateValue(sorted.Span);
    }

    public override void Prox(double step, Span<double> x) => Change(step, x, static (f, step, sorted) => f.Prox(step, sorted));

    public override void ProxConjugate(double step, Span<double> y) => Change(step, y, static (f, step, sorted) => f.ProxConjugate(step, sorted));

    public override void Gradient(Span<double> x) => Change(0, x, static (f, _, sorted) => f.Gradient(sorted));

    private void Change(double step, Span<double> x, Action<ConvexFunction, double, Span<double>> change)
    {
        using var sorted = Sorted(x);
        change(sum, step, sorted.Span);
        sorted.Span.CopyTo(x);
        sorted.Span.Slice(pixels, pixels).CopyTo(x[(3 * pixels)..]);
        sorted.Span.Slice(2 * pixels, 2 * pixels).CopyTo(x[pixels..]);
    }

    private Scratch Sorted(ReadOnlySpan<double> x)
    {
        var sorted = Scratch.CopyOf(x);
        x.Slice(3 * pixels, pixels).CopyTo(sorted.Span[pixels..]);
        x.Slice(pixels, 2 * pixels).CopyTo(sorted.Span[(2 * pixels)..]);
        return sorted;
    }
}
