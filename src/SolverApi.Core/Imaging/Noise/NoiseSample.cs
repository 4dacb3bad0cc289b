namespace SolverApi.Core.Imaging;

/// <summary>Draws noise like that of an estimate, the same every time.</summary>
internal static class NoiseSample
{
    /// <summary>Laid out as an image. Three channels are red, green and blue.</summary>
    public static double[] Of(NoiseEstimate noise, ImageShape shape)
    {
        var fourier = new Fourier2D(shape.Width, shape.Height, ThreadTeam.Alone);
        var random = new Random(1);
        double[] samples = new double[shape.Samples], real = new double[shape.Pixels], imaginary = new double[shape.Pixels];
        var signs = new byte[shape.Pixels];

        // Random signs with the spectrum's sizes transform into two independent planes.
        for (var end = shape.Channels; end > 0; end -= 2)
        {
            var deviations = (shape.Channels == 3 && end == 3 ? noise.Colour : noise.Brightness).Deviations();
            random.NextBytes(signs);
            for (var k = 0; k < signs.Length; k++)
            {
                var (row, column) = Math.DivRem(k, shape.Width);
                var deviation = deviations[Spectrum.RingOf(Frequency(row, shape.Height), Frequency(column, shape.Width))];
                real[k] = deviation * (2 * (signs[k] & 1) - 1);
                imaginary[k] = deviation * ((signs[k] & 2) - 1);
            }
            fourier.Inverse(real, imaginary);
            real.CopyTo(samples, (end - 1) * shape.Pixels);
            if (end > 1)
                imaginary.CopyTo(samples, (end - 2) * shape.Pixels);
        }
        if (shape.Channels == 3)
            Opponent.ToRgb<double>(samples);
        return samples;
    }

    // As a share of the highest.
    private static double Frequency(int index, int length) => 2.0 * Math.Min(index, length - index) / length;
}
