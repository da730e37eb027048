namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Winners and losers by national income quintile and by zone (TAG 3.3.2, 3.5).</summary>
internal sealed class DistributionTopic(RunResults run) : PlanTopic(run)
{
    private const string Title = "Winners and losers by income";

    private static readonly string[] QuintileNames = ["1 (most deprived)", "2", "3", "4", "5 (least deprived)"];

    /// <summary>The income quintiles, darkest where most deprived. Grey, so that blue and red show on it.</summary>
    public static ColourScale QuintileScale { get; } = new([.. QuintileNames.Select((name, i) =>
        new ColourClass(i + 1, name, new Rgb(0xA3A6AB).Towards(new Rgb(0xF3F3F4), i / 4.0)))]);

    public override IEnumerable<Section> Report =>
        [SectionOf(option => [Finding(option.Distribution), Chart(option.Distribution), Grades(option.Distribution)])];

    public override IEnumerable<Section> Sheets => [SectionOf(option => [Grades(option.Distribution)])];

    public override IEnumerable<string> Limits => IsAssessed
        ? ["Income quintiles describe areas, not households: "
            + "a poor household in a rich area is counted with its neighbours."]
        : [];

    private static Paragraph NotAssessed => new(
        "Not assessed: no household has an income quintile. To assess it, give receptors with zones that carry "
        + "the income domain of the Index of Multiple Deprivation, or with a quintile of their own.");

    private bool IsAssessed => Options.Any(option => option.Distribution.IsAssessed);

    public override StyledLayer? Layer()
    {
        var layer = new LayerBuilder<ZoneResult>(
                "distribution", "Distribution", $"People who gain and lose in each zone in {ForecastYear}.")
            .Text("id", "Zone (empty for dwellings in none)", row => row.Zone?.Id)
            .Text("option", "Option", row => row.Option)
            .Text("name", "Name", row => row.Zone?.Name)
            .Integer("imd_quintile", "Income quintile (1 is most deprived)", row => row.Quintile)
            .Real("households", "Households in the study area", row => row.Households)
            .Real("increased", "People with more noise", row => row.People.Increased)
            .Real("decreased", "People with less noise", row => row.People.Decreased)
            .Real("unchanged", "People with no change", row => row.People.Unchanged)
            .Real("net_winners", "Net winners (people)", row => row.People.NetWinners)
            .Real("pv", "Present value (£)", row => row.PresentValue)
            .Build(Appraisal.Zones, Study.ZoneKind(), row => row.Zone?.Geometry);
        return HasDwellings ? new(layer, Views()) : null;
    }

    protected override void Summarise(OptionResult option, JsonObject entry)
    {
        entry["distribution"] = option.Distribution.Rows.ToJsonArray(row =>
        {
            var group = WithNetWinners(row.People);
            group.Insert(0, "quintile", row.Quintile);
            group["share_of_net_pct"] = Rounded.Percent(row.ShareOfNetPercent);
            group["share_of_population_pct"] = Rounded.Percent(row.ShareOfPopulationPercent);
            group["assessment"] = option.Distribution.IsAssessed ? row.Assessment : "Not assessed";
            return group;
        });
        entry["distribution_unassigned"] = WithNetWinners(option.Distribution.Unassigned);
    }

    private static JsonObject WithNetWinners(Shift people)
    {
        var json = people.ToJson();
        json["net_winners"] = Rounded.Count(people.NetWinners);
        return json;
    }

    private Section SectionOf(Func<OptionResult, IEnumerable<Block>> blocks) =>
        new(Title, IsAssessed ? ForEachOption(blocks) : [NotAssessed], Tab: "Distribution");

    private static Cell GradeOf(QuintileRow row) => new()
    {
        Text = row.Assessment,
        Bold = true,
        Fill = row.Grade == Grade.Neutral
            ? null
            : Rgb.White.Towards(row.Grade > 0 ? Palette.Better : Palette.Worse, 0.14 * Math.Abs((int)row.Grade)),
    };

