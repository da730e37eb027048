using NoiseGis.Model.Projects;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Surveys;

/// <summary>One record of a logger or a counter.</summary>
internal abstract record Sample(Interval When, bool Excluded = false);

internal sealed record NoiseSample(Interval When, double? LaeqDb, double? La10Db) : Sample(When);

/// <param name="SpeedKmh">The mean; null where none was recorded.</param>
internal sealed record TrafficSample(Interval When, double Vehicles, double Heavies, double? SpeedKmh) : Sample(When);

/// <summary>How much of a period lies behind a level.</summary>
/// <param name="SpanHours">The period's hours between the first record and the last.</param>
/// <param name="ExcludedHours">Recorded, but excluded or with no count beside them.</param>
/// <param name="ClockHours">How many of the period's clock hours have any record that was used.</param>
internal readonly record struct Coverage(double SpanHours, double UsedHours, double ExcludedHours, int ClockHours)
{
    public double Percent => SpanHours == 0 ? 0 : 100 * UsedHours / SpanHours;
}

/// <summary>A period's traffic on a mean day.</summary>
internal readonly record struct CountedTraffic(double Vehicles, double HeavyPercent, double? SpeedKmh);

/// <summary>What a road says of its traffic in one period during logging. Null for what was not counted.</summary>
internal readonly record struct PartialCount(double? Vehicles, double? SpeedKmh, double? HeavyPercent)
{
    public bool IsComplete =>
        Vehicles == 0 || (Vehicles is not null && SpeedKmh is not null && HeavyPercent is not null);

    /// <summary>The road's own fields come first, so that a justified speed can replace the counter's mean.</summary>
    public PartialCount Else(CountedTraffic? counter) =>
        new(Vehicles ?? counter?.Vehicles, SpeedKmh ?? counter?.SpeedKmh, HeavyPercent ?? counter?.HeavyPercent);

    public Traffic Else(Traffic forecast) =>
        new(Vehicles ?? forecast.Vehicles, SpeedKmh ?? forecast.SpeedKmh, HeavyPercent ?? forecast.HeavyPercent);
}
