namespace NoiseGis.Model.Scenes;

/// <summary>Measures of the closed rings of a footprint or patch.</summary>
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

    public static Envelope Bounds(this PlanPoint[][] paths)
    {
        var box = new Envelope();
        foreach (var (x, y) in paths.SelectMany(path => path))
        {
            box.ExpandToInclude(x, y);
        }

        return box;
    }

    /// <summary>The greatest distance between two corners. For rings of many corners, a little more.</summary>
    public static double AcrossM(PlanPoint[][] rings)
    {
        const int MostCorners = 64;
        var corners = rings.SelectMany(ring => ring).ToArray();
        return corners.Length > MostCorners
            ? rings.Bounds().Diameter
            : corners.Max(one => corners.Max(one.DistanceTo));
    }

    /// <param name="rings">With the inside on the left.</param>
    public static double AreaM2(PlanPoint[][] rings) =>
        rings.Sum(ring => ring.Zip(ring.Skip(1), (a, b) => (a.X - b.X) * (a.Y + b.Y - 2 * ring[0].Y)).Sum()) / 2;

    /// <summary>The mean of a value at the corners that have one; NaN if none has.</summary>
    public static double MeanAtCorners(PlanPoint[][] rings, Func<PlanPoint, double> valueAt) => rings
        .SelectMany(ring => ring.Skip(1)).Select(valueAt).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

    /// <summary>Whether any side passes within a distance of the point.</summary>
    public static bool PassNear(PlanPoint[][] rings, PlanPoint point, double distanceM) =>
        rings.Any(ring => ring.Zip(ring.Skip(1)).Any(side =>
            side.First != side.Second && point.NearestOn(side.First, side.Second).DistanceTo(point) <= distanceM));
}
