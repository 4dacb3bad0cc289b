namespace SolverApi.Core.Tests.Imaging;

public class DeblurTests
{
    private static readonly BlurKernel[] Kernels =
    [
        BlurKernel.Gaussian(0), BlurKernel.Gaussian(0.8), Draw.Streak(7),
        BlurKernel.Normalized(4, 3, [.. new Random(1).Vector(12).Select(Math.Abs)]),
        BlurKernel.Normalized(2, 2, [1, 2, 3, 6]),
    ];

    [Fact]
    public void Sums_and_transforms_are_the_convolution_and_its_adjoint()
    {
        var (image, random) = (new ImageShape(37, 6, 3), new Random(2));
        foreach (var kernel in Kernels)
        {
            var scene = kernel.Margin.Around(image);
            var (x, y) = (random.Vector(scene.Samples), random.Vector(image.Samples));
            double[] expected = [.. Enumerable.Range(0, image.Samples).Select(k => kernel.Taps.Select((tap, t) => tap * x[
                scene.RowOffset(k / image.Pixels, k % image.Pixels / image.Width + kernel.Height - 1 - t / kernel.Width)
                + k % image.Width + kernel.Width - 1 - t % kernel.Width]).Sum())];
            foreach (var blur in new Blur[] { new DirectBlur(kernel, image, ThreadTeam.Alone), new FourierBlur(kernel, image, ThreadTeam.Alone) })
            {
                var (blurred, spread) = (new double[y.Length], new double[x.Length]);
                blur.Apply(x, blurred);
                blur.AddAdjoint(1, y, spread);
                Expect.Close(expected, blurred, 1e-12);
                Expect.Close(Vectors.Dot(expected, y), Vectors.Dot(x, spread), 1e-12);
            }
        }
    }

    [Theory]
    [InlineData(3, 2, 1)]
    [InlineData(41, 9, 1)]
    [InlineData(130, 90, 3)]
    public void The_fused_kernel_follows_the_general_step(int width, int height, int threads)
    {
        using var team = ThreadTeam.Exactly(threads);
        var image = new Random(1).Scene(new ImageShape(width, height, 3), 0.1).InBytes();
        PdhgStep[] steps = [.. Enumerable.Repeat(new PdhgStep(0.1, 0.7, 1), 8)];
        var variants =
            from kernel in Kernels
            from fit in new[] { PixelFit.Gaussian, PixelFit.Impulse, PixelFit.Poisson }
            from isNonNegative in (bool[])[false, true]
            select (kernel, fit, isNonNegative);
        foreach (var (kernel, fit, isNonNegative) in variants)
        {
            var scene = new Raster(kernel.Margin.Around(image.Shape), kernel.Margin.Extend(image));
            var model = new TvModel(scene, 0.05, 0, 3) { Fit = fit, IsNonNegative = isNonNegative };
            var form = new DeblurForm(new Term(model.Penalty, new ImageGradient(scene.Shape)), new Term(fit.To(image.Samples), Blur.Of(kernel, image.Shape, team)), 2, isNonNegative)
                .StartedAt(scene.Samples, (double[])[.. new double[2 * scene.Shape.Samples], .. new Random(2).Vector(image.Shape.Samples, 0.1)]);
            var (general, fused) = (new PdhgKernel(form), new DeblurKernel<double>(form, new DeblurModel(model, kernel, image, team)));
            general.Run(steps);
            fused.Run(steps);
            Assert.InRange(Vectors.Distance([.. general.X.ToArray(), .. general.Y.ToArray()], [.. fused.X.ToArray(), .. fused.Y.ToArray()]), 0, 1e-10);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-9)]
    [InlineData(1e4)]
    public void A_crop_is_sharpened_up_to_its_border_with_no_weight_given(double scale)
    {
        var kernel = Draw.Streak(9);
        var (blurred, sharp) = new Random(1).Scene(new ImageShape(56, 48, 1), noise: 0).Through(kernel);
        var noisy = new Raster(sharp.Shape, Array.ConvertAll(new Random(1).WithNoise(blurred, 0.002).Samples.ToArray(), sample => scale * sample));
        var problem = new DeblurProblem { Image = noisy, Kernel = kernel };
        var solution = problem.Solve(Options.For("auto"));
        double[] errors = [.. kernel.Margin.Inside(solution.X!, sharp.Shape).ToArray().Zip(sharp.Samples.ToArray(), (x, truth) => x / scale - truth)];

        Assert.Equal((SolveStatus.Optimal, "pdhg"), (solution.Status, solution.Method.Name));
        Assert.InRange(Vectors.Norm(errors), 0, Vectors.Distance(blurred.Samples.ToArray(), sharp.Samples.ToArray()) / 4);
        Assert.InRange(errors.Where((_, k) => k % sharp.Shape.Width < 3).Max(Math.Abs), 0, 0.05);
        Assert.InRange(solution.Progress.Objective / problem.Solve(Options.For("auto") with { Tolerance = 1e-6 }).Progress.Objective, 1 - 1e-6, 1 + 2e-4);
    }

