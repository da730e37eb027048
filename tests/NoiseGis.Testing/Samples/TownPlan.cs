using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Quadtree;
using NetTopologySuite.LinearReferencing;

namespace NoiseGis.Testing.Samples;

/// <summary>
/// Grows streets and lines them with buildings, keeping each clear of what is already there. Metres from the town's centre.
/// </summary>
internal sealed class TownPlan(int seed)
{
    private const double StreetSpacingM = 52;
    private readonly Quadtree<(Geometry Shape, double ClearM)> taken = new();
    private readonly List<LineString> streets = [];

    public Random Random { get; } = new(seed);

    /// <summary>A smooth line through x, y pairs.</summary>
    public static LineString Curve(params double[] xy)
    {
        var points = xy.Chunk(2).Select(pair => new Coordinate(pair[0], pair[1])).ToList();
        for (var pass = 0; pass < 2; pass++)
        {
            var cut = points.Zip(points.Skip(1))
                .SelectMany(edge => new[] { Between(edge.First, edge.Second, 0.25), Between(edge.First, edge.Second, 0.75) });
            points = [points[0], .. cut, points[^1]];
        }

        return new LineString([.. points]);
    }

    public static Polygon Rectangle(Coordinate centre, double heading, double alongM, double acrossM)
    {
        var (cos, sin) = (Math.Cos(heading), Math.Sin(heading));
        (int Along, int Across)[] corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)];
        return new Polygon(new LinearRing([.. corners.Select(corner => new Coordinate(
            centre.X + (corner.Along * alongM * cos - corner.Across * acrossM * sin) / 2,
            centre.Y + (corner.Along * alongM * sin + corner.Across * acrossM * cos) / 2))]));
    }

    /// <summary>The place beside a street, to its left, and the street's heading there.</summary>
    public static (Coordinate At, double Heading) Beside(LineString street, double alongM, double leftM)
    {
        var line = new LengthIndexedLine(street);
        var (behind, ahead) = (line.ExtractPoint(Math.Max(0, alongM - 4)), line.ExtractPoint(alongM + 4));
        var (at, heading) = (line.ExtractPoint(alongM), Math.Atan2(ahead.Y - behind.Y, ahead.X - behind.X));
        return (new Coordinate(at.X - leftM * Math.Sin(heading), at.Y + leftM * Math.Cos(heading)), heading);
    }

    public void AddStreet(LineString street, double clearM)
    {
        streets.Add(street);
        Reserve(street, clearM);
    }

    public void Reserve(Geometry shape, double clearM)
    {
        var box = shape.EnvelopeInternal.Copy();
        box.ExpandBy(clearM);
        taken.Insert(box, (shape, clearM));
    }

    public bool IsFree(Geometry shape) =>
        taken.Query(shape.EnvelopeInternal).All(other => !other.Shape.IsWithinDistance(shape, other.ClearM));

    /// <summary>Side streets that wander off a parent until they meet something or leave the town.</summary>
    public List<LineString> Branch(LineString parent, Geometry town, double everyM, double longestM)
    {
        var branches = new List<LineString>();
        foreach (var side in new[] { 1, -1 })
        {
            for (var along = everyM * (0.6 + 0.3 * Random.NextDouble()); along < parent.Length - 15; along += everyM * (0.9 + 0.3 * Random.NextDouble()))
            {
                var (start, heading) = Beside(parent, along, 0);
                if (Wander(start, heading + side * Math.PI / 2, parent, town, longestM * (0.6 + 0.4 * Random.NextDouble())) is { } street)
                {
                    AddStreet(street, 5.5);
                    branches.Add(street);
                }
            }
        }

        return branches;
    }

    private static Coordinate Between(Coordinate a, Coordinate b, double share) =>
        new(a.X + (b.X - a.X) * share, a.Y + (b.Y - a.Y) * share);

    private LineString? Wander(Coordinate start, double heading, LineString parent, Geometry town, double lengthM)
    {
        const double StepM = 25;
        var bend = (Random.NextDouble() - 0.5) * 0.1;
        List<Coordinate> points = [start];
        while (points.Count * StepM < lengthM)
        {
            var next = new Point(points[^1].X + StepM * Math.Cos(heading), points[^1].Y + StepM * Math.Sin(heading));
            if (!town.Contains(next) || !IsFree(next.Buffer(8))
                || streets.Exists(street => street != parent && street.IsWithinDistance(next, StreetSpacingM)))
            {
                break;
            }

            points.Add(next.Coordinate);
            heading += bend;
        }

        return points.Count > 3 ? new LineString([.. points]) : null;
    }
}
