namespace NoiseGis.Inputs.Sources;

/// <summary>The boxes that say where layers lie.</summary>
internal static class Extents
{
    public static readonly Envelope Degrees = new(-180, 180, -90, 90);

    public static readonly Envelope NationalGrid = new(0, 700_000, 0, 1_300_000);

    public static Envelope Around(IEnumerable<Geometry?> shapes)
    {
        var box = new Envelope();
        foreach (var shape in shapes.OfType<Geometry>())
        {
            box.ExpandToInclude(shape.EnvelopeInternal);
        }

        return box;
    }

    public static Envelope Swapped(this Envelope box) => box.IsNull ? box : new(box.MinY, box.MaxY, box.MinX, box.MaxX);

    public static string Describe(this Envelope box) =>
        $"x {Short(box.MinX)} to {Short(box.MaxX)}, y {Short(box.MinY)} to {Short(box.MaxY)}";

    private static string Short(double coordinate) =>
        Math.Round(coordinate, Math.Abs(coordinate) < 360 ? 3 : 0).ToString(CultureInfo.InvariantCulture);
}
