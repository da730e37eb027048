using NetTopologySuite.Geometries.Utilities;

namespace NoiseGis.Model.Scenes;

/// <summary>Turns geometry into the plain arrays that the engine takes.</summary>
internal static class PlanShapes
{
    public static PlanPoint[][] Lines(this Geometry geometry) =>
        [.. LinearComponentExtracter.GetLines(geometry).Select(line => Points((LineString)line, reverse: false))];

    /// <summary>Every ring, with the inside on its left: shells anticlockwise and holes clockwise.</summary>
    public static PlanPoint[][] Rings(this Geometry geometry) =>
        [.. PolygonExtracter.GetPolygons(geometry).Cast<Polygon>().SelectMany(RingsOf)];

    public static Envelope Grown(this Envelope box, double metres)
    {
        var grown = box.Copy();
        grown.ExpandBy(metres);
        return grown;
    }

    /// <summary>Whether two lists by line and vertex are equal, or both null.</summary>
    public static bool IsSameAs<T>(this T[][]? one, T[][]? other) => one is null || other is null
        ? one == other
        : one.Length == other.Length && one.Zip(other).All(pair => pair.First.SequenceEqual(pair.Second));

    private static IEnumerable<PlanPoint[]> RingsOf(Polygon polygon) => polygon.Holes
        .Select(hole => Points(hole, reverse: hole.IsCCW))
        .Prepend(Points(polygon.Shell, reverse: !polygon.Shell.IsCCW));

    private static PlanPoint[] Points(LineString line, bool reverse) =>
        Array.ConvertAll(reverse ? [.. line.Coordinates.Reverse()] : line.Coordinates, at => new PlanPoint(at.X, at.Y));
}
