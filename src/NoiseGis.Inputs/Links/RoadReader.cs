using NoiseGis.Gis.Spools;
using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Surveys;

namespace NoiseGis.Inputs.Links;

/// <summary>Reads the <c>roads</c> layer.</summary>
/// <param name="survey">Null where the study has no loggers.</param>
internal sealed class RoadReader(LayerReader layer, Project project, SurveyReader? survey)
{
    private const double LaneWidthM = 3.5;

    private readonly IReadOnlyList<Calibration> calibrations = project.Validation.Calibrations;
    private readonly HashSet<int> calibrationsUsed = [];

    /// <param name="needsTraffic">False where the roads serve only to draw corridors.</param>
    /// <param name="predicting">Levels are predicted, at receptors or at loggers.</param>
    public void Read(Spool<Link> links, bool needsTraffic, bool predicting)
    {
        // Where the profile has periods of its own, 18-hour traffic is read only if it is there.
        var periods = predicting ? project.Profile.OwnPeriods : [];
        var byPeriod = new PeriodTrafficReader(layer, periods);
        var traffic = new RoadTrafficReader(layer, needsTraffic && (periods.Count == 0 || layer.HasFlow()));
        traffic.CheckColumns();
        foreach (var row in layer.Rows())
        {
            if (LinkRow.Read(row) is not { } link)
            {
                continue;
            }

            var conditions = row.Scenarios.Map(scenario =>
            {
                var road = link.Present.Has(scenario.Index) ? traffic.Read(row, scenario, link.Emits(scenario)) : null;
                return link.Emits(scenario) ? byPeriod.AddTo(road, row, scenario) : road;
            });
            links.Add(Complete(row, link, conditions));
        }

        foreach (var unused in calibrations.Where((each, index) => each.Catchment is not null && !calibrationsUsed.Contains(index)))
        {
            layer.Findings.Problem(
                $"{unused.Where} is \"{unused.Catchment}\", but no road of {layer.Source.Name} has that catchment. "
                + "An offset changes roads, so give them a catchment field, or leave the key out to calibrate them all.");
        }
    }

    private Link Complete(LayerRow row, Link link, RoadConditions?[] conditions)
    {
        var surfaces = project.Profile.ReadSurfaces(row, conditions);
        var roads = conditions.Zip(surfaces, (road, surface) =>
            road is null ? null : road with { SurfaceDb = surface!.DbAt(road.EighteenHour?.SpeedKmh ?? 0) });
        link = link with
        {
            Road = [.. roads],
            SoundSurfaceDb = Array.ConvertAll(surfaces, surface => surface?.SoundDb),
            Forms = [.. row.Scenarios.Forms(link.Open, scenario => FormOf(row, scenario))],
            Calibrations = link.Open == default ? [] : [.. CalibrationsOf(row)],
        };
        calibrationsUsed.UnionWith(link.Calibrations);
        survey?.AddRoad(row, link, surfaces);
        return link;
    }

    private IEnumerable<int> CalibrationsOf(LayerRow row) =>
        from each in calibrations.Index()
        let own = Spellings.Key(row.Text(LoggerFields.Catchment) ?? "")
        where each.Item.Catchment is null || Spellings.Key(each.Item.Catchment) == own
        select each.Index;

    private static LinkForm FormOf(LayerRow row, Scenario scenario)
    {
        var widthM = row.OrDefault(RoadFields.Width, scenario);
        var lanes = row.Number(RoadFields.Lanes, scenario) ?? Math.Max(1, Math.Round(widthM / LaneWidthM));
        return new(row.OrDefault(LinkFields.Height, scenario), widthM, (int)lanes, row.Flag(RoadFields.Motorway, scenario));
    }
}
