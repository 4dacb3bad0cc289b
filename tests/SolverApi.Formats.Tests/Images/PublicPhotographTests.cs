using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;
using SolverApi.Core.Solving;
using SolverApi.Formats.Images;

namespace SolverApi.Formats.Tests.Images;

/// <summary>Denoising with no setting, on real photographs.</summary>
public class PublicPhotographTests
{
    public PublicPhotographTests() => Assert.SkipUnless(Repository.HasSharedData, Repository.NoSharedData);

    [Theory]
    [InlineData(null)]
    [InlineData(75)]
    public void Phone_pictures_come_back_as_clean_as_the_best_weight_makes_them(int? quality)
    {
        var losses = Pictures("camera").Chunk(2).Select(pair =>
        {
            var clean = Corner(pair[0]);
            var noisy = quality is null ? Corner(pair[1]) : Read(Camera.Jpeg(Corner(pair[1]), quality.Value));
            var best = Enumerable.Range(0, 8).Max(k => Psnr(clean, new DenoiseProblem { Image = noisy, Weight = 0.05 * Math.Pow(1.4, k) }));
            return best - Psnr(clean, NoSetting(noisy));
        });
        Assert.InRange(losses.Average(), -2, 0.3);
    }

    [Fact]
    public void Clean_photographs_come_back_nearly_unchanged() => Assert.All(
        Pictures("images/kodak").Concat(Pictures("images/set12")), clean => Assert.InRange(Psnr(clean, NoSetting(clean)), 38, double.PositiveInfinity));

    private static DenoiseProblem NoSetting(Raster image) => new() { Image = image, IsOpponent = image.Shape.Channels == 3 };

    private static IEnumerable<Raster> Pictures(string folder) =>
        Directory.GetFiles(Repository.Shared($"data/{folder}")).Order().Select(path => Read(File.ReadAllBytes(path)));

    private static Raster Read(byte[] file) => ImageFile.Read(new MemoryStream(file), ReadLimits.Default).Raster;

    private static Raster Corner(Raster image)
    {
        var shape = new ImageShape(192, 192, 3);
        return new Raster(shape, new Margin(0, image.Shape.Height - shape.Height, 0, image.Shape.Width - shape.Width).Inside(image.Samples, shape).ToArray());
    }

    private static double Psnr(Raster clean, Problem problem) => -20 * Math.Log10(
        Vectors.Distance(clean.Samples.ToArray(), problem.Solve(new SolveOptions { Threads = 1 }).X!.ToArray()) / Math.Sqrt(clean.Shape.Samples));
}
