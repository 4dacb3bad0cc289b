using System.Runtime.InteropServices;
using SolverApi.Core.Imaging;
using SolverApi.Formats.Pictures;
using SolverApi.Helpers;

namespace SolverApi.Decoding;

/// <summary>A decoder's request, which is a file, and its answer, which is an image.</summary>
internal static class DecoderMessages
{
    // More than any file gives.
    private const int MostWarnings = 8;

    public static HelperCall<DecodedImage> Decode(UnpackedFile file, ReadLimits limits, TimeSpan timeout) =>
        new(writer => WriteRequest(writer, file, limits), reader => ReadImage(reader, file.Length, limits), timeout);

    public static void WriteRequest(BinaryWriter writer, UnpackedFile file, ReadLimits limits)
    {
        writer.Write(limits.Pixels);
        writer.Write(checked((int)file.Length));
        using var bytes = file.Open();
        bytes.CopyTo(writer.BaseStream);
    }

    public static (byte[] File, ReadLimits Limits) ReadRequest(BinaryReader reader)
    {
        var limits = new ReadLimits { Pixels = reader.ReadInt64() };
        return (reader.ReadBlock(reader.ReadInt32()), limits);
    }

    public static void WriteImage(BinaryWriter writer, DecodedImage image)
    {
        var (shape, levels, (bitDepth, alpha, chunks), warnings) = image;
        writer.Write(HelperMessages.Answer);
        foreach (var size in (int[])[shape.Width, shape.Height, shape.Channels, bitDepth, alpha.Length, chunks.Count])
            writer.Write(size);
        writer.Write(warnings.Count);
        foreach (var warning in warnings)
            writer.WriteText(warning);
        foreach (var chunk in chunks)
        {
            writer.WriteText(chunk.Type);
            writer.Write(chunk.Data.Length);
            writer.Write(chunk.Data.Span);
        }
        writer.Write(alpha);

        // BinaryWriter would copy a span.
        writer.BaseStream.Write(BytesOf(levels));
    }

    /// <summary>What follows the byte <see cref="HelperMessages.Answer"/>.</summary>
    public static DecodedImage ReadImage(BinaryReader reader, long fileBytes, ReadLimits limits)
    {
        var shape = new ImageShape(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        var (bitDepth, alphaBytes, chunkCount) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        limits.CheckImage(shape.Width, shape.Height, shape.Channels);
        HelperMessages.Require(shape.Channels is 1 or 3 && bitDepth is 8 or 16);
        HelperMessages.Require(alphaBytes == 0 || alphaBytes == shape.Pixels * (bitDepth / 8));
        HelperMessages.Require(chunkCount >= 0 && chunkCount <= PngChunk.ColourTypes.Count);

        var warnings = new string[reader.ReadCount(MostWarnings)];
        for (var i = 0; i < warnings.Length; i++)
            warnings[i] = reader.ReadText();

        // The chunks come from the file, and packing a profile adds little.
        var (chunks, room) = (new PngChunk[chunkCount], fileBytes + fileBytes / 8 + 1024);
        for (var i = 0; i < chunks.Length; room -= chunks[i++].Data.Length)
        {
            chunks[i] = new PngChunk(reader.ReadText(), reader.ReadBlock(reader.ReadCount(room)));
            HelperMessages.Require(PngChunk.ColourTypes.Contains(chunks[i].Type));
        }

        var traits = new PictureTraits(bitDepth, reader.ReadBlock(alphaBytes), chunks);
        Array levels = bitDepth == 8
            ? GC.AllocateUninitializedArray<byte>(shape.Samples)
            : GC.AllocateUninitializedArray<ushort>(shape.Samples);
        reader.BaseStream.ReadExactly(BytesOf(levels));
        return new DecodedImage(shape, levels, traits, warnings);
    }

    private static Span<byte> BytesOf(Array levels) =>
        levels is ushort[] wide ? MemoryMarshal.AsBytes(wide.AsSpan()) : (byte[])levels;
}
