namespace NoiseGis.Reporting.Topics.Strategies;

/// <summary>A strategy's result, and its entry in the Appraisal Summary Table (TAG 3.3.2, 1.8.10 to 1.8.12).</summary>
internal sealed class StrategyTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Appraisal.Strategy is not null;

    public override IEnumerable<Section> Report =>
        [new("Result", ForEachOption(option => [Figures(option), new Bullets(option.Comments), ByQuintile(option)]))];

    public override IEnumerable<Section> Sheets =>
        [new("Appraisal Summary Table: noise", ForEachOption(Entry), Tab: "Summary table")];

    public override IEnumerable<Assumption> Assumptions =>
    [
        ("Method", "Strategy (TAG Unit 3.3.2, section 1.8)"),
        ("Year of annoyance", Year.Of(ForecastYear)),
        ("Corridors, to each side of a link",
            $"{string.Join(", ", Result.CorridorsM.Select(Wording.Metres))}; each 3 dB quieter than the last"),
        .. Result.Modes.Select(mode => ($"{Names.Label(mode.Mode)} traffic and corridors", Basis(mode))),
        ("Change in annoyance",
            "3% a decibel for road and 2% for rail in corridors above 65 dB; otherwise Table 1 of the unit"),
    ];

    public override IEnumerable<string> Limits =>
    [
        "Each zone has one mean level and one density of people. Where its traffic or its homes are bunched, "
            + "its figure can be far out.",
        "Buildings, cuttings and the ground do not lower the corridors' levels, "
            + "so the numbers annoyed tend to be too high. Use them to compare options.",
    ];

    public override IEnumerable<string> ConsoleLines => Result.Options.SelectMany(option => new[]
    {
        $"  Option {option.Name}, against the Do-Minimum",
        Cases.AnnoyedLine(ForecastYear, option.Annoyed),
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
            entry["zones"] = new JsonObject
            {
                ["better"] = option.Better,
                ["worse"] = option.Worse,
                ["unchanged"] = option.Unchanged,
            };
            entry["comments"] = option.Comments.ToJson();
        }
    }

    private static string Basis(StrategyMode mode) =>
        (mode.TrafficFromLinks ? "Links cut by zones. " : "The zones' totals. ")
        + (mode.TrueCorridors
            ? "Dissolved buffers of the links, leaving out tunnels"
            : "Network length times width, within the zone's area");

    private List<Block?> ForEachOption(Func<StrategyOption, IEnumerable<Block?>> blocks) =>
        [.. Result.Options.SelectMany(option => Headed(option.Name, blocks(option)))];

    private KeyFigures Figures(StrategyOption option) => new(
    [
        new(
            $"Net change in people annoyed, {ForecastYear}",
            WholeChange.Of(option.Annoyed.Change),
            $"{Whole.Show(option.Annoyed.DoSomething)} with the strategy, "
                + $"{Whole.Show(option.Annoyed.DoMinimum)} without",
            IsGain(-option.Annoyed.Change)),
        new("Zones better", Whole.Of(option.Better), "Fewer people annoyed", IsGain(option.Better)),
        new("Zones worse", Whole.Of(option.Worse), "More people annoyed", IsGain(-option.Worse)),
        new("Zones unchanged", Whole.Of(option.Unchanged)),
    ]);

    private IEnumerable<Block?> Entry(StrategyOption option) =>
    [
        Cases.Compared(
            "Quantitative",
            $"People likely to be annoyed, {ForecastYear}",
            Result.Modes.Select(each => new Measure(Names.Label(each.Mode), option.AnnoyedBy(each.Mode))))
            .WithSums("All"),
        Figures(option) with { Title = "Overall assessment" },
        new Bullets(option.Comments, "Qualitative comments"),
        ByQuintile(option),
    ];

    /// <summary>A start for the qualitative distributional appraisal that a strategy needs (3.3.6).</summary>
    private Table? ByQuintile(StrategyOption option)
    {
        var groups = Enumerable.Range(1, Quintiles.Count)
            .Select(quintile => new Measure($"{quintile}", option.AnnoyedInQuintile(quintile)));
        if (Study.Zones.Any(zone => zone.ImdQuintile is null))
        {
            groups = groups.Append(new("None", option.AnnoyedInQuintile(null)));
        }

        return Study.Zones.Any(zone => zone.ImdQuintile is not null)
            ? Cases.Compared("People annoyed, by their zone's income", "Income quintile (1 is most deprived)", groups)
                .WithSums("All")
            : null;
    }
}
