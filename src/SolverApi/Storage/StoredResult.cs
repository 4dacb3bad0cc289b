using System.Buffers;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Text.Json;
using SolverApi.Core.Numerics;

namespace SolverApi.Storage;

/// <summary>Numbers are little-endian. Texts are a JSON list.</summary>
internal enum EntryType { Float32, Float64, Texts, Bytes }

/// <param name="Offset">In bytes from the header's end.</param>
internal sealed record ResultEntry(EntryType Type, int Count, long Offset, long Bytes);

internal sealed record ResultHeader(int[] Shape, Dictionary<string, double> Figures, Dictionary<string, ResultEntry> Entries);

/// <summary>
/// The one stored form of a result, from which every format and warm start is served. It is eight bytes of magic, the
/// version and the header's length as 32-bit integers, the <see cref="ResultHeader"/> in JSON, and the entries.
/// A later release may add figures and entries, but must read results that lack them.
/// </summary>
internal sealed class StoredResult : IDisposable
{
    public const int Version = 1;

    private readonly BinaryReader reader;
    private readonly ResultHeader header;
    private readonly long origin;

    public StoredResult(Payload payload)
    {
        reader = new BinaryReader(payload.Open());
        if (!reader.ReadBytes(Magic.Length).AsSpan().SequenceEqual(Magic) || reader.ReadInt32() != Version)
        {
            reader.Dispose();
            throw new InvalidDataException("The stored result is damaged, or was written by a later release.");
        }
        header = JsonSerializer.Deserialize<ResultHeader>(reader.ReadBytes(reader.ReadInt32()), JsonContract.Options)!;
        origin = reader.BaseStream.Position;
    }

    public static ReadOnlySpan<byte> Magic => "SOLVERES"u8;

    /// <summary>The sizes that a problem must have to start from this result.</summary>
    public int[] Shape => header.Shape;

    public double? Figure(string name) =>
        header.Figures.TryGetValue(name, out var value) && double.IsFinite(value) ? value : null;

    /// <summary>Read a piece at a time, for as long as this result is open.</summary>
    public RealArray? Numbers(string name) => header.Entries.TryGetValue(name, out var entry) ? new Stored(this, entry) : null;

    public string[]? Texts(string name) => Bytes(name) is { } json ? JsonSerializer.Deserialize<string[]>(json) : null;

    public byte[]? Bytes(string name)
    {
        if (!header.Entries.TryGetValue(name, out var entry))
            return null;
        var bytes = new byte[entry.Bytes];
        Read(entry.Offset, bytes.AsSpan());
        return bytes;
    }

    /// <summary>A copy in memory, in the precision that it was stored in.</summary>
    public RealArray? Load(string name) => header.Entries.GetValueOrDefault(name) switch
    {
        null => null,
        { Type: EntryType.Float32 } entry => (RealArray)Load<float>(entry),
        var entry => (RealArray)Load<double>(entry),
    };

    public void Dispose() => reader.Dispose();

    private T[] Load<T>(ResultEntry entry) where T : unmanaged
    {
        const int Piece = 1 << 20; // a span of bytes cannot cover 2 GB
        var values = new T[entry.Count];
        for (long start = 0; start < values.Length; start += Piece)
        {
            Read(entry.Offset + start * Marshal.SizeOf<T>(),
                values.AsSpan((int)start, (int)Math.Min(Piece, values.Length - start)));
        }
        return values;
    }

    private void Read<T>(long offset, Span<T> destination) where T : unmanaged
    {
        lock (reader)
        {
            reader.BaseStream.Position = origin + offset;
            reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(destination));
        }
    }

    private sealed class Stored(StoredResult result, ResultEntry entry) : RealArray
    {
        public override int Length => entry.Count;

        public override bool IsSingle => entry.Type == EntryType.Float32;

        public override void Read(int offset, Span<double> destination)
        {
            if (!IsSingle)
            {
                result.Read(entry.Offset + 8L * offset, destination);
                return;
            }
            using var rented = MemoryPool<float>.Shared.Rent(destination.Length);
            var singles = rented.Memory.Span[..destination.Length];
            result.Read(entry.Offset + 4L * offset, singles);
            TensorPrimitives.ConvertTruncating<float, double>(singles, destination);
        }
    }
}
