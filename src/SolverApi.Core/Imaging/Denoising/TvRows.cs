using System.Numerics;
using System.Runtime.CompilerServices;
using static SolverApi.Core.Numerics.Vectors;

namespace SolverApi.Core.Imaging;

/// <summary>
/// The two halves of a PDHG iteration with total variation, on one row, in vectors. The last sample of x̄ is repeated to its right,
/// which makes the difference at the edge zero and so cuts the padding off from the image. Only differences are taken of x̄,
/// so it is kept in the colours that they are taken in.
/// </summary>
internal sealed unsafe class TvRows<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private readonly PaddedImage<T> x, xBar, y;
    private readonly TvModel model;
    private readonly ChannelGroup[] groups;
    private readonly int width, height, channels;

    public TvRows(TvModel model, SaddleForm form)
    {
        this.model = model;
        groups = model.Groups;
        var shape = model.Shape;
        (width, height, channels) = shape;
        (x, xBar, y) = (new(shape, form.StartX), new(shape, form.StartX), new(shape with { Channels = 2 * channels }, form.StartY));
        if (model.IsOpponent)
            Opponent.FromRgb(new Span<T>(xBar.Row(0, 0), checked((int)(3 * xBar.PlaneStride))));
        for (var c = 0; c < channels; c++)
        {
            new Span<T>(y.Row(c, height - 1), width).Clear();
            for (var row = 0; row < height; row++)
                (xBar.Row(c, row)[width], y.Row(channels + c, row)[width - 1]) = (xBar.Row(c, row)[width - 1], T.Zero);
        }
    }

    public RealArray X => x;

    public RealArray Y => y;

    public PaddedImage<T> Extrapolated => xBar;

    /// <summary>y ← prox of σg* at y + σ∇x̄</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Dual(int row, in PdhgStep step)
    {
        var sigma = Broadcast(step.Sigma);
        nint down = row < height - 1 ? xBar.Stride : 0;
        foreach (var (first, count, radius) in groups)
        {
            // A group without weight stays zero over any length but zero.
            var bound = radius > 0 ? radius + step.Sigma * model.Huber : 1;
            var (weight, least) = (Broadcast(radius), Broadcast(bound * bound));
            T* bar = xBar.Row(first, row), py = y.Row(first, row), px = y.Row(channels + first, row);
            if (count > 1)
                JointDual(bar, down, py, px, count, sigma, weight, least);
            else
                SingleDual(bar, down, py, px, sigma, weight, least);
        }
    }

    /// <summary>x ← prox of τ·fit at x − τ∇ᵀy, held to x ≥ 0 if the model says so, and x̄ ← x + θ·(its change)</summary>
    /// <param name="given">The row of u; or, with no fit, a further direction for x to move in.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Primal(int channel, int row, in PdhgStep step, PixelFit? fit, T* given)
    {
        var (tau, share, theta) = (Broadcast(step.Tau), Broadcast(step.Tau / (1 + step.Tau)), Broadcast(step.Theta));
        T* value = x.Row(channel, row), extrapolated = xBar.Row(channel, row);
        T* py = y.Row(channel, row), above = row > 0 ? y.Row(channel, row - 1) : y.ZeroRow, px = y.Row(channels + channel, row);
        var isGaussian = fit == PixelFit.Gaussian;
        var isNonNegative = model.IsNonNegative;
        for (nint j = 0, end = width; j < end; j += Vector<T>.Count)
        {
            var (old, u) = (Vector.Load(value + j), Vector.Load(given + j));
            var divergence = Divergence(py, above, px, j);
            var next = isGaussian ? MultiplyAdd(share, u - old + divergence, old)
                : fit is { } other ? other.Prox(tau, MultiplyAdd(tau, divergence, old), u)
                : MultiplyAdd(tau, divergence + u, old);
            if (isNonNegative)
                next = Vector.MaxNative(Vector<T>.Zero, next);
            next.Store(value + j);
            MultiplyAdd(theta, next - old, next).Store(extrapolated + j);
        }
        extrapolated[width] = extrapolated[width - 1];
    }

    /// <summary>The same for a Gaussian fit in opponent colours, where the three channels move together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OpponentPrimal(int row, in PdhgStep step, PaddedImage<T> given)
    {
        var (share, theta) = (Broadcast(step.Tau / (1 + step.Tau)), Broadcast(step.Theta));
        var least = Broadcast(model.IsNonNegative ? 0 : double.NegativeInfinity);
        T* value = x.Row(0, row), extrapolated = xBar.Row(0, row), u = given.Row(0, row);
        T* py = y.Row(0, row), px = y.Row(channels, row);

        // The row before a channel's first is zero: it is the last of the channel before, where no difference begins.
        var above = py - y.Stride;
        var plane = x.PlaneStride;
        for (nint j = 0, end = width; j < end; j += Vector<T>.Count)
        {
            nint second = j + plane, third = second + plane;
            var (red, green, blue) = Opponent.ToRgb(Divergence(py, above, px, j), Divergence(py, above, px, second), Divergence(py, above, px, third));
            var (brightness, warmth, tint) = Opponent.FromRgb(
                Moved(value + j, u + j, red, share, theta, least),
                Moved(value + second, u + second, green, share, theta, least),
                Moved(value + third, u + third, blue, share, theta, least));
            brightness.Store(extrapolated + j);
            warmth.Store(extrapolated + second);
            tint.Store(extrapolated + third);
        }
        for (var last = extrapolated + width; last < extrapolated + 3 * plane; last += plane)
            *last = last[-1];
    }

    // Stores the next x, and gives its extrapolation.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Moved(T* value, T* u, Vector<T> divergence, Vector<T> share, Vector<T> theta, Vector<T> least)
    {
        var old = Vector.Load(value);
        var next = Vector.MaxNative(least, MultiplyAdd(share, Vector.Load(u) - old + divergence, old));
        next.Store(value);
        return MultiplyAdd(theta, next - old, next);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Divergence(T* py, T* above, T* px, nint j) =>
        Vector.Load(px + j) - Vector.Load(px + j - 1) + (Vector.Load(py + j) - Vector.Load(above + j));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SingleDual(T* bar, nint down, T* py, T* px, Vector<T> sigma, Vector<T> weight, Vector<T> least)
    {
        var below = bar + down;
        var isIsotropic = model.IsIsotropic;
        for (nint j = 0, end = width; j < end; j += Vector<T>.Count)
        {
            var here = Vector.Load(bar + j);
            var a = MultiplyAdd(sigma, Vector.Load(below + j) - here, Vector.Load(py + j));
            var b = MultiplyAdd(sigma, Vector.Load(bar + j + 1) - here, Vector.Load(px + j));
            var first = Shrinking(MultiplyAdd(a, a, b * b), weight, least);
            var second = first;
            if (!isIsotropic)
                (first, second) = (Shrinking(a * a, weight, least), Shrinking(b * b, weight, least));
            (a * first).Store(py + j);
            (b * second).Store(px + j);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JointDual(T* bar, nint down, T* py, T* px, int count, Vector<T> sigma, Vector<T> weight, Vector<T> least)
    {
        var below = bar + down;
        var isIsotropic = model.IsIsotropic;
        var plane = x.PlaneStride;
        var planes = plane * count;
        for (nint j = 0, end = width; j < end; j += Vector<T>.Count)
        {
            Vector<T> vertical = default, horizontal = default;
            for (var k = j; k < planes; k += plane)
            {
                var here = Vector.Load(bar + k);
                var a = MultiplyAdd(sigma, Vector.Load(below + k) - here, Vector.Load(py + k));
                var b = MultiplyAdd(sigma, Vector.Load(bar + k + 1) - here, Vector.Load(px + k));
                (vertical, horizontal) = (MultiplyAdd(a, a, vertical), MultiplyAdd(b, b, horizontal));
                a.Store(py + k);
                b.Store(px + k);
            }
            var first = Shrinking(isIsotropic ? vertical + horizontal : vertical, weight, least);
            var second = isIsotropic ? first : Shrinking(horizontal, weight, least);
            for (var k = j; k < planes; k += plane)
            {
                (Vector.Load(py + k) * first).Store(py + k);
                (Vector.Load(px + k) * second).Store(px + k);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Shrinking(Vector<T> squared, Vector<T> weight, Vector<T> least) =>
        OverRoot(weight, Vector.MaxNative(squared, least));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Broadcast(double value) => new(T.CreateTruncating(value));
}
