using System.IO.Compression;

namespace SolverApi.Formats;

internal static class Gzip
{
    public static bool Opens(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    /// <summary>The bytes of <paramref name="source"/>, unpacked if they are gzip. The source stays open.</summary>
    public static Stream Unpack(Stream source, ReadLimits limits)
    {
        var bytes = new PeekedStream(source, 2);
        return new Limited(Opens(bytes.Head) ? new Unpacked(new Padded(bytes)) : bytes, limits.UnpackedBytes);
    }

    private sealed class Limited(Stream source, long limit) : ReadOnlyStream
    {
        private long total;

        public override int Read(Span<byte> buffer)
        {
            var count = source.Read(buffer);
            total += count;
            return total <= limit
                ? count
                : throw InputException.TooLarge($"The file, unpacked, is over the limit of {limit:N0} bytes.");
        }

        protected override void Dispose(bool disposing)
        {
            source.Dispose();
            base.Dispose(disposing);
        }
    }

    private sealed class Unpacked(Padded packed) : ReadOnlyStream
    {
        private readonly GZipStream gzip = new(packed, CompressionMode.Decompress);

        public override int Read(Span<byte> buffer)
        {
            try
            {
                var count = gzip.Read(buffer);
                return count > 0 || buffer.IsEmpty || packed.Ended
                    ? count
                    : throw InputException.Unreadable("The gzip data is damaged: other bytes follow its end.");
            }
            catch (InvalidDataException)
            {
                throw InputException.Unreadable("The gzip data is damaged or cut short.");
            }
        }

        protected override void Dispose(bool disposing)
        {
            gzip.Dispose();
            base.Dispose(disposing);
        }
    }

    /// <summary>
    /// <see cref="GZipStream"/> takes the end of its input for the end of the data, so it is given one byte more.
    /// After whole data it stops at that byte. After cut data it asks for another.
    /// </summary>
    private sealed class Padded(Stream source) : ReadOnlyStream
    {
        public bool Ended { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            if (Ended)
                throw new InvalidDataException();
            var count = source.Read(buffer);
            if (count > 0 || buffer.IsEmpty)
                return count;
            (Ended, buffer[0]) = (true, 0xFF);
            return 1;
        }
    }
}
