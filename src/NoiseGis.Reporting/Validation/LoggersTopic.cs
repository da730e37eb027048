using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Validation;

/// <summary>The <c>loggers</c> layer, and the validation of the study's model against it.</summary>
internal sealed class LoggersTopic(RunResults run) : Topic(run)
{
    private const string NotValidated =
        "No logger has both a measured and a predicted level, so the model is not validated.";

    /// <summary>Errors are in tenths, so each edge lies halfway between two of them.</summary>
    private static readonly ColourScale Errors = new(
    [
        new(-2.05, "Over 2 dB too low", Palette.BetterBy(1)),
        new(-1.05, "1.1 to 2 dB too low", Palette.BetterBy(0)),
        new(1.05, "Within 1 dB", Palette.Neutral),
        new(2.05, "1.1 to 2 dB too high", Palette.WorseBy(0)),
        new(ColourScale.Unbounded, "Over 2 dB too high", Palette.WorseBy(1)),
    ]);

    public override bool Applies => Run.Validation is not null;

    public override IEnumerable<Section> Sheets =>
    [
        new("Validation against loggers", Blocks(), Tab: "Validation"),
        new SurveyBlocks(Validation.Loggers).SectionOf(Project.Validation.Exclusions),
    ];

    public override IEnumerable<Assumption> Assumptions =>
        [("Roads and buildings during logging", $"As in {Names.Of(Project.Validation.Logged)}")];

    public override IEnumerable<string> Limits =>
    [
        "A logger's view of the road is judged in plan, from buildings and barriers. "
            + "Terrain and unmapped fences may narrow it.",
    ];

    public override IEnumerable<string> ConsoleLines => Validation.Statistics is { } of
        ?
        [
            $"  Validation: {ValidationText.Verdict(of.Model)}",
            .. LeftOut().Select(text => $"    {text}"),
            $"    Median error: {ValidationText.ByGroup(of.Model, statistics => statistics.MedianDb)}",
        ]
        : [$"  Validation: {NotValidated}"];

    private LoggerValidation Validation => Run.Validation!;

    private string Day => Validation.Indices.Day.Name;

    private string Night => Validation.Indices.Night.Name;

    private IEnumerable<LoggerResult> Unused => Validation.Loggers.Where(row => row.Status != LoggerStatus.Ok);

