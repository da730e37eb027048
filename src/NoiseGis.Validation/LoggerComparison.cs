namespace NoiseGis.Validation;

/// <summary>Predicts a study's loggers, and judges its model against them.</summary>
internal static class LoggerComparison
{
    /// <param name="sceneAt">Gives all that can be heard at a point.</param>
    /// <param name="predict">Gives one site's levels in a scene.</param>
    /// <returns>Null where the study has no loggers.</returns>
    public static LoggerValidation? Run(
        ScopedStudy study, Func<PlanPoint, Scene> sceneAt, Func<Scene, Site, SiteLevels> predict, RunContext context)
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
            var model = new LoggerModel(study, logger, sceneAt, predict);
            var result = (Used: model.AsUsed(context.Findings), ByShare: all.ToDictionary(share => share, model.Uncalibrated));
            step.Advance();
            return result;
        }).ToList();

        ModelValidation At(double share, bool rounded) =>
            Statistics.Of([.. predicted.SelectMany(each => (rounded ? Rounded(each.ByShare[share]) : each.ByShare[share]).Comparisons)]);
        var loggers = predicted.ConvertAll(each => Rounded(each.Used));
        loggers.ForEach(logger => Warn(logger, context.Findings));
        if (loggers.SelectMany(logger => logger.Comparisons).ToList() is not { Count: > 0 } comparisons)
        {
            context.Findings.Warn(
                Codes.NotValidated, "loggers: none has both a measured and a predicted level, so the model is not validated.");
            return new LoggerValidation(loggers, survey.Indices, null);
        }

        var model = Statistics.Of(comparisons);
        Warn(model, context.Findings);
        return new LoggerValidation(loggers, survey.Indices, new LoggerStatistics(
            model,
            At(study.Project.Validation.UncalibratedGround, rounded: true),
            At(settings.AbsorbentShare, rounded: true),
            GroundFitting.Of([.. shares.Select(share => GroundFitting.Trial(share, At(share, rounded: false)))], settings.AbsorbentShare),
            [.. model.Checks, .. TrafficChecks(loggers.FindAll(logger => logger.Status == LoggerStatus.Ok), settings)]));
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
                (Codes.LoggerNotPredicted, "have no position, so they have no prediction and are in no statistic."),
            { Status: LoggerStatus.InsideBuilding } => (Codes.LoggerNotPredicted,
                "stand inside a building, so they have no prediction and are in no statistic. Move them outside it."),
            { Status: LoggerStatus.NoSourceInRange } =>
                (Codes.LoggerNotPredicted,
                    "have no road with traffic within acoustics.search_radius, so they have no prediction and are in no statistic."),
            { Status: LoggerStatus.NoMeasurement } => (Codes.LoggerNotMeasured, "have no measured level, and are in no statistic."),
            { MainRoad.Counted: false } => (Codes.LoggerTrafficAssumed,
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
            findings.Warn(Codes.ValidationFailed,
                "loggers: a median error is beyond 1 dB, or an error beyond 2 dB. Find the cause before relying on the levels.");
        }
    }
}
