using NoiseGis.Gis.Crs;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Common;

/// <summary>What a reviewer checks last: every topic's assumptions and limits, the warnings, and the inputs' fingerprints.</summary>
internal sealed class AuditTopic(RunResults run, CoordinateReference crs, IReadOnlyList<Topic> others) : Topic(run)
{
    public override IEnumerable<Section> Report =>
    [
        new("Assumptions", [AssumptionsTable]),
        new("Warnings", [WarningsTable]),
        new("Inputs", [InputsTable]),
        .. LimitsList.Items.Count == 0 ? [] : new[] { new Section("Limits", [LimitsList]) },
    ];

    public override IEnumerable<Section> Sheets =>
    [
        new("Assumptions", [AssumptionsTable, .. LimitsList.Items.Count == 0 ? [] : new Block[] { new Heading("Limits"), LimitsList }]),
        new("Warnings", [WarningsTable]),
        new("Inputs", [InputsTable]),
    ];

    private Table AssumptionsTable => Table.Facts(null, [
        ("Modelled years", string.Join(", ", Study.Scenarios.Years)),
        ("Options, each against the Do-Minimum", string.Join(", ", Study.Scenarios.Options)),
        .. others.SelectMany(topic => topic.Assumptions),
        .. crs.IsLocal ? [] : new (string, Cell)[] { ("Coordinate system", crs.ToString()) },
        ("Calculated by", $"NoiseGis {Product.Version}"),
    ]);

    private Bullets LimitsList => new([.. others.SelectMany(topic => topic.Limits)]);

    private Block WarningsTable => Run.Warnings.Count == 0
        ? new Paragraph("None. Nothing in the inputs was repaired, defaulted or left out.")
        : new Table(
            null,
            [new("Code"), new("Count", Whole), new("What happened")],
            [
                .. Run.Warnings.OrderBy(warning => !warning.IsCaution).Select(warning => new Cell[]
                {
                    warning.Code, warning.Count, (warning.IsCaution ? "Caution: " : "") + warning.WithExamples(5),
                }),
            ]);

    private Table InputsTable => new(
        null,
        [new("Input"), new("Source"), new("Features", Whole), new("SHA-256") { IsCode = true }],
        [.. Study.Given.Inputs.Select(input => new Cell[] { input.Name, input.Source, input.Features, input.Sha256 })])
    {
        Note = "Any change to an input changes its fingerprint, so these tie the results to the exact data behind them.",
    };

    public override void Summarise(JsonObject summary)
    {
        summary["warnings"] = Run.Warnings.ToJson();
        summary["run"] = new JsonObject
        {
            ["version"] = Product.Version,
            ["inputs"] = Study.Given.Inputs.ToJsonArray(input => new JsonObject
            {
                ["name"] = input.Name,
                ["source"] = input.Source,
                ["sha256"] = input.Sha256,
                ["features"] = input.Features,
            }),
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
}
