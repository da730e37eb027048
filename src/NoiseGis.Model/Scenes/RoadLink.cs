using NoiseGis.Model.Packing;

namespace NoiseGis.Model.Scenes;

/// <param name="Vehicles">Over the whole period.</param>
[MemoryPackable]
internal sealed partial record Traffic(double Vehicles, double SpeedKmh, double HeavyPercent);

/// <summary>What a road carries in one scenario.</summary>
[MemoryPackable]
internal sealed partial record RoadConditions
{
    /// <summary>06:00 to 24:00.</summary>
    public Traffic? EighteenHour { get; init; }

    /// <summary>07:00 to 22:00.</summary>
    public Traffic? Day { get; init; }

    /// <summary>22:00 to 07:00.</summary>
    public Traffic? Night { get; init; }

    /// <summary>Null: taken from the terrain, or level without one.</summary>
    [Sparse<double?>]
    public double? GradientPercent { get; init; }

    public double SurfaceDb { get; init; }

    /// <summary>Added to the source by day and over 18 hours: calibration and risk allowance.</summary>
    public double DayOffsetDb { get; init; }

    public double NightOffsetDb { get; init; }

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
    string Id, PlanPoint[][] Lines, double WidthM, int Lanes, double HeightM, bool Motorway, RoadConditions?[] Scenarios);
