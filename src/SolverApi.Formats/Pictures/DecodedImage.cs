using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;

namespace SolverApi.Formats.Pictures;

/// <summary>What the decoder makes of a file, in a form that can pass between processes.</summary>
/// <param name="Levels">Bytes or ushorts, as the bit depth says, in the order of a <see cref="Raster"/>.</param>
internal sealed record DecodedImage(ImageShape Shape, Array Levels, PictureTraits Traits, IReadOnlyList<string> Warnings)
{
    public Picture ToPicture()
    {
        var samples = Levels is ushort[] wide
            ? RealArray.Levels(wide, ushort.MaxValue)
            : RealArray.Levels((byte[])Levels, byte.MaxValue);
        return new Picture(new Raster(Shape, samples), Traits, Warnings);
    }
}
