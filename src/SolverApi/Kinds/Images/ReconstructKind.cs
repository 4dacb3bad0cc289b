using System.Text.Json.Serialization;
using SolverApi.Core.Imaging;
using SolverApi.Formats.Arrays;
using SolverApi.Formats.Images;
using SolverApi.Formats.Pictures;

namespace SolverApi.Kinds.Images;

[Description("An image, recovered from part of its Fourier transform.")]
internal sealed record ReconstructResult(int Width, int Height, [property: Description("Whether `x` is complex.")] bool Complex) : JobResult
{
    [Description("Null where the samples are matched exactly.")]
    public double? Weight { get; init; }

    [Description("The share of the frequencies that were sampled.")]
    public double? SamplingRate { get; init; }

    [Description("For a simulated scan: the peak signal-to-noise ratio against the image, in decibels.")]
    public double? Psnr { get; init; }

    [Description("For a simulated scan: ‖x − image‖ / ‖image‖.")]
    public double? RelativeError { get; init; }

    [Description("The magnitude that `png` shows as white.")]
    public double? White { get; init; }

    [Description("The pixels, row by row; if complex, each as its real and its imaginary part.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IEnumerable<double>? X { get; init; }
}

internal sealed class ReconstructKind : Kind<ReconstructRequest, ReconstructResult>
{
    public override string Name => "reconstruct";

    public override string Summary => "Reconstruct an MRI scan";

    public override string Description =>
        "Minimizes TV(x) over the images whose Fourier transform matches the samples; with `weight`, ½‖misfit‖² + weight · TV(x).";

    public override IReadOnlyList<Example> Examples { get; } =
    [
        new("phantom.png", "A simulated scan of a phantom") { Settings = { ["samplingRate"] = "0.2" } },
        new("kspace.npy", "A third of a small phantom's k-space"),
        new("reconstruct.json", "A simulated scan of a small image, in base64"),
    ];

    public override ResultFiles Files { get; } = new()
    {
        [(ResultFormat.Png, ResultPart.Primal)] = (result, stream) =>
            PngWriter.Write(stream, Shown(result), PictureTraits.Plain with { BitDepth = (int)result.Figure("bitDepth")! }),
        [(ResultFormat.Npy, ResultPart.Primal)] = (result, stream) => WriteNpy(stream, result, "x"),
        [(ResultFormat.Npy, ResultPart.Dual)] = (result, stream) => WriteNpy(stream, result, "y"),
    };

    public override bool NeedsFirstFile => false;

    public override Func<StoredResult, Raster> Picture => Shown;

    public override DualPoint DescribeDual(StoredResult result) => ImageFields.Dual(result);

    protected override PosedProblem Pose(ReconstructRequest request, ReadLimits limits)
    {
        List<string> warnings = [];
        var (scan, truth, bitDepth) = request.Read(limits, warnings);
        var problem = new ReconstructProblem
        {
            Scan = scan,
            Weight = request.Weight,
            IsReal = request.Real ?? false,
            IsIsotropic = request.Norm != GradientNorm.Anisotropic,
        };
        var shape = problem.Shape;
        void AddToResult(Solution solution, ResultWriter result)
        {
            result.AddFigure("bitDepth", bitDepth);
            result.AddFigure("samplingRate", (double)scan.IsSampled.Count(isSampled => isSampled) / shape.Pixels);
            result.AddFigure(ImageProblem.WeightFigure, problem.Weight is > 0 and var weight ? weight : double.NaN);
            if (solution.X is not { } x)
                return;
            result.AddFigure("white", ScanPicture.White(new Raster(shape, x)));
            if (truth is not null && ScanPicture.Errors(new Raster(shape, x), truth) is var (relative, psnr))
            {
                result.AddFigure("relativeError", relative);
                result.AddFigure("psnr", psnr);
            }
        }

        return new PosedProblem(problem, [shape.Height, shape.Width, shape.Channels], warnings, AddToResult)
        {
            Picture = x => ScanPicture.Of(new Raster(shape, x)),
        };
    }

    protected override ReconstructResult Describe(StoredResult result, ResultVectors vectors)
    {
        var (width, height, parts) = ImageFields.ShapeOf(result);
        return new ReconstructResult(width, height, Complex: parts == 2)
        {
            Weight = result.Figure(ImageProblem.WeightFigure),
            SamplingRate = result.Figure("samplingRate"),
            Psnr = result.Figure("psnr"),
            RelativeError = result.Figure("relativeError"),
            White = result.Figure("white"),
            X = vectors.Numbers("x", parts),
        };
    }

    private static Raster Shown(StoredResult result) => ScanPicture.Of(new Raster(ImageFields.ShapeOf(result), result.Numbers("x")!));

    private static void WriteNpy(Stream stream, StoredResult result, string name)
    {
        var shape = ImageFields.ShapeOf(result);
        if (shape.Channels == 2)
            NpyWriter.WriteComplex(stream, shape.Width, shape.Height, result.Numbers(name)!);
        else
            NpyWriter.WriteImage(stream, shape, result.Numbers(name)!);
    }
}
