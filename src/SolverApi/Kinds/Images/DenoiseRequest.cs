using System.Text.Json.Serialization;
using SolverApi.Core.Imaging;

namespace SolverApi.Kinds.Images;

internal enum GradientNorm { Isotropic, Anisotropic }

internal enum ChannelCoupling { Joint, Separate }

internal enum NoiseModel { Gaussian, Impulse, Poisson }

[Description("An image to denoise, with settings.")]
internal class DenoiseRequest : SolveRequest
{
    [JsonPropertyOrder(-2)]
    [Description("PNG, JPEG, TIFF, BMP, WebP, GIF or PNM; or `.npy`, H×W or H×W×C, whose floats are taken as they are.")]
    public Payload? Image { get; set; }

    [Description("The weight of the total variation: more is smoother. By default it is chosen from the image.")]
    public double? Weight { get; set; }

    [Description("δ: a gradient of length t costs t²/(2δ) up to δ and t − δ/2 above. The default is 0.")]
    public double? Huber { get; set; }

    [Description("`isotropic`, the default, takes one length over both directions; `anisotropic` adds the two.")]
    public GradientNorm? Norm { get; set; }

    [Description("`joint`, the default, takes one gradient length over all colour channels.")]
    public ChannelCoupling? Channels { get; set; }

    [Description("The noise, which sets the data term: `gaussian` (the default), `impulse` (specks) or `poisson` (counts).")]
    public NoiseModel? Noise { get; set; }

    [Description("Whether no sample of the result may be negative. The default is `true` for `poisson` noise, and else `false`.")]
    public bool? NonNegative { get; set; }

    public PixelFit ToFit() =>
        Noise switch { NoiseModel.Impulse => PixelFit.Impulse, NoiseModel.Poisson => PixelFit.Poisson, _ => PixelFit.Gaussian };
}