    /// <summary>The period that the maps show first.</summary>
    private string FirstPeriod => Validation.Statistics?.Model.Groups[0].Period ?? Comparison.Day;

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<LoggerResult>(
                "loggers",
                "Noise loggers",
                "Each logger, with its measured level and the level predicted from counted traffic.")
            .Text("id", "ID", row => row.Logger.Place.Id)
            .Text("catchment", "Catchment", row => row.Logger.Place.Catchment)
            .Text("status", "Status", row => Names.Key(row.Status))
            .Tenths("measured_day", $"Measured {Day} (dB)", row => row.Logger.DayDb)
            .Tenths("predicted_day", $"Predicted {Day} (dB)", row => row.PredictedDayDb)
            .Tenths("error_day", "Day error, predicted minus measured (dB)", row => ErrorDb(row, Comparison.Day))
            .Tenths("measured_night", $"Measured {Night} (dB)", row => row.Logger.NightDb)
            .Tenths("predicted_night", $"Predicted {Night} (dB)", row => row.PredictedNightDb)
            .Tenths("error_night", "Night error, predicted minus measured (dB)", row => ErrorDb(row, Comparison.Night))
            .Flag(
                "within_limit",
                "Every error within 2 dB",
                row => row.Status == LoggerStatus.Ok ? !row.Comparisons.Any(each => each.IsOutlier) : null)
            .Tenths("height", "Height (m)", row => row.Logger.HeightM)
            .Flag("facade", "At a facade", row => row.Logger.Place.Facade)
            .Text("dominant_link", "Loudest link", row => row.MainRoad?.Link.Id)
            .Tenths("distance_m", "From that link's edge (m)", row => row.Logger.Place.DistanceM)
            .Tenths("view_degrees", "View of the road (degrees)", row => row.Logger.Place.ViewDegrees)
            .Flag("traffic_counted", "That link's traffic was counted", row => row.MainRoad?.Counted)
            .Text("note", "Note", row => row.Logger.Place.Note)
            .Build(Validation.Loggers, GeometryKind.Point, PointOf);
        LayerView[] views = [ViewOf(Comparison.Day), ViewOf(Comparison.Night)];
        return new(layer, [.. views.OrderBy(view => !view.Visible)]);
    }

    public override void Summarise(JsonObject summary)
    {
        var of = Validation.Statistics;
        var json = of is null ? new JsonObject { ["count"] = 0 } : ValidationJson.Of(of.Model, of.Checks);
        json["passed"] = Validation.Passed;
        json["indices"] = new JsonObject { ["day"] = Day, ["night"] = Night };
        json["left_out"] = Unused.ToJsonArray(row =>
            new JsonObject { ["id"] = row.Logger.Place.Id, ["status"] = Names.Key(row.Status) });
        if (of is not null)
        {
            ValidationJson.AddCalibration(json, of);
        }

        new SurveyBlocks(Validation.Loggers).Summarise(json);
        summary["validation"] = json;
    }

    private static double? ErrorDb(LoggerResult row, string period) =>
        row.Comparisons.FirstOrDefault(each => each.Period == period)?.ErrorDb;

    private static Point? PointOf(LoggerResult row) => row.Logger.Position is { } at ? new Point(at.X, at.Y) : null;

    private LayerView ViewOf(string period)
    {
        var style = new GraduatedStyle($"error_{period}", Errors, Missing: "Not compared")
        {
            SizeMm = 4,
            Edge = Palette.Ink,
            Label = "id",
        };
        return new(
            $"Loggers: predicted against measured, {period}", LayerGroup.Sites, style, Visible: period == FirstPeriod);
    }

    private IEnumerable<string> LeftOut() => Unused.GroupBy(row => row.Status, row => row.Logger.Place.Id)
        .Select(ids => $"Left out, {Why(ids.Key)}: {Wording.List([.. ids])}.");

    private static string Why(LoggerStatus status) => status switch
    {
        LoggerStatus.NoGeometry => "with no position",
        LoggerStatus.InsideBuilding => "inside a building",
        LoggerStatus.NoSourceInRange => "with no traffic in range",
        _ => "with no measured level",
    };

    private List<Block?> Blocks()
    {
        var leftOut = LeftOut().Select(text => new Paragraph(text, Tone.Caution));
        if (Validation.Statistics is not { } of)
        {
            return [new Paragraph(NotValidated, Tone.Caution), .. leftOut];
        }

        var blocks = new ValidationBlocks(of.Model);
        var calibration = Project.Validation.Calibrations.Count > 0 ? "the project's calibration" : "no calibration";
        var traffic = Validation.Loggers.Any(row => row.MainRoad?.Counted == false)
            ? "forecast traffic wherever none was counted"
            : "the traffic counted during logging";
        return
        [
            blocks.Verdict(),
            .. leftOut,
            new Paragraph(
                $"Day is {Day} and night is {Night}. "
                + $"The loggers are predicted with {traffic}, {calibration}, and no risk allowance."),
            .. blocks.Evidence(of.Checks),
            MapOf(FirstPeriod),
            .. CalibrationBlocks.Suggestions(of, Project),
        ];
    }

    private Map MapOf(string period)
    {
        var compared = Validation.Loggers.Where(row => ErrorDb(row, period) is not null);
        var dots = MapLayer.Scaled("The prediction is", Errors, compared, PointOf, row => ErrorDb(row, period));
        var extent = dots.Shapes.Aggregate(new Envelope(), (box, dot) => box.ExpandedBy(dot.Shape.EnvelopeInternal));
        extent.ExpandBy(Math.Max(150, extent.MaxExtent / 10));
        return Run.MapOf($"The loggers' errors by {period}", dots with { Size = 13 }) with { Extent = extent };
    }
}
