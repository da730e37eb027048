namespace NoiseGis.Gis.Triangles;

/// <summary>A point of a surface, in metres.</summary>
internal readonly record struct Vertex(double X, double Y, double Z)
{
    /// <summary>In plan.</summary>
    public double DistanceTo(Vertex other) => double.Hypot(other.X - X, other.Y - Y);

    public Vertex Towards(Vertex other, double share) =>
        new(X + (other.X - X) * share, Y + (other.Y - Y) * share, Z + (other.Z - Z) * share);

    /// <summary>Twice the area in plan of a triangle, which is positive if it runs anticlockwise.</summary>
    public static double Turn(in Vertex a, in Vertex b, double x, double y) =>
        (a.X - x) * (b.Y - y) - (a.Y - y) * (b.X - x);
}

/// <summary>A point, a line or a polygon's ring that a surface must pass through.</summary>
/// <param name="Feature">The caller's number for what it came from.</param>
/// <param name="Area">The polygon that it is a ring of, unless it is a face.</param>
/// <param name="IsFace">It is a whole polygon of three corners.</param>
internal readonly record struct BreakLine(int Feature, Vertex[] Vertices, Geometry? Area = null, bool IsFace = false)
{
    public Geometry? Polygon => !IsFace ? Area
        : GeometryFactory.Floating.CreatePolygon(Array.ConvertAll(Vertices, at => new Coordinate(at.X, at.Y)));
}

/// <summary>A place that two features give different heights.</summary>
internal sealed record Clash(int Feature, Vertex At, int Other, double OtherZ)
{
    /// <summary>Strings that meet on a drawing miss by some centimetres once their curves are chords.</summary>
    public const double ToleranceM = 0.25;
}
