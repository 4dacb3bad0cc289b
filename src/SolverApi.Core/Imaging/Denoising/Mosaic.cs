namespace SolverApi.Core.Imaging;

/// <summary>Evenly spread tiles of an image, side by side: a sample of it that is large enough to choose a weight on.</summary>
internal sealed class Mosaic
{
    private const int Tile = 48, Seam = 3, LeastSide = 2 * Tile, MostSide = 6 * Tile;

    private readonly Axis down, across;

    /// <param name="side">It has about as many pixels as a square of this side.</param>
    public Mosaic(Raster image, int side = MostSide)
    {
        side = Math.Clamp(side, LeastSide, MostSide);
        var (width, height, channels) = image.Shape;
        (down, across) = (new Axis(height, side * side / Math.Min(width, side)), new Axis(width, side * side / Math.Min(height, side)));
        var shape = new ImageShape(across.Kept, down.Kept, channels);
        Samples = new double[shape.Samples];
        for (var line = 0; line < shape.Height * channels; line++)
        {
            var source = image.Shape.RowOffset(line / shape.Height, down.Source(line % shape.Height));
            for (var column = 0; column < shape.Width; column += Tile)
            {
                var piece = Samples.AsSpan(line * shape.Width + column, Math.Min(Tile, shape.Width - column));
                image.Samples.Read(source + across.Source(column), piece);
            }
        }
        Shape = shape;
    }

    public ImageShape Shape { get; }

    public double[] Samples { get; }

    /// <summary>For each sample, 1 if it is far enough from the seams to have its true surroundings, and else 0.</summary>
    public float[] Inside()
    {
        float[] row = [.. Enumerable.Range(0, Shape.Width).Select(column => across.IsInside(column) ? 1 : 0)];
        var marks = new float[Samples.Length];
        for (var line = 0; line < Shape.Height * Shape.Channels; line++)
        {
            if (down.IsInside(line % Shape.Height))
                row.CopyTo(marks, line * Shape.Width);
        }
        return marks;
    }

    private readonly struct Axis(int length, int most)
    {
        public int Kept { get; } = length <= most ? length : most / Tile * Tile;

        public int Source(int place) => (int)((place / Tile + 0.5) * (length - Kept) * Tile / Kept) + place;

        public bool IsInside(int place) => Kept == length || place % Tile is >= Seam and < Tile - Seam;
    }
}
