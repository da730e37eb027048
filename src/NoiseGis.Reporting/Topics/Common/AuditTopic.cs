using NoiseGis.Gis.Crs;

namespace NoiseGis.Reporting.Topics.Common;

/// <summary>What a reviewer checks last: the assumptions, limits, warnings and the inputs' fingerprints.</summary>
internal sealed class AuditTopic(RunResults run, CoordinateReference crs, IReadOnlyList<Topic> others) : Topic(run)
{
    public override IEnumerable<Section> Report =>
        AllLimits() is { } limits ? [.. Sections(), new("Limits", [limits])] : Sections();

    public override IEnumerable<Section> Sheets =>
        AllLimits() is { } limits ? Sections(new Heading("Limits"), limits) : Sections();

    public override IEnumerable<Assumption> Assumptions =>
    [
        ("Modelled years", string.Join(", ", Scenarios.Years)),
        ("Options, each against the Do-Minimum", string.Join(", ", Scenarios.Options)),
        .. others.SelectMany(topic => topic.Assumptions),
        ("Coordinate system", crs.IsLocal ? null : crs.ToString()),
        ("Calculated by", $"NoiseGis {Product.Version}"),
    ];

    public override void Summarise(JsonObject summary)
    {
        summary["warnings"] = Run.Warnings.ToJson();
        summary["run"] = new JsonObject
        {
            ["version"] = Product.Version,
            ["inputs"] = Study.Given.Inputs.ToJson(),
            ["points_predicted"] = Run.Effort.PointsPredicted,
            ["points_reused"] = Run.Effort.PointsReused,
            ["tiles_predicted"] = Run.Effort.TilesPredicted,
            ["tiles_reused"] = Run.Effort.TilesReused,
            ["seconds"] = new JsonObject
            {
                ["read"] = Rounded.Seconds(Run.Times.Read),
                ["predict"] = Rounded.Seconds(Run.Times.Predict),
                ["appraise"] = Rounded.Seconds(Run.Times.Appraise),
            },
        };
    }

    private Section[] Sections(params Block[] afterAssumptions) =>
    [
        new("Assumptions", [Table.Facts(null, Assumptions.Where(row => !row.Value.IsEmpty)), .. afterAssumptions]),
        new("Warnings", [Warnings()]),
        new("Inputs", [Inputs()]),
    ];

    private Bullets? AllLimits()
    {
        var limits = others.SelectMany(topic => topic.Limits).OfType<string>().ToList();
        return limits.Count == 0 ? null : new(limits);
    }

    private Block Warnings() => Run.Warnings.Count == 0
        ? new Paragraph("None. Nothing in the inputs was repaired, defaulted or left out.")
        : Table.Of(null, Run.Warnings.OrderBy(warning => !warning.IsCaution), warning =>
        [
            new("Code", warning.Code),
            new("Count", warning.Count, Whole),
            new("What happened", (warning.IsCaution ? "Caution: " : "") + warning.WithExamples(5)),
        ]);

    private Table Inputs() => Table.Of(null, Study.Given.Inputs, input =>
    [
        new("Input", input.Name),
        new("Source", input.Source),
        new("Features", input.Features, Whole),
        new("SHA-256", input.Sha256, IsCode: true),
    ]).WithNote(
        "Any change to an input changes its fingerprint, so these tie the results to the exact data behind them.");
}
