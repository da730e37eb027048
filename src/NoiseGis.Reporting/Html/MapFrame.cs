namespace NoiseGis.Reporting.Html;

/// <summary>The ground that a map shows, and its place on a page in pixels, y downwards.</summary>
internal sealed class MapFrame
{
    public const double Width = 900;

    private const double LeastSpanM = 100;

    public MapFrame(Envelope wanted)
    {
        var (width, height) = (Math.Max(wanted.Width, LeastSpanM) * 1.06, Math.Max(wanted.Height, LeastSpanM) * 1.06);

        // Tall enough to read, and short enough to share a printed page with its legend.
        Height = Math.Round(Math.Clamp(Width * height / width, 380, 760));
        MetresPerPixel = Math.Max(width / Width, height / Height);
        Ground = new Envelope(wanted.Centre);
        Ground.ExpandBy(Width * MetresPerPixel / 2, Height * MetresPerPixel / 2);
    }

    public double Height { get; }

    public double MetresPerPixel { get; }

    public Envelope Ground { get; }

    public (double X, double Y) PixelOf(double x, double y) =>
        ((x - Ground.MinX) / MetresPerPixel, (Ground.MaxY - y) / MetresPerPixel);

    public Coordinate GroundOf(double x, double y) =>
        new(Ground.MinX + x * MetresPerPixel, Ground.MaxY - y * MetresPerPixel);
}
