using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace SolverApi.Formats.Arrays;

/// <summary>An array in NumPy's .npy format, of either byte order and either memory order.</summary>
internal sealed partial class NpyArray
{
    // NumPy's own limit is 10,000.
    private const int LongestHeader = 1 << 16;

    private readonly UnpackedFile file;
    private readonly int dataStart;
    private readonly bool fortranOrder, swapped;

    public NpyArray(UnpackedFile file)
    {
        var head = file.Head(12 + LongestHeader).Span;
        var (start, length) = head[Magic.Length..] switch
        {
            [1, _, _, _, ..] and var rest => (10, BinaryPrimitives.ReadUInt16LittleEndian(rest[2..])),
            [2 or 3, _, _, _, _, _, ..] and var rest => (12, BinaryPrimitives.ReadInt32LittleEndian(rest[2..])),
            _ => throw InputException.Unreadable("The .npy file is cut short, or of a version other than 1 to 3."),
        };
        if (length is < 0 or > LongestHeader || length > head.Length - start)
            throw InputException.Unreadable("The .npy file's header is cut short or too long.");

        var header = Encoding.Latin1.GetString(head.Slice(start, length));
        var (type, order, shape) = (TypeEntry().Match(header), OrderEntry().Match(header), ShapeEntry().Match(header));
        if (!order.Success || !shape.Success || !header.Contains("descr", StringComparison.Ordinal))
            throw InputException.Unreadable("The .npy file's header does not give 'descr', 'fortran_order' and 'shape'.");
        if (!type.Success)
            throw InputException.Invalid("The .npy array holds objects, text or records, not numbers. Save array.astype(float).");

        Type = type.Groups["type"].Value;
        Shape = [.. shape.Groups["axis"].Captures.Select(axis => long.Parse(axis.ValueSpan, CultureInfo.InvariantCulture))];
        fortranOrder = order.Groups["order"].Value == "True";
        swapped = type.Groups["order"].Value == (BitConverter.IsLittleEndian ? ">" : "<");
        (this.file, dataStart) = (file, start + length);
    }

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    /// <summary>NumPy's letter for the kind of number, and its size in bytes: u1, i4, f8, c16.</summary>
    public string Type { get; }

    public IReadOnlyList<long> Shape { get; }

    /// <summary>
    /// The numbers of an H×W or H×W×C array whose size is within the limits, a channel at a time.
    /// Complex numbers are read as their type's halves: all real parts, then all imaginary ones.
    /// </summary>
    public TResult[] ToPlanar<TStored, TResult>()
        where TStored : unmanaged, INumber<TStored>
        where TResult : unmanaged, INumber<TResult>
    {
        var (height, width, channels) = ((int)Shape[0], (int)Shape[1], Shape.Count > 2 ? (int)Shape[2] : 1);
        var parts = Type[0] == 'c' ? 2 : 1;
        var needed = (long)height * width * channels * parts * Unsafe.SizeOf<TStored>();
        var given = file.Length - dataStart;
        if (given != needed)
        {
            throw InputException.Unreadable(
                $"The .npy file has {given:N0} bytes of numbers where its shape needs {needed:N0}: " +
                (given < needed ? "it is cut short." : "it is damaged, or holds several arrays."));
        }

        var stored = MemoryMarshal.Cast<byte, TStored>(file.ReadAll().Span[dataStart..]);
        var (down, across, deep) = fortranOrder ? (1, height, height * width) : (width * channels, channels, 1);
        var planar = GC.AllocateUninitializedArray<TResult>(stored.Length);
        var next = 0;
        for (var channel = 0; channel < parts * channels; channel++)
        {
            var first = channel % channels * deep * parts + channel / channels;
            for (var row = 0; row < height; row++)
            {
                for (var column = 0; column < width; column++)
                {
                    var value = stored[first + (row * down + column * across) * parts];
                    planar[next++] = TResult.CreateTruncating(swapped ? Reversed(value) : value);
                }
            }
        }
        return planar;
    }

    private static T Reversed<T>(T value) where T : unmanaged
    {
        MemoryMarshal.AsBytes(new Span<T>(ref value)).Reverse();
        return value;
    }

    [GeneratedRegex("""['"]descr['"]\s*:\s*['"](?<order>[<>|=]?)(?<type>[biufc][0-9]{1,2})['"]""")]
    private static partial Regex TypeEntry();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*(?<order>True|False)""")]
    private static partial Regex OrderEntry();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\((?>\s*(?<axis>[0-9]{1,18})L?\s*(?:,|(?=\))))*\s*\)""")]
    private static partial Regex ShapeEntry();
}
