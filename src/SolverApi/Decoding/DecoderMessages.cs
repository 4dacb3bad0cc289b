using System.Runtime.InteropServices;
using System.Text;
using SolverApi.Core.Imaging;
using SolverApi.Formats.Pictures;

namespace SolverApi.Decoding;

/// <summary>
/// What passes through a decoder's pipes. The server calls with one byte, and the decoder echoes it to show that it lives.
/// Then follow a request, and an image or a refusal. A crafted file may have taken the decoder over, so each size in a reply
/// is checked before its memory is taken.
/// </summary>
internal static class DecoderMessages
{
    public const byte Call = 0xD0, Image = 0xD1, Refusal = 0xD2;

    private const int MostWarnings = 8, LongestText = 1000;

    public static void WriteRequest(BinaryWriter writer, UnpackedFile file, ReadLimits limits)
    {
        writer.Write(limits.Pixels);
        writer.Write(checked((int)file.Length));
        using var bytes = file.Open();
        bytes.CopyTo(writer.BaseStream);
        writer.Flush();
    }

    public static (byte[] File, ReadLimits Limits) ReadRequest(BinaryReader reader)
    {
        var limits = new ReadLimits { Pixels = reader.ReadInt64() };
        return (ReadBytes(reader, reader.ReadInt32()), limits);
    }

    public static void WriteRefusal(BinaryWriter writer, InputException refusal)
    {
        writer.Write([Refusal, (byte)refusal.Fault]);
        WriteText(writer, refusal.Message);
    }

    /// <summary>What follows the byte <see cref="Refusal"/>.</summary>
    public static InputException ReadRefusal(BinaryReader reader)
    {
        var fault = (InputFault)reader.ReadByte();
        Require(Enum.IsDefined(fault));
        return new InputException(fault, ReadText(reader));
    }

    public static void WriteImage(BinaryWriter writer, DecodedImage image)
    {
        var (shape, levels, (bitDepth, alpha, chunks), warnings) = image;
        writer.Write(Image);
        foreach (var size in (int[])[shape.Width, shape.Height, shape.Channels, bitDepth, alpha.Length, chunks.Count])
            writer.Write(size);
        writer.Write(warnings.Count);
        foreach (var warning in warnings)
            WriteText(writer, warning);
        foreach (var chunk in chunks)
        {
            WriteText(writer, chunk.Type);
            writer.Write(chunk.Data.Length);
            writer.Write(chunk.Data.Span);
        }
        writer.Write(alpha);

        // BinaryWriter would copy a span.
        writer.BaseStream.Write(BytesOf(levels));
    }

    /// <summary>What follows the byte <see cref="Image"/>.</summary>
    public static DecodedImage ReadImage(BinaryReader reader, long fileBytes, ReadLimits limits)
    {
        var shape = new ImageShape(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        var (bitDepth, alphaBytes, chunkCount) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        limits.CheckImage(shape.Width, shape.Height, shape.Channels);
        Require(shape.Channels is 1 or 3 && bitDepth is 8 or 16);
        Require(alphaBytes == 0 || alphaBytes == shape.Pixels * (bitDepth / 8));
        Require(chunkCount >= 0 && chunkCount <= PngChunk.ColourTypes.Count);

        var warnings = new string[ReadCount(reader, MostWarnings)];
        for (var i = 0; i < warnings.Length; i++)
            warnings[i] = ReadText(reader);

        // The chunks come from the file, and packing a profile adds little.
        var (chunks, room) = (new PngChunk[chunkCount], fileBytes + fileBytes / 8 + 1024);
        for (var i = 0; i < chunks.Length; room -= chunks[i++].Data.Length)
        {
            chunks[i] = new PngChunk(ReadText(reader), ReadBytes(reader, ReadCount(reader, room)));
            Require(PngChunk.ColourTypes.Contains(chunks[i].Type));
        }

        var traits = new PictureTraits(bitDepth, ReadBytes(reader, alphaBytes), chunks);
        Array levels = bitDepth == 8
            ? GC.AllocateUninitializedArray<byte>(shape.Samples)
            : GC.AllocateUninitializedArray<ushort>(shape.Samples);
        reader.BaseStream.ReadExactly(BytesOf(levels));
        return new DecodedImage(shape, levels, traits, warnings);
    }

    public static void Require(bool holds)
    {
        if (!holds)
            throw new InvalidDataException("The decoder's reply is malformed.");
    }

    private static Span<byte> BytesOf(Array levels) =>
        levels is ushort[] wide ? MemoryMarshal.AsBytes(wide.AsSpan()) : (byte[])levels;

    private static void WriteText(BinaryWriter writer, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var count = Math.Min(bytes.Length, LongestText);
        writer.Write(count);
        writer.Write(bytes, 0, count);
    }

    private static string ReadText(BinaryReader reader) =>
        Encoding.UTF8.GetString(ReadBytes(reader, ReadCount(reader, LongestText)));

    private static int ReadCount(BinaryReader reader, long most)
    {
        var count = reader.ReadInt32();
        Require(count >= 0 && count <= most);
        return count;
    }

    private static byte[] ReadBytes(BinaryReader reader, int count)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(count);
        reader.BaseStream.ReadExactly(bytes);
        return bytes;
    }
}
