using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;
using SolverApi.Formats;
using SolverApi.Formats.Images;

namespace SolverApi.Benchmarks;

/// <summary>The public images, and how near a result is to one.</summary>
internal static class Photographs
{
    public static IEnumerable<(string Name, Raster Image)> All() => In("set12").Concat(In("kodak"));

    public static IEnumerable<(string Name, Raster Image)> In(string folder) => At(Repository.Shared($"data/images/{folder}"));

    public static IEnumerable<(string Name, Raster Image)> At(string folder) =>
        from path in Directory.GetFiles(folder).Order()
        select (Path.GetFileName(path), ImageFile.Read(new MemoryStream(File.ReadAllBytes(path)), ReadLimits.Default).Raster);

    public static Raster Crop(Raster image, int side) =>
        Resampled(image, side, side, (place, length) => place + (length - side) / 2);

    /// <summary>A larger image, made of mirrored copies.</summary>
    public static Raster Tiled(Raster image, int width, int height) =>
        Resampled(image, width, height, (place, length) => place / length % 2 == 0 ? place % length : length - 1 - place % length);

    public static double Psnr(Raster clean, RealArray x) =>
        -20 * Math.Log10(Vectors.Distance(clean.Samples.ToArray(), x.ToArray()) / Math.Sqrt(x.Length));

    private static Raster Resampled(Raster image, int width, int height, Func<int, int, int> source)
    {
        var (from, to, samples) = (image.Shape, new ImageShape(width, height, image.Shape.Channels), image.Samples.ToArray());
        var result = new float[to.Samples];
        for (var k = 0; k < result.Length; k++)
            result[k] = (float)samples[from.RowOffset(k / to.Pixels, source(k / width % height, from.Height)) + source(k % width, from.Width)];
        return new Raster(to, result);
    }
}
