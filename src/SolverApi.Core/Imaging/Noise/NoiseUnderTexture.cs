namespace SolverApi.Core.Imaging;

/// <summary>
/// Tells the noise in a picture's floor from the texture that is left there. Three things are true of a camera's noise and not of
/// texture. It is everywhere, so many blocks lie at the floor. It starts white and is then smoothed, so its spectrum levels off
/// towards the low frequencies. And it starts independent in each channel, so it has about as much colour as brightness.
/// The constants were fitted on simulated cameras and clean photographs.
/// </summary>
internal sealed class NoiseUnderTexture
{
    private const double Flattest = 0.04, FairlyFlat = 0.2;

    // Pure noise leaves the two floors up to about this far apart, as the logarithm of their ratio.
    private const double EvenEnough = 0.1;

    // How fast trust in a floor falls with its unevenness. A grey picture has no colour to check it by.
    private const double GreyDoubt = 9, BrightnessDoubt = 4, ColourDoubt = 2.2, ColourDoubtFromBrightness = 0.15, TopDoubt = 0.2;

    // Noise of this share of the range is common. The stronger a floor is, the more harm a mistake does, and the more proof it needs,
    // up to a strength that few textures have.
    private const double CommonNoise = 0.04, Caution = 0.7, StrongestTexture = 5;

    // Each step down in frequency may rise by this power of the step before it. White noise rises only by a little texture.
    private const double Levelling = 0.8, MostWhiteRise = 1.5;

    // Variances in squared levels: what rounding and JPEG's changes of colour space leave, and what is clearly more than that.
    private const double Rounding = 0.7, AboveRounding = 3;

    // Ratios of variances. A colour matrix adds to the noise in colour, which is why it may lead by more.
    private const double MostBrightnessOverColour = 1.5, MostColourOverBrightness = 4, LeastWholeColour = 0.02;

    // JPEG and a camera's smoothing remove the most where a picture is flat, so its floor understates the rest. The fall of the
    // colour's spectrum shows how hard they worked, and this power of it makes up for that: in full for colour, half for brightness.
    private const double MostFall = 50, Understatement = 0.1;

    private readonly NoiseFloor floor;
    private readonly double gain, squaredLevel;

    private NoiseUnderTexture(NoiseBlock[] blocks, double level)
    {
        floor = new NoiseFloor(blocks);
        gain = blocks.Average(block => block.Gain);
        squaredLevel = level * level;
    }

    /// <summary>The mean spectrum of the noise over the picture, in shares of its range. Without colour, the two are the same.</summary>
    public static (Spectrum Brightness, Spectrum Colour) Of(NoiseBlock[] blocks, int parts, double level) =>
        new NoiseUnderTexture(blocks, level).Separate(parts);

    private (Spectrum Brightness, Spectrum Colour) Separate(int parts)
    {
        var brightnessFloor = floor.Of(0, Flattest);
        var colourFloor = parts > 1 ? floor.Of(1, Flattest) : Spectrum.White(0);
        var isGrey = colourFloor[0] < 1e-6 * brightnessFloor[0];
        var isColourWhole = gain * colourFloor[3] > AboveRounding * squaredLevel && colourFloor[3] > LeastWholeColour * brightnessFloor[3];
        var isColourWhite = isColourWhole && colourFloor[2] < MostWhiteRise * colourFloor[Spectrum.Top];
        var hidden = isGrey ? 1 : Math.Pow(Math.Clamp(colourFloor[0] / colourFloor[3], 1, MostFall), Understatement);
        var stake = Math.Pow(Math.Min(gain * brightnessFloor[2] / (CommonNoise * CommonNoise), StrongestTexture), Caution);

        var unevenness = Unevenness(0, brightnessFloor, firstBand: 2);
        var doubt = unevenness * (isGrey ? GreyDoubt : BrightnessDoubt);
        var brightness = Trusted(LevelledOff(brightnessFloor), stake * doubt, Math.Sqrt(hidden), mayBeWhite: isGrey || isColourWhite);
        if (parts == 1)
            return (brightness, brightness);

        // Colour is smoothed so hard that only a flat top says how it goes on.
        var colourDoubt = ColourDoubt * Unevenness(1, colourFloor, firstBand: 1) + ColourDoubtFromBrightness * unevenness;
        var colour = Trusted(isColourWhite ? Spectrum.White(colourFloor[Spectrum.Top]) : colourFloor, stake * colourDoubt, hidden, mayBeWhite: isColourWhite);

        // No texture has more colour than brightness. Any other floor of colour may belong to the texture found in brightness.
        if (colourFloor[0] < brightnessFloor[0])
            colour = colour.Times(Math.Min(1, MostColourOverBrightness * brightness[0] / colour[0]));

        // Colour that was not smoothed away shows how much noise the sensor had.
        return (isColourWhole ? Spectrum.Of(band => Math.Min(brightness[band], MostBrightnessOverColour * colour[0])) : brightness, colour);
    }

    // How much the floor rises in two bands when five times as many blocks are let in.
    private double Unevenness(int part, Spectrum flattest, int firstBand)
    {
        var wider = floor.Of(part, FairlyFlat);
        var ratio = wider[firstBand] / flattest[firstBand] * (wider[firstBand + 1] / flattest[firstBand + 1]);
        return Math.Max(0, Math.Log(ratio) / 2 - EvenEnough);
    }

    private Spectrum LevelledOff(Spectrum measured)
    {
        double[] variances = [.. Enumerable.Range(0, Spectrum.Bands).Select(band => measured[band])];
        for (var band = Spectrum.Top - 2; band >= 0; band--)
        {
            // A band that holds only rounding does not show how steeply the noise fell.
            if (gain * variances[band + 2] > Rounding * squaredLevel)
                variances[band] = Math.Min(variances[band], variances[band + 1] * Math.Max(1, Math.Pow(variances[band + 1] / variances[band + 2], Levelling)));
        }
        return new Spectrum(variances);
    }

    // Under much doubt, only the white noise that the highest band shows is left. Where the noise is not white, that fades too.
    private Spectrum Trusted(Spectrum levelled, double doubt, double hidden, bool mayBeWhite)
    {
        var trust = Math.Exp(-doubt);
        var white = levelled[Spectrum.Top] * Math.Pow(gain, trust) * (mayBeWhite ? 1 : Math.Pow(trust, TopDoubt));
        return Spectrum.Of(band => Math.Clamp(white, trust * gain * levelled[band], gain * levelled[band])).Times(Math.Pow(hidden, trust));
    }
}
