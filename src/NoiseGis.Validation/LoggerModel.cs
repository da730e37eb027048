using System.Globalization;

namespace NoiseGis.Validation;

/// <summary>The study's own scene around one logger, with the traffic of its survey. Railways are left out.</summary>
/// <param name="logger">One that has a position.</param>
/// <param name="whole">All that can be heard there.</param>
internal sealed class LoggerModel(ScopedStudy study, Logger logger, Scene whole, Func<Scene, Site, SiteLevels> predict)
{
    private readonly int scenario = study.Project.Validation.Logged.Index;
    private readonly PointSite site =
        new(logger.Position!.Value, logger.HeightM, logger.Place.Facade, TakesBuildingLevel: false);

    // Users' ids need not be unique, so the engine is given each road's place in the list.
    private readonly Scene scene = whole with
    {
        Railways = [],
        Roads = [.. logger.Roads.Select((road, index) => AsLaid(road.Link, whole, study) with { Id = $"{index}" })],
    };

    public LoggerResult AsUsed(Findings findings)
    {
        var predicted = predict(scene with { Roads = [.. scene.Roads.Zip(logger.Roads, Calibrated)] }, site);
        if (predicted.Notes.HasFlag(SiteNotes.TerrainMissing))
        {
            findings.Warn(
                Codes.TerrainMissing,
                "loggers: the logger, or a path to it, is off the terrain grid or on no-data. "
                + "The ground was taken as level there.",
                logger.Place.Id);
        }

        if (whole.Railways.Any(railway => railway.Scenarios[scenario] is not null
            && Rings.PassNear(railway.Lines, site.Position, RoadView.NearbyM)))
        {
            findings.Warn(
                Codes.LoggerNearRailway,
                "loggers: loggers are near a railway, but only roads are predicted there. "
                + "Exclude the trains from their levels.",
                logger.Place.Id);
        }

        var result = ResultOf(predicted);
        var road = result.MainRoad?.Link;
        var place = logger.Place with
        {
            DistanceM = road is null ? null : Math.Round(RoadView.DistanceToEdgeM(site.Position, road), 1),
            ViewDegrees = road is null ? null : RoadView.OpenDegrees(site.Position, road, scene, scenario),
        };
        return result with { Logger = logger with { Place = place } };
    }

    public LoggerResult Uncalibrated(double groundShare) =>
        ResultOf(predict(scene with { Settings = scene.Settings with { AbsorbentShare = groundShare } }, site));

    /// <summary>A surveyed road was kept as it was read, before its levels were decided.</summary>
    private static RoadLink AsLaid(RoadLink road, Scene whole, ScopedStudy study) => whole.Roads.FirstOrDefault(
        laid => laid.Id == road.Id && laid.Scenarios[study.Project.Validation.Logged.Index] is not null
            && (laid.Lines[0][0], laid.Lines[^1][^1]) == (road.Lines[0][0], road.Lines[^1][^1])) is { } own
        && own.AltitudesM is not null
            ? road with { Lines = own.Lines, AltitudesM = own.AltitudesM }
            : road;

    private static RoadLink Calibrated(RoadLink link, LoggedRoad road) => link with
    {
        Scenarios = Array.ConvertAll(link.Scenarios, each => each is null
            ? null
            : each with { DayOffsetDb = road.DayCalibrationDb, NightOffsetDb = road.NightCalibrationDb }),
    };

    private LoggerResult ResultOf(SiteLevels predicted)
    {
        var heard = predicted.Scenarios[scenario].FirstOrDefault();
        var (day, night) = study.Survey!.Indices;
        var result = new LoggerResult(
            logger,
            LoggerStatus.Ok,
            day.Predicted(heard.Levels, site.Facade),
            night.Predicted(heard.Levels, site.Facade),
            heard.DominantLink is { } index ? logger.Roads[int.Parse(index, CultureInfo.InvariantCulture)] : null);
        var status = (result.PredictedDayDb ?? result.PredictedNightDb, logger.DayDb ?? logger.NightDb) switch
        {
            _ when result.Comparisons.Any() => LoggerStatus.Ok,
            (null, _) when predicted.Notes.HasFlag(SiteNotes.InsideBuilding) => LoggerStatus.InsideBuilding,
            (not null, null) => LoggerStatus.NoMeasurement,
            _ => LoggerStatus.NoSourceInRange,
        };
        return result with { Status = status };
    }
}
