using NetTopologySuite.Algorithm;

namespace NoiseGis.Gis.Geometries;

[Flags]
internal enum Strays
{
    None = 0,

    Dropped = 1,

    /// <summary>An outline is left as a triangle, so the vertex was probably one of its corners.</summary>
    CornerLost = 2,

    /// <summary>A vertex may be astray, but may be meant, and was kept.</summary>
    Doubted = 4,
}

/// <summary>Finds vertices far from the rest of their line or ring. The limits are the product's own.</summary>
internal sealed class StrayVertices
{
    /// <summary>A wrong digit in the thousands moves a vertex by 1 km, though perhaps towards a neighbour.</summary>
    private const double LeastM = 700;

    /// <summary>Real roads end in straights of a kilometre.</summary>
    private const double LeastAtEndM = 1500;

    /// <summary>Nothing real runs this far with no vertex, when the rest of it is drawn closely.</summary>
    private const double AbsurdM = 30_000;

    private const double LongestStraightM = 100_000;

    /// <summary>How many times further a vertex is from its neighbours than they are from each other.</summary>
    private const double PlainRatio = 4, DoubtfulRatio = 2;

    private const int LongestRun = 3;

    private Strays found;

    /// <param name="geometry">In metres. It is given back as it is, unless a vertex is dropped. Z is kept.</param>
    public static (Geometry Geometry, Strays Found) Drop(Geometry geometry)
    {
        if (geometry.EnvelopeInternal.Diameter is not (>= LeastM and < GeometryCleaner.LargestCoordinate))
        {
            return (geometry, Strays.None);
        }

        var strays = new StrayVertices();
        var mended = strays.Mend(geometry);
        return (strays.found.HasFlag(Strays.Dropped) ? mended : geometry, strays.found);
    }

    private static double TurnDegrees(Coordinate from, Coordinate at, Coordinate to) =>
        180 - double.RadiansToDegrees(AngleUtility.AngleBetween(from, at, to));

    private static Coordinate Median(List<Coordinate> path) => new(
        path.Select(at => at.X).Order().ElementAt(path.Count / 2),
        path.Select(at => at.Y).Order().ElementAt(path.Count / 2));

    private Geometry Mend(Geometry shape) => shape switch
    {
        { IsEmpty: true } or Point => shape,
        LinearRing ring => shape.Factory.CreateLinearRing(Mend(ring.Coordinates)),
        LineString line => shape.Factory.CreateLineString(Mend(line.Coordinates)),
        Polygon polygon => shape.Factory.CreatePolygon(
            (LinearRing)Mend(polygon.Shell), Array.ConvertAll(polygon.Holes, hole => (LinearRing)Mend(hole))),
        _ => shape.Factory.BuildGeometry(((GeometryCollection)shape).Geometries.Select(Mend)),
    };

    private Coordinate[] Mend(Coordinate[] drawn)
    {
        var path = CoordinateArrays.RemoveRepeatedPoints(drawn).ToList();
        var isRing = path.Count > 3 && path[0].Equals2D(path[^1]);
        path = isRing ? path[1..] : path;
        var dropped = new HashSet<Coordinate>();
        for (var first = 0; first < path.Count; first++)
        {
            var astray = Enumerable.Range(1, LongestRun).FirstOrDefault(run => IsSpike(path, isRing, first, run));
            dropped.UnionWith(Enumerable.Range(first, astray).Select(index => path[index % path.Count]));
        }

        path.RemoveAll(dropped.Contains);
        for (var end = 0; end < 2 && !isRing && path.Count > 1; end++, path.Reverse())
        {
            if (StartsAstray(path))
            {
                dropped.Add(path[0]);
                path.RemoveAt(0);
            }
        }

        if (dropped.Count == 0 || path.Distinct().Count() < (isRing ? 3 : 2))
        {
            found |= dropped.Count == 0 ? Strays.None : Strays.Doubted;
            return drawn;
        }

        found |= isRing && path.Count == 3 ? Strays.Dropped | Strays.CornerLost : Strays.Dropped;
        var kept = Array.FindAll(drawn, at => !dropped.Contains(at));
        return isRing && !kept[0].Equals2D(kept[^1]) ? [.. kept, kept[0].Copy()] : kept;
    }

    /// <summary>Whether a run of vertices plainly goes out and back.</summary>
    private bool IsSpike(List<Coordinate> path, bool isRing, int first, int run)
    {
        if (At(-1) is not { } from || At(run) is not { } to || (run > 1 && path.Count <= 2 * run))
        {
            return false;
        }

        var (outM, gapM) = (Math.Min(from.Distance(At(0)), to.Distance(At(run - 1))), from.Distance(to));
        if (outM < LeastM || outM < DoubtfulRatio * gapM)
        {
            return false;
        }

        // Between two strays, a sound vertex looks like a spike too, but is nearer to the rest of the line.
        var (before, after) = (At(-2), At(run + 1));
        if (new[] { before?.Distance(At(0)), after?.Distance(At(run - 1)) }.Min() < outM / PlainRatio
            && Median(path) is var middle && middle.Distance(At(0)) < middle.Distance(from))
        {
            return false;
        }

        if (run > 1 || outM >= AbsurdM)
        {
            found |= outM >= AbsurdM && outM < PlainRatio * gapM ? Strays.Doubted : Strays.None;
            return outM >= AbsurdM && outM >= PlainRatio * gapM;
        }

        // A hairpin, or a wall's pointed end, is entered and left straight on. A spike leaves its line sharply.
        var turn = new[]
        {
            before is null ? (double?)null : TurnDegrees(before, from, At(0)!),
            after is null ? null : TurnDegrees(At(0)!, to, after),
        }.Max();
        var isSharp = turn > 45 || (isRing && outM > 10 * from.Distance(before));
        var isPlain = isSharp && outM >= PlainRatio * gapM;
        found |= !isPlain && (isSharp || turn is null) ? Strays.Doubted : Strays.None;
        return isPlain;

        Coordinate? At(int offset) =>
            isRing ? path[(first + offset + path.Count) % path.Count] : path.ElementAtOrDefault(first + offset);
    }

    /// <summary>An end has no way back to betray it, so it is plainly astray only at an absurd distance.</summary>
    private bool StartsAstray(List<Coordinate> path)
    {
        var outM = path[0].Distance(path[1]);
        if (path.Count == 2 || outM < LeastAtEndM)
        {
            found |= outM > LongestStraightM ? Strays.Doubted : Strays.None;
            return false;
        }

        var steps = outM / path.Skip(1).Zip(path.Skip(2), (one, next) => one.Distance(next)).Max();
        var turn = TurnDegrees(path[0], path[1], path[2]);
        var isPlain = outM >= AbsurdM && steps >= 20;
        var isOdd = outM > LongestStraightM || (steps >= 5 && turn > 45) || (steps >= 2 && turn > 135)
            || (steps >= 20 && outM > AbsurdM / 4);
        found |= isOdd && !isPlain ? Strays.Doubted : Strays.None;
        return isPlain;
    }
}
