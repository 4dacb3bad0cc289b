namespace SolverApi.Formats;

/// <summary>Shows the first bytes of a stream, and still reads from its start. The source stays open.</summary>
internal sealed class PeekedStream : ReadOnlyStream
{
    private readonly Stream source;
    private ReadOnlyMemory<byte> head;

    public PeekedStream(Stream source, int count)
    {
        this.source = source;
        var bytes = new byte[count];
        head = bytes.AsMemory(0, source.ReadAtLeast(bytes, count, throwOnEndOfStream: false));
    }

    /// <summary>The bytes that were looked at and are not yet read.</summary>
    public ReadOnlySpan<byte> Head => head.Span;

    public override int Read(Span<byte> buffer)
    {
        if (head.IsEmpty)
            return source.Read(buffer);
        var count = Math.Min(head.Length, buffer.Length);
        Head[..count].CopyTo(buffer);
        head = head[count..];
        return count;
    }
}
