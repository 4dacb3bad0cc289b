using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;
using SolverApi.Formats.Arrays;

namespace SolverApi.Tests;

/// <summary>The kinds deblur, inpaint and reconstruct.</summary>
public sealed class RestoreTests(TestServer server) : IClassFixture<TestServer>
{
    private static readonly Raster Grey = Scene.Draw(Scene.SmallGrey, noise: 0);

    [Fact]
    public async Task A_kernel_is_convolved_about_its_centre()
    {
        // u[j] = x[j + 1], since the one tap is left of the centre.
        var image = new Raster(new ImageShape(4, 1, 1), new[] { 0.1, 0.9, 0.4, 0.6 });
        var kernel = new Raster(new ImageShape(3, 1, 1), new[] { 2.0, 0, 0 });
        var job = await server.SolveAsync("deblur", Bodies.Files(("image", Bodies.Npy(image)), ("kernel", Bodies.Npy(kernel))), "weight=1e-6&tolerance=1e-8");

        Answers.Near([0.1, 0.1, 0.9, 0.4], job.Numbers("result.x"));
        Answers.Near([0.1, 0.1, 0.1, 0.9, 0.4, 0.6], job.Numbers("result.scene"));
        Assert.Equal([0, 0, 1, 1], job.Numbers("result.margin"));
        Assert.Contains("scaled to sum to 1", Assert.Single(job.Texts("warnings")));
    }

    [Theory]
    [InlineData("blurSigma=1&weight=0.001&noise=poisson", true)]
    [InlineData("blurSigma=1&weight=0.001&noise=poisson&nonNegative=false&maxIterations=500", false)]
    [InlineData("blurSigma=1&weight=0.001", false)]
    [InlineData("blurSigma=1&weight=0.001&nonNegative=true", true)]
    public async Task Counts_stay_at_zero_or_above_unless_that_is_turned_off(string settings, bool isHeld)
    {
        var spot = new Raster(new ImageShape(9, 9, 1), Enumerable.Range(0, 81).Select(k => k == 40 ? 1.0 : 0).ToArray());
        var job = await server.SolveAsync("deblur", Bodies.Bare(Bodies.Npy(spot)), settings);

        Assert.Equal((isHeld, isHeld), ((bool)job.At("result.nonNegative")!, job.Numbers("result.scene").Min() >= 0));
    }

    [Fact]
    public async Task A_negative_sample_is_raised_by_denoising_and_refused_where_inpainting_must_keep_it()
    {
        var image = Bodies.Npy(new Raster(new ImageShape(3, 1, 1), new[] { 0.5, -0.25, 0.5 }));
        HttpContent Losing(params double[] mask) => Bodies.Files(("image", image), ("missing", Bodies.Npy(new Raster(new ImageShape(3, 1, 1), mask))));

        var denoised = await server.SolveAsync("denoise", Bodies.Bare(image), "weight=0&nonNegative=true");
        var filled = await server.SolveAsync("inpaint", Losing(0, 1, 0), "nonNegative=true");

        Assert.Equal([0.5, 0, 0.5], denoised.Numbers("result.x"));
        Assert.Equal([0.5, 0.5, 0.5], filled.Numbers("result.x"));
        await server.PostAsync("inpaint?nonNegative=true", Losing(1, 0, 0)).IsProblemAsync(422, "row 0, column 1");
    }

    [Fact]
    public async Task Deblurring_goes_on_from_its_own_result_at_once()
    {
        var cold = await server.SolveAsync("deblur", Bodies.Example("deblur.json"));
        var warm = await server.SolveAsync("deblur", Bodies.Example("deblur.json"), $"warmStart={cold.Text("id")}");

        Assert.Equal(("optimal", 0), (warm.Text("status"), warm.Number("progress.iteration")));
        Assert.Equal(Scene.SmallGrey, Bodies.Image(await server.Http.GetByteArrayAsync($"{warm.Path()}/result?format=png")).Shape);
    }

