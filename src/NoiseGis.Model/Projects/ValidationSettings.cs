namespace NoiseGis.Model.Projects;

/// <summary>The <c>[criteria]</c> section. They come from the project's own approval, so none has a default.</summary>
/// <param name="IncreaseDb">Of the build level over the no-build level.</param>
internal sealed record Criteria(double? DayDb, double? NightDb, double? IncreaseDb)
{
    public bool Any => (DayDb ?? NightDb ?? IncreaseDb) is not null;
}

/// <summary>One <c>[[calibration]]</c> section. Nothing else ever calibrates a model.</summary>
/// <param name="Catchment">The roads whose <c>catchment</c> field is this. Null for all roads.</param>
/// <param name="GroundShare">In place of <c>acoustics.ground</c>.</param>
/// <param name="Where">The project key, to start a message with.</param>
internal sealed record Calibration(
    string Reason, bool BothCases, string? Catchment, double DayDb, double NightDb, double? GroundShare, string Where);

/// <summary>A stretch of local clock time, in whole minutes, that includes its start and not its end.</summary>
internal readonly record struct Interval(DateTime Start, DateTime End)
{
    public double Minutes => (End - Start).TotalMinutes;

    /// <summary>The clock hour that it counts towards.</summary>
    public int Hour => Start.AddMinutes(Minutes / 2).Hour;

    public IEnumerable<DateTime> EachMinute()
    {
        for (var minute = Start; minute < End; minute = minute.AddMinutes(1))
        {
            yield return minute;
        }
    }

    public bool Overlaps(Interval other) => Start < other.End && other.Start < End;
}

/// <summary>A time that is left out of both noise and traffic.</summary>
/// <param name="Loggers">Empty for all of them.</param>
/// <param name="Where">The project key, to start a message with.</param>
internal sealed record Exclusion(Interval When, IReadOnlyList<string> Loggers, string? Reason, string Where)
{
    /// <param name="logger">Null asks whether it holds for every logger.</param>
    public bool Drops(Interval interval, string? logger) =>
        When.Overlaps(interval) && (Loggers.Count == 0 || Loggers.Contains(logger, StringComparer.OrdinalIgnoreCase));
}

/// <summary>The sections that say how the model is checked against loggers, and what is done about it.</summary>
/// <param name="Logged">The scenario whose roads, buildings and barriers stood during logging.</param>
/// <param name="UncalibratedGround"><c>acoustics.ground</c>, before any calibration takes its place.</param>
internal sealed record ValidationSettings(
    Scenario Logged,
    IReadOnlyList<Exclusion> Exclusions,
    IReadOnlyList<Calibration> Calibrations,
    Criteria Criteria,
    double UncalibratedGround)
{
    /// <param name="covering">The places in <see cref="Calibrations"/> of those that cover a road.</param>
    public (double DayDb, double NightDb) OffsetsIn(Scenario scenario, IEnumerable<int> covering)
    {
        var holding = covering.Select(index => Calibrations[index])
            .Where(calibration => calibration.BothCases || scenario.IsDoMinimum);
        return (holding.Sum(calibration => calibration.DayDb), holding.Sum(calibration => calibration.NightDb));
    }
}
