namespace NoiseGis.Acoustics.Propagation;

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
}
