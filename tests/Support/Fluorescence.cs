using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;

namespace SolverApi.TestSupport;

/// <summary>Sparse scenes in photons, as a fluorescence microscope sees them, and the usual way to deblur them.</summary>
internal static class Fluorescence
{
    public static readonly string[] Kinds = ["beads", "vesicles", "filaments", "cells"];

    /// <param name="peak">The photons in the brightest pixel after the blur, without the background.</param>
    public static (Raster Counts, Raster Sharp) Specimen(this Random random, string kind, int side, BlurKernel kernel, double peak, double background)
    {
        var shape = kernel.Margin.Around(new ImageShape(side, side, 1));
        var light = random.Light(kind, shape);
        var scale = peak / new Raster(shape, light).Through(kernel).Blurred.Peak;
        var (blurred, sharp) = new Raster(shape, Array.ConvertAll(light, sample => scale * sample + background)).Through(kernel);
        return (random.WithCounts(blurred, white: 1), sharp);
    }

    /// <summary>The usual 50 Richardson-Lucy steps. The scene has a margin, which spares it the usual ringing at the border.</summary>
    public static RealArray ByRichardsonLucy(Raster counts, BlurKernel kernel) => kernel.Margin.Inside(
        RichardsonLucy.Scene(Blur.Of(kernel, counts.Shape, ThreadTeam.Alone), counts.Samples.ToArray(), 50, () => false), counts.Shape);

    private static double[] Light(this Random random, string kind, ImageShape shape)
    {
        var light = new double[shape.Pixels];
        void Disc(double across, double down, double radius, double level)
        {
            for (var row = Math.Max(0, (int)(down - radius)); row <= Math.Min(shape.Height - 1, down + radius); row++)
            {
                for (var column = Math.Max(0, (int)(across - radius)); column <= Math.Min(shape.Width - 1, across + radius); column++)
                    light[row * shape.Width + column] += double.Hypot(column - across, row - down) <= radius ? level : 0;
            }
        }

        var pixelsEach = kind switch { "beads" => 250, "vesicles" => 400, _ => 1200 };
        for (var k = 0; k < shape.Pixels / pixelsEach; k++)
        {
            var (across, down, level) = ((double)random.Next(shape.Width), (double)random.Next(shape.Height), 0.4 + 0.6 * random.NextDouble());
            if (kind != "filaments")
            {
                Disc(across, down, kind switch { "beads" => 0, "vesicles" => 1 + 2 * random.NextDouble(), _ => 5 + 6 * random.NextDouble() }, level);
                continue;
            }
            var heading = 2 * Math.PI * random.NextDouble();
            for (var step = 0; step < 2 * shape.Width; step++)
            {
                heading += 0.03 * random.Gaussian();
                (across, down) = (across + Math.Cos(heading) / 3, down + Math.Sin(heading) / 3);
                Disc(across, down, 0.8, level);
            }
        }
        return light;
    }
}
