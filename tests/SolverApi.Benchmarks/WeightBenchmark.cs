using SolverApi.Core.Imaging;
using SolverApi.Core.Solving;

namespace SolverApi.Benchmarks;

/// <summary>The PSNR that the automatic weight of RGB TV loses against the best one, which is found with the clean image at hand.</summary>
internal static class WeightBenchmark
{
    private static readonly SolveOptions Options = new() { Threads = 1 };

    public static void Run(Arguments arguments)
    {
        if (arguments.Text("noise")?.Split(',') is not { } noises)
        {
            new CameraBenchmark(arguments).Run();
            return;
        }
        var isIsotropic = arguments.Text("norm") != "anisotropic";
        var isJoint = arguments.Text("channels") != "separate";
        foreach (var noise in noises)
        {
            (PixelFit Fit, double[] Levels, Func<Random, Raster, double, Raster> Spoil) model = noise switch
            {
                "impulse" => (PixelFit.Impulse, [0.05, 0.2, 0.4], Draw.WithImpulses),
                "poisson" => (PixelFit.Poisson, [3, 20, 200], Draw.WithCounts),
                "unclipped" => (PixelFit.Gaussian, [10, 25, 50], (random, image, level) => random.WithNoise(image, level / 255)),
                _ => (PixelFit.Gaussian, [10, 25, 50], (random, image, level) => random.WithNoise(image, level / 255).InBytes()),
            };
            List<double> losses = [];
            foreach (var (name, clean) in Photographs.All())
            {
                foreach (var level in model.Levels)
                {
                    var noisy = model.Spoil(new Random(losses.Count), clean, level);
                    Problem With(double? weight) => new DenoiseProblem
                    {
                        Image = noisy,
                        Fit = model.Fit,
                        Weight = weight,
                        Huber = arguments.Number("huber") ?? 0,
                        IsIsotropic = isIsotropic,
                        JointChannels = isJoint,
                    };
                    losses.Add(Search($"{name,-12}{noise} {level,-5}", With, solution => Photographs.Psnr(clean, solution.X!)).Loss);
                }
            }
            Console.WriteLine($"{noise}: loses {losses.Average():F3} dB on average and {losses.Max():F3} dB at worst\n");
        }
    }

    /// <summary>Prints a line, and gives the automatic weight's PSNR and its distance from the best.</summary>
    public static (double Reached, double Loss) Search(string label, Func<double?, Problem> problem, Func<Solution, double> psnr)
    {
        var automatic = problem(null).Solve(Options);
        var (chosen, reached) = (automatic.Figures[ImageProblem.WeightFigure], psnr(automatic));
        var (weight, best) = Best(chosen, each => psnr(problem(each).Solve(Options)));
        Console.WriteLine(
            $"{label} noise {255 * automatic.Figures[ImageProblem.NoiseFigure],5:F1}  weight {chosen,-9:G3} best {weight,-9:G3} " +
            $"{reached:F2} dB, {best - reached:F2} lost  {automatic.Status} {automatic.Iterations,5} iterations " +
            $"{automatic.SetupSeconds + automatic.SolveSeconds:F2} s");
        return (reached, best - reached);
    }

    /// <summary>Climbs from a first weight to the best one, to within an eighth.</summary>
    public static (double Weight, double Psnr) Best(double first, Func<double, double> psnr)
    {
        var (weight, best) = (first, psnr(first));
        foreach (var stride in new[] { 1.4, 1.12 })
        {
            var from = weight;
            foreach (var factor in new[] { stride, 1 / stride })
            {
                while ((factor > 1 || weight <= from) && psnr(weight * factor) is var next && next > best + 1e-4)
                    (weight, best) = (weight * factor, next);
            }
        }
        return (weight, best);
    }
}