    private static Paragraph Finding(DistributionTable table) =>
        new($"{Fortunes(table.Rows[0], "most")} {Fortunes(table.Rows[^1], "least")}");

    private static string Fortunes(QuintileRow row, string end) => row.People.All == 0
        ? $"Nobody in the study area lives in the {end} deprived fifth of areas."
        : $"In the {end} deprived fifth of areas, noise falls for {Wording.People(row.People.Decreased)} "
            + $"and rises for {Wording.Count(row.People.Increased)}: {row.Assessment}.";

    private BarChart Chart(DistributionTable table) => new(
        $"People whose noise changes by more than 1 dB in {ForecastYear}, by income quintile",
        QuintileNames,
        new Axis("People", Whole),
        [
            new("Less noise", Palette.Better, [.. table.Rows.Select(row => row.People.Decreased)]),
            new("More noise", Palette.Worse, [.. table.Rows.Select(row => row.People.Increased)]),
        ]);

    /// <summary>Laid out as the unit's Table 3.</summary>
    private Table Grades(DistributionTable table)
    {
        string?[] notes =
        [
            "Quintiles are national, on the income domain of the Index of Multiple Deprivation. "
                + "A change counts when it is over 1 dB and the louder level is 45 dB or more.",
            table.NetWinnersCancel
                ? "Winners and losers cancel overall, "
                    + "so F is a share of the groups' net figures added without their signs."
                : null,
            table.Unassigned.All >= 0.5
                ? $"Another {Whole.Show(table.Unassigned.All)} people have no quintile. "
                    + "They are valued, but are not in this table."
                : null,
        ];
        return new Table(
            $"Distributional assessment, {ForecastYear}",
            [new("Income quintile"), .. QuintileNames.Append("Total").Select(name => new TableColumn(name, Whole))],
            [
                Row("People with more noise [A]", Whole, row => row.People.Increased),
                Row("People with less noise [B]", Whole, row => row.People.Decreased),
                Row("People with no change [C]", Whole, row => row.People.Unchanged),
                Row("Net winners [D\u00A0=\u00A0B-A], with total [E]", WholeChange, row => row.People.NetWinners),
                Row("Share of all net winners [F\u00A0=\u00A0D/E]", Percent, row => row.ShareOfNetPercent),
                Row("Share of the study area's people", Percent, row => row.ShareOfPopulationPercent),
                [new() { Text = "Assessment", Bold = true }, .. table.Rows.Select(GradeOf), Cell.Empty],
            ]).WithNote(string.Join(' ', notes.OfType<string>()));

        Cell[] Row(string label, NumberFormat format, Func<QuintileRow, double> value) =>
        [
            label,
            .. table.Rows.Select(row => format.Of(value(row))),
            format.Of(table.Rows.Sum(value)) with { Formula = "SUM({left})", Bold = true },
        ];
    }

    private List<LayerView> Views()
    {
        var people = ColourScale.EdgesFor(Appraisal.Zones.Select(row => row.People.NetWinners), least: 1);
        var pounds = ColourScale.EdgesFor(Appraisal.Zones.Select(row => row.PresentValue), least: 100);
        var winners = ColourScale.Diverging(people, Whole, "net losers", "net winners", aboveIsBetter: true);
        var money = ColourScale.Diverging(pounds, Pounds, "loss", "benefit", aboveIsBetter: true);
        List<LayerView> views =
        [
            .. ViewsByOption(View("Net winners by zone", "net_winners", winners)),
            .. ViewsByOption(View("Present value by zone", "pv", money)),
        ];
        var income = View("Income quintile", "imd_quintile", QuintileScale);
        return IsAssessed ? [.. views, income with { Where = [("option", Options[0].Name)] }] : views;

        static LayerView View(string title, string column, ColourScale scale) => new(
            title,
            LayerGroup.Zones,
            new GraduatedStyle(column, scale) { Edge = Rgb.White, SizeMm = 0.3, Opacity = 0.75 });
    }
}
