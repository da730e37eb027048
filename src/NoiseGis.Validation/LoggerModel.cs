namespace NoiseGis.Validation;

/// <summary>The study's own scene around one logger, with the traffic of its survey. Railways are left out.</summary>
internal sealed class LoggerModel
{
    private readonly Logger logger;
    private readonly LoggerIndices indices;
    private readonly int scenario;
    private readonly Func<Scene, Site, SiteLevels> predict;
    private readonly Scene? scene;
    private readonly bool nearRailway;

    public LoggerModel(
        ScopedStudy study, Logger logger, Func<PlanPoint, Scene> sceneAt, Func<Scene, Site, SiteLevels> predict)
    {
        (this.logger, this.predict) = (logger, predict);
        indices = study.Survey!.Indices;
        scenario = study.Project.Validation.Logged.Index;
        if (logger.Position is { } at)
        {
            var whole = sceneAt(at);
            nearRailway = whole.Railways.Any(railway => railway.Scenarios[scenario] is not null);

            // Users' ids need not be unique, so the engine is given each road's place in the list.
            scene = whole with { Railways = [], Roads = [.. logger.Roads.Select((road, index) => road.Link with { Id = $"{index}" })] };
        }
    }

    public LoggerResult AsUsed(Findings findings)
    {
        if (scene is null)
        {
            return Uncalibrated(0);
        }

        var (result, notes) = Predict(scene with { Roads = [.. scene.Roads.Zip(logger.Roads, Calibrated)] });
        if (notes.HasFlag(SiteNotes.TerrainMissing))
        {
            findings.Warn(Codes.TerrainMissing, "loggers: the logger, or a path to it, "
                + "is off the terrain grid or on no-data. The ground was taken as level there.", logger.Place.Id);
        }

        if (nearRailway)
        {
            findings.Warn(Codes.LoggerNearRailway, "loggers: loggers are near a railway, "
                + "but only roads are predicted there. Exclude the trains from their levels.", logger.Place.Id);
        }

        var view = result.MainRoad is { } road ? RoadView.From(logger.Position!.Value, road.Link, scene, scenario) : (RoadView?)null;
        var place = logger.Place with
        {
            DistanceM = view is null ? null : Math.Round(view.Value.DistanceM,
            1),
            ViewDegrees = view?.ViewDegrees
        };
        return result with { Logger = logger with { Place = place } };
    }

    public LoggerResult Uncalibrated(double groundShare) => scene is null
        ? new LoggerResult(logger, LoggerStatus.NoGeometry, null, null, null)
        : Predict(scene with { Settings = scene.Settings with { AbsorbentShare = groundShare } }).Result;

    private static RoadLink Calibrated(RoadLink link, LoggedRoad road) => link with
    {
        Scenarios = Array.ConvertAll(link.Scenarios, each => each is null
            ? null
            : each with { DayOffsetDb = road.DayCalibrationDb, NightOffsetDb = road.NightCalibrationDb }),
    };

    private (LoggerResult Result, SiteNotes Notes) Predict(Scene trial)
    {
        var site = new PointSite(logger.Position!.Value, logger.HeightM, logger.Place.Facade, TakesBuildingLevel: false);
        var predicted = predict(trial, site);
        var (_, _, levels, dominantLink) = predicted.Scenarios[scenario].FirstOrDefault();
        var (day, night) = (indices.Day.Predicted(levels, site.Facade), indices.Night.Predicted(levels, site.Facade));
        var mainRoad = dominantLink is { } index
            ? logger.Roads[int.Parse(index, System.Globalization.CultureInfo.InvariantCulture)]
            : null;
        var result = new LoggerResult(logger, LoggerStatus.Ok, day, night, mainRoad);
        var status = result.Comparisons.Any() ? LoggerStatus.Ok
            : (day ?? night) is null && predicted.Notes.HasFlag(SiteNotes.InsideBuilding) ? LoggerStatus.InsideBuilding
            : (day ?? night) is not null && (logger.DayDb ?? logger.NightDb) is null ? LoggerStatus.NoMeasurement
            : LoggerStatus.NoSourceInRange;
        return (result with { Status = status }, predicted.Notes);
    }
}
