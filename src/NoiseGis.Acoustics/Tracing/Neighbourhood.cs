namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// A square of a fixed lattice, whose points share the tracing of distant sources. It follows from a point's position
/// alone, so no level depends on which other points are calculated.
/// </summary>
internal readonly record struct Neighbourhood(long Column, long Row)
{
    public const double SideM = 48;

    /// <summary>Sources further than this from the centre are distant.</summary>
    public const double NearM = 200;

    /// <summary>No point of the square is further from its centre.</summary>
    public const double CornerM = SideM * 0.71;

    /// <summary>Within a search radius this short, sharing saves too little, and every source is near.</summary>
    private const double LongestUnsharedM = 600;

    public PlanPoint Centre => new((Column + 0.5) * SideM, (Row + 0.5) * SideM);

    public static Neighbourhood Of(PlanPoint point) =>
        new((long)Math.Floor(point.X / SideM), (long)Math.Floor(point.Y / SideM));

    public static bool IsUsed(PredictionSettings settings) => settings.SearchRadiusM > LongestUnsharedM;
}
