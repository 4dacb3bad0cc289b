using System.Numerics;
using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;
using SolverApi.Formats.Pictures;

namespace SolverApi.Formats.Images;

/// <summary>
/// Reads PBM, PGM and PPM, plain and raw. ImageSharp would round the levels where the maximum is not 255 or 65535,
/// and fill up a file that is cut short.
/// </summary>
internal sealed class PnmReader
{
    private readonly Stream source;
    private readonly byte[] buffer = new byte[1 << 16];
    private readonly bool plain, bitmap, colour;
    private int next, end;
    private long passed;

    private PnmReader(Stream source)
    {
        this.source = source;
        Take();
        var type = Take();
        (plain, bitmap, colour) = (type <= '3', type is '1' or '4', type is '3' or '6');
    }

    private long Position => passed + next;

    public static bool Recognizes(ReadOnlySpan<byte> file) =>
        file is [(byte)'P', >= (byte)'1' and <= (byte)'6', <= (byte)' ' or (byte)'#', ..];

    public static Picture Read(UnpackedFile file, ReadLimits limits)
    {
        // The header is checked before the file is measured, which for gzip is a pass over all of it.
        using (var start = file.Open())
            new PnmReader(start).Shape(limits);
        var length = file.Length;
        using var bytes = file.Open();
        return new PnmReader(bytes).Read(length, limits);
    }

    private ImageShape Shape(ReadLimits limits)
    {
        var shape = new ImageShape(Number(), Number(), colour ? 3 : 1);
        limits.CheckImage(shape.Width, shape.Height, shape.Channels);
        return shape;
    }

    private Picture Read(long length, ReadLimits limits)
    {
        var shape = Shape(limits);
        var maximum = bitmap ? 1 : Number();
        if (maximum is < 1 or > ushort.MaxValue)
            throw InputException.Unreadable($"The PNM file's maximum is {maximum}, and must be from 1 to 65535.");
        SkipComment();
        Take();

        var wide = maximum > byte.MaxValue;
        var leastBytes = plain ? shape.Samples : bitmap ? (shape.Width + 7) / 8 * shape.Height : shape.Samples * (wide ? 2 : 1);
        if (leastBytes > length - Position)
            throw CutShort();
        var samples = wide ? Levels<ushort>(shape, maximum) : Levels<byte>(shape, maximum);

        SkipSpace();
        return new Picture(
            new Raster(shape, samples),
            PictureTraits.Plain with { BitDepth = byte.MaxValue % maximum == 0 ? 8 : 16 },
            Peek() >= 0 ? ["The PNM file goes on after its first image. Only that is read."] : []);
    }

    private RealArray Levels<T>(ImageShape shape, int maximum) where T : unmanaged, IBinaryInteger<T>
    {
        var levels = new T[shape.Samples];
        for (var y = 0; y < shape.Height; y++)
        {
            for (var x = 0; x < shape.Width; x++)
            {
                for (var channel = 0; channel < shape.Channels; channel++)
                {
                    var level = plain ? Number(bitmap ? 1 : 9) : bitmap ? Bit(x, shape.Width) : Raw(maximum);
                    if (level > maximum)
                        throw InputException.Unreadable($"The level {level} at row {y}, column {x} is over {maximum}.");
                    // In a bitmap, 1 is black.
                    levels[shape.RowOffset(channel, y) + x] = T.CreateTruncating(bitmap ? 1 - level : level);
                }
            }
        }
        return RealArray.Levels(levels, maximum);
    }

    private int Bit(int x, int width) => ((x % 8 == 7 || x == width - 1 ? Take() : Peek()) >> (7 - x % 8)) & 1;

    private int Raw(int maximum) => maximum <= byte.MaxValue ? Take() : Take() << 8 | Take();

    private int Number(int mostDigits = 9)
    {
        SkipSpace();
        if (Peek() < 0)
            throw CutShort();
        var (start, number) = (Position, 0);
        while (Position - start < mostDigits && AtDigit())
            number = 10 * number + Take() - '0';
        if (Position == start || (mostDigits > 1 && AtDigit()))
            throw InputException.Unreadable($"The PNM file needs a whole number of up to nine digits at byte {start}.");
        return number;
    }

    private bool AtDigit() => Peek() is >= '0' and <= '9';

    private void SkipSpace()
    {
        for (SkipComment(); Peek() is >= 0 and <= ' '; SkipComment())
            next++;
    }

    private void SkipComment()
    {
        if (Peek() != '#')
            return;
        while (Peek() is not (-1 or '\r' or '\n'))
            next++;
    }

    /// <summary>−1 at the end of the file.</summary>
    private int Peek()
    {
        if (next == end)
            (passed, next, end) = (passed + end, 0, source.Read(buffer));
        return next < end ? buffer[next] : -1;
    }

    private int Take() => Peek() >= 0 ? buffer[next++] : throw CutShort();

    private static InputException CutShort() => InputException.Unreadable("The PNM file is cut short.");
}
