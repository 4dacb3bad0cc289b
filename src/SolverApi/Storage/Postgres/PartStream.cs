namespace SolverApi.Storage;

/// <summary>A payload whose parts are fetched as they are read. The last few are kept, since an image's channels are read in turn.</summary>
internal sealed class PartStream(long length, Func<int, byte[]> fetch) : ReadOnlyStream
{
    /// <summary>Part of the stored form.</summary>
    public const int PartBytes = 1 << 20;

    private const int MostKept = 16;

    private readonly OrderedDictionary<int, byte[]> kept = [];

    public override bool CanSeek => true;

    public override long Length => length;

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        if (Position >= length)
            return 0;
        var (part, offset) = ((int)(Position / PartBytes), (int)(Position % PartBytes));
        if (!kept.TryGetValue(part, out var bytes))
        {
            if (kept.Count == MostKept)
                kept.RemoveAt(0);
            kept[part] = bytes = fetch(part);
        }
        var count = Math.Min(buffer.Length, bytes.Length - offset);
        bytes.AsSpan(offset, count).CopyTo(buffer);
        Position += count;
        return count;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => length };
}
