using SolverApi.Core.Imaging;

namespace SolverApi.Kinds.Images;

internal sealed class DenoiseKind : ImageKind<DenoiseRequest>
{
    public override string Name => "denoise";

    public override string Summary => "Denoise an image";

    public override string Description =>
        "Minimizes ½‖x − u‖² + weight · TV(x) for the image u, whose integer pixels are scaled to [0, 1].";

    public override IReadOnlyList<Example> Examples { get; } =
    [
        new("noisy.png", "A noisy colour scene"),
        new("speckled.png", "A scene with specks") { Settings = { ["noise"] = "impulse" } },
        new("denoise.json", "A small grey image, in base64"),
    ];

    protected override ImageProblem Pose(DenoiseRequest request, Raster image, ReadLimits limits, List<string> warnings) => new DenoiseProblem
    {
        Image = image,
        Weight = request.Weight,
        Huber = request.Huber ?? 0,
        JointChannels = request.Channels != ChannelCoupling.Separate,
        IsIsotropic = request.Norm != GradientNorm.Anisotropic,
        Fit = request.ToFit(),
        NonNegative = request.NonNegative,
    };
}
