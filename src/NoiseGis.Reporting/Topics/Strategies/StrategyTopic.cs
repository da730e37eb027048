using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Strategies;

/// <summary>A strategy's result, and its entry in the Appraisal Summary Table (TAG 3.3.2, 1.8.10 to 1.8.12).</summary>
internal sealed class StrategyTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Appraisal.Strategy is not null;

    public override IEnumerable<Section> Report =>
        [new("Result", ForEach(option => [Figures(option), new Bullets(option.Comments), .. ByQuintile(option)]))];

    public override IEnumerable<Section> Sheets => [new("Appraisal Summary Table: noise", ForEach(Entry)) { Tab = "Summary table" }];

    public override IEnumerable<(string Label, Cell Value)> Assumptions =>
    [
        ("Method", "Strategy (TAG Unit 3.3.2, section 1.8)"),
        ("Year of annoyance", Year.Of(Settings.ForecastYear)),
        ("Corridors, to each side of a link",
            $"{string.Join(", ", Result.CorridorsM.Select(Wording.Metres))}; each 3 dB quieter than the last"),
        .. Result.Modes.Select(mode => ($"{Names.Label(mode.Mode)} traffic and corridors", (Cell)(
            (mode.TrafficFromLinks ? "Links cut by zones. " : "The zones' totals. ")
            + (mode.TrueCorridors
                ? "Dissolved buffers of the links, leaving out tunnels"
                : "Network length times width, within the zone's area")))),
        ("Change in annoyance", "3% a decibel for road and 2% for rail in corridors above 65 dB; otherwise Table 1 of the unit"),
    ];

    public override IEnumerable<string> Limits =>
    [
        "Each zone has one mean level and one density of people. Where its traffic or its homes are bunched, "
            + "its figure can be far out.",
        "Buildings, cuttings and the ground do not lower the corridors' levels, so the numbers annoyed tend to be too high. "
            + "Use them to compare options.",
    ];

    public override IEnumerable<string> ConsoleLines => Result.Options.SelectMany(option => new[]
    {
        $"  Option {option.Name}, against the Do-Minimum",
        $"    People annoyed in {Settings.ForecastYear}:    {Whole.Show(option.Annoyed.DoMinimum)} without, "
            + $"{Whole.Show(option.Annoyed.DoSomething)} with ({WholeChange.Show(option.Annoyed.Change)})",
        $"    Zones:                     {Whole.Show(option.Better)} better, {Whole.Show(option.Worse)} worse, "
            + $"{Whole.Show(option.Unchanged)} unchanged",
    });

    private StrategyResult Result => Appraisal.Strategy!;

    public override void Summarise(JsonObject summary)
    {
        foreach (var option in Result.Options)
        {
            var entry = OptionIn(summary, option.Name);
            entry["pv"] = null;
            entry["annoyed"] = option.Annoyed.ToJson();
            entry["annoyed_by_mode"] = Result.Modes.ToJsonObject(
                each => Names.Key(each.Mode), each => option.AnnoyedBy(each.Mode).ToJson());
            entry["zones"] = new JsonObject { ["better"] = option.Better, ["worse"] = option.Worse, ["unchanged"] = option.Unchanged };
            entry["comments"] = option.Comments.ToJsonArray(comment => comment);
        }
    }

    private List<Block> ForEach(Func<StrategyOption, IEnumerable<Block>> blocks) =>
        [
            .. Result.Options.SelectMany(
                option => Result.Options.Count > 1 ? blocks(option).Prepend(new Heading($"Option {option.Name}")) : blocks(option)),
        ];

    private KeyFigures Figures(StrategyOption option) => new(
    [
        new(
            $"Net change in people annoyed, {Settings.ForecastYear}",
            WholeChange.Of(option.Annoyed.Change),
            $"{Whole.Show(option.Annoyed.DoSomething)} with the strategy, {Whole.Show(option.Annoyed.DoMinimum)} without",
            Math.Abs(option.Annoyed.Change) < 0.5 ? null : option.Annoyed.Change < 0),
        new("Zones better", Whole.Of(option.Better), "Fewer people annoyed", option.Better > 0 ? true : null),
        new("Zones worse", Whole.Of(option.Worse), "More people annoyed", option.Worse > 0 ? false : null),
        new("Zones unchanged", Whole.Of(option.Unchanged)),
    ]);

    private IEnumerable<Block> Entry(StrategyOption option) =>
    [
        Annoyed(
            "Quantitative", $"People likely to be annoyed, {Settings.ForecastYear}",
            [.. Result.Modes.Select(each => (Names.Label(each.Mode), option.AnnoyedBy(each.Mode)))]),
        Figures(option) with { Title = "Overall assessment" },
        new Bullets(option.Comments) { Title = "Qualitative comments" },
        .. ByQuintile(option),
    ];

    /// <summary>A start for the qualitative distributional appraisal that the unit asks of a strategy (3.3.6).</summary>
    private IEnumerable<Block> ByQuintile(StrategyOption option)
    {
        if (Study.Zones.Any(zone => zone.ImdQuintile is not null))
        {
            var groups = Enumerable.Range(1, Quintiles.Count).Select(quintile => (int?)quintile)
                .Concat(Study.Zones.Any(zone => zone.ImdQuintile is null) ? [null] : []);
            yield return Annoyed(
                "People annoyed, by their zone's income", "Income quintile (1 is most deprived)",
                [.. groups.Select(quintile => (quintile is null ? "None" : $"{quintile}", option.AnnoyedInQuintile(quintile)))]);
        }
    }

    private static Table Annoyed(string title, string heading, (string Label, CasePair People)[] rows) => new Table(
        title,
        [new(heading), new("Do-Minimum", Whole), new("Do-Something", Whole), new("Change", WholeChange)],
        [.. rows.Select(row => new Cell[] { row.Label, row.People.DoMinimum, row.People.DoSomething, row.People.Change })])
            .WithSums("All");
}
