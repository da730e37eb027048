namespace NoiseGis.Acoustics.Facades;

/// <summary>Places points 1 m outside a footprint's walls, at most 10 m apart along each.</summary>
internal static class WallPoints
{
    public const double StandOffM = 1;

    private const double SpacingM = 10;

    /// <summary>A bend of under about 14° is not a corner, so a curve drawn in short sides is one wall.</summary>
    private const double CornerCosine = 0.97;

    /// <param name="rings">Closed, with the inside on the left.</param>
    public static List<PlanPoint> Around(PlanPoint[][] rings)
    {
        var points = new List<PlanPoint>();
        foreach (var ring in rings)
        {
            var sides = ring.Zip(ring.Skip(1), (from, to) => new Side(from, to, from.DistanceTo(to)))
                .Where(side => side.LengthM > 0)
                .ToArray();
            var corners = Enumerable.Range(0, sides.Length)
                .Where(i => sides[i].CosineWith(sides[(i + sides.Length - 1) % sides.Length]) < CornerCosine)
                .DefaultIfEmpty(0)
                .ToArray();

            // The last wall runs on past the start of the ring.
            Side[] twice = [.. sides, .. sides];
            for (var i = 0; i < corners.Length && sides.Length > 0; i++)
            {
                var end = i + 1 < corners.Length ? corners[i + 1] : corners[0] + sides.Length;
                AddWall(twice[corners[i]..end], points);
            }
        }

        return points;
    }

    private static void AddWall(Side[] wall, List<PlanPoint> points)
    {
        var length = wall.Sum(side => side.LengthM);

        // A centimetre's grace keeps a 10 m wall at one point however its corners are rounded.
        var count = Math.Max(1, Math.Ceiling((length - 0.01) / SpacingM));
        var (index, passed) = (0, 0.0);
        for (var i = 0; i < count; i++)
        {
            var along = (i + 0.5) * length / count;
            while (index + 1 < wall.Length && passed + wall[index].LengthM < along)
            {
                passed += wall[index++].LengthM;
            }

            var side = wall[index];
            var foot = side.From.Towards(side.To, (along - passed) / side.LengthM);
            points.Add(new PlanPoint(foot.X + StandOffM * side.North, foot.Y - StandOffM * side.East));
        }
    }

    private readonly record struct Side(PlanPoint From, PlanPoint To, double LengthM)
    {
        public double East => (To.X - From.X) / LengthM;

        public double North => (To.Y - From.Y) / LengthM;

        public double CosineWith(Side other) => East * other.East + North * other.North;
    }
}
