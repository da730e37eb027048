using NoiseGis.Reporting.Topics;
using static NoiseGis.Reporting.Validation.ValidationBlocks;

namespace NoiseGis.Reporting.Validation;

/// <summary>The outputs of <c>noisegis comply</c>.</summary>
internal sealed class ComplianceReport(TableResult<List<Compliance>> table) : TableReport(table.Inputs, table.Warnings)
{
    private static readonly NumberFormat PercentChange = new(1, Suffix: "%", Signed: true);

    private readonly List<Compliance> rows = table.Result;

    public override bool Passed => rows.TrueForAll(row => row.Passed);

    public override string FileStem => "compliance";

    public override IEnumerable<string> ConsoleLines =>
        [.. ConsoleTable.Lines(Levels()), "", .. Verdicts().Select(verdict => verdict.Text)];

    protected override Section Findings =>
        new("Compliance after opening", [.. Verdicts(), Levels(), .. Chart(), .. Traffic()]) { Tab = "Compliance" };

    private ComplianceSettings Settings => rows[0].Settings;

    private List<string> ToReview => IdsWhere(row => row.NeedsReview);

    private List<string> ToReassess => IdsWhere(row => row.TrafficDifferences.Count > 0);

    protected override JsonObject Keys() => new()
    {
        ["count"] = rows.Count,
        ["passed"] = Passed,
        ["review"] = ToReview.ToJsonArray(id => id),
        ["reassess"] = ToReassess.ToJsonArray(id => id),
        ["tolerance_pct"] = Settings.TolerancePercent,
        ["increase_trigger"] = Settings.IncreaseTriggerDb,
        ["receptors"] = rows.ToJsonArray(row => new JsonObject
        {
            ["id"] = row.Receptor.Id,
            ["period"] = row.Receptor.Period,
            ["modelled"] = row.Receptor.Modelled,
            ["level"] = row.Receptor.LevelDb,
            ["adjustment"] = row.AdjustmentDb,
            ["adjusted_level"] = row.AdjustedDb,
            ["design_level"] = row.Receptor.DesignDb,
            ["above_design"] = row.AboveDesignDb,
            ["before_level"] = row.Receptor.BeforeDb,
            ["increase"] = row.IncreaseDb,
            ["review"] = row.NeedsReview,
            ["traffic_differs"] = row.TrafficDifferences.ToJsonArray(name => name),
        }),
    };

    private List<string> IdsWhere(Func<Compliance, bool> test) => [.. rows.Where(test).Select(row => row.Receptor.Id).Distinct()];

    private IEnumerable<Paragraph> Verdicts()
    {
        var (all, tolerance) = (IdsWhere(_ => true).Count, NumberFormat.General.Show(Settings.TolerancePercent));
        yield return ToReview is { Count: > 0 } review
            ? new($"Mitigation must be reviewed at {review.Count} of {all} receptors: {Wording.List(review)}.", Tone.Caution)
            : new($"No receptor's level calls for a review of its mitigation, of {all} checked.", Tone.Lead);
        if (ToReassess is { Count: > 0 } reassess)
        {
            yield return new(
                "Reassessment is due: "
                + $"counted traffic differs from the design's by more than {tolerance}% at {Wording.List(reassess)}. "
                + "Re-evaluate the traffic, and then the project's levels and mitigation.", Tone.Caution);
        }
        else if (rows.Exists(HasTraffic))
        {
            yield return new($"Counted traffic is within {tolerance}% of the design's.");
        }
    }

    private static bool HasTraffic(Compliance row) => row.Receptor is { Flow: not null } or { SpeedKmh: not null };

