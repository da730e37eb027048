using NoiseGis.Model.Projects;

namespace NoiseGis.Model.Surveys;

/// <summary>Why a logger is, or is not, in the validation.</summary>
internal enum LoggerStatus
{
    Ok,
    NoGeometry,
    InsideBuilding,
    NoSourceInRange,
    NoMeasurement,
}

/// <summary>A logger with the levels of the model as it is used: calibrated, but with no risk allowance.</summary>
/// <param name="Logger">Its place now has its distance and view.</param>
/// <param name="MainRoad">The one that it hears most.</param>
internal sealed record LoggerResult(
    Logger Logger, LoggerStatus Status, double? PredictedDayDb, double? PredictedNightDb, LoggedRoad? MainRoad)
{
    public IEnumerable<Comparison> Comparisons =>
    [
        .. Compare(Comparison.Day, Logger.DayDb, PredictedDayDb),
        .. Compare(Comparison.Night, Logger.NightDb, PredictedNightDb),
    ];

    private Comparison[] Compare(string period, double? measuredDb, double? predictedDb) =>
        measuredDb is { } measured && predictedDb is { } predicted
            ? [new(Logger.Place, period, measured, predicted)]
            : [];
}

/// <param name="Model">As it is used.</param>
/// <param name="Uncalibrated">With no calibration of any kind.</param>
/// <param name="WithoutOffsets">With the ground share in use, which is what a source offset would be added to.</param>
internal sealed record LoggerStatistics(
    ModelValidation Model, ModelValidation Uncalibrated, ModelValidation WithoutOffsets,
    GroundFit Ground, IReadOnlyList<ValidationCheck> Checks);

/// <summary>One of the conditions that section 4 sets for a sound validation.</summary>
/// <param name="Code">Its name in summaries.</param>
/// <param name="Met">Null where the data cannot show it.</param>
internal sealed record ValidationCheck(string Code, string Asks, bool? Met, string Finding);

/// <summary>The validation that one absorbent share of ground would give.</summary>
/// <param name="ScatterDb">The standard deviation pooled within each period and catchment, so that the source offsets,
/// which are calibrated apart, do not count as scatter. Null if no group has two loggers.</param>
internal sealed record GroundTrial(double Share, ModelValidation Validation, double? ScatterDb);

/// <summary>The ground share that gives least scatter (section 3.4).</summary>
/// <param name="Best">Null if the loggers cannot tell; <paramref name="WhyNone"/> then says why.</param>
internal sealed record GroundFit(IReadOnlyList<GroundTrial> Trials, GroundTrial? Best, string? WhyNone);

/// <summary>A study's model against its loggers.</summary>
/// <param name="Statistics">Null if no logger has both a measured and a predicted level.</param>
internal sealed record LoggerValidation(
    IReadOnlyList<LoggerResult> Loggers, LoggerIndices Indices, LoggerStatistics? Statistics)
{
    /// <summary>A logger that could not be predicted is not a pass.</summary>
    public bool Passed =>
        Statistics?.Model.Passed == true
        && Loggers.All(logger => logger.Status is LoggerStatus.Ok or LoggerStatus.NoMeasurement);
}
