using System.Text.Json.Serialization;
using SolverApi.Core.Imaging;
using SolverApi.Formats.Images;
using SolverApi.Formats.Pictures;

namespace SolverApi.Kinds.Images;

[Description("Part of an image's Fourier transform, or an image to simulate such a scan of.")]
internal sealed class ReconstructRequest : SolveRequest
{
    // The lowest frequencies of an image hold about this share of its energy.
    private const double NearlyAll = 0.9;

    [JsonPropertyOrder(-2)]
    [Description("A complex H×W `.npy`, laid out as `numpy.fft.fft2(image, norm=\"ortho\")`.")]
    public Payload? Kspace { get; set; }

    [Description("An image or `.npy` laid out as `kspace`, non-zero where a sample was taken. The default is the non-zero samples.")]
    public Payload? Sampled { get; set; }

    [Description("In place of `kspace`: an image or `.npy`, real or complex, whose scan is simulated.")]
    public Payload? Image { get; set; }

    [Description("For `image`: the share of the frequencies to sample, above 0 and at most 1.")]
    public double? SamplingRate { get; set; }

    [Description("For `image`: the deviation of the noise that is added to each part of a sample. The default is 0.")]
    public double? SampleNoise { get; set; }

    [Description("For `image`: picks the random samples and noise. The default is 1.")]
    public int? Seed { get; set; }

    [Description("Whether the zero frequency and the image's origin are both in the middle, as after `fftshift`. The default is `false`.")]
    public bool? Centered { get; set; }

    [Description("Whether the image is real. The default is `false`.")]
    public bool? Real { get; set; }

    [Description("The weight of the total variation beside noisy samples. Without it the samples are matched exactly.")]
    public double? Weight { get; set; }

    [Description("`isotropic`, the default, takes one length over both directions; `anisotropic` adds the two.")]
    public GradientNorm? Norm { get; set; }

    /// <summary>The scan, for a simulated one the true image, and the bits of a PNG of the result.</summary>
    public (Scan Scan, Raster? Truth, int BitDepth) Read(ReadLimits limits, List<string> warnings)
    {
        if (Kspace is not null && Image is not null)
            throw InputException.Invalid("Give either kspace or image, not both.");
        var (field, file) = Image is null ? ("kspace", Kspace) : ("image", Image);
        var picture = ImageFields.Read(field, file, limits, "Send it as the body or as the file 'kspace' of a form, or send 'image' with samplingRate.", AlsoAllowed.Complex);
        var isSimulated = Image is not null || !picture.IsComplex && SamplingRate is not null;
        var (scan, truth) = isSimulated ? Simulate(picture, warnings) : (Measured(picture, limits, warnings), null);
        return (scan, truth, picture.Traits.BitDepth);
    }

    private Scan Measured(Picture kspace, ReadLimits limits, List<string> warnings)
    {
        if (!kspace.IsComplex)
            throw InputException.Invalid("'kspace' must be a complex .npy array. Save array.astype(complex), or give samplingRate to simulate a scan of an image.");
        if (SamplingRate is not null || SampleNoise is not null || Seed is not null)
            throw InputException.Invalid("samplingRate, sampleNoise and seed simulate a scan of 'image', and do not go with 'kspace'.");
        var (shape, values) = (kspace.Raster.Shape with { Channels = 1 }, kspace.Raster.Samples.ToArray());
        var isSampled = Sampled is null
            ? [.. Enumerable.Range(0, shape.Pixels).Select(k => values[k] != 0 || values[shape.Pixels + k] != 0)]
            : ImageFields.Marks("sampled", ImageFields.Read("sampled", Sampled, limits), shape, warnings);
        var scan = new Scan(shape.Width, shape.Height, values, isSampled);
        scan = Centered == true ? scan.Uncentered() : scan;
        if (scan.EnergyLeftOut() > NearlyAll)
        {
            warnings.Add(
                "'sampled' leaves out nearly all of the energy in 'kspace', so it may be inverted, or shifted against it. " +
                "It must be non-zero where a sample was taken, and laid out as 'kspace'.");
        }
        else if (scan.EnergyInTheMiddle() > NearlyAll)
            warnings.Add($"Nearly all of the energy is at the highest frequencies. The data may need centered={(Centered == true ? "false" : "true")}.");
        return scan;
    }

    private (Scan, Raster) Simulate(Picture picture, List<string> warnings)
    {
        if (Sampled is not null || Centered == true)
            throw InputException.Invalid("sampled and centered describe 'kspace', and do not go with a simulated scan.");
        if (SamplingRate is not (> 0 and <= 1))
            throw InputException.Invalid($"To simulate a scan, samplingRate must be above 0 and at most 1, but is {SamplingRate?.ToString(provider: null) ?? "absent"}.");
        ImageProblem.RequireModerate(SampleNoise ?? 0, "sampleNoise");
        var truth = picture.Raster;
        if (!picture.IsComplex && truth.Shape.Channels > 1)
        {
            var (grey, samples) = (new double[truth.Shape.Pixels], truth.Samples.ToArray());
            foreach (var channel in samples.Chunk(grey.Length))
                Core.Numerics.Vectors.Add(1.0 / truth.Shape.Channels, channel, grey);
            warnings.Add($"A scan is grey, so the mean of the image's {truth.Shape.Channels} channels is taken.");
            truth = new Raster(truth.Shape with { Channels = 1 }, grey);
        }
        warnings.AddRange(picture.IsArray ? [] : picture.Warnings);
        return (Scan.Simulate(truth, SamplingRate.Value, SampleNoise ?? 0, Seed ?? 1), truth);
    }
}