    [Fact]
    public async Task Inpainting_keeps_every_known_bit_and_is_blind_to_the_lost_ones()
    {
        var image = new Random(1).Scene(new ImageShape(30, 20, 3), 0.05);
        var mask = new Raster(image.Shape with { Channels = 1 }, Enumerable.Range(0, 600).Select(k => k % 7 < 2 ? 1.0 : 0).ToArray());
        Raster Spoiled(double value, int count = 2) =>
            new(image.Shape, image.Samples.ToArray().Select((sample, k) => k % 600 % 7 < count ? value : sample).ToArray());
        var filled = await FillAsync(image);

        Assert.Equal(filled, await FillAsync(Spoiled(1e6)));
        Assert.Equal(filled, await FillAsync(Spoiled(double.NaN)));
        await server.PostAsync("inpaint", Bodies.Files(("image", Bodies.Npy(Spoiled(double.NaN, 3))), ("missing", Bodies.Png(mask))))
            .IsProblemAsync(422, "NaN at row 0, column 2");
        Assert.Equal(image.Samples.ToArray().Where((_, k) => k % 600 % 7 >= 2), filled.Where((_, k) => k % 600 % 7 >= 2));

        async Task<double[]> FillAsync(Raster input)
        {
            using var reply = await server.PostAsync("inpaint?output=npy", Bodies.Files(("image", Bodies.Npy(input)), ("missing", Bodies.Png(mask))));
            Assert.Equal("optimal", reply.Headers.GetValues("Solver-Status").Single());
            return Bodies.Image(await reply.Content.ReadAsByteArrayAsync()).Samples.ToArray();
        }
    }

    [Theory]
    [InlineData(5, 4, false)]
    [InlineData(5, 4, true)]
    [InlineData(6, 7, true)]
    public async Task A_whole_scan_gives_the_complex_image_that_a_plain_sum_transformed(int width, int height, bool centered)
    {
        var (image, pixels) = (new Random(1).Vector(2 * width * height), width * height);
        var (kspace, shift) = (new double[2 * pixels], centered ? 1 : 0);
        for (var k = 0; k < pixels * pixels; k++)
        {
            var (f, p) = Math.DivRem(k, pixels);
            var turns = (double)(f / width - shift * (height / 2)) * (p / width - shift * (height / 2)) / height
                + (double)(f % width - shift * (width / 2)) * (p % width - shift * (width / 2)) / width;
            var term = new System.Numerics.Complex(image[p], image[pixels + p]) * System.Numerics.Complex.FromPolarCoordinates(1 / Math.Sqrt(pixels), -2 * Math.PI * turns);
            (kspace[f], kspace[pixels + f]) = (kspace[f] + term.Real, kspace[pixels + f] + term.Imaginary);
        }

        var npy = Bodies.Written(stream => NpyWriter.WriteComplex(stream, width, height, kspace));
        using var reply = await server.PostAsync($"reconstruct?output=npy&centered={centered}", Bodies.Bare(npy));
        Answers.Near(image, Bodies.Image(await reply.Content.ReadAsByteArrayAsync()).Samples.ToArray(), 1e-12);
    }

    [Fact]
    public async Task A_simulated_scan_reports_its_error_and_is_shown_whatever_its_scale()
    {
        var job = await server.SolveAsync("reconstruct", Bodies.Files(("image", Bodies.Npy(Draw.Phantom(64, 50, 4000)))), "samplingRate=0.4&real=true");
        var shown = Bodies.Image(await server.Http.GetByteArrayAsync($"{job.Path()}/result?format=png")).Samples.ToArray();

        Assert.Equal((0.4, false), (job.Number("result.samplingRate"), (bool)job.At("result.complex")!));
        Assert.Equal(
            20 * Math.Log10(4000 * Math.Sqrt(64 * 50) / Vectors.Distance(job.Numbers("result.x"), Draw.Phantom(64, 50, 4000).Samples.ToArray())),
            job.Number("result.psnr"), 1e-6);
        Answers.Near(Draw.Phantom(64, 50).Samples.ToArray(), shown, 0.01);
    }

    [Fact]
    public async Task A_scan_that_is_centred_against_its_setting_gets_a_warning()
    {
        var job = await server.SolveAsync("reconstruct", Bodies.Example("kspace.npy"), "centered=true&maxIterations=0");
        Assert.Contains(job.Texts("warnings"), warning => warning.Contains("centered=false"));
    }

