using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Gis.Overlay;

/// <summary>
/// Cuts lines at zone boundaries. Each piece goes to the one zone that holds its middle, so a road that runs along a
/// boundary is counted once, where intersecting it with each zone would count it twice. Thread-safe.
/// </summary>
internal sealed class LineCutter
{
    private readonly STRtree<LineSegment> boundaries = new();
    private readonly ZoneLocator locator;

    public LineCutter(IReadOnlyList<Geometry> zones)
    {
        locator = new ZoneLocator(zones);
        foreach (var edge in zones.SelectMany(Segments))
        {
            boundaries.Insert(new Envelope(edge.P0, edge.P1), edge);
        }

        boundaries.Build();
    }

    /// <summary>The line's length in each zone that it enters, by index. Null takes what is in no zone.</summary>
    public IEnumerable<(int? Zone, double LengthM)> LengthsByZone(Geometry line) =>
        Segments(line).SelectMany(Pieces)
            .GroupBy(piece => piece.Zone, (zone, pieces) => (zone, pieces.Sum(piece => piece.LengthM)));

    private static IEnumerable<LineSegment> Segments(Geometry geometry) =>
        LinearComponentExtracter.GetLines(geometry).Select(line => line.Coordinates)
            .SelectMany(path => path.Zip(path.Skip(1), (from, to) => new LineSegment(from, to)))
            .Where(segment => segment.Length > 0);

    private IEnumerable<(int? Zone, double LengthM)> Pieces(LineSegment segment)
    {
        var crossing = new RobustLineIntersector();
        var cuts = new SortedSet<double> { 0, 1 };
        foreach (var edge in boundaries.Query(new Envelope(segment.P0, segment.P1)))
        {
            crossing.ComputeIntersection(segment.P0, segment.P1, edge.P0, edge.P1);
            cuts.UnionWith(Enumerable.Range(0, crossing.IntersectionNum)
                .Select(i => segment.SegmentFraction(crossing.GetIntersection(i))));
        }

        return cuts.Zip(cuts.Skip(1), (from, to) =>
        {
            var middle = segment.PointAlong((from + to) / 2);
            return (locator.Find(middle.X, middle.Y), (to - from) * segment.Length);
        });
    }
}
