using NoiseGis.Reporting.Topics;
using static NoiseGis.Reporting.Validation.ValidationBlocks;

namespace NoiseGis.Reporting.Validation;

/// <summary>The outputs of <c>noisegis comply</c>.</summary>
internal sealed class ComplianceReport(TableResult<List<Compliance>> table)
    : TableReport("compliance", table.Inputs, table.Warnings)
{
    private readonly List<Compliance> rows = table.Result;

    public override bool Passed => rows.TrueForAll(row => row.Passed);

    public override IEnumerable<string> ConsoleLines =>
        [.. ConsoleTable.Lines(Levels()), "", .. Verdicts().Select(verdict => verdict.Text)];

    protected override Section Findings =>
        new("Compliance after opening", [.. Verdicts(), Levels(), Chart(), Traffic()], Tab: "Compliance");

    private ComplianceSettings Settings => rows[0].Settings;

    private List<string> ToReview => IdsWhere(row => row.NeedsReview);

    private List<string> ToReassess => IdsWhere(row => row.TrafficDifferences.Count > 0);

    protected override JsonObject Keys() => new()
    {
        ["count"] = rows.Count,
        ["passed"] = Passed,
        ["review"] = ToReview.ToJson(),
        ["reassess"] = ToReassess.ToJson(),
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
            ["traffic_differs"] = row.TrafficDifferences.ToJson(),
        }),
    };

    private List<string> IdsWhere(Func<Compliance, bool> test) =>
        [.. rows.Where(test).Select(row => row.Receptor.Id).Distinct()];

    private IEnumerable<Paragraph> Verdicts()
    {
        var (all, tolerance) = (IdsWhere(_ => true).Count, General.Show(Settings.TolerancePercent));
        yield return ToReview is { Count: > 0 } review
            ? new(
                $"Mitigation must be reviewed at {review.Count} of {all} receptors: {Wording.List(review)}.",
                Tone.Caution)
            : new($"No receptor's level calls for a review of its mitigation, of {all} checked.", Tone.Lead);
        if (ToReassess is { Count: > 0 } reassess)
        {
            yield return new(
                $"Reassessment is due: counted traffic differs from the design's by more than {tolerance}% "
                + $"at {Wording.List(reassess)}. Re-evaluate the traffic, "
                + "and then the project's levels and mitigation.",
                Tone.Caution);
        }
        else if (rows.Exists(HasTraffic))
        {
            yield return new($"Counted traffic is within {tolerance}% of the design's.");
        }
    }

    private static bool HasTraffic(Compliance row) => row.Receptor is { Flow: not null } or { SpeedKmh: not null };

    /// <summary>Those to review come first, since the console and the report show only the first rows.</summary>
    private Table Levels()
    {
        var trigger = Settings.IncreaseTriggerDb is { } db
            ? $", or has risen by more than the project's trigger of {General.Show(db)} dB (6.2)"
            : "";
        return Table.Of("Levels after opening (dB)", rows.OrderByDescending(row => row.NeedsReview), row =>
        [
            new("Receptor", row.Receptor.Id),
            new("Period", row.Receptor.Period),
            new("From", row.Receptor.Modelled ? "model" : "measurement"),
            new("Level", row.Receptor.LevelDb, Tenths, "level"),
            new("Adjustment", row.AdjustmentDb, TenthsChange, "adjustment"),
            new("Adjusted", Cell.Calculated(row.AdjustedDb, "ROUND({level}+{adjustment},1)"), Tenths),
            new("Design", row.Receptor.DesignDb, Tenths, "design"),
            new("Above design", Flagged(Excess(row.AboveDesignDb, "{design}"), row.ExceedsDesign), TenthsChange),
            new("Before", row.Receptor.BeforeDb, Tenths, "before"),
            new("Increase", Flagged(Excess(row.IncreaseDb, "{before}"), row.ExceedsTrigger), TenthsChange),
            new("Result", ResultOf(row)),
        ]).WithoutEmptyColumns().WithNote(
            "A measured level is raised by CRTN's difference where the counted traffic is quieter than the design's "
            + $"(6.1). Mitigation is reviewed where a level is more than 2.0 dB above the design's (6.3){trigger}.");
    }

    private static string ResultOf(Compliance row) => row switch
    {
        { NeedsReview: true } => "Review mitigation",
        { Passed: true } => "Complies",
        _ => "Reassess traffic",
    };

    private static Cell Excess(double? db, string over) =>
        Cell.Calculated(db, "ROUND(ROUND({level}+{adjustment}-" + over + ",6),1)");

    private XyChart? Chart()
    {
        var designs = rows.Select(row => row.Receptor.DesignDb);
        if (designs.Min() is not { } low || designs.Max() is not { } high)
        {
            return null;
        }

        const double limit = Guideline.DesignMarginDb;
        return new(
            "Levels against the design",
            new Axis("Design level (dB)", Whole),
            new Axis("Adjusted level minus design level (dB)", TenthsChange) { Includes = [-1, 3] },
            [
                XySeries.Guide("Limit", (low - 1, limit), (high + 1, limit)),
                new("Within the limit", Palette.Better, Mark.Dots, Dots(exceeds: false)),
                new("Above it", Palette.Worse, Mark.Dots, Dots(exceeds: true)),
            ]);

        List<(double, double)> Dots(bool exceeds) =>
        [
            .. rows.Where(row => row.Receptor.DesignDb is not null && row.ExceedsDesign == exceeds)
                .Select(row => (row.Receptor.DesignDb!.Value, row.AboveDesignDb!.Value)),
        ];
    }

    private Table? Traffic() => Table.Of("Counted against design traffic", rows.Where(HasTraffic), row =>
    [
        new("Receptor", row.Receptor.Id),
        new("Period", row.Receptor.Period),
        .. Figures("flow", Whole, row.Receptor.Flow, row.TrafficDifferences.Contains("flow")),
        .. Figures("km/h", Whole, row.Receptor.SpeedKmh, row.TrafficDifferences.Contains("speed")),
        .. Figures("% heavy", Tenths, row.Receptor.HeavyPercent, row.TrafficDifferences.Contains("heavy_pct")),
        new("Counted minus design (dB)", -row.TrafficDifferenceDb, TenthsChange),
    ]).WithoutEmptyColumns().UnlessEmpty();

    private static HeadedCell[] Figures(string name, NumberFormat format, DesignAndCount? figure, bool differs) =>
    [
        new($"Design {name}", figure?.Design, format),
        new("Counted", figure?.Counted, format),
        new("Change", Flagged(figure?.DifferencePercent, differs), Percent with { Signed = true }),
    ];
}
