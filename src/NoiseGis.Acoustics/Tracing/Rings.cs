namespace NoiseGis.Acoustics.Tracing;

internal static class Rings
{
    /// <summary>The even-odd test, so holes and further parts need no special case.</summary>
    public static bool Contain(PlanPoint[][] rings, PlanPoint point)
    {
        var inside = false;
        foreach (var ring in rings)
        {
            for (var i = 1; i < ring.Length; i++)
            {
                var (a, b) = (ring[i - 1], ring[i]);
                if (a.Y > point.Y != b.Y > point.Y && point.X - a.X < (b.X - a.X) * (point.Y - a.Y) / (b.Y - a.Y))
                {
                    inside = !inside;
                }
            }
        }

        return inside;
    }

    /// <summary>Whether any side passes within a distance of the point.</summary>
    public static bool PassNear(PlanPoint[][] rings, PlanPoint point, double distanceM) =>
        rings.Any(ring => ring.Zip(ring.Skip(1)).Any(side =>
        {
            var (a, b) = side;
            var along = ((point.X - a.X) * (b.X - a.X) + (point.Y - a.Y) * (b.Y - a.Y)) / Math.Pow(a.DistanceTo(b), 2);
            return a != b && a.Towards(b, Math.Clamp(along, 0, 1)).DistanceTo(point) <= distanceM;
        }));
}