    [Theory]
    [InlineData("scratches", null)]
    [InlineData("scattered", null)]
    [InlineData("all but scratches", "nearly all")]
    [InlineData("all but a patch", "most")]
    public async Task A_mask_that_looks_inverted_gets_a_warning(string lost, string? amount)
    {
        var (image, random) = (new Random(1).Scene(new ImageShape(40, 40, 1), 0.05), new Random(2));
        bool IsLost(int k) => lost switch
        {
            "scratches" => k % 20 == 3,
            "scattered" => random.NextDouble() < 0.8,
            "all but scratches" => k % 20 != 3,
            _ => k % 40 >= 20 || k / 40 >= 20,
        };
        var mask = new Raster(image.Shape, Enumerable.Range(0, 1600).Select(k => IsLost(k) ? 1.0 : 0).ToArray());
        var job = await server.SolveAsync("inpaint", Bodies.Files(("image", Bodies.Png(image)), ("missing", Bodies.Png(mask))), "maxIterations=0");

        Assert.Equal(amount is null ? 0 : 1, job.Texts("warnings").Count(warning => warning.Contains("inverted")));
        Assert.All(job.Texts("warnings"), warning => Assert.Contains($"marks {amount} of the image as lost", warning));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_inverted_sampling_mask_gets_a_warning(bool isInverted)
    {
        var scan = Scan.Simulate(Draw.Phantom(24, 24), 0.4, 0, 1);
        var kspace = Bodies.Written(stream => NpyWriter.WriteComplex(stream, 24, 24, scan.Values));
        var mask = new Raster(new ImageShape(24, 24, 1), Array.ConvertAll(scan.IsSampled, isSampled => isSampled != isInverted ? 1.0 : 0));
        var job = await server.SolveAsync("reconstruct", Bodies.Files(("kspace", kspace), ("sampled", Bodies.Png(mask))), "maxIterations=0");

        Assert.Equal(isInverted, job.Texts("warnings").Any(warning => warning.Contains("inverted")));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("&kernelRepair=none", 7)]
    public async Task A_kernels_background_is_removed_unless_it_is_to_be_taken_as_sent(string setting, int reach)
    {
        var kernel = new Raster(new ImageShape(15, 15, 1), Enumerable.Range(0, 225).Select(k => Math.Abs(k / 15 - 7) + Math.Abs(k % 15 - 7) <= 1 ? 1 : 0.05).ToArray());
        var job = await server.SolveAsync("deblur", Bodies.Files(("image", Bodies.Png(Grey)), ("kernel", Bodies.Png(kernel))), $"maxIterations=0{setting}");

        Assert.Equal([reach, reach, reach, reach], job.Numbers("result.margin"));
    }

    [Theory]
    [InlineData("deblur", null, "or give blurSigma")]
    [InlineData("deblur?blurSigma=-1", null, "blurSigma must be")]
    [InlineData("deblur?blurSigma=1", "kernel", "not both")]
    [InlineData("deblur", "kernel", "positive sum")]
    [InlineData("inpaint", null, "no missing")]
    [InlineData("inpaint", "missing", "must match 18 rows, 24 columns")]
    [InlineData("reconstruct", null, "samplingRate must be")]
    [InlineData("reconstruct?samplingRate=1.5", null, "samplingRate must be")]
    [InlineData("reconstruct?samplingRate=0.5", "kspace", "not both")]
    public Task Fields_that_do_not_fit_are_refused(string route, string? field, string detail)
    {
        var black = Bodies.Png(new Raster(new ImageShape(3, 3, 1), RealArray.Zeros(9)));
        var body = field is null ? Bodies.Files(("image", Bodies.Png(Grey))) : Bodies.Files(("image", Bodies.Png(Grey)), (field, black));
        return server.PostAsync(route, body).IsProblemAsync(422, detail);
    }

    [Fact]
    public async Task An_error_in_a_file_names_its_field()
    {
        await server.PostAsync("inpaint", Bodies.Files(("image", Bodies.Png(Grey)), ("missing", [1, 2, 3]))).IsProblemAsync(415, "In 'missing'");
        await server.PostAsync("reconstruct", Bodies.Bare(Bodies.Npy(Grey))).IsProblemAsync(422, "complex");
        var nan = Bodies.Written(stream => NpyWriter.WriteComplex(stream, 2, 2, new[] { 1, 1, 1, 1, 1, 1, double.NaN, 1 }));
        await server.PostAsync("reconstruct", Bodies.Bare(nan)).IsProblemAsync(422, "NaN at row 1, column 0,");
    }
}