    /// <summary>Those to review come first, since the console and the report show only the first rows.</summary>
    private Table Levels() => Filled(
        "Levels after opening (dB)",
        [
            new("Receptor"), new("Period"), new("From"), new("Level", NumberFormat.Tenths, "level"),
            new("Adjustment", NumberFormat.TenthsChange, "adjustment"),
            new("Adjusted", NumberFormat.Tenths), new("Design", NumberFormat.Tenths, "design"),
            new("Above design", NumberFormat.TenthsChange),
            new("Before", NumberFormat.Tenths, "before"), new("Increase", NumberFormat.TenthsChange), new("Result"),
        ],
        rows.OrderByDescending(row => row.NeedsReview).Select(row => new[]
        {
            row.Receptor.Id, row.Receptor.Period, row.Receptor.Modelled ? "model" : "measurement", row.Receptor.LevelDb, row.AdjustmentDb,
            Cell.Calculated(row.AdjustedDb, "ROUND({level}+{adjustment},1)"),
            row.Receptor.DesignDb, Flagged(Excess(row.AboveDesignDb, "design"), row.ExceedsDesign),
            row.Receptor.BeforeDb, Flagged(Excess(row.IncreaseDb, "before"), row.ExceedsTrigger),
            row.NeedsReview ? "Review mitigation" : row.Passed ? "Complies" : "Reassess traffic",
        })) with
    {
        Note = "A measured level is raised by CRTN's difference where the counted traffic is quieter than the design's (6.1). "
            + "Mitigation is reviewed "
            + "where a level is more than 2.0 dB above the design's (6.3)"
            + (Settings.IncreaseTriggerDb is { } trigger
                ? $", or has risen by more than the project's trigger of {NumberFormat.General.Show(trigger)} dB (6.2)."
                : "."),
    };

    private static Cell Excess(double? db, string over) =>
        db is { } value ? Cell.Calculated(value, $"ROUND(ROUND({{level}}+{{adjustment}}-{{{over}}},6),1)") : Cell.Empty;

    private IEnumerable<XyChart> Chart()
    {
        var designed = rows.FindAll(row => row.Receptor.DesignDb is not null);
        if (designed.Count == 0)
        {
            yield break;
        }

        var (low, high) = (designed.Min(row => row.Receptor.DesignDb!.Value) - 1, designed.Max(row => row.Receptor.DesignDb!.Value) + 1);
        XySeries Dots(string name, Rgb colour, bool exceeds) =>
            new(name, colour, Mark.Dots, [.. designed.Where(row => row.ExceedsDesign == exceeds)
                .Select(row => (row.Receptor.DesignDb!.Value, row.AboveDesignDb!.Value))]);
        yield return new XyChart(
            "Levels against the design",
            new Axis("Design level (dB)", NumberFormat.Whole),
            new Axis("Adjusted level minus design level (dB)", NumberFormat.TenthsChange) { Includes = [-1, 3] },
            [
                new XySeries("Limit", Palette.Muted, Mark.DashedLine, [(low, Guideline.DesignMarginDb), (high, Guideline.DesignMarginDb)]),
                Dots("Within the limit", Palette.Better, exceeds: false),
                Dots("Above it", Palette.Worse, exceeds: true),
            ]);
    }

    private IEnumerable<Table> Traffic()
    {
        if (!rows.Exists(HasTraffic))
        {
            yield break;
        }

        static TableColumn[] Headings(string name, NumberFormat format) =>
            [new($"Design {name}", format), new("Counted", format), new("Change", PercentChange)];
        static Cell[] Figures(Compliance row, string name, DesignAndCount? figure) =>
            [figure?.Design, figure?.Counted, Flagged(figure?.DifferencePercent, row.TrafficDifferences.Contains(name))];
        yield return Filled(
            "Counted against design traffic",
            [
                new("Receptor"), new("Period"), .. Headings("flow", NumberFormat.Whole), .. Headings("km/h", NumberFormat.Whole),
                .. Headings("% heavy", NumberFormat.Tenths), new("Counted minus design (dB)", NumberFormat.TenthsChange),
            ],
            rows.Where(HasTraffic).Select(row => (Cell[])
            [
                row.Receptor.Id, row.Receptor.Period, .. Figures(row, "flow", row.Receptor.Flow),
                .. Figures(row, "speed", row.Receptor.SpeedKmh),
                .. Figures(row, "heavy_pct", row.Receptor.HeavyPercent), -row.TrafficDifferenceDb,
            ]));
    }
}
