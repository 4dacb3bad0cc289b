namespace SolverApi.Core.Tests.Imaging;

public class CameraNoiseTests
{
    private static readonly Raster Clean = Leaves(new Random(1), new ImageShape(256, 200, 3), leastRadius: 25, blur: 1);

    [Fact]
    public void The_spectrum_of_smoothed_noise_is_measured_in_every_band()
    {
        const double Sigma = 0.05, Width = 0.7;
        var (noise, _) = new Random(2).WithNoise(new Raster(new ImageShape(262, 262, 3), new double[262 * 262 * 3]), Sigma).Through(BlurKernel.Gaussian(Width));
        var estimate = NoiseEstimate.Of(noise);

        // A Gaussian leaves exp(−ω²·width²) of the variance, and these are the middles of the bands.
        foreach (var (band, frequency) in new[] { (1, 3.9), (2, 6.5), (3, 10) })
        {
            var expected = Sigma * Math.Exp(-Math.Pow(Math.PI * frequency / 16 * Width, 2) / 2);
            Assert.InRange(Math.Sqrt(estimate.Brightness[band]) / expected, 0.9, 1.25);
            Assert.InRange(Math.Sqrt(estimate.Colour[band]) / expected, 0.9, 1.25);
        }
    }

    [Fact]
    public void Noise_that_grows_with_brightness_is_measured_by_its_mean()
    {
        var (random, shape) = (new Random(2), new ImageShape(256, 256, 1));
        double[] light = [.. Enumerable.Range(0, shape.Pixels).Select(k => 1 + 3.0 * (k / shape.Width) / shape.Height)];
        var noisy = new Raster(shape, Array.ConvertAll(light, mean => mean + 0.02 * Math.Sqrt(mean) * random.Gaussian()));

        Assert.InRange(NoiseEstimate.Of(noisy).Sigma / (0.02 * Math.Sqrt(light.Average())), 0.93, 1.07);
    }

    [Theory]
    [InlineData(100, 0, null)]
    [InlineData(100, 1.5, 75)]
    [InlineData(600, 0, 85)]
    [InlineData(600, 1.5, 98)]
    public void A_drawing_through_a_camera_gains_most_of_what_the_best_weight_gains(int electrons, double smoothing, int? quality)
    {
        var noisy = new Camera(electrons) { ColourSmoothing = smoothing, Quality = quality }.Shoot(Clean, new Random(3));
        var best = Enumerable.Range(0, 7).Max(k => Psnr(Clean, new DenoiseProblem { Image = noisy, Weight = 0.02 * Math.Pow(1.6, k) }));

        var input = Psnr(Clean, new DenoiseProblem { Image = noisy, Weight = 0 });

        Assert.InRange((Psnr(Clean, NoSetting(noisy)) - input) / (best - input), 0.75, 1.5);
    }

    [Fact]
    public void Texture_of_every_size_and_strength_is_not_taken_for_noise()
    {
        var leaves = Leaves(new Random(4), new ImageShape(256, 256, 3), leastRadius: 1.5, blur: 0.6);
        Assert.InRange(Psnr(leaves, NoSetting(leaves)), 38, double.PositiveInfinity);
    }

    [Fact]
    public void A_grey_picture_in_three_channels_is_cleaned_like_one_in_one()
    {
        var grey = new Random(2).Scene(new ImageShape(128, 128, 1), 0.05);
        var tripled = new Raster(grey.Shape with { Channels = 3 }, grey.Samples.FollowedBy(grey.Samples).FollowedBy(grey.Samples));

        Expect.Close(NoSetting(grey).Solve(new SolveOptions()).X!, NoSetting(tripled).Solve(new SolveOptions()).X!.ToArray()[..grey.Shape.Pixels], 5e-3);
    }

    [Theory]
    [InlineData(2000, 1)]
    [InlineData(1, 2000)]
    [InlineData(600, 5)]
    [InlineData(40, 30)]
    [InlineData(17, 300)]
    public void Strips_and_icons_get_a_good_weight_too(int width, int height)
    {
        var shape = new ImageShape(width, height, 1);
        var clean = new Raster(shape, Enumerable.Range(0, shape.Pixels).Select(k => (k % width + k / width) / 25 % 3 * 0.3).ToArray());
        var noisy = new Random(2).WithNoise(clean, 0.05);
        var best = Enumerable.Range(0, 9).Max(k => Psnr(clean, new DenoiseProblem { Image = noisy, Weight = 0.015 * Math.Pow(1.5, k) }));

        Assert.InRange(Psnr(clean, NoSetting(noisy)), best - 1.5, 60);
    }

    [Fact]
    public void Every_method_reaches_the_same_optimum_in_opponent_colours()
    {
        var problem = new DenoiseProblem { Image = new Random(1).Scene(new ImageShape(20, 14, 3), 0.1), IsOpponent = true, Weight = 0.05, ChromaWeight = 0.1, Huber = 0.05 };
        var optimum = problem.Solve(new SolveOptions { Tolerance = 1e-9 }).Progress.Objective;
        foreach (var method in MethodCatalogue.ApplicableTo(problem.Structure))
        {
            var solution = problem.Solve(Options.For(method.Name) with { Tolerance = 1e-3 });
            Assert.True(solution.Status == SolveStatus.Optimal, method.Name);
            Assert.InRange(solution.Progress.Objective / optimum, 1 - 1e-9, 1.0011);
        }
    }

    private static DenoiseProblem NoSetting(Raster image) => new() { Image = image, IsOpponent = image.Shape.Channels == 3 };

    private static double Psnr(Raster clean, Problem problem)
    {
        var solution = problem.Solve(Options.For("auto"));
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        return -20 * Math.Log10(Vectors.Distance(clean.Samples.ToArray(), solution.X!.ToArray()) / Math.Sqrt(clean.Shape.Samples));
    }

    // Discs that cover each other, with sizes as in natural scenes, seen through a slight blur.
    private static Raster Leaves(Random random, ImageShape shape, double leastRadius, double blur)
    {
        var samples = Vectors.Filled(shape.Samples, 0.5);
        for (var leaf = 0; leaf < shape.Pixels / (2 * leastRadius * leastRadius); leaf++)
        {
            var (x, y, radius, grey) = (random.Next(shape.Width), random.Next(shape.Height), Math.Min(leastRadius / Math.Sqrt(random.NextDouble()), 20 + leastRadius), random.NextDouble());
            for (var channel = 0; channel < shape.Channels; channel++)
            {
                var value = 0.1 + 0.7 * grey + 0.1 * random.NextDouble();
                for (var row = Math.Max(0, y - (int)radius); row <= Math.Min(shape.Height - 1, y + (int)radius); row++)
                {
                    var reach = (int)Math.Sqrt(radius * radius - (row - y) * (row - y));
                    samples.AsSpan(shape.RowOffset(channel, row))[Math.Max(0, x - reach)..Math.Min(shape.Width, x + reach + 1)].Fill(value);
                }
            }
        }
        return new Raster(shape, samples).Through(BlurKernel.Gaussian(blur)).Blurred.InBytes();
    }
}
