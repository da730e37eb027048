namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// A bounding circle for each of a scene's items. A tile holds so few that a vector scan beats a tree, and the scan
/// keeps their order. Circles only rule items out, and are padded against rounding, so no level depends on them.
/// </summary>
internal sealed class Discs
{
    private readonly PlanPoint origin;
    private readonly (PlanPoint Centre, double Radius)[] exact;

    public Discs(IReadOnlyList<ArraySegment<PlanPoint>> items)
    {
        Count = items.Count;
        (X, Y, Radius) =
            (new float[Count + Floats.Padding], new float[Count + Floats.Padding], new float[Count + Floats.Padding]);
        X.AsSpan(Count).Fill(float.NaN);
        origin = Count > 0 ? items[0][0] : default;
        exact = new (PlanPoint, double)[Count];
        for (var i = 0; i < Count; i++)
        {
            var (centre, radius) = exact[i] = Enclose(items[i]);
            (X[i], Y[i]) = Local(centre);
            Radius[i] = (float)(radius + 0.05 + 1e-6 * (radius + Math.Abs(X[i]) + Math.Abs(Y[i])));
        }
    }

    public int Count { get; }

    public float[] X { get; }

    public float[] Y { get; }

    public float[] Radius { get; }

    public (float X, float Y) Local(PlanPoint point) => ((float)(point.X - origin.X), (float)(point.Y - origin.Y));

    /// <summary>From a point to an item's circle. It is the same whatever else the scene holds.</summary>
    public double GapM(int item, PlanPoint point) => exact[item].Centre.DistanceTo(point) - exact[item].Radius;

    /// <summary>Lists, in order, the items that may lie within a distance of a point. Returns their count.</summary>
    [MethodImpl(Floats.Hot)]
    public int Near<T>(PlanPoint point, double rangeM, ref int[] found)
        where T : struct, IFloats<T>
    {
        Floats.Reserve(ref found, Count);
        var (x, y) = Local(point);
        var range = (float)(rangeM * 1.000001);
        var (count, items) = (0, found);
        for (var i = 0; i < Count; i += T.Count)
        {
            var dx = T.Load(in X[i]) - x;
            var dy = T.Load(in Y[i]) - y;
            var reach = T.Load(in Radius[i]) + range;
            for (var bits = T.Bits(dx * dx + dy * dy <= reach * reach); bits != 0; bits &= bits - 1)
            {
                items[count++] = i + BitOperations.TrailingZeroCount(bits);
            }
        }

        return count;
    }

    /// <summary>NaN points, which part a building's rings, fail every comparison and so are passed over.</summary>
    private static (PlanPoint Centre, double Radius) Enclose(ReadOnlySpan<PlanPoint> points)
    {
        var (west, east, south, north) = (points[0].X, points[0].X, points[0].Y, points[0].Y);
        foreach (var (x, y) in points)
        {
            (west, east) = (x < west ? x : west, x > east ? x : east);
            (south, north) = (y < south ? y : south, y > north ? y : north);
        }

        var centre = new PlanPoint((west + east) / 2, (south + north) / 2);
        var radius = 0.0;
        foreach (var point in points)
        {
            radius = double.MaxNumber(radius, centre.DistanceTo(point));
        }

        return (centre, radius);
    }
}
