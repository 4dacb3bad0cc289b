namespace SolverApi.Core.Imaging;

/// <summary>The multiplicative iteration for the likeliest scene behind blurred counts.</summary>
internal static class RichardsonLucy
{
    /// <summary>The scene with its margin, after steps from a flat one. It ends early when asked to stop.</summary>
    public static double[] Scene(Blur blur, double[] counts, int steps, Func<bool> mustStop)
    {
        var scene = Vectors.Filled(blur.Columns, counts.Average());
        var (seen, factors, ratios) = (new double[blur.Columns], new double[blur.Columns], new double[blur.Rows]);
        blur.AddAdjoint(1, Vectors.Filled(blur.Rows, 1), seen);

        // Fourier transforms leave rounding errors where a sum should be zero.
        const double Rounding = 1e-12;
        var leastLight = Rounding * counts.Max();
        for (var step = 0; step < steps && !mustStop(); step++)
        {
            blur.Apply(scene, ratios);
            for (var k = 0; k < counts.Length; k++)
                ratios[k] = ratios[k] > leastLight ? counts[k] / ratios[k] : 0;
            Array.Clear(factors);
            blur.AddAdjoint(1, ratios, factors);
            for (var k = 0; k < scene.Length; k++)
                scene[k] *= seen[k] > Rounding ? Math.Max(factors[k], 0) / seen[k] : 0;
        }
        return scene;
    }
}
