using NoiseGis.Model.Packing;

namespace NoiseGis.Model.Scenes;

/// <param name="Vehicles">Over the whole period.</param>
[MemoryPackable]
internal sealed partial record Traffic(double Vehicles, double SpeedKmh, double HeavyPercent);

/// <summary>What a road carries in one scenario.</summary>
/// <param name="EighteenHour">06:00 to 24:00.</param>
/// <param name="Day">07:00 to 22:00.</param>
/// <param name="Night">22:00 to 07:00.</param>
/// <param name="GradientPercent">Null: taken from the terrain, or level without one.</param>
/// <param name="DayOffsetDb">Added to the source by day and over 18 hours: calibration and risk allowance.</param>
[MemoryPackable]
internal sealed partial record RoadConditions(
    Traffic? EighteenHour = null,
    Traffic? Day = null,
    Traffic? Night = null,
    [property: Sparse<double?>] double? GradientPercent = null,
    double SurfaceDb = 0,
    double DayOffsetDb = 0,
    double NightOffsetDb = 0)
{
    public IEnumerable<Traffic> Periods() => new[] { EighteenHour, Day, Night }.OfType<Traffic>();

    public Traffic? In(TrafficPeriod period) =>
        period == TrafficPeriod.Day ? Day
        : period == TrafficPeriod.Night ? Night
        : EighteenHour;

    public RoadConditions With(TrafficPeriod period, Traffic traffic) =>
        period == TrafficPeriod.Day ? this with { Day = traffic }
        : period == TrafficPeriod.Night ? this with { Night = traffic }
        : this with { EighteenHour = traffic };
}

/// <param name="Lines">The centre line, in one or more parts.</param>
/// <param name="HeightM">Of the road surface above ground.</param>
/// <param name="Scenarios">By scenario index; null where the road is absent or in a tunnel.</param>
[MemoryPackable]
internal sealed partial record RoadLink(
    string Id,
    PlanPoint[][] Lines,
    double WidthM,
    int Lanes,
    double HeightM,
    bool Motorway,
    RoadConditions?[] Scenarios)
{
    /// <summary>By line and vertex. Beside a NaN, or with none, the road is its height above the ground.</summary>
    public double[][]? AltitudesM { get; init; }

    public Way Direction { get; init; }
}
