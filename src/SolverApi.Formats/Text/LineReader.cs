namespace SolverApi.Formats.Text;

/// <summary>The lines of a text as UTF-8 bytes, whatever its encoding and line ends.</summary>
internal sealed class LineReader(Stream source, ReadLimits limits) : IDisposable
{
    private readonly int longestLine = Math.Clamp(limits.TextBytes, 1 << 16, 1 << 28);
    private readonly Stream text = Utf8Text.Open(source);
    private byte[] buffer = new byte[1 << 16];
    private int start, end, lastStart;
    private bool afterReturn;

    /// <summary>The number of the line last read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The line holds until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        if (afterReturn && (start < end || Fill()) && buffer[start] == '\n')
            start++;

        var length = 0;
        while (true)
        {
            var found = buffer.AsSpan((start + length)..end).IndexOfAny((byte)'\n', (byte)'\r');
            length = found < 0 ? end - start : length + found;
            if (found >= 0 || !Fill())
                break;
        }

        line = buffer.AsSpan(start, length);
        if (start == end)
            return false;
        lastStart = start;
        start = Math.Min(start + length + 1, end);
        afterReturn = buffer[start - 1] == '\r';
        Number++;

        // Files that were joined have byte-order marks further down, too.
        while (line is [0xEF, 0xBB, 0xBF, ..])
            line = line[3..];
        return true;
    }

    /// <summary>Makes the line just read the next one again.</summary>
    public void PutBack() => (start, afterReturn, Number) = (lastStart, false, Number - 1);

    /// <summary>A message about the line last read.</summary>
    public string At(string message) => $"Line {Number}: {message}";

    public void Dispose() => text.Dispose();

    private bool Fill()
    {
        if (start > 0)
        {
            buffer.AsSpan(start..end).CopyTo(buffer);
            (start, end) = (0, end - start);
        }
        if (end == longestLine)
            throw InputException.TooLarge($"Line {Number + 1} is over the limit of {longestLine:N0} bytes.");
        if (end == buffer.Length)
            Array.Resize(ref buffer, Math.Min(2 * end, longestLine));
        var count = text.Read(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }
}
