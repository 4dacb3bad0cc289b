using System.Text;

namespace SolverApi.Helpers;

/// <summary>
/// What passes through a helper's pipes. The server calls with one byte, and the helper echoes it to show that it lives.
/// Then follow a request, any notices, and an answer or a refusal. Crafted input may have taken the helper over, so each size in a reply
/// is checked before its memory is taken.
/// </summary>
internal static class HelperMessages
{
    public const byte Call = 0xD0, Answer = 0xD1, Refusal = 0xD2, Notice = 0xD3;

    // In bytes. A text is a warning or a refusal, of a few sentences.
    private const int LongestText = 1000;

    public static void WriteRefusal(this BinaryWriter writer, InputException refusal)
    {
        writer.Write([Refusal, (byte)refusal.Fault]);
        writer.WriteText(refusal.Message);
    }

    /// <summary>What follows the byte <see cref="Refusal"/>.</summary>
    public static InputException ReadRefusal(this BinaryReader reader)
    {
        var fault = (InputFault)reader.ReadByte();
        Require(Enum.IsDefined(fault));
        return new InputException(fault, reader.ReadText());
    }

    public static void WriteText(this BinaryWriter writer, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var count = Math.Min(bytes.Length, LongestText);
        writer.Write(count);
        writer.Write(bytes, 0, count);
    }

    public static string ReadText(this BinaryReader reader) =>
        Encoding.UTF8.GetString(reader.ReadBlock(reader.ReadCount(LongestText)));

    public static int ReadCount(this BinaryReader reader, long most)
    {
        var count = reader.ReadInt32();
        Require(count >= 0 && count <= most);
        return count;
    }

    public static byte[] ReadBlock(this BinaryReader reader, int count)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(count);
        reader.BaseStream.ReadExactly(bytes);
        return bytes;
    }

    public static void Require(bool holds)
    {
        if (!holds)
            throw new InvalidDataException("The helper's reply is malformed.");
    }
}
