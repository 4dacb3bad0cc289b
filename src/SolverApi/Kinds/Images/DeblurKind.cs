using SolverApi.Core.Imaging;
using SolverApi.Formats.Images;

namespace SolverApi.Kinds.Images;

[Description("A blurred image, and its blur.")]
internal sealed class DeblurRequest : DenoiseRequest
{
    [Description("What the blur makes of one point: a grey image or `.npy`, with its centre in the middle. It is scaled to sum to 1.")]
    public Payload? Kernel { get; set; }

    [Description("In place of `kernel`: the deviation of a Gaussian blur, in pixels.")]
    public double? BlurSigma { get; set; }
}

internal sealed class DeblurKind : ImageKind<DeblurRequest>
{
    // The sums over a Gaussian's taps grow with its square.
    private const double LargestSigma = 100;

    public override string Name => "deblur";

    public override string Summary => "Undo a known blur";

    public override string Description =>
        "Minimizes ½‖k ∗ x − u‖² + weight · TV(x). The scene x reaches beyond the image by the kernel's margin, so borders do not ring.";

    public override IReadOnlyList<Example> Examples { get; } =
    [
        new("blurred.png", "A scene out of focus") { Settings = { ["blurSigma"] = "2" } },
        new("shaken.png", "A scene from a moving camera") { Files = { ["kernel"] = "shake.png" } },
        new("deblur.json", "A small grey image, in base64"),
    ];

    protected override ImageProblem Pose(DeblurRequest request, Raster image, ReadLimits limits, List<string> warnings)
    {
        var kernel = request switch
        {
            { Kernel: null, BlurSigma: >= 0 and <= LargestSigma } => BlurKernel.Gaussian(request.BlurSigma.Value),
            { Kernel: null, BlurSigma: { } sigma } => throw InputException.Invalid($"blurSigma must be from 0 to {LargestSigma}, but is {sigma}."),
            { BlurSigma: not null } => throw InputException.Invalid("Give either kernel or blurSigma, not both."),
            _ => KernelOf(ImageFields.Read("kernel", request.Kernel, limits, "Send it as the file 'kernel' of a form, or give blurSigma."), image.Shape, warnings),
        };
        var scene = kernel.Margin.Around(image.Shape);
        (limits with { Pixels = 2 * limits.Pixels }).CheckImage(scene.Width, scene.Height, scene.Channels);
        return new DeblurProblem
        {
            Image = image,
            Kernel = kernel,
            Weight = request.Weight,
            Huber = request.Huber ?? 0,
            JointChannels = request.Channels != ChannelCoupling.Separate,
            IsIsotropic = request.Norm != GradientNorm.Anisotropic,
            Fit = request.ToFit(),
            NonNegative = request.NonNegative,
        };
    }

    private static BlurKernel KernelOf(Picture picture, ImageShape image, List<string> warnings)
    {
        var (shape, samples) = (picture.Raster.Shape, picture.Raster.Samples.ToArray());
        var taps = samples[..shape.Pixels];
        if (!samples.Chunk(shape.Pixels).All(channel => channel.AsSpan().SequenceEqual(taps)))
            throw InputException.Invalid("'kernel' must be grey, but its channels differ. Deblur each channel with its own.");
        var sum = taps.Sum();
        if (!(sum > 1e-6 * taps.Sum(Math.Abs)) || !double.IsNormal(sum))
            throw InputException.Invalid($"'kernel' must have a positive sum, as a blur does, but its sum is {sum:G4}.");
        if (picture.IsArray && Math.Abs(sum - 1) > 1e-3)
            warnings.Add($"'kernel' sums to {sum:G4}, and was scaled to sum to 1.");
        if (!picture.IsArray && taps[0] > 0 && taps[0] == taps.Max() && taps.Min() < taps[0])
            warnings.Add("'kernel' is brightest in its corner. A blur is drawn light on black.");

        var kernel = BlurKernel.Normalized(shape.Width, shape.Height, taps);
        return kernel.Width <= image.Width && kernel.Height <= image.Height ? kernel : throw InputException.Invalid(
            $"'kernel' has {kernel.Width} × {kernel.Height} pixels, more than the image's {image.Width} × {image.Height}. Are the two swapped?");
    }
}
