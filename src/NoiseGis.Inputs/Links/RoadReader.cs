using NoiseGis.Inputs.Surveys;

namespace NoiseGis.Inputs.Links;

/// <summary>Reads the <c>roads</c> layer.</summary>
/// <param name="survey">Null where the study has no loggers.</param>
internal sealed class RoadReader(LayerReader layer, SurveyReader? survey)
{
    private const double LaneWidthM = 3.5;

    /// <summary>T and F are left out: they are true and false in some files, and the two ways in others.</summary>
    private static readonly Dictionary<string, Way> Directions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["true"] = Way.AsDrawn,
        ["yes"] = Way.AsDrawn,
        ["y"] = Way.AsDrawn,
        ["1"] = Way.AsDrawn,
        ["-1"] = Way.Reversed,
        ["false"] = Way.Both,
        ["no"] = Way.Both,
        ["n"] = Way.Both,
        ["0"] = Way.Both,
    };

    private readonly IReadOnlyList<Calibration> calibrations = layer.Project.Validation.Calibrations;

    /// <param name="needsTraffic">False where the roads serve only to draw corridors.</param>
    /// <param name="predicting">Levels are predicted, at receptors or at loggers.</param>
    public void Read(Spool<Link> links, bool needsTraffic, bool predicting)
    {
        var ownPeriods = predicting ? layer.Project.Profile.OwnPeriods : [];
        var periods = RoadTrafficReader.Require(layer, ownPeriods);

        // Where the profile has periods of its own, 18-hour traffic is read only if it is there.
        var hasFlow = RoadTrafficReader.HasFlow(layer);
        var needs18Hours = needsTraffic && (ownPeriods.Count == 0 || hasFlow);
        var has18Hours = needs18Hours ? RoadTrafficReader.Require(layer) : hasFlow && layer.Has(CommonFields.Speed);
        var (used, z) = (new HashSet<int>(), new ZReader(layer));
        foreach (var row in layer.Rows())
        {
            if (LinkRow.Read(row, z) is { } link)
            {
                link = Complete(row, link, row.Scenarios.Map(scenario => ConditionsOf(row, link, scenario)));
                used.UnionWith(link.Calibrations);
                links.Add(link);
            }
        }

        z.Finish();
        foreach (var unused in calibrations.Where((each, index) => each.Catchment is not null && !used.Contains(index)))
        {
            layer.Findings.Problem(
                $"{unused.Where} is \"{unused.Catchment}\", but no road of {layer.Source.Name} has that catchment. "
                + "An offset changes roads, so give them a catchment field, "
                + "or leave the key out to calibrate them all.");
        }

        // In a tunnel, traffic may be left out.
        RoadConditions? ConditionsOf(LayerRow row, Link link, Scenario scenario)
        {
            var traffic = has18Hours && link.Present.Has(scenario.Index)
                ? RoadTrafficReader.Read(row, scenario, required: needs18Hours && link.Emits(scenario))
                : null;
            var heard = link.Emits(scenario) ? periods : [];
            if (traffic is null && heard.Count == 0)
            {
                return null;
            }

            var gradient = row.Number(RoadFields.Gradient, scenario);
            gradient = gradient is { } given && DirectionOf(row, scenario) is not Way.Both and var direction
                ? direction.Uphill(given)
                : gradient;
            var road = new RoadConditions { EighteenHour = traffic, GradientPercent = gradient };
            foreach (var period in heard)
            {
                road = road.With(period, RoadTrafficReader.Read(row, scenario, period));
            }

            return road;
        }
    }

    private Link Complete(LayerRow row, Link link, RoadConditions?[] conditions)
    {
        var surfaces = layer.Project.Profile.ReadSurfaces(row, conditions);
        var roads = conditions.Zip(surfaces, (road, surface) =>
            road is null ? null : road with { SurfaceDb = surface!.DbAt(road.EighteenHour?.SpeedKmh ?? 0) });
        link = link with
        {
            Road = [.. roads],
            SoundSurfaceDb = Array.ConvertAll(surfaces, surface => surface?.SoundDb),
            Forms = [.. row.Scenarios.Forms(link.Open, scenario => FormOf(row, scenario))],
            Calibrations = link.Open == default ? [] : [.. CalibrationsOf(row)],
        };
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
        return LinkRow.FormOf(row, scenario) with
        {
            WidthM = widthM,
            Lanes = (int)lanes,
            Motorway = row.Flag(RoadFields.Motorway, scenario),
            Direction = DirectionOf(row, scenario),
        };
    }

    /// <summary>Two directions that were read as one road climb the hill between them.</summary>
    private static Way DirectionOf(LayerRow row, Scenario scenario) => row.TwoWay is not null
        ? Way.Both
        : row.Leniently(
            RoadFields.OneWay,
            Codes.ShapeUnread.Unless(harmless: true),
            () => row.Choice(RoadFields.OneWay, scenario, Directions)) ?? Way.Both;
}
