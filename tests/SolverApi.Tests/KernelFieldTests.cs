using MathNet.Numerics;
using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;
using SolverApi.Formats;
using SolverApi.Formats.Images;
using SolverApi.Kinds.Images;

namespace SolverApi.Tests;

/// <summary>Which kernels are repaired, which are warned of, and which are left alone.</summary>
public sealed class KernelFieldTests
{
    private static readonly ImageShape Image = new(96, 96, 1);

    // Each is a function of the rows and columns from the centre, and of the frame's reach.
    private static readonly Dictionary<string, Func<double, double, double, double>> Shapes = new()
    {
        ["box"] = (_, _, _) => 1,
        ["box with a dim border"] = (y, x, reach) => (Math.Abs(y) >= reach ? 0.3 : 1) * (Math.Abs(x) >= reach ? 0.3 : 1),
        ["disc"] = (y, x, reach) => Math.Clamp(reach + 0.5 - double.Hypot(y, x), 0, 1),
        ["ring"] = (y, x, reach) => Math.Max(0, 1 - Math.Abs(double.Hypot(y, x) - reach)),
        ["gaussian"] = (y, x, _) => Gaussian(y, x, 2),
        ["wide gaussian"] = (y, x, reach) => Gaussian(y, x, 2 * reach),
        ["long gaussian"] = (y, x, _) => Gaussian(y, x / 6, 1.5),
        ["diagonal"] = (y, x, _) => y == x ? 1 : 0,
        ["other diagonal"] = (y, x, _) => y == -x ? 1 : 0,
        ["level streak"] = (y, _, _) => Math.Abs(y) < 1 ? 1 : 0,
        ["vibration"] = (y, x, reach) => y == x ? 1 / Math.Sqrt(Math.Pow(reach + 1.2, 2) - x * x) : 0,
        ["double image"] = (y, x, reach) => y == x && Math.Abs(x) == reach ? 1 : 0,
        ["comet"] = (y, x, _) => y is >= 0 and < 1 && x >= 0 ? Math.Exp(-x / 3) : 0,
        ["moffat"] = (y, x, _) => Math.Pow(1 + (y * y + x * x) / 6, -2.5),
        ["lorentzian"] = (y, x, _) => 1 / (1 + (y * y + x * x) / 4),
        ["airy"] = (y, x, _) => Airy(1.3 * double.Hypot(y, x)),
        ["wide airy"] = (y, x, _) => Airy(0.7 * double.Hypot(y, x)),
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void A_sound_kernel_is_neither_changed_nor_warned_of(string name)
    {
        var variants =
            from side in (int[])[3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 15, 16, 19, 21, 25, 31, 32, 48, 96]
            from middle in new[] { side / 2, (side - 1) / 2.0 }.Distinct()
            from asPng in (bool[])[false, true]
            select (side, middle, asPng);
        Assert.All(variants, each =>
        {
            var file = File(Drawn(each.side, (row, column) => Shapes[name](row - each.middle, column - each.middle, each.side - 1 - each.middle)), each.asPng);
            var (kernel, warnings) = Read(file);
            Assert.Empty(warnings);
            Assert.Equal(Read(file, KernelRepair.None).Kernel.Taps, kernel.Taps);
        });
    }

    [Fact]
    public void The_example_of_camera_shake_is_sound() => Assert.Empty(Read(Bodies.ExampleBytes("shake.png")).Warnings);

    [Theory]
    [InlineData(0.01, 0)]
    [InlineData(0.05, 0)]
    [InlineData(0.2, 0)]
    [InlineData(1, 0)]
    [InlineData(0.01, 0.002)]
    [InlineData(0.05, 0.01)]
    [InlineData(0.2, 0.02)]
    public void A_background_is_subtracted_also_in_fft_order_and_off_centre(double level, double noise)
    {
        var variants =
            from side in (int[])[21, 32, 96]
            from isWrapped in (bool[])[false, true]
            from shift in (int[])[0, 2]
            from asPng in (bool[])[false, true]
            select (side, isWrapped, shift, asPng);
        Assert.All(variants, each =>
        {
            var (random, side) = (new Random(each.side), each.side);
            double From(int place) => (each.isWrapped ? (place + side / 2) % side : place) - side / 2;
            var sent = Drawn(side, (row, column) => Gaussian(From(row) - each.shift, From(column), 2) + level + noise * random.Gaussian());
            var (kernel, warnings) = Read(File(sent, each.asPng), KernelRepair.Recenter);

            Assert.Contains(warnings, warning => warning.Contains("background") && warning.Contains("was subtracted"));
            Assert.Equal(each.isWrapped, warnings.Any(warning => warning.Contains("FFT order")));
            Assert.Equal(each.shift > 0, warnings.Any(warning => warning.Contains("off centre")));

            // The light covers six times as many taps as it sums to, and each is off by its noise and its rounding.
            var rounding = each.asPng ? (1 + level) / 255 / 2 : 0;
            Assert.InRange(Error(kernel, (y, x) => Gaussian(y, x, 2)), 0, 0.01 + 6 * (noise + rounding));
        });
    }

    [Theory]
    [InlineData("gaussian", 5)]
    [InlineData("gaussian", 9)]
    [InlineData("gaussian", 10)]
    [InlineData("airy", 31)]
    [InlineData("ring", 32)]
    [InlineData("disc", 96)]
    [InlineData("diagonal", 25)]
    [InlineData("level streak", 24)]
    public void Fft_order_is_undone_exactly(string name, int side)
    {
        double Tap(double y, double x) => Math.Max(Math.Abs(y), Math.Abs(x)) <= 4 ? Shapes[name](y, x, 3) : 0;
        double From(int place) => (place + side / 2) % side - side / 2;
        var (kernel, warnings) = Read(File(Drawn(side, (row, column) => Tap(From(row), From(column))), asPng: false));

        Assert.Contains("FFT order", Assert.Single(warnings));
        Assert.InRange(Error(kernel, Tap), 0, 1e-6);
    }

    [Fact]
    public void A_kernel_off_centre_keeps_its_place_unless_asked()
    {
        var file = File(Drawn(25, (row, column) => Gaussian(row - 14, column - 9, 1.5)), asPng: false);
        var (kernel, warnings) = Read(file);

        Assert.Contains("row 14.0, column 9.0", Assert.Single(warnings));
        Assert.InRange(Error(kernel, (y, x) => Gaussian(y - 2, x + 3, 1.5)), 0, 1e-6);
        Assert.InRange(Error(Read(file, KernelRepair.Recenter).Kernel, (y, x) => Gaussian(y, x, 1.5)), 0, 1e-6);
    }

    [Theory]
    [InlineData("dark on light", "light on black")]
    [InlineData("clipped noise", "background")]
    [InlineData("tight background", "background")]
    [InlineData("one-sided", "off centre")]
    public void What_is_in_doubt_is_left_as_it_is_with_a_warning(string fault, string named)
    {
        var random = new Random(1);
        var file = File(asPng: true, kernel: fault switch
        {
            "dark on light" => Drawn(21, (row, column) => 1 - Gaussian(row - 10, column - 10, 2)),
            "clipped noise" => Drawn(41, (row, column) => Math.Max(0, Gaussian(row - 20, column - 20, 2) + 0.01 * random.Gaussian())),
            "tight background" => Drawn(11, (row, column) => Gaussian(row - 5, column - 5, 2) + 0.2),
            _ => Drawn(15, (row, column) => row == 7 && column >= 7 ? 1 : 0),
        });
        var ((kernel, warnings), asSent) = (Read(file), Read(file, KernelRepair.None));

        Assert.Contains(named, Assert.Single(warnings));
        Assert.Equal(asSent.Kernel.Taps, kernel.Taps);
        Assert.Empty(asSent.Warnings);
    }

    private static double Gaussian(double y, double x, double sigma) => Math.Exp(-(y * y + x * x) / (2 * sigma * sigma));

    private static double Airy(double r) => r == 0 ? 1 : Math.Pow(2 * SpecialFunctions.BesselJ(1, r) / r, 2);

    private static Raster Drawn(int side, Func<int, int, double> tap) =>
        new(new ImageShape(side, side, 1), Enumerable.Range(0, side * side).Select(k => tap(k / side, k % side)).ToArray());

    private static byte[] File(Raster kernel, bool asPng)
    {
        var taps = kernel.Samples.ToArray();
        Vectors.Scale(1 / (asPng ? taps.Max() : taps.Sum()), taps);
        return asPng ? Bodies.Png(new Raster(kernel.Shape, taps)) : Bodies.Npy(new Raster(kernel.Shape, taps));
    }

    private static (BlurKernel Kernel, List<string> Warnings) Read(byte[] file, KernelRepair repair = KernelRepair.Auto)
    {
        List<string> warnings = [];
        return (KernelField.Read(ImageFile.Read(new MemoryStream(file), ReadLimits.Default), repair, Image, warnings), warnings);
    }

    // The summed difference from the true kernel, which is given about the centre.
    private static double Error(BlurKernel kernel, Func<double, double, double> truth)
    {
        double[] expected = [.. kernel.Taps.Select((_, k) => truth(k / kernel.Width - kernel.Height / 2, k % kernel.Width - kernel.Width / 2))];
        var sum = expected.Sum();
        return kernel.Taps.Zip(expected, (tap, each) => Math.Abs(tap - each / sum)).Sum();
    }
}
