namespace SolverApi.Formats.Json;

/// <summary>JSON as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark, gzipped or not.</summary>
internal static class JsonText
{
    // White space, and the bytes of a byte-order mark.
    private static ReadOnlySpan<byte> Padding => [0x20, 0x09, 0x0A, 0x0D, 0xEF, 0xBB, 0xBF];

    public static bool Opens(Stream stream, ReadLimits limits)
    {
        using var bytes = Gzip.Unpack(stream, limits);
        using var content = Utf8Text.Open(bytes);
        Span<byte> buffer = stackalloc byte[256];
        while (content.Read(buffer) is > 0 and var count)
        {
            if (buffer[..count].IndexOfAnyExcept(Padding) is >= 0 and var first)
                return buffer[first] is (byte)'{' or (byte)'[';
        }
        return false;
    }
}
