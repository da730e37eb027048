using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Triangulate.Polygon;
using NetTopologySuite.Triangulate.Tri;

namespace NoiseGis.Gis.Geometries;

/// <summary>Walls that are drawn as polygons, which need not be valid.</summary>
internal static class ThinShapes
{
    /// <summary>A shape that is not this many times as long as it is wide has no plain centre line.</summary>
    private const double LeastAspect = 3;

    /// <summary>The least distance at which a side counts as near, since a wall's face has no width.</summary>
    private const double NearM = 0.05;

    /// <summary>The mean thickness: that of a rectangle or ring with the same area and perimeter.</summary>
    public static double WidthM(Geometry polygons)
    {
        var parts = PartsOf(polygons).Where(part => part.Area > 0).ToList();
        return parts.Count == 0 ? 0 : parts.Sum(part => part.Area) / parts.Sum(part => part.Area / WidthOf(part));
    }

    /// <summary>
    /// Lines that meet at their ends. Z is the highest of the outline nearby, or NaN where it has none. A part with no
    /// plain centre line gives its outline.
    /// </summary>
    public static Geometry CentreLines(Geometry polygons)
    {
        List<Geometry> lines = [];
        foreach (var drawn in PartsOf(polygons))
        {
            var (sides, widthM) = (SidesOf(drawn), WidthM(drawn));
            var parts = drawn.IsValid ? [drawn] : PartsOf(GeometryFixer.Fix(drawn)).ToList();
            var paths = parts.Count == 0 ? Outline(drawn) : parts.SelectMany(part => Axis(part) ?? Outline(part));
            lines.AddRange(paths.Select(path =>
                polygons.Factory.CreateLineString([.. path.Select(at => Topped(at, sides, widthM))])));
        }

        return polygons.Factory.BuildGeometry(lines);
    }

    private static IEnumerable<Polygon> PartsOf(Geometry shape) =>
        PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(part => !part.IsEmpty);

    private static double WidthOf(Polygon part)
    {
        var (area, half) = (part.Area, part.Length / 2);
        return part.NumInteriorRings > 0 ? area / half
            : half * half > 4 * area ? 2 * area / (half + Math.Sqrt(half * half - 4 * area))
            : Math.Sqrt(area);
    }

    private static IEnumerable<Coordinate[]> Outline(Polygon part) =>
        part.Holes.Prepend(part.Shell).Select(ring => ring.Coordinates);

    private static STRtree<LineSegment> SidesOf(Polygon part)
    {
        var sides = new STRtree<LineSegment>();
        foreach (var (from, to) in Outline(part).SelectMany(ring => ring.Zip(ring.Skip(1))))
        {
            sides.Insert(new Envelope(from, to), new LineSegment(from, to));
        }

        return sides;
    }

    private static IEnumerable<LineSegment> Near(STRtree<LineSegment> sides, Coordinate at, double reachM) =>
        sides.Query(new Envelope(at.X - reachM, at.X + reachM, at.Y - reachM, at.Y + reachM))
            .Where(side => side.Distance(at) <= reachM);

    private static CoordinateZ Topped(Coordinate at, STRtree<LineSegment> sides, double widthM)
    {
        var reachM = Math.Max(NearM, widthM);
        while (!Near(sides, at, reachM).Any() && double.IsFinite(reachM))
        {
            reachM *= 2;
        }

        // Max passes over NaN unless there is nothing else.
        var tops = Near(sides, at, reachM).Select(side =>
            side.Length == 0 ? side.P0.Z : double.Lerp(side.P0.Z, side.P1.Z, side.SegmentFraction(at)));
        return new CoordinateZ(at.X, at.Y, tops.DefaultIfEmpty(double.NaN).Max());
    }

