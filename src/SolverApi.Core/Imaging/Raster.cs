using System.Numerics.Tensors;

namespace SolverApi.Core.Imaging;

internal readonly record struct ImageShape(int Width, int Height, int Channels)
{
    public int Pixels => Width * Height;

    public int Samples => Pixels * Channels;

    /// <summary>Where a row of one channel begins. Images are stored a channel at a time, each row by row.</summary>
    public int RowOffset(int channel, int row) => (channel * Height + row) * Width;
}

/// <summary>The samples of an image, without alpha, laid out as <see cref="ImageShape.RowOffset"/> says.</summary>
internal sealed record Raster(ImageShape Shape, RealArray Samples)
{
    private (double Low, double High)? range;

    public RealArray Samples { get; } = Samples;

    public (double Low, double High) Range => range ??= Samples.Range();

    /// <summary>The largest magnitude of a sample.</summary>
    public double Peak => Math.Max(Math.Abs(Range.Low), Math.Abs(Range.High));

    /// <summary>Reads a window of all channels, with the least sample as 0 and the largest as 1. Any scale then fits single precision.</summary>
    public void ReadShares(int top, int left, ImageShape window, Span<float> shares)
    {
        var (low, high) = Range;
        using var line = Scratch.Zeros(window.Width);
        for (var k = 0; k < window.Height * window.Channels; k++)
        {
            Samples.Read(Shape.RowOffset(k / window.Height, top + k % window.Height) + left, line.Span);
            TensorPrimitives.Subtract(line.Span, low, line.Span);
            Vectors.Scale(1 / (high - low), line.Span);
            TensorPrimitives.ConvertTruncating<double, float>(line.Span, shares[(k * window.Width)..]);
        }
    }
}
