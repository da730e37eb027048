using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Surveys;

/// <summary>A level that was worked out from a logger's raw readings.</summary>
/// <param name="Index">Such as "LAeq,15h".</param>
/// <param name="Db">Null where too few hours were measured.</param>
internal sealed record ReducedLevel(string Index, double? Db, Coverage Coverage);

/// <summary>What a counter recorded in one period, over the times that a logger's levels come from.</summary>
internal sealed record ReducedTraffic(string Counter, string Period, CountedTraffic? Traffic, Coverage Coverage);

/// <summary>A road near a logger, with the traffic of that logger's survey and no calibration.</summary>
/// <param name="Counted">Its flows and speeds were all counted, with no forecast standing in.</param>
internal sealed record LoggedRoad(RoadLink Link, bool Counted, double DayCalibrationDb, double NightCalibrationDb);

/// <summary>A noise logger, with all that is needed to predict what it measured.</summary>
/// <param name="Position">Null if it has no geometry.</param>
/// <param name="Counter">The counter whose gaps and exclusions it shares.</param>
internal sealed record Logger(
    LoggerPlace Place, PlanPoint? Position, double HeightM, double? DayDb, double? NightDb, Counter? Counter = null)
{
    /// <summary>Its own records, in time order. Empty where its levels were given.</summary>
    public IReadOnlyList<NoiseSample> Readings { get; init; } = [];

    public IReadOnlyList<LoggedRoad> Roads { get; init; } = [];

    public IReadOnlyList<ReducedLevel> Levels { get; init; } = [];

    public IReadOnlyList<ReducedTraffic> Traffic { get; init; } = [];
}
