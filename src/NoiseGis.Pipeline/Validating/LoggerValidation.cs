using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;
using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Validating.Surveys;

namespace NoiseGis.Pipeline.Validating;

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
        [.. Compare(Comparison.Day, Logger.DayDb, PredictedDayDb), .. Compare(Comparison.Night, Logger.NightDb, PredictedNightDb)];

    private Comparison[] Compare(string period, double? measuredDb, double? predictedDb) =>
        measuredDb is { } measured && predictedDb is { } predicted ? [new(Logger.Place, period, measured, predicted)] : [];
}

/// <param name="Model">As it is used.</param>
/// <param name="Uncalibrated">With no calibration of any kind.</param>
/// <param name="WithoutOffsets">With the ground share in use, which is what a source offset would be added to.</param>
internal sealed record LoggerStatistics(
    ModelValidation Model, ModelValidation Uncalibrated, ModelValidation WithoutOffsets,
    GroundFit Ground, IReadOnlyList<ValidationCheck> Checks);

/// <summary>A study's model against its loggers.</summary>
/// <param name="Statistics">Null if no logger has both a measured and a predicted level.</param>
internal sealed record LoggerValidation(IReadOnlyList<LoggerResult> Loggers, LoggerIndices Indices, LoggerStatistics? Statistics)
{
    /// <summary>A logger that could not be predicted is not a pass.</summary>
    public bool Passed =>
        Statistics?.Model.Passed == true && Loggers.All(logger => logger.Status is LoggerStatus.Ok or LoggerStatus.NoMeasurement);

    public static LoggerValidation? Run(Study study, RunContext context)
    {
        if (study.Survey is not { } survey)
        {
            return null;
        }

        // CRTN's own ground factor moves in five steps.
        var settings = study.Project.Acoustics.Prediction;
        var steps = settings.ShareIsGroundFactor ? 20 : 4;
        double[] shares = [.. Enumerable.Range(0, steps + 1).Select(step => (double)step / steps)];
        double[] all = [.. shares.Append(settings.AbsorbentShare).Append(study.Project.Validation.UncalibratedGround).Distinct()];
        using var step = context.Begin("Validating", "loggers", survey.Loggers.Count);
        var predicted = survey.Loggers.Select(logger =>
        {
            var model = new LoggerModel(study, logger, context.Cancel);
            var result = (Used: model.AsUsed(context.Findings), ByShare: all.ToDictionary(share => share, model.Uncalibrated));
            step.Advance();
            return result;
        }).ToList();

        ModelValidation At(double share, bool rounded) =>
            new([.. predicted.SelectMany(each => (rounded ? Rounded(each.ByShare[share]) : each.ByShare[share]).Comparisons)]);
        var loggers = predicted.ConvertAll(each => Rounded(each.Used));
        loggers.ForEach(logger => Warn(logger, context.Findings));
        if (loggers.SelectMany(logger => logger.Comparisons).ToList() is not { Count: > 0 } comparisons)
        {
            context.Findings.Warn(
                "not_validated", "loggers: none has both a measured and a predicted level, so the model is not validated.");
            return new LoggerValidation(loggers, survey.Indices, null);
        }

        var model = new ModelValidation(comparisons);
        Warn(model, context.Findings);
        return new LoggerValidation(loggers, survey.Indices, new LoggerStatistics(
            model,
            At(study.Project.Validation.UncalibratedGround, rounded: true),
            At(settings.AbsorbentShare, rounded: true),
            GroundFit.Of([.. shares.Select(share => new GroundTrial(share, At(share, rounded: false)))], settings.AbsorbentShare),
            [.. ValidationChecks.Of(model), .. TrafficChecks(loggers.FindAll(logger => logger.Status == LoggerStatus.Ok), settings)]));
    }

    /// <summary>So that the table's errors are the differences of the levels that it shows.</summary>
    private static LoggerResult Rounded(LoggerResult result) => result with
    {
        PredictedDayDb = result.PredictedDayDb is { } day ? Guideline.Round(day) : null,
        PredictedNightDb = result.PredictedNightDb is { } night ? Guideline.Round(night) : null,
    };

    private static IEnumerable<ValidationCheck> TrafficChecks(List<LoggerResult> loggers, PredictionSettings settings)
    {
        var heavies = loggers.SelectMany(logger => logger.MainRoad?.Link.Scenarios ?? []).OfType<RoadConditions>()
            .SelectMany(road => new[] { road.EighteenHour, road.Day, road.Night }).Max(traffic => traffic?.HeavyPercent);
        yield return ValidationChecks.SourceHeights(heavies ?? 0, settings.Lanes is not null);
        yield return ValidationChecks.Counted(
            [.. loggers.Where(logger => logger.MainRoad?.Counted == false).Select(logger => logger.Logger.Place.Id)]);
    }

    private static void Warn(LoggerResult result, Findings findings)
    {
        var (code, text) = result switch
        {
            { Status: LoggerStatus.NoGeometry } =>
                ("logger_not_predicted", "have no position, so they have no prediction and are in no statistic."),
            { Status: LoggerStatus.InsideBuilding } => ("logger_not_predicted",
                "stand inside a building, so they have no prediction and are in no statistic. Move them outside it."),
            { Status: LoggerStatus.NoSourceInRange } =>
                ("logger_not_predicted",
                    "have no road with traffic within acoustics.search_radius, so they have no prediction and are in no statistic."),
            { Status: LoggerStatus.NoMeasurement } => ("logger_not_measured", "have no measured level, and are in no statistic."),
            { MainRoad.Counted: false } => ("logger_traffic_assumed",
                "chiefly hear a road whose flow, speed or heavy share was not counted. The opening year's forecast stands in."),
            _ => (null, null),
        };
        if (code is not null)
        {
            findings.Warn(code, $"loggers: loggers {text}", result.Logger.Place.Id);
        }
    }

    private static void Warn(ModelValidation model, Findings findings)
    {
        ValidationWarnings.Add(model, "loggers", findings);
        if (!model.Passed)
        {
            findings.Warn("validation_failed",
                "loggers: a median error is beyond 1 dB, or an error beyond 2 dB. Find the cause before relying on the levels.");
        }
    }
}
