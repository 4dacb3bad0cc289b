using System.Numerics;
using System.Runtime.CompilerServices;
using static SolverApi.Core.Numerics.Vectors;

namespace SolverApi.Core.Imaging;

/// <summary>
/// The two halves of a PDHG iteration with total variation, on one row, in vectors. The last sample of x̄ is repeated to its right,
/// which makes the difference at the edge zero and so cuts the padding off from the image.
/// </summary>
internal sealed unsafe class TvRows<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    private readonly PaddedImage<T> x, xBar, y;
    private readonly TvModel model;
    private readonly int width, height, channels;

    public TvRows(TvModel model, SaddleForm form)
    {
        this.model = model;
        var shape = model.Shape;
        (width, height, channels) = shape;
        (x, xBar, y) = (new(shape, form.StartX), new(shape, form.StartX), new(shape with { Channels = 2 * channels }, form.StartY));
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
        var bound = model.Weight + step.Sigma * model.Huber;
        var (sigma, weight, least) = (Broadcast(step.Sigma), Broadcast(model.Weight), Broadcast(bound * bound));
        nint down = row < height - 1 ? xBar.Stride : 0;
        if (model.GroupChannels > 1)
        {
            JointDual(xBar.Row(0, row), down, y.Row(0, row), y.Row(channels, row), sigma, weight, least);
            return;
        }
        for (var c = 0; c < channels; c++)
        {
            T* bar = xBar.Row(c, row), below = bar + down, py = y.Row(c, row), px = y.Row(channels + c, row);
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
            var divergence = Vector.Load(px + j) - Vector.Load(px + j - 1) + (Vector.Load(py + j) - Vector.Load(above + j));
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JointDual(T* bar, nint down, T* py, T* px, Vector<T> sigma, Vector<T> weight, Vector<T> least)
    {
        var below = bar + down;
        var isIsotropic = model.IsIsotropic;
        var plane = x.PlaneStride;
        var planes = plane * channels;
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
