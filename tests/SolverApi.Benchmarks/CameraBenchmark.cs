using System.Globalization;
using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;
using SolverApi.Core.Solving;
using SolverApi.Formats.Arrays;

namespace SolverApi.Benchmarks;

/// <summary>Denoising with no setting, beside RGB TV at the best weight for each picture, which is found with the clean one at hand.</summary>
internal sealed class CameraBenchmark(Arguments arguments)
{
    private static readonly SolveOptions Options = new() { Threads = 1 };

    private readonly List<(string Name, Raster Image)> photographs =
        [.. arguments.Text("photographs") is { } folder ? Photographs.At(folder) : Photographs.All()];

    private readonly List<string> table = [];

    private IEnumerable<(string Name, Raster Image)> Colour => photographs.Where(each => each.Image.Shape.Channels == 3);

    public void Run()
    {
        (string Name, Action Run)[] parts =
        [
            ("phones", () => Compare("phone pictures", Phones())),
            ("simulated", () => Compare("simulated camera", Simulated(isBilinear: false))),
            ("bilinear", () => Compare("the same, bilinear", Simulated(isBilinear: true))),
            ("white", () => Compare("white noise, colour", White(Colour))),
            ("grey", () => Compare("white noise, grey", White(photographs.Except(Colour)))),
            ("clean", Clean),
            ("cost", Cost),
        ];
        foreach (var (_, run) in parts.Where(part => arguments.Text("part")?.Split(',').Contains(part.Name) ?? true))
            run();
        Console.WriteLine($"\n{"mean PSNR",-22}pictures  input  no setting  best RGB TV  NL-means  least gain");
        table.ForEach(Console.WriteLine);
    }

    private static DenoiseProblem NoSetting(Raster image) => new() { Image = image, IsOpponent = image.Shape.Channels == 3 };

    private static IEnumerable<(string, Raster, Raster)> Phones() =>
        Photographs.At(Repository.Shared("data/camera")).Chunk(2).Select(pair => (pair[1].Name, pair[1].Image, pair[0].Image));

    private static IEnumerable<(string, Raster, Raster)> White(IEnumerable<(string Name, Raster Image)> scenes) =>
        from level in (int[])[10, 25, 50]
        from scene in scenes
        select ($"{scene.Name} {level}", new Random(level).WithNoise(scene.Image, level / 255.0).InBytes(), scene.Image);

    // Each photograph meets each light with and without smoothing, and the qualities take turns.
    private IEnumerable<(string, Raster, Raster)> Simulated(bool isBilinear)
    {
        var random = new Random(1);
        int[] qualities = [75, 85, 92, 98, 80, 95, 90];
        var turn = 0;
        return from scene in Colour
               from electrons in (int[])[10_000, 2000, 500, 100]
               from smoothing in (double[])[0, 1.5]
               let camera = new Camera(electrons) { ColourSmoothing = smoothing, Quality = qualities[turn++ % qualities.Length], IsBilinear = isBilinear }
               select ($"{scene.Name} {electrons} e, {smoothing} px, q{camera.Quality}", camera.Shoot(scene.Image, random), scene.Image);
    }

    private void Compare(string set, IEnumerable<(string Name, Raster Noisy, Raster Clean)> cases)
    {
        List<(double Input, double Ours, double Best, double Peer)> rows = [];
        foreach (var (name, noisy, clean) in cases)
        {
            var solution = NoSetting(noisy).Solve(Options);
            var (weight, chroma) = (solution.Figures[ImageProblem.WeightFigure], solution.Figures.GetValueOrDefault(ImageProblem.ChromaWeightFigure));
            var input = Photographs.Psnr(clean, noisy.Samples);
            var best = WeightBenchmark.Best(
                0.5 * Math.Pow(10, -input / 20), each => Photographs.Psnr(clean, new DenoiseProblem { Image = noisy, Weight = each }.Solve(Options).X!));
            rows.Add((input, Photographs.Psnr(clean, solution.X!), Math.Max(input, best.Psnr), NonLocalMeans(noisy, clean)));
            Console.WriteLine(
                $"{name,-40}{input:F2} dB to {rows[^1].Ours:F2}, best {rows[^1].Best:F2}  weights {weight,-8:G2} {chroma,-8:G2} " +
                $"{solution.Status} {solution.Iterations,4} iterations {(solution.Warnings.Count > 0 ? "warned" : "")}");
        }
        if (rows.Count == 0)
            return;
        table.Add(
            $"{set,-22}{rows.Count,8}{rows.Average(row => row.Input),7:F2}{rows.Average(row => row.Ours),12:F2}{rows.Average(row => row.Best),13:F2}" +
            $"{rows.Average(row => row.Peer),10:F2}{rows.Min(row => row.Ours - row.Input),12:F2}");
    }

    private double NonLocalMeans(Raster noisy, Raster clean)
    {
        if (arguments.Text("python") is not { } python)
            return double.NaN;
        var files = Array.ConvertAll([noisy, clean], image =>
        {
            using var file = File.Create(Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.npy"));
            NpyWriter.WriteImage(file, image.Shape, image.Samples);
            return file.Name;
        });
        var psnr = Measure.Output(python, [Repository.File("tests/SolverApi.Benchmarks/scikit_nl_means.py"), .. files]);
        Array.ForEach(files, File.Delete);
        return double.Parse(psnr, CultureInfo.InvariantCulture);
    }

    private void Clean()
    {
        var results = photographs.ConvertAll(each => (each.Name, each.Image, Solution: NoSetting(each.Image).Solve(Options)));
        var (psnr, name) = results.Min(each => (Photographs.Psnr(each.Image, each.Solution.X!), each.Name));
        table.Add(
            $"{results.Count} clean photographs come back at {psnr:F1} dB or more ({name}), " +
            $"{results.Count(each => each.Solution.Warnings.Count > 0)} of them with a warning of little noise");
    }

    private void Cost()
    {
        var scene = Colour.Last().Image;
        foreach (var side in (int[])[64, 128, 256, 512, 1024, 3000])
        {
            var clean = Photographs.Tiled(scene, side, side).InBytes();
            var shares = Array.ConvertAll([new Camera(300) { Quality = 90 }.Shoot(clean, new Random(1)), clean], image =>
            {
                var model = new TvModel(image, 1, 0, 3) { ChromaWeight = 1 };
                var runs = Math.Clamp(20_000_000 / (side * side), 2, 300);
                var choice = Measure.Seconds(runs, () => DefaultWeight.For(model, NoiseEstimate.Of(image), new SolveContext(Options, 1e-4, ThreadTeam.Alone, default)));
                return choice / (Measure.Seconds(runs, () => NoSetting(image).Solve(Options)) - choice);
            });
            table.Add($"at {side}², the choice takes {shares[0]:F2} of the solve's time on a noisy picture, and {shares[1]:F2} on a clean one");
        }
    }
}
