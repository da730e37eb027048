namespace NoiseGis.Acoustics.Facades;

/// <summary>Places points 1 m outside a footprint's walls, at most 10 m apart along each.</summary>
internal static class WallPoints
{
    public const double StandOffM = 1;

    private const double SpacingM = 10;

    /// <summary>A bend of under about 14° is not a corner, so a curve drawn in short sides is one wall.</summary>
    private const double CornerCosine = 0.97;

    /// <param name="rings">Closed, with the inside on the left.</param>
    /// <param name="sidestep">How far each point is moved from the middle of its stretch of wall, up to a half.</param>
    public static List<PlanPoint> Around(PlanPoint[][] rings, double sidestep = 0, double outM = StandOffM)
    {
        var points = new List<PlanPoint>();
        foreach (var ring in rings)
        {
            var sides = SidesOf(ring).ToArray();
            var corners = Enumerable.Range(0, sides.Length)
                .Where(i => sides[i].CosineWith(sides[(i + sides.Length - 1) % sides.Length]) < CornerCosine)
                .DefaultIfEmpty(0)
                .ToArray();

            // The last wall runs on past the start of the ring.
            Side[] twice = [.. sides, .. sides];
            for (var i = 0; i < corners.Length && sides.Length > 0; i++)
            {
                var end = i + 1 < corners.Length ? corners[i + 1] : corners[0] + sides.Length;
                AddWall(twice[corners[i]..end], sidestep, outM, points);
            }
        }

        return points;
    }

    /// <summary>
    /// The points opposite a place inside a footprint, in four directions in turn. The first is square to the nearest
    /// wall. Null where a place on the outline has no wall in that direction.
    /// </summary>
    public static PlanPoint?[] Facing(PlanPoint[][] rings, PlanPoint inside)
    {
        var sides = rings.SelectMany(SidesOf).ToArray();
        var nearest = sides.MinBy(side => inside.NearestOn(side.From, side.To).DistanceTo(inside));
        var (east, north) = (nearest.North, -nearest.East);
        return [Ahead(east, north), Ahead(-north, east), Ahead(-east, -north), Ahead(north, -east)];

        PlanPoint? Ahead(double x, double y) => (
            from side in sides
            let leaving = x * side.North - y * side.East
            where leaving > 1e-6
            let aheadM = ((side.From.X - inside.X) * side.North - (side.From.Y - inside.Y) * side.East) / leaving
            let alongM = ((side.From.X - inside.X) * y - (side.From.Y - inside.Y) * x) / leaving
            where aheadM > -StandOffM / 2 && alongM >= 0 && alongM <= side.LengthM
            orderby aheadM
            select (PlanPoint?)side.Outside(alongM)).FirstOrDefault();
    }

    private static IEnumerable<Side> SidesOf(PlanPoint[] ring) =>
        ring.Zip(ring.Skip(1), (from, to) => new Side(from, to, from.DistanceTo(to))).Where(side => side.LengthM > 0);

    private static void AddWall(Side[] wall, double sidestep, double outM, List<PlanPoint> points)
    {
        var length = wall.Sum(side => side.LengthM);

        // A centimetre's grace keeps a 10 m wall at one point however its corners are rounded.
        var count = Math.Max(1, Math.Ceiling((length - 0.01) / SpacingM));
        var (index, passed) = (0, 0.0);
        for (var i = 0; i < count; i++)
        {
            var along = (i + 0.5 + sidestep) * length / count;
            while (index + 1 < wall.Length && passed + wall[index].LengthM < along)
            {
                passed += wall[index++].LengthM;
            }

            points.Add(wall[index].Outside(along - passed, outM));
        }
    }

    private readonly record struct Side(PlanPoint From, PlanPoint To, double LengthM)
    {
        public double East => (To.X - From.X) / LengthM;

        public double North => (To.Y - From.Y) / LengthM;

        public double CosineWith(Side other) => East * other.East + North * other.North;

        public PlanPoint Outside(double alongM, double outM = StandOffM)
        {
            var foot = From.Towards(To, alongM / LengthM);
            return new PlanPoint(foot.X + outM * North, foot.Y - outM * East);
        }
    }
}
