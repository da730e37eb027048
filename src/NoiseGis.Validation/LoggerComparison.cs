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
        var uncalibratedShare = study.Project.Validation.UncalibratedGround;
        var trials = shares.Union([settings.AbsorbentShare, uncalibratedShare])
            .ToDictionary(share => share, _ => new List<LoggerResult>());
        var loggers = new List<LoggerResult>();
        using var step = context.Begin("Validating", "loggers", survey.Loggers.Count);
        foreach (var logger in survey.Loggers)
        {
            var result = new LoggerResult(logger, LoggerStatus.NoGeometry, null, null, null);
            if (logger.Position is { } at)
            {
                var around = new LoggerModel(study, logger, sceneAt(at), predict);
                result = Rounded(around.AsUsed(context.Findings));
                foreach (var (share, results) in trials)
                {
                    results.Add(around.Uncalibrated(share));
                }
            }

            loggers.Add(result);
            Warn(result, context.Findings);
            step.Advance();
        }

        var compared = loggers.FindAll(logger => logger.Status == LoggerStatus.Ok);
        if (compared is [])
        {
            context.Findings.Warn(
                Codes.NotValidated,
                "loggers: none has both a measured and a predicted level, so the model is not validated.");
            return new LoggerValidation(loggers, survey.Indices, null);
        }

        var model = Validate(loggers);
        ValidationWarnings.Add(model, "loggers", context.Findings);
        if (!model.Passed)
        {
            context.Findings.Warn(
                Codes.ValidationFailed,
                "loggers: a median error is beyond 1 dB, or an error beyond 2 dB. "
                + "Find the cause before relying on the levels.");
        }

        var fits = shares.Select(share => GroundFitting.Trial(share, Validate(trials[share])));
        var statistics = new LoggerStatistics(
            model,
            Validate(trials[uncalibratedShare].Select(Rounded)),
            Validate(trials[settings.AbsorbentShare].Select(Rounded)),
            GroundFitting.Of([.. fits], settings.AbsorbentShare),
            [.. model.Checks, .. ValidationChecks.OfTraffic(compared, settings)]);
        return new LoggerValidation(loggers, survey.Indices, statistics);
    }

    private static ModelValidation Validate(IEnumerable<LoggerResult> loggers) =>
        Statistics.Of([.. loggers.SelectMany(logger => logger.Comparisons)]);

    /// <summary>So that the table's errors are the differences of the levels that it shows.</summary>
    private static LoggerResult Rounded(LoggerResult result) => result with
    {
        PredictedDayDb = Guideline.Round(result.PredictedDayDb),
        PredictedNightDb = Guideline.Round(result.PredictedNightDb),
    };

    private static void Warn(LoggerResult result, Findings findings)
    {
        var (code, text) = result switch
        {
            { Status: LoggerStatus.NoGeometry } =>
                (Codes.LoggerNotPredicted, "have no position, so they have no prediction and are in no statistic."),
            { Status: LoggerStatus.InsideBuilding } => (
                Codes.LoggerNotPredicted,
                "stand inside a building, so they have no prediction and are in no statistic. Move them outside it."),
            { Status: LoggerStatus.NoSourceInRange } => (
                Codes.LoggerNotPredicted,
                "have no road with traffic within acoustics.search_radius, "
                + "so they have no prediction and are in no statistic."),
            { Status: LoggerStatus.NoMeasurement } =>
                (Codes.LoggerNotMeasured, "have no measured level, and are in no statistic."),
            { MainRoad.Counted: false } => (
                Codes.LoggerTrafficAssumed,
                "chiefly hear a road whose flow, speed or heavy share was not counted. "
                + "The opening year's forecast stands in."),
            _ => (null, null),
        };
        if (code is not null)
        {
            findings.Warn(code, $"loggers: loggers {text}", result.Logger.Place.Id);
        }
    }
}
