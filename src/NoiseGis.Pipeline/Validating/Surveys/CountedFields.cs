using NoiseGis.Acoustics.Road;
using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Input;
using static NoiseGis.Pipeline.Validating.LoggerFields;

namespace NoiseGis.Pipeline.Validating.Surveys;

/// <summary>What a road says of its traffic in one period during logging. Null for what was not counted.</summary>
internal readonly record struct PartialCount(double? Vehicles, double? SpeedKmh, double? HeavyPercent)
{
    public bool IsComplete => Vehicles == 0 || (Vehicles is not null && SpeedKmh is not null && HeavyPercent is not null);

    /// <summary>The road's own fields come first, so that a justified speed can stand in for the counter's mean.</summary>
    public PartialCount Else(CountedTraffic? counter) =>
        new(Vehicles ?? counter?.Vehicles, SpeedKmh ?? counter?.SpeedKmh, HeavyPercent ?? counter?.HeavyPercent);

    public Traffic Else(Traffic forecast) =>
        new(Vehicles ?? forecast.Vehicles, SpeedKmh ?? forecast.SpeedKmh, HeavyPercent ?? forecast.HeavyPercent);
}

/// <summary>The fields in which roads give one period's traffic during logging: the forecast's names, after <c>counted_</c>.</summary>
internal sealed class CountedFields
{
    private readonly NumberField flow, speed, heavy;

    private CountedFields(string prefix, string name, ClockPeriod period,
        Func<RoadConditions, Traffic?> forecast, Func<RoadConditions, Traffic, RoadConditions> with)
    {
        flow = new NumberField($"counted_{prefix}flow", "vehicles", 0, 1_000_000) { Varies = false };
        speed = Like(CommonFields.Speed, $"counted_{prefix}speed") with { Min = 1 };
        heavy = Like(CommonFields.HeavyPct, $"counted_{prefix}heavy_pct");
        (Name, Period, Forecast, With) = (name, period, forecast, with);
    }

    public static Field Counter { get; } = Fixed("counter");

    public static CountedFields EighteenHour { get; } =
        new("", "06:00 to 24:00", ClockPeriod.Day18, road => road.EighteenHour, (road, traffic) => road with { EighteenHour = traffic });

    public static CountedFields Day { get; } =
        new("day_", Comparison.Day, ClockPeriod.Day15, road => road.Day, (road, traffic) => road with { Day = traffic });

    public static CountedFields Night { get; } =
        new("night_", Comparison.Night, ClockPeriod.Night9, road => road.Night, (road, traffic) => road with { Night = traffic });

    public static IReadOnlyList<Field> Fields { get; } =
        [Counter, .. new[] { EighteenHour, Day, Night }.SelectMany(period => new[] { period.flow, period.speed, period.heavy })];

    public string Name { get; }

    public ClockPeriod Period { get; }

    public Func<RoadConditions, Traffic?> Forecast { get; }

    public Func<RoadConditions, Traffic, RoadConditions> With { get; }

    public PartialCount Read(LayerRow row) =>
        new(row.Number(flow), row.Number(speed) ?? row.Number(EighteenHour.speed), row.Number(heavy) ?? row.Number(EighteenHour.heavy));
}
