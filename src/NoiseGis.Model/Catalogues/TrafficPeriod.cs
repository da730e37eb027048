namespace NoiseGis.Model.Catalogues;

/// <summary>A period that traffic is given for, with its fields of <c>roads</c>.</summary>
/// <param name="Prefix">What the names of those fields start with.</param>
internal sealed record TrafficPeriod(string Name, string Prefix, ClockPeriod Clock)
{
    /// <summary>Its forecast is in the plain fields, such as <see cref="RoadFields.Flow"/>.</summary>
    public static TrafficPeriod EighteenHour { get; } = new("06:00 to 24:00", "", ClockPeriod.Day18);

    public static TrafficPeriod Day { get; } = new("day", "day_", ClockPeriod.Day15);

    public static TrafficPeriod Night { get; } = new("night", "night_", ClockPeriod.Night9);

    public NumberField Flow { get; } =
        new($"{Prefix}flow", NumberField.Vehicles, 0, 1_000_000, $"Under `nsw`, all traffic {Clock}");

    public NumberField Speed { get; } =
        CommonFields.Speed.As($"{Prefix}speed", $"Mean speed {Clock}") with { Otherwise = "`speed`" };

    public NumberField Heavy { get; } =
        CommonFields.HeavyPct.As($"{Prefix}heavy_pct", $"Heavy vehicles {Clock}") with { Otherwise = "`heavy_pct`" };

    public NumberField CountedFlow { get; } =
        new($"counted_{Prefix}flow", NumberField.Vehicles, 0, 1_000_000, $"During logging, {Clock}") { Varies = false };

    public NumberField CountedSpeed { get; } =
        CommonFields.Speed.As($"counted_{Prefix}speed", $"During logging, {Clock}").Once() with { Min = 1 };

    public NumberField CountedHeavy { get; } =
        CommonFields.HeavyPct.As($"counted_{Prefix}heavy_pct", $"During logging, {Clock}").Once();

    public IEnumerable<Field> Forecast => [Flow, Speed, Heavy];

    public IEnumerable<Field> Counted => [CountedFlow, CountedSpeed, CountedHeavy];
}
