using NoiseGis.Reporting.Qgis;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Winners and losers by national income quintile and by zone (TAG 3.3.2, 3.5).</summary>
internal sealed class DistributionTopic(RunResults run) : Topic(run)
{
    private const string Title = "Winners and losers by income";

    private static readonly string[] QuintileNames = ["1 (most deprived)", "2", "3", "4", "5 (least deprived)"];

    /// <summary>The income quintiles, darkest where most deprived. Grey, so that blue and red show on it.</summary>
    public static ColourScale QuintileScale { get; } =
        new([.. QuintileNames.Select((name, i) => new ColourClass(i + 1, name, new Rgb(0xA3A6AB).Towards(new Rgb(0xF3F3F4), i / 4.0)))]);

    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            if (Appraisal.Tables is not null)
            {
                yield break;
            }

            var layer = new LayerBuilder<ZoneResult>(
                "distribution", "Distribution", $"People who gain and lose in each zone in {Settings.ForecastYear}.")
                .Text("id", "Zone (empty for dwellings in none)", row => row.Zone?.Id)
                .Text("option", "Option", row => row.Option)
                .Text("name", "Name", row => row.Zone?.Name)
                .Integer("imd_quintile", "Income quintile (1 is most deprived)", row => row.Quintile)
                .Real("households", "Households in the study area", row => row.Households)
                .Real("increased", "People with more noise", row => row.People.Increased)
                .Real("decreased", "People with less noise", row => row.People.Decreased)
                .Real("unchanged", "People with no change", row => row.People.Unchanged)
                .Real("net_winners", "Net winners (people)", row => row.People.NetWinners)
                .Real("pv", "Present value (£)", row => row.PresentValue);
            yield return new(layer.Build(Appraisal.Zones, Study.ZoneKind(), row => row.Zone?.Geometry), [.. Views()]);
        }
    }

    public override IEnumerable<Section> Report =>
    [
        new(Title, IsAssessed
            ? ForEachOption(option => [Finding(option.Distribution), Chart(option.Distribution), Grades(option)])
            : [NotAssessed]),
    ];

    public override IEnumerable<Section> Sheets =>
        [new(Title, IsAssessed ? ForEachOption(option => [Grades(option)]) : [NotAssessed]) { Tab = "Distribution" }];

    public override IEnumerable<string> Limits => IsAssessed
        ? ["Income quintiles describe areas, not households: a poor household in a rich area is counted with its neighbours."]
        : [];

    private static Paragraph NotAssessed => new("Not assessed: no household has an income quintile. To assess it, give receptors with "
        + "zones that carry the income domain of the Index of Multiple Deprivation, or with a quintile of their own.");

    private bool IsAssessed => Appraisal.Options.Any(option => option.Distribution.IsAssessed);

    public override void Summarise(JsonObject summary)
    {
        foreach (var option in Appraisal.Options)
        {
            var entry = OptionIn(summary, option.Name);
            entry["distribution"] = option.Distribution.Rows.ToJsonArray(row =>
            {
                var group = ToJson(row.People);
                group.Insert(0, "quintile", row.Quintile);
                group["share_of_net_pct"] = Rounded.Percent(row.ShareOfNetPercent);
                group["share_of_population_pct"] = Rounded.Percent(row.ShareOfPopulationPercent);
                group["assessment"] = option.Distribution.IsAssessed ? row.Assessment : "Not assessed";
                return group;
            });
            entry["distribution_unassigned"] = ToJson(option.Distribution.Unassigned);
        }
    }

    private static JsonObject ToJson(Shift people) => new()
    {
        ["increased"] = Rounded.Count(people.Increased),
        ["decreased"] = Rounded.Count(people.Decreased),
        ["unchanged"] = Rounded.Count(people.Unchanged),
        ["net_winners"] = Rounded.Count(people.NetWinners),
    };

    private static Cell GradeOf(QuintileRow row) => new()
    {
        Text = row.Assessment,
        Bold = true,
        Fill = row.Grade == Grade.Neutral
            ? null
            : Rgb.White.Towards(row.Grade > 0 ? Palette.Better : Palette.Worse, 0.14 * Math.Abs((int)row.Grade)),
    };

    private static Paragraph Finding(DistributionTable table) => new(string.Join(' ', table.Rows
        .Where(row => row.Quintile is 1 or Quintiles.Count)
        .Select(row => row.People.All == 0
            ? $"Nobody in the study area lives in the {End(row)} deprived fifth of areas."
            : $"In the {End(row)} deprived fifth of areas, noise falls for {Wording.People(row.People.Decreased)} and rises for "
                + $"{Wording.Count(row.People.Increased)}: {row.Assessment}.")));

    private static string End(QuintileRow row) => row.Quintile == 1 ? "most" : "least";

    private BarChart Chart(DistributionTable table) => new(
        $"People whose noise changes by more than 1 dB in {Settings.ForecastYear}, by income quintile",
        QuintileNames,
        new Axis("People", Whole),
        [
            new("Less noise", Palette.Better, [.. table.Rows.Select(row => row.People.Decreased)]),
            new("More noise", Palette.Worse, [.. table.Rows.Select(row => row.People.Increased)]),
        ]);

    /// <summary>Laid out as the unit's Table 3.</summary>
    private Table Grades(OptionResult option)
    {
        var (table, groups) = (option.Distribution, option.Distribution.Rows);
        string?[] notes =
        [
            "Quintiles are national, on the income domain of the Index of Multiple Deprivation. "
                + "A change counts when it is over 1 dB and the louder level is 45 dB or more.",
            table.NetWinnersCancel
                ? "Winners and losers cancel overall, so F is a share of the groups' net figures added without their signs."
                : null,
            table.Unassigned.All >= 0.5
                ? $"Another {Whole.Show(table.Unassigned.All)} people have no quintile. They are valued, but are not in this table."
                : null,
        ];
        return new Table(
            $"Distributional assessment, {Settings.ForecastYear}",
            [new("Income quintile"), .. QuintileNames.Select(name => new TableColumn(name, Whole)), new("Total", Whole)],
            [
                Row("People with more noise [A]", Whole, row => row.People.Increased),
                Row("People with less noise [B]", Whole, row => row.People.Decreased),
                Row("People with no change [C]", Whole, row => row.People.Unchanged),
                Row("Net winners [D\u00A0=\u00A0B-A], with total [E]", WholeChange, row => row.People.NetWinners),
                Row("Share of all net winners [F\u00A0=\u00A0D/E]", Percent, row => row.ShareOfNetPercent),
                Row("Share of the study area's people", Percent, row => row.ShareOfPopulationPercent),
                [new() { Text = "Assessment", Bold = true }, .. groups.Select(GradeOf), Cell.Empty],
            ])
        { Note = string.Join(' ', notes.OfType<string>()) };

        Cell[] Row(string label, NumberFormat format, Func<QuintileRow, double> value) =>
            [
                label,
                .. groups.Select(row => format.Of(value(row))),
                format.Of(groups.Sum(value)) with { Formula = "SUM({left})", Bold = true },
            ];
    }

    private IEnumerable<LayerView> Views()
    {
        var people = ColourScale.EdgesFor(
            Appraisal.Zones.Select(row => Math.Abs(row.People.NetWinners)).DefaultIfEmpty().Max(), least: 1);
        var pounds = ColourScale.EdgesFor(Appraisal.Zones.Select(row => Math.Abs(row.PresentValue)).DefaultIfEmpty().Max(), least: 100);
        return
        [
            .. ViewsByOption(
                View(
                    "Net winners by zone",
                    "net_winners",
                    ColourScale.Diverging(people, Whole, "net losers", "net winners", aboveIsBetter: true))),
            .. ViewsByOption(
                View("Present value by zone", "pv", ColourScale.Diverging(pounds, Pounds, "loss", "benefit", aboveIsBetter: true))),
            .. IsAssessed
                ? [View("Income quintile", "imd_quintile", QuintileScale) with { Where = [("option", Appraisal.Options[0].Name)] }]
                : Array.Empty<LayerView>(),
        ];

        static LayerView View(string title, string column, ColourScale scale) =>
            new(title, LayerGroup.Zones, new GraduatedStyle(column, scale) { Edge = Rgb.White, SizeMm = 0.3, Opacity = 0.75 });
    }
}
