using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;
using NoiseGis.Acoustics.Validation;

namespace NoiseGis.Pipeline.Validating.Surveys;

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
internal sealed record Logger(LoggerPlace Place, PlanPoint? Position, double HeightM, double? DayDb, double? NightDb)
{
    /// <summary>The counter whose gaps and exclusions it shares.</summary>
    public string? Counter { get; init; }

    public IReadOnlyList<LoggedRoad> Roads { get; init; } = [];

    public IReadOnlyList<ReducedLevel> Levels { get; init; } = [];

    public IReadOnlyList<ReducedTraffic> Traffic { get; init; } = [];
}

/// <summary>What "day" and "night" mean at a study's loggers.</summary>
internal sealed record LoggerIndices(LoggerIndex Day, LoggerIndex Night)
{
    public static LoggerIndex Laeq15Hour { get; } = new("LAeq,15h", ClockPeriod.Day15, Series.LaeqDb, (levels, _) => levels.RoadDay?.Db);

    public static LoggerIndex Laeq9Hour { get; } = new("LAeq,9h", ClockPeriod.Night9, Series.LaeqDb, (levels, _) => levels.RoadNight?.Db);

    public static LoggerIndex La10EighteenHour { get; } =
        new("LA10,18h", ClockPeriod.Day18, Series.La10Db, (levels, _) => levels.Road18Hour?.Db);

    public static LoggerIndex Laeq18Hour { get; } =
        new("LAeq,18h", ClockPeriod.Day18, Series.LaeqDb, (levels, _) => levels.Road18Hour is { } la10 ? Crtn.ToLaeq18Hour(la10).Db : null);

    /// <summary>The engine's Lnight is free-field wherever it is taken, but a microphone at a wall hears the wall.</summary>
    public static LoggerIndex Lnight { get; } =
        new("Lnight", ClockPeriod.Night8, Series.LaeqDb, (levels, facade) => levels.RoadLnight?.Db + (facade ? Crtn.FacadeDb : 0));

    public static LoggerIndices For(bool nsw, bool la10) =>
        nsw ? new(Laeq15Hour, Laeq9Hour) : new(la10 ? La10EighteenHour : Laeq18Hour, Lnight);
}

/// <param name="Predicted">From the engine's levels, and whether the logger is at a facade.</param>
internal sealed record LoggerIndex(
    string Name, ClockPeriod Period, Func<IEnumerable<NoiseSample>, ClockPeriod, double?> Measured,
    Func<ScenarioLevels, bool, double?> Predicted);

/// <summary>A study's loggers.</summary>
internal sealed record Survey(IReadOnlyList<Logger> Loggers, LoggerIndices Indices);
