using NoiseGis.Reporting.Qgis;
using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Validation;

/// <summary>The <c>loggers</c> layer, and the validation of the study's model against it.</summary>
internal sealed class LoggersTopic(RunResults run) : Topic(run)
{
    /// <summary>Errors are in tenths, so each edge lies halfway between two of them.</summary>
    private static readonly ColourScale Errors = new(
    [
        new(-2.05, "Over 2 dB too low", Palette.Change(better: true, 1)),
        new(-1.05, "1.1 to 2 dB too low", Palette.Change(better: true, 0)),
        new(1.05, "Within 1 dB", Palette.Neutral),
        new(2.05, "1.1 to 2 dB too high", Palette.Change(better: false, 0)),
        new(ColourScale.Unbounded, "Over 2 dB too high", Palette.Change(better: false, 1)),
    ]);

    public override bool Applies => Run.Validation is not null;

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            var (day, night) = (Validation.Indices.Day.Name, Validation.Indices.Night.Name);
            var layer = new LayerBuilder<LoggerResult>("loggers", "Noise loggers",
                "Each logger, with its measured level and the level predicted from counted traffic.")
                .Text("id", "ID", row => row.Logger.Place.Id)
                .Text("catchment", "Catchment", row => row.Logger.Place.Catchment)
                .Text("status", "Status", row => Names.Key(row.Status))
                .Tenths("measured_day", $"Measured {day} (dB)", row => row.Logger.DayDb)
                .Tenths("predicted_day", $"Predicted {day} (dB)", row => row.PredictedDayDb)
                .Tenths("error_day", "Day error, predicted minus measured (dB)", row => ErrorDb(row, Comparison.Day))
                .Tenths("measured_night", $"Measured {night} (dB)", row => row.Logger.NightDb)
                .Tenths("predicted_night", $"Predicted {night} (dB)", row => row.PredictedNightDb)
                .Tenths("error_night", "Night error, predicted minus measured (dB)", row => ErrorDb(row, Comparison.Night))
                .Flag("within_limit", "Every error within 2 dB", row => row.Status == LoggerStatus.Ok
                    ? !row.Comparisons.Any(each => each.IsOutlier)
                    : null)
                .Tenths("height", "Height (m)", row => row.Logger.HeightM)
                .Flag("facade", "At a facade", row => row.Logger.Place.Facade)
                .Text("dominant_link", "Loudest link", row => row.MainRoad?.Link.Id)
                .Tenths("distance_m", "From that link's edge (m)", row => row.Logger.Place.DistanceM)
                .Tenths("view_degrees", "View of the road (degrees)", row => row.Logger.Place.ViewDegrees)
                .Flag("traffic_counted", "That link's traffic was counted", row => row.MainRoad?.Counted)
                .Text("note", "Note", row => row.Logger.Place.Note);
            var first = Validation.Statistics?.Model.Groups[0].Period ?? Comparison.Day;
            var views = new[] { Comparison.Day, Comparison.Night }.OrderBy(period => period != first).Select(period => new LayerView(
                $"Loggers: predicted against measured, {period}",
                LayerGroup.Sites,
                new GraduatedStyle($"error_{period}", Errors) { SizeMm = 4, Edge = Palette.Ink, Label = "id", Missing = "Not compared" })
            { Visible = period == first });
            yield return new(layer.Build(Validation.Loggers, GeometryKind.Point, PointOf), [.. views]);
        }
    }

    public override IEnumerable<Section> Report => Sheets;

    public override IEnumerable<Section> Sheets =>
        [new("Validation against loggers", [.. Blocks()]) { Tab = "Validation" }, .. SurveyBlocks.Sections(Run)];

    public override IEnumerable<(string Label, Cell Value)> Assumptions =>
        [("Roads and buildings during logging", $"As in {Names.Of(Run.Project.Validation.Logged)}")];

    public override IEnumerable<string> Limits =>
        ["A logger's view of the road is judged in plan, from buildings and barriers. Terrain and unmapped fences may narrow it."];

    public override IEnumerable<string> ConsoleLines => Validation.Statistics is not { Model: var model }
        ? [$"  Validation: {NotValidated}"]
        : [
            $"  Validation: {ValidationText.Verdict(model)}",
            .. LeftOut().Select(text => $"    {text}"),
            "    Median error: " + string.Join("; ", model.Groups.Take(8)
                .Select(group => $"{ValidationText.Name(group)} {ValidationText.Signed(group.Statistics.MedianDb)} dB")),
        ];

    private static string NotValidated => "No logger has both a measured and a predicted level, so the model is not validated.";

    private LoggerValidation Validation => Run.Validation!;

    public override void Summarise(JsonObject summary)
    {
        var json = Validation.Statistics is { } of ? ValidationJson.Of(of.Model, of.Checks) : new JsonObject { ["count"] = 0 };
        json["passed"] = Validation.Passed;
        json["indices"] = new JsonObject { ["day"] = Validation.Indices.Day.Name, ["night"] = Validation.Indices.Night.Name };
        json["left_out"] = Validation.Loggers.Where(row => row.Status != LoggerStatus.Ok)
            .ToJsonArray(row => new JsonObject { ["id"] = row.Logger.Place.Id, ["status"] = Names.Key(row.Status) });
        if (Validation.Statistics is { } statistics)
        {
            // An offset is stated whole in the project, so it is suggested for the model that has none.
            foreach (var (index, group) in json["groups"]!.AsArray().Index())
            {
                group!["suggested_offset"] = statistics.WithoutOffsets.Groups[index].Statistics.SuggestedOffsetDb;
                group["uncalibrated_median"] = statistics.Uncalibrated.Groups[index].Statistics.MedianDb;
            }

            json["best_ground"] = statistics.Ground.Best is not { } best ? null : new JsonObject
            {
                ["share"] = best.Share,
                ["scatter"] = ValidationJson.Thousandths(best.ScatterDb),
                ["groups"] = best.Validation.Groups.ToJsonArray(group =>
                    new JsonObject { ["period"] = group.Period, ["catchment"] = group.Catchment, ["suggested_offset"] = group.Statistics.SuggestedOffsetDb }),
            };
        }

        SurveyBlocks.Summarise(Validation, json);
        summary["validation"] = json;
    }

    private static double? ErrorDb(LoggerResult row, string period) =>
        row.Comparisons.FirstOrDefault(each => each.Period == period)?.ErrorDb;

    private static Point? PointOf(LoggerResult row) => row.Logger.Position is { } at ? new Point(at.X, at.Y) : null;

    private IEnumerable<string> LeftOut() =>
        Validation.Loggers.Where(row => row.Status != LoggerStatus.Ok).GroupBy(row => row.Status, row => row.Logger.Place.Id)
        .Select(status => $"Left out, {status.Key switch
        {
            LoggerStatus.NoGeometry => "with no position",
            LoggerStatus.InsideBuilding => "inside a building",
            LoggerStatus.NoSourceInRange => "with no traffic in range",
            _ => "with no measured level",
        }}: {Wording.List([.. status])}.");

    private IEnumerable<Block> Blocks()
    {
        var leftOut = LeftOut().Select(text => new Paragraph(text, Tone.Caution));
        if (Validation.Statistics is not { } of)
        {
            return [new Paragraph(NotValidated, Tone.Caution), .. leftOut];
        }

        var findings = ValidationBlocks.Findings(of.Model, of.Checks).ToList();
        var period = of.Model.Groups[0].Period!;
        var dots = Validation.Loggers.Where(row => ErrorDb(row, period) is not null)
            .Select(row => ((Geometry)PointOf(row)!, ErrorDb(row, period))).ToList();
        var extent = dots.Aggregate(new Envelope(), (box, dot) => box.ExpandedBy(dot.Item1.EnvelopeInternal));
        extent.ExpandBy(Math.Max(150, extent.MaxExtent / 10));
        var calibration = Run.Project.Validation.Calibrations.Count > 0 ? "the project's calibration" : "no calibration";
        var traffic = Validation.Loggers.Any(row => row.MainRoad?.Counted == false)
            ? "forecast traffic wherever none was counted"
            : "the traffic counted during logging";
        var basis = $"Day is {Validation.Indices.Day.Name} and night is {Validation.Indices.Night.Name}. "
            + $"The loggers are predicted with {traffic}, {calibration}, and no risk allowance.";
        return
        [
            findings[0], .. leftOut, new Paragraph(basis), .. findings.Skip(1),
            Run.MapOf($"The loggers' errors by {period}",
                MapLayer.Scaled("The prediction is", Errors, dots) with { Size = 13 }) with { Extent = extent },
            .. CalibrationBlocks.Suggestions(of, Run.Project),
        ];
    }
}
