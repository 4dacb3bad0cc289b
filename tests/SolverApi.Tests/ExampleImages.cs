using SolverApi.Core.Imaging;
using SolverApi.Formats.Arrays;

namespace SolverApi.Tests;

/// <summary>The images among the examples, each drawn and then spoiled.</summary>
internal static class ExampleImages
{
    public static IEnumerable<(string Name, byte[] File)> Files()
    {
        var (shake, mask) = (Draw.Streak(15), Scratches(Scene.Colour));
        yield return ("camera.png", Bodies.Png(new Camera(Electrons: 80) { ColourSmoothing = 1 }.Shoot(Scene.Draw(Scene.Colour, 0), new Random(1))));
        yield return ("noisy.png", Bodies.Png(Scene.Draw(Scene.Colour, Scene.Noise)));
        yield return ("speckled.png", Bodies.Png(new Random(1).WithImpulses(Scene.Draw(Scene.Colour, 0), 0.15)));
        yield return ("blurred.png", Bodies.Png(Blurred(Scene.Colour, BlurKernel.Gaussian(2)).Blurred));
        yield return ("shaken.png", Bodies.Png(Blurred(Scene.Colour, shake).Blurred));
        yield return ("shake.png", Bodies.Png(new Raster(new(shake.Width, shake.Height, 1), Array.ConvertAll(shake.Taps, tap => tap / shake.Taps.Max()))));
        yield return ("scratched.png", Bodies.Png(Scratched(Scene.Colour)));
        yield return ("scratches.png", Bodies.Png(mask));
        yield return ("phantom.png", Bodies.Png(Draw.Phantom(192, 192)));
        var scan = Scan.Simulate(Draw.Phantom(48, 48), rate: 1 / 3.0, noise: 0, seed: 1);
        yield return ("kspace.npy", Bodies.Written(stream => NpyWriter.WriteComplex(stream, 48, 48, Array.ConvertAll(scan.Values, value => (float)value))));
    }

    public static IEnumerable<(string Name, JsonObject Request)> Requests()
    {
        static string Text(Raster image) => Convert.ToBase64String(Bodies.Png(image));
        var small = Scene.SmallGrey;
        yield return ("denoise.json", new() { ["weight"] = 0.08, ["image"] = Text(Scene.Draw(small, Scene.Noise)) });
        yield return ("deblur.json", new() { ["blurSigma"] = 1, ["image"] = Text(Blurred(small, BlurKernel.Gaussian(1)).Blurred) });
        yield return ("inpaint.json", new() { ["image"] = Text(Scratched(small)), ["missing"] = Text(Scratches(small)) });
        yield return ("reconstruct.json", new() { ["samplingRate"] = 0.4, ["image"] = Text(Draw.Phantom(32, 32)) });
    }

    public static (Raster Blurred, Raster Sharp) Blurred(ImageShape shape, BlurKernel kernel) =>
        Scene.Draw(kernel.Margin.Around(shape), noise: 0).Through(kernel);

    private static Raster Scratches(ImageShape shape) => new(shape with { Channels = 1 }, Enumerable.Range(0, shape.Pixels).Select(k =>
        (k % shape.Width + 2 * (k / shape.Width) + 9 * Math.Sin(k / shape.Width / 11.0) + 9) % 41 < 7 ? 1.0 : 0).ToArray());

    private static Raster Scratched(ImageShape shape)
    {
        var mask = Scratches(shape).Samples.ToArray();
        return new Raster(shape, Scene.Draw(shape, 0).Samples.ToArray().Select((sample, k) => Math.Max(sample, mask[k % mask.Length])).ToArray());
    }
}
