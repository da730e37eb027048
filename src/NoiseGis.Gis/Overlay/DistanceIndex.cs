using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Gis.Overlay;

/// <summary>The exact plan distance from a geometry to the nearest of many lines or polygons. Thread-safe.</summary>
internal sealed class DistanceIndex
{
    private const int NodeCapacity = 8;

    private readonly Node? root;
    private readonly ZoneLocator? insides;

    public DistanceIndex(IEnumerable<Geometry> lines)
    {
        List<Geometry> polygons = [.. lines.Where(shape => shape is IPolygonal)];
        insides = polygons.Count > 0 ? new ZoneLocator(polygons) : null;
        var tree = new STRtree<LineSegment>(NodeCapacity);
        foreach (var path in lines.SelectMany(Paths))
        {
            for (var i = 1; i < path.Length; i++)
            {
                tree.Insert(new Envelope(path[i - 1], path[i]), new LineSegment(path[i - 1], path[i]));
            }
        }

        tree.Build();
        root = tree.IsEmpty ? null : Node.From(tree.Root);
    }

    /// <summary>Metres from the geometry's nearest part, or null if no line is within the maximum.</summary>
    public double? Distance(Geometry geometry, double maximum)
    {
        if (root is null || geometry.IsEmpty || root.SquaredDistance(geometry.EnvelopeInternal) > maximum * maximum)
        {
            return null;
        }

        if (insides?.Find(geometry.Coordinate.X, geometry.Coordinate.Y) is not null)
        {
            return 0;
        }

        var best = Math.BitIncrement(maximum);
        Search(root, new Query(geometry, geometry.EnvelopeInternal, Paths(geometry)), ref best);
        return best <= maximum ? best : null;
    }

    // Branch and bound, nearest box first. The library's own nearest-neighbour search builds a second tree for every
    // query and cannot stop at a maximum.
    private static void Search(Node node, Query query, ref double best)
    {
        if (node.Segment is { } segment)
        {
            best = Math.Min(best, query.DistanceTo(segment));
            return;
        }

        Span<double> squares = stackalloc double[node.Children.Length];
        for (var i = 0; i < squares.Length; i++)
        {
            squares[i] = node.Children[i].SquaredDistance(query.Box);
        }

        for (var next = Least(squares); Math.Sqrt(squares[next]) < best; next = Least(squares))
        {
            squares[next] = double.PositiveInfinity;
            Search(node.Children[next], query, ref best);
        }
    }

    private static int Least(ReadOnlySpan<double> values)
    {
        var least = 0;
        for (var i = 1; i < values.Length; i++)
        {
            least = values[i] < values[least] ? i : least;
        }

        return least;
    }

    /// <summary>Lines and rings as they are; a point as a line of no length.</summary>
    private static Coordinate[][] Paths(Geometry geometry) => geometry switch
    {
        { IsEmpty: true } => [],
        Point point => [[point.Coordinate, point.Coordinate]],
        GeometryCollection parts => [.. parts.Geometries.SelectMany(Paths)],
        _ => [.. LinearComponentExtracter.GetLines(geometry).Select(line => line.Coordinates)],
    };

    private readonly record struct Query(Geometry Shape, Envelope Box, Coordinate[][] Paths)
    {
        public double DistanceTo(LineSegment segment)
        {
            if (Shape.Dimension == Dimension.Surface && SimplePointInAreaLocator.IsContained(segment.P0, Shape))
            {
                return 0;
            }

            var least = double.PositiveInfinity;
            foreach (var path in Paths)
            {
                for (var i = 1; i < path.Length; i++)
                {
                    var distance = DistanceComputer.SegmentToSegment(path[i - 1], path[i], segment.P0, segment.P1);
                    least = Math.Min(least, distance);
                }
            }

            return least;
        }
    }

    /// <summary>The packed tree, copied so that a search makes no interface calls.</summary>
    private sealed record Node(
        double MinX, double MinY, double MaxX, double MaxY, Node[] Children, LineSegment? Segment)
    {
        public static Node From(IBoundable<Envelope, LineSegment> packed)
        {
            var box = packed.Bounds;
            var branch = packed as AbstractNode<Envelope, LineSegment>;
            Node[] children = branch is null ? [] : [.. branch.ChildBoundables.Select(child => From(child))];
            return new Node(box.MinX, box.MinY, box.MaxX, box.MaxY, children, branch is null ? packed.Item : null);
        }

        public double SquaredDistance(Envelope box)
        {
            var dx = double.MaxNative(0, double.MaxNative(MinX - box.MaxX, box.MinX - MaxX));
            var dy = double.MaxNative(0, double.MaxNative(MinY - box.MaxY, box.MinY - MaxY));
            return dx * dx + dy * dy;
        }
    }
}
