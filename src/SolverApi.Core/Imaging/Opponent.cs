using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SolverApi.Core.Imaging;

/// <summary>
/// Brightness (R + G + B)/√3 and the colour differences (R − B)/√2 and (R − 2G + B)/√6. The change of basis is orthonormal, so it
/// keeps distances, and its inverse is its transpose.
/// </summary>
internal static class Opponent
{
    private const double OverRoot2 = 0.70710678118654752, OverRoot3 = 0.57735026918962576, OverRoot6 = 0.40824829046386302;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<T>, Vector<T>, Vector<T>) FromRgb<T>(Vector<T> red, Vector<T> green, Vector<T> blue) where T : INumberBase<T> => (
        (red + blue + green) * T.CreateTruncating(OverRoot3),
        (red - blue) * T.CreateTruncating(OverRoot2),
        (red + blue - (green + green)) * T.CreateTruncating(OverRoot6));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<T>, Vector<T>, Vector<T>) ToRgb<T>(Vector<T> brightness, Vector<T> warmth, Vector<T> tint) where T : INumberBase<T>
    {
        var grey = brightness * T.CreateTruncating(OverRoot3);
        var warm = warmth * T.CreateTruncating(OverRoot2);
        var purple = tint * T.CreateTruncating(OverRoot6);
        return (grey + purple + warm, grey - (purple + purple), grey + purple - warm);
    }

    /// <summary>Changes three equally long planes in place.</summary>
    public static void FromRgb<T>(Span<T> planes) where T : unmanaged, INumberBase<T> => Change(planes, isForward: true);

    public static void ToRgb<T>(Span<T> planes) where T : unmanaged, INumberBase<T> => Change(planes, isForward: false);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Change<T>(Span<T> planes, bool isForward) where T : unmanaged, INumberBase<T>
    {
        var length = planes.Length / 3;
        var first = MemoryMarshal.Cast<T, Vector<T>>(planes[..length]);
        var second = MemoryMarshal.Cast<T, Vector<T>>(planes.Slice(length, length));
        var third = MemoryMarshal.Cast<T, Vector<T>>(planes[(2 * length)..]);
        for (var k = 0; k < first.Length; k++)
            (first[k], second[k], third[k]) = isForward ? FromRgb(first[k], second[k], third[k]) : ToRgb(first[k], second[k], third[k]);
        for (var k = first.Length * Vector<T>.Count; k < length; k++)
        {
            Vector<T> a = new(planes[k]), b = new(planes[length + k]), c = new(planes[2 * length + k]);
            (a, b, c) = isForward ? FromRgb(a, b, c) : ToRgb(a, b, c);
            planes[k] = a[0];
            planes[length + k] = b[0];
            planes[2 * length + k] = c[0];
        }
    }
}
