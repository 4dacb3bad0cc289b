using System.Numerics;
using System.Runtime.CompilerServices;

namespace SolverApi.Core.Imaging;

/// <summary>What a sample x costs beside the given sample u.</summary>
internal enum PixelFit
{
    /// <summary>½(x − u)²</summary>
    Gaussian,

    /// <summary>|x − u|</summary>
    Impulse,

    /// <summary>x − u + u·ln(u/x)</summary>
    Poisson,

    /// <summary>x = u, and any x where u is NaN.</summary>
    Exact,
}

/// <summary>Each fit as a function for any method, and as vector formulas for the fused kernels.</summary>
internal static class PixelFits
{
    public static ConvexFunction To(this PixelFit fit, RealArray u, bool isNonNegative = false)
    {
        double[] Bound(double open) => Array.ConvertAll(u.ToArray(), sample => double.IsNaN(sample) ? open : sample);
        return fit switch
        {
            PixelFit.Gaussian when isNonNegative => new NonNegativeFit(fit.To(u), u, sample => -sample),
            PixelFit.Impulse when isNonNegative => new NonNegativeFit(fit.To(u), u, sample => -Math.Sign(sample)),
            PixelFit.Gaussian => new SquaredDistance(u),
            PixelFit.Impulse => new Shifted(new L1Norm(), u.ToArray()),
            PixelFit.Poisson => new KullbackLeibler(u.ToArray()),
            _ => new Box(Bound(isNonNegative ? 0 : double.NegativeInfinity), Bound(double.PositiveInfinity)),
        };
    }

    /// <summary>An exact fit is taken to hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Value(this PixelFit fit, Vector<double> x, Vector<double> u) => fit switch
    {
        PixelFit.Gaussian => (x - u) * (x - u) * 0.5,
        PixelFit.Impulse => Vector.Abs(x - u),
        PixelFit.Poisson => PoissonValue(x, u),
        _ => Vector<double>.Zero,
    };

    /// <summary>argmin fit(x) + ‖x − v‖²/(2τ)</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Prox<T>(this PixelFit fit, Vector<T> tau, Vector<T> v, Vector<T> u)
    {
        var one = Vector<T>.One;
        if (fit == PixelFit.Gaussian)
            return v + tau / (one + tau) * (u - v);
        if (fit == PixelFit.Impulse)
            return Vector.MinNative(Vector.MaxNative(u, v - tau), v + tau);
        if (fit == PixelFit.Exact)
            return Vector.ConditionalSelect(Vector.IsNaN(u), v, u);

        // The root of a quadratic, in the form in which nothing cancels.
        var half = (v - tau) / (one + one);
        var sum = Vector.Abs(half) + Vector.SquareRoot(half * half + tau * u);
        return Vector.ConditionalSelect(Vector.LessThan(half, Vector<T>.Zero), tau * u / sum, sum);
    }

    /// <summary>min fit(x) + slope · x. Where that might run off, it is sought between low and high.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Least(this PixelFit fit, Vector<double> slope, Vector<double> u, double low, double high, bool isNonNegative)
    {
        if (fit == PixelFit.Gaussian && !isNonNegative)
            return slope * (u - slope * 0.5);
        Vector<double> one = Vector<double>.One, least = new(low), most = new(high);
        var downhill = Vector.ConditionalSelect(Vector.IsNegative(slope), most, least);
        var x = fit switch
        {
            PixelFit.Gaussian => u - slope,
            PixelFit.Impulse => Vector.ConditionalSelect(Vector.GreaterThan(Vector.Abs(slope), one), downhill, u),
            PixelFit.Poisson => Vector.ConditionalSelect(Vector.GreaterThan(slope, -one), Vector.Min(u / (one + slope), most), most),
            _ => Vector.ConditionalSelect(Vector.IsNaN(u), downhill, u),
        };
        if (isNonNegative)
            x = Vector.Max(x, Vector<double>.Zero);
        return fit.Value(x, u) + slope * x;
    }

    private static Vector<double> PoissonValue(Vector<double> x, Vector<double> u)
    {
        var entropy = Vector.ConditionalSelect(Vector.IsZero(u), u, u * Vector.Log(u / Vector.Abs(x)));
        return Vector.ConditionalSelect(Vector.LessThan(x, Vector<double>.Zero), new(double.PositiveInfinity), x - u + entropy);
    }
}