    /// <summary>Joins the middles of the chords that cut it into triangles, so it never leaves the shape.</summary>
    private static IEnumerable<Coordinate[]>? Axis(Polygon part)
    {
        var widthM = WidthOf(part);
        if (part.Area < LeastAspect * widthM * widthM || Triangles(Paired(part, widthM)) is not { } triangles)
        {
            return null;
        }

        var kept = triangles.ToHashSet();
        for (var before = int.MaxValue; kept.Count < before;)
        {
            before = kept.Count;
            foreach (var triangle in triangles)
            {
                kept.ExceptWith(Spur(triangle, kept, widthM));
            }
        }

        var merger = new LineMerger();
        foreach (var (from, to) in triangles.Where(kept.Contains).SelectMany(each => Across(each, kept, widthM)))
        {
            merger.Add(part.Factory.CreateLineString([from, to]));
        }

        var lines = merger.GetMergedLineStrings();
        return lines.Count > 0 ? lines.Select(line => line.Coordinates) : null;
    }

    private static IList<Tri>? Triangles(Polygon part)
    {
        try
        {
            return new ConstrainedDelaunayTriangulator(part).GetTriangles();
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Puts a vertex opposite each, so that a bend or junction has small triangles of its own.</summary>
    private static Polygon Paired(Polygon part, double widthM)
    {
        var sides = SidesOf(part);
        var feet = part.Coordinates
            .SelectMany(at => Near(sides, at, 2 * widthM), (at, side) => (side, Foot: side.ClosestPoint(at)))
            .ToLookup(each => (each.side.P0, each.side.P1), each => each.Foot);
        LinearRing[] rings = [.. Outline(part).Select(ring =>
        {
            List<Coordinate> path = [ring[0]];
            foreach (var (from, to) in ring.Zip(ring.Skip(1)).Where(side => !side.First.Equals2D(side.Second)))
            {
                path.AddRange(feet[(from, to)].OrderBy(from.Distance)
                    .Where(foot => foot.Distance(to) > widthM / 4 && foot.Distance(from) > widthM / 4)
                    .DistinctBy(foot => Math.Round(2 * foot.Distance(from) / widthM)));
                path.Add(to);
            }

            return part.Factory.CreateLinearRing([.. path]);
        })];
        return part.Factory.CreatePolygon(rings[0], rings[1..]);
    }

    private static int[] Chords(Tri triangle, HashSet<Tri> kept) =>
        [.. Enumerable.Range(0, 3).Where(side => triangle.GetAdjacent(side) is { } next && kept.Contains(next))];

    private static LineSegment Side(Tri triangle, int side) =>
        new(triangle.GetCoordinate(side), triangle.GetCoordinate(Tri.Next(side)));

    /// <summary>The triangles from a tip to a fork, if they are only a corner, a post or a rounded end.</summary>
    private static List<Tri> Spur(Tri tip, HashSet<Tri> kept, double widthM)
    {
        List<Tri> spur = [tip];
        var onward = kept.Contains(tip) ? Chords(tip, kept) : [];
        while (onward is [var side])
        {
            var (last, next) = (spur[^1], spur[^1].GetAdjacent(side));
            onward = Array.FindAll(Chords(next, kept), chord => next.GetAdjacent(chord) != last);
            if (onward.Length == 2)
            {
                var corners = spur.SelectMany(each => Enumerable.Range(0, 3).Select(each.GetCoordinate));
                return corners.Max(Side(last, side).Distance) < 1.5 * widthM ? spur : [];
            }

            spur.Add(next);
        }

        return [];
    }

    private static IEnumerable<(Coordinate, Coordinate)> Across(Tri triangle, HashSet<Tri> kept, double widthM)
    {
        var chords = Chords(triangle, kept);
        var middles = Array.ConvertAll(chords, side => Side(triangle, side).MidPoint);
        if (chords is [var only])
        {
            // The wall ends in the middle of its end face, or at its point.
            var end = new[] { Tri.Next(only), Tri.Prev(only) }.Select(side => Side(triangle, side))
                .MinBy(side => Math.Abs(side.Length - widthM))!;
            return [(middles[0], end.Length < 3 * widthM ? end.MidPoint : triangle.GetCoordinate(Tri.Prev(only)))];
        }

        return middles switch
        {
            [var one, var other] => [(one, other)],
            [var a, var b, var c] => middles.Select(middle => (middle, Triangle.Centroid(a, b, c))),
            _ => [],
        };
    }
}
