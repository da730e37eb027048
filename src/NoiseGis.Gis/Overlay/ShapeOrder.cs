namespace NoiseGis.Gis.Overlay;

/// <summary>Orders shapes, smaller boxes first, however a file listed them or their vertices.</summary>
internal static class ShapeOrder
{
    public static Comparer<Geometry> Comparer { get; } = Comparer<Geometry>.Create(Compare);

    public static int Compare(Geometry a, Geometry b)
    {
        var (boxA, boxB) = (a.EnvelopeInternal, b.EnvelopeInternal);
        var order = (boxA.Area, boxA.MinX, boxA.MinY, boxA.MaxX, boxA.MaxY)
            .CompareTo((boxB.Area, boxB.MinX, boxB.MinY, boxB.MaxX, boxB.MaxY));
        return order != 0 ? order : Canonical(a).CompareTo(Canonical(b));
    }

    // Some formats store every polygon as a multipolygon of one part.
    private static Geometry Canonical(Geometry shape) =>
        (shape.NumGeometries == 1 ? shape.GetGeometryN(0) : shape).Normalized();
}
