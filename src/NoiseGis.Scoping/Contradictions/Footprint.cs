namespace NoiseGis.Scoping.Contradictions;

/// <summary>A building of either layer, or an address point, as one shape to compare with others.</summary>
/// <param name="Rings">None for a point.</param>
/// <param name="Middle">A point well inside it.</param>
/// <param name="Stands">As its own layer gives it.</param>
internal sealed record Footprint(string Id, PlanPoint[][] Rings, PlanPoint Middle, Envelope Box, ScenarioMask Stands)
{
    /// <summary>Two maps of one wall differ by up to this.</summary>
    private const double SameM = 1.5;

    public bool IsPoint => Rings.Length == 0;

    public static Footprint Of(GivenBuilding building) => Of(building.Id, building.Rings, building.Present);

    /// <summary>Null if it has no geometry.</summary>
    public static Footprint? Of(GivenReceptor receptor)
    {
        var shape = receptor.ReadGeometry();
        return shape is IPolygonal ? Of(receptor.Id, shape.Rings(), receptor.Standing)
            : (shape as Point ?? shape?.InteriorPoint) is { X: var x, Y: var y }
                ? new(receptor.Id, [], new(x, y), new(x, x, y, y), receptor.Present)
            : null;
    }

    public bool Holds(PlanPoint point) => Model.Scenes.Rings.Contain(Rings, point);

    /// <summary>Whether the box of a straight line comes within a distance of its own.</summary>
    public bool IsBoxNear(PlanPoint from, PlanPoint to, double distanceM) =>
        Math.Min(from.X, to.X) <= Box.MaxX + distanceM && Math.Max(from.X, to.X) >= Box.MinX - distanceM
        && Math.Min(from.Y, to.Y) <= Box.MaxY + distanceM && Math.Max(from.Y, to.Y) >= Box.MinY - distanceM;

    /// <summary>Neighbours that share a wall, or a sliver along it, do not overlap.</summary>
    public bool Overlaps(Footprint other) => Holds(other.Middle) || other.Holds(Middle);

    /// <summary>Whether the others cover it between them, near enough.</summary>
    public bool LiesIn(IReadOnlyList<Footprint> others)
    {
        if (others.Any(other => other.Rings is [var ring] && Rings is [var own] && ring.AsSpan().SequenceEqual(own)))
        {
            return true;
        }

        // Short steps find a house that is missing from a terrace.
        var stepM = others.Count == 1 ? 4 * SameM : SameM;
        var walls =
            from ring in Rings
            from side in ring.Zip(ring.Skip(1))
            let steps = (int)Math.Ceiling(side.First.DistanceTo(side.Second) / stepM)
            from step in Enumerable.Range(0, steps)
            select side.First.Towards(side.Second, (double)step / steps);
        return walls.Prepend(Middle).All(point => others.Any(other => other.Reaches(point)));
    }

    public bool IsTwinOf(Footprint other) => LiesIn([other]) && other.LiesIn([this]);

    /// <summary>The stretches of a straight line that are inside it, as fractions of the way along.</summary>
    public IEnumerable<(double Enters, double Leaves)> Along(PlanPoint from, PlanPoint to) =>
        Crossings(Rings, from, to).Chunk(2).Select(pair => (pair[0], pair[1]));

    private static Footprint Of(string id, PlanPoint[][] rings, ScenarioMask stands)
    {
        var box = rings.Bounds();
        var (west, east) = (new PlanPoint(box.MinX, (box.MinY + box.MaxY) / 2), box.MaxX);

        // Parts that lie north and south of the middle leave nothing there, and the first of them will do.
        var widest = Crossings(rings, west, west with { X = east }).Chunk(2).MaxBy(pair => pair[1] - pair[0]);
        var middle = widest is not null ? west.Towards(west with { X = east }, widest.Average())
            : rings.Length > 1 ? Of(id, rings[..1], stands).Middle
            : rings[0][0];
        return new(id, rings, middle, box, stands);
    }

    /// <summary>Where the line, produced both ways, crosses a wall. In order, and an even number.</summary>
    private static List<double> Crossings(PlanPoint[][] rings, PlanPoint from, PlanPoint to)
    {
        var (x, y) = (to.X - from.X, to.Y - from.Y);
        List<double> crossings = [];
        foreach (var ring in rings)
        {
            for (var i = 1; i < ring.Length; i++)
            {
                var (before, after) = (Left(ring[i - 1]), Left(ring[i]));
                if (before > 0 != after > 0)
                {
                    var at = ring[i - 1].Towards(ring[i], before / (before - after));
                    crossings.Add(((at.X - from.X) * x + (at.Y - from.Y) * y) / (x * x + y * y));
                }
            }
        }

        crossings.Sort();
        return crossings;

        double Left(PlanPoint point) => x * (point.Y - from.Y) - y * (point.X - from.X);
    }

    private bool Reaches(PlanPoint point) => Holds(point) || (IsBoxNear(point, point, SameM)
        && Model.Scenes.Rings.PassNear(Rings, point, SameM));
}
