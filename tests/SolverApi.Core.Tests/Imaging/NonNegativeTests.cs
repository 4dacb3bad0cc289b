using SolverApi.Core.Tests.Methods;

namespace SolverApi.Core.Tests.Imaging;

public class NonNegativeTests
{
    private static readonly Raster Scene = new Random(1).Scene(new ImageShape(12, 10, 1), 0.1);
    private static readonly Raster Signed = new(Scene.Shape, Array.ConvertAll(Scene.Samples.ToArray(), sample => sample - 0.4));
    private static readonly Raster Counts = new Random(2).WithCounts(Signed, 30);

    private static readonly Dictionary<string, Problem> Problems = new()
    {
        ["gaussian"] = new DenoiseProblem { Image = Signed, Weight = 0.05, NonNegative = true },
        ["impulse"] = new DenoiseProblem { Image = Signed, Fit = PixelFit.Impulse, Weight = 0.7, NonNegative = true },
        ["poisson"] = new DenoiseProblem { Image = Counts, Fit = PixelFit.Poisson, Weight = 0.2 },
        ["inpaint"] = new DenoiseProblem { Image = Counts, Fit = PixelFit.Exact, Lost = [.. Enumerable.Range(0, 120).Select(k => k % 5 < 2)], NonNegative = true },
        ["deblur"] = new DeblurProblem { Image = Signed, Kernel = BlurKernel.Gaussian(0.6), Weight = 0.02, NonNegative = true },
        ["deblur counts"] = new DeblurProblem { Image = Counts, Kernel = BlurKernel.Gaussian(0.6), Fit = PixelFit.Poisson, Weight = 0.05 },
    };

    public static TheoryData<string> Names => [.. Problems.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_method_reaches_the_same_objective_and_is_never_negative(string name)
    {
        var problem = Problems[name];
        var expected = problem.Solve(Options.For("auto") with { Tolerance = 1e-7 });
        Assert.Equal(SolveStatus.Optimal, expected.Status);
        Assert.All(EveryMethodTests.Convergent(problem), method =>
        {
            var solution = problem.Solve(Options.For(method) with { Tolerance = 1e-3, MaxIterations = 50_000 });
            Assert.Equal((method, SolveStatus.Optimal), (method, solution.Status));
            Assert.InRange(solution.Progress.Objective / expected.Progress.Objective, 1 - 1e-6, 1 + 2e-3);
            Assert.InRange(solution.X!.Range().Low, 0, 1);
            foreach (var limit in (int[])[0, 1, 7])
            {
                var stopped = Options.For(method) with { MaxIterations = limit, StartX = new Random(3).Vector(problem.PrimalLength) };
                Assert.InRange(problem.Solve(stopped).X!.Range().Low, 0, 1);
            }
        });
    }

    // Clamping commutes with the prox of the anisotropic total variation, whose level sets are independent problems.
    [Fact]
    public void Anisotropic_denoising_is_the_free_answer_clamped()
    {
        double[] Solve(bool nonNegative) => new DenoiseProblem { Image = Signed, Weight = 0.05, IsIsotropic = false, NonNegative = nonNegative }
            .Solve(Options.For("auto") with { Tolerance = 1e-11 }).X!.ToArray();

        Assert.InRange(Solve(false).Min(), -1, -0.1);
        Expect.Close(Array.ConvertAll(Solve(false), sample => Math.Max(sample, 0)), Solve(true), 1e-5);
    }

    // Free, x = (−1, 1, 1, −1) fits exactly. Held, x = (0, t, t, 0) costs t²/4 + ½(t − 1)², which is least at t = ⅔.
    [Fact]
    public void Deblurring_is_not_the_free_answer_clamped()
    {
        var image = new Raster(new ImageShape(3, 1, 1), new[] { 0.0, 1, 0 });
        var solution = new DeblurProblem { Image = image, Kernel = new BlurKernel(2, 1, [0.5, 0.5]), Weight = 0, NonNegative = true }
            .Solve(Options.For("auto") with { Tolerance = 1e-9 });

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Expect.Close(new[] { 0, 2 / 3.0, 2 / 3.0, 0 }, solution.X!.ToArray(), 1e-7);
        Expect.Close(1 / 6.0, solution.Progress.Objective, 1e-7);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void An_image_below_zero_becomes_zero(double weight)
    {
        var image = new Raster(Scene.Shape, Array.ConvertAll(Scene.Samples.ToArray(), sample => sample - 2));
        Problem[] problems =
        [
            new DenoiseProblem { Image = image, Weight = weight, NonNegative = true },
            new DeblurProblem { Image = image, Kernel = BlurKernel.Gaussian(0.6), Weight = weight, NonNegative = true },
        ];
        Assert.All(problems, problem =>
        {
            var solution = problem.Solve(Options.For("auto") with { MaxIterations = 20_000 });
            Assert.Equal((SolveStatus.Optimal, (0.0, 0.0)), (solution.Status, solution.X!.Range()));
            Expect.Close(Vectors.SquaredNorm(image.Samples.ToArray()) / 2, solution.Progress.Objective, 1e-12);
        });
    }

    [Fact]
    public void The_chosen_weight_does_not_depend_on_the_bound()
    {
        var image = new Random(1).Scene(new ImageShape(40, 40, 1), 0.2);
        double Weight(bool nonNegative) =>
            new DenoiseProblem { Image = image, NonNegative = nonNegative }.Solve(Options.For("auto")).Figures[ImageProblem.WeightFigure];
        Assert.Equal(Weight(false), Weight(true));
    }

    [Theory]
    [InlineData("Gaussian")]
    [InlineData("Impulse")]
    public void A_held_fit_and_its_conjugate_meet_at_each_prox(string fit)
    {
        var f = Enum.Parse<PixelFit>(fit).To(Signed.Samples, isNonNegative: true);
        var v = new Random(4).Vector(120);
        double[] x = [.. v];
        f.Prox(0.5, x);
        double[] slope = [.. v.Zip(x, (before, after) => (before - after) / 0.5)];

        Expect.Close(Vectors.Dot(x, slope), f.Value(x) + f.ConjugateValue(slope), 1e-12);
    }
}
