using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics.Tensors;
using SolverApi.Core.Imaging;
using SolverApi.Formats.Pictures;

namespace SolverApi.Formats.Images;

/// <summary>
/// Writes PNG a row at a time, with [0, 1] as the range of the samples.
/// ImageSharp's encoder would need the whole image again, and leaves out most colour chunks.
/// </summary>
internal static class PngWriter
{
    private const int ChunkLength = 1 << 16;
    private const byte UpFilter = 2;

    // In the differences between rows of a photograph, a search for longer matches finds little and takes most of the time.
    private static readonly ZLibCompressionOptions Fast =
        new() { CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding };

    public static void Write(Stream stream, Raster raster, PictureTraits traits)
    {
        var shape = raster.Shape;
        if (shape.Channels is not (1 or 3))
            throw InputException.Invalid($"A PNG holds 1 or 3 colour channels; this image has {shape.Channels}. Ask for npy.");

        var header = new byte[13];
        BinaryPrimitives.WriteInt32BigEndian(header, shape.Width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), shape.Height);
        header[8] = (byte)traits.BitDepth;
        header[9] = (byte)((shape.Channels == 3 ? 2 : 0) | (traits.Alpha.Length > 0 ? 4 : 0));

        stream.Write(PngChunk.Signature);
        new PngChunk("IHDR", header).Write(stream);
        foreach (var chunk in traits.ColourChunks)
            chunk.Write(stream);
        WritePixels(stream, raster, traits);
        new PngChunk("IEND", default).Write(stream);
    }

    private static void WritePixels(Stream stream, Raster raster, PictureTraits traits)
    {
        var (width, height, channels) = raster.Shape;
        var size = traits.BitDepth / 8;
        var stride = size * (traits.Alpha.Length > 0 ? channels + 1 : channels);
        var (row, above, filtered) = (new byte[width * stride], new byte[width * stride], new byte[1 + width * stride]);
        var samples = new double[width];
        filtered[0] = UpFilter;

        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, Fast, leaveOpen: true))
        {
            for (var y = 0; y < height; y++)
            {
                for (var channel = 0; channel < channels; channel++)
                {
                    raster.Samples.Read(raster.Shape.RowOffset(channel, y), samples);
                    Quantize(samples, row.AsSpan(channel * size), size, stride);
                }
                if (traits.Alpha.Length > 0)
                    Spread(traits.Alpha.AsSpan(y * width * size, width * size), row.AsSpan(channels * size), size, stride);

                TensorPrimitives.Subtract<byte>(row, above, filtered.AsSpan(1));
                zlib.Write(filtered);
                (row, above) = (above, row);
                if (packed.Length >= ChunkLength)
                    Drain(packed, stream);
            }
        }
        Drain(packed, stream);
    }

    private static void Quantize(ReadOnlySpan<double> samples, Span<byte> row, int size, int stride)
    {
        double top = size == 1 ? byte.MaxValue : ushort.MaxValue;
        for (var x = 0; x < samples.Length; x++)
        {
            var level = (int)(Math.Clamp(samples[x], 0, 1) * top + 0.5);
            if (size == 1)
                row[x * stride] = (byte)level;
            else
                BinaryPrimitives.WriteUInt16BigEndian(row[(x * stride)..], (ushort)level);
        }
    }

    private static void Spread(ReadOnlySpan<byte> alpha, Span<byte> row, int size, int stride)
    {
        for (int from = 0, to = 0; from < alpha.Length; from += size, to += stride)
            (row[to], row[to + size - 1]) = (alpha[from], alpha[from + size - 1]);
    }

    private static void Drain(MemoryStream packed, Stream stream)
    {
        new PngChunk("IDAT", packed.GetBuffer().AsMemory(0, (int)packed.Length)).Write(stream);
        packed.SetLength(0);
    }
}
