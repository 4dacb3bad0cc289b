using System.Text.Json.Serialization;
using SolverApi.Core.Imaging;
using SolverApi.Formats.Arrays;
using SolverApi.Formats.Images;
using SolverApi.Formats.Pictures;

namespace SolverApi.Kinds.Images;

[Description("A restored image.")]
internal sealed record DenoiseResult(int Width, int Height, [property: Description("Without alpha.")] int Channels) : JobResult
{
    [Description("The weight that was given or chosen.")]
    public double? Weight { get; init; }

    [Description("The colours that the variation was taken in.")]
    public ColourSpace Space => ChromaWeight is null ? ColourSpace.Rgb : ColourSpace.Opponent;

    [Description("In `opponent`: the weight of the colour differences that was given or chosen.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? ChromaWeight { get; init; }

    [Description("The estimated standard deviation of the noise.")]
    public double? NoiseSigma { get; init; }

    [Description("Whether `x` was held to 0 or more.")]
    public bool NonNegative { get; init; }

    [Description("The samples, unclipped, row by row with each pixel's channels together.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IEnumerable<double>? X { get; init; }

    [Description("For `deblur`: the rows above and below, and the columns left and right, whose light reaches the image.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int[]? Margin { get; init; }

    [Description("For `deblur`: `x` with its margin, which is the point that the objective is taken at.")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IEnumerable<double>? Scene { get; init; }
}

/// <summary>A kind that takes a picture and gives one of the same size: how its result is stored and served.</summary>
internal abstract class ImageKind<TRequest> : Kind<TRequest, DenoiseResult> where TRequest : DenoiseRequest, new()
{
    private const string Traits = "pictureTraits", MarginEntry = "margin", NonNegativeFigure = "nonNegative";

    public override ResultFiles Files { get; } = new()
    {
        [(ResultFormat.Png, ResultPart.Primal)] = (result, stream) =>
            PngWriter.Write(stream, ImageOf(result), PictureTraits.FromBytes(result.Bytes(Traits))),
        [(ResultFormat.Npy, ResultPart.Primal)] = (result, stream) => NpyWriter.WriteImage(stream, ShapeOf(result), ImageOf(result).Samples),
        [(ResultFormat.Npy, ResultPart.Dual)] = (result, stream) =>
        {
            if (MarginOf(result) is null)
                NpyWriter.WriteImage(stream, ShapeOf(result), result.Numbers("y")!);
            else
                NpyWriter.Write(stream, result.Numbers("y")!);
        },
    };

    public override Func<StoredResult, Raster> Picture => ImageOf;

    protected virtual AlsoAllowed Allowed => AlsoAllowed.Nothing;

    // With a margin, the dual point's parts differ in size, and it is a plain list.
    public override DualPoint DescribeDual(StoredResult result) =>
        MarginOf(result) is null ? ImageFields.Dual(result) : base.DescribeDual(result);

    protected sealed override PosedProblem Pose(TRequest request, ReadLimits limits)
    {
        var picture = ImageFields.Read("image", request.Image, limits, "Send it as the body, or as the file 'image' of a form.", Allowed);
        var (shape, warnings) = (picture.Raster.Shape, picture.Warnings.ToList());
        var problem = Pose(request, picture.Raster, limits, warnings);
        var margin = problem.Margin;
        void AddToResult(Solution solution, ResultWriter result)
        {
            result.AddBytes(Traits, picture.Traits.ToBytes());
            result.AddFigure(NonNegativeFigure, problem.IsNonNegative ? 1 : 0);
            if (margin is var (top, bottom, left, right))
                result.AddNumbers(MarginEntry, new double[] { top, bottom, left, right });
        }

        return new PosedProblem(problem, [shape.Height, shape.Width, shape.Channels], warnings, AddToResult)
        {
            Picture = x => new Raster(shape, margin?.Inside(x, shape) ?? x),
        };
    }

    protected abstract ImageProblem Pose(TRequest request, Raster image, ReadLimits limits, List<string> warnings);

    protected override DenoiseResult Describe(StoredResult result, ResultVectors vectors)
    {
        var ((width, height, channels), margin) = (ShapeOf(result), MarginOf(result));
        return new DenoiseResult(width, height, channels)
        {
            Weight = result.Figure(ImageProblem.WeightFigure),
            ChromaWeight = result.Figure(ImageProblem.ChromaWeightFigure),
            NoiseSigma = result.Figure(ImageProblem.NoiseFigure),
            NonNegative = result.Figure(NonNegativeFigure) == 1,
            X = result.Numbers("x") is null ? null : vectors.Numbers("x", ImageOf(result).Samples, channels),
            Margin = margin is var (top, bottom, left, right) ? [top, bottom, left, right] : null,
            Scene = margin is null ? null : vectors.Numbers("scene", result.Numbers("x"), channels),
        };
    }

    private static ImageShape ShapeOf(StoredResult result) => ImageFields.ShapeOf(result);

    private static Margin? MarginOf(StoredResult result) => result.Numbers(MarginEntry)?.ToArray() is [var top, var bottom, var left, var right]
        ? new Margin((int)top, (int)bottom, (int)left, (int)right)
        : null;

    private static Raster ImageOf(StoredResult result) =>
        new(ShapeOf(result), (MarginOf(result) ?? default).Inside(result.Numbers("x")!, ShapeOf(result)));
}