    [Theory]
    [InlineData("beads", 1.3, 25, 0)]
    [InlineData("beads", 1.8, 2000, 20)]
    [InlineData("vesicles", 1.4, 100, 5)]
    [InlineData("cells", 1.6, 40, 0)]
    public void Counts_come_nearer_than_by_richardson_lucy_in_any_unit(string kind, double sigma, double peak, double background)
    {
        var kernel = BlurKernel.Gaussian(sigma);
        var (counts, sharp) = new Random(1).Specimen(kind, 48, kernel, peak, background);
        var levels = new Raster(counts.Shape, Array.ConvertAll(counts.Samples.ToArray(), count => count / 65535));
        Solution Solve(Raster image) => new DeblurProblem { Image = image, Kernel = kernel, Fit = PixelFit.Poisson }.Solve(Options.For("auto"));
        double Error(RealArray x) => Vectors.Distance(x.ToArray(), sharp.Samples.ToArray());
        var solution = Solve(counts);

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.InRange(Error(kernel.Margin.Inside(solution.X!, sharp.Shape)), 0, Error(Fluorescence.ByRichardsonLucy(counts, kernel)));
        Assert.InRange(Solve(levels).Figures[ImageProblem.WeightFigure] / solution.Figures[ImageProblem.WeightFigure], 0.99, 1.01);
    }

    [Fact]
    public void Optimal_counts_on_dark_ground_are_within_the_tolerance()
    {
        var kernel = BlurKernel.Gaussian(1);
        var problem = new DeblurProblem { Image = new Random(2).Specimen("cells", 40, kernel, 200, 0).Counts, Kernel = kernel, Fit = PixelFit.Poisson };
        var (solution, finer) = (problem.Solve(Options.For("auto")), problem.Solve(Options.For("auto") with { Tolerance = 1e-6 }));

        Assert.Equal((SolveStatus.Optimal, SolveStatus.Optimal), (solution.Status, finer.Status));
        Assert.InRange(solution.Progress.Objective / finer.Progress.Objective, 1 - 1e-6, 1 + 1e-4);
    }

    [Theory]
    [InlineData("Gaussian", 0.3)]
    [InlineData("Poisson", 0)]
    [InlineData("Poisson", 0.3)]
    [InlineData("Poisson", 700)]
    public void A_flat_image_is_optimal_as_it_is(string fit, double level)
    {
        var flat = new Raster(new ImageShape(12, 9, 1), Vectors.Filled(108, level));
        var solution = new DeblurProblem { Image = flat, Kernel = BlurKernel.Gaussian(1), Fit = Enum.Parse<PixelFit>(fit) }
            .Solve(Options.For("auto") with { MaxIterations = 10_000 });

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.All(solution.X!.ToArray(), sample => Assert.Equal(level, sample, 1e-6));
    }
}
