namespace NoiseGis.Reporting.Topics.Common;

/// <summary>Options side by side: plans by present value, strategies by people annoyed (TAG 3.3.2, 1.4.7).</summary>
internal sealed class RankingTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Entries.Count > 1;

    public override IEnumerable<Section> Sheets =>
        [new("Options ranked", [Finding(), Caution(), Ranking(), Chart()])];

    public override IEnumerable<string> ConsoleLines =>
        [$"  Ranked by {Criterion}: {string.Join(", ", Ranked.Select(entry => $"{RankOf(entry)} {entry.Name}"))}"];

    private bool IsValued => Appraisal.Strategy is null;

    private string Criterion => IsValued ? "present value" : "people annoyed";

    private List<Entry> Entries =>
        field ??= [.. Appraisal.Strategy?.Options.Select(EntryOf) ?? Appraisal.Options.Select(EntryOf)];

    private IEnumerable<Entry> Ranked => Entries.OrderBy(RankOf);

    public override void Summarise(JsonObject summary) =>
        summary["ranking"] = Ranked.ToJsonArray(entry => new JsonObject
        {
            ["rank"] = RankOf(entry),
            ["option"] = entry.Name,
            ["pv"] = entry.PresentValue,
            ["annoyed_change"] = entry.AnnoyedChange,
            ["rank_by_annoyance"] = AnnoyanceRankOf(entry),
        });

    private static Entry EntryOf(StrategyOption option) =>
        new(option.Name, null, Rounded.Count(option.Annoyed.Change), option.Better, option.Worse);

    private static Entry EntryOf(OptionResult option) => new(
        option.Name,
        Rounded.Pounds(option.PresentValue),
        Rounded.Count(option.Annoyed.Change),
        option.Day.Decreased,
        option.Day.Increased);

    private int RankOf(Entry entry) =>
        IsValued ? 1 + Entries.Count(other => other.PresentValue > entry.PresentValue) : AnnoyanceRankOf(entry);

    private int AnnoyanceRankOf(Entry entry) => 1 + Entries.Count(other => other.AnnoyedChange < entry.AnnoyedChange);

    private Paragraph Finding()
    {
        var best = Entries.Where(entry => RankOf(entry) == 1).Select(entry => entry.Name).ToList();
        return new(
            best is [var only]
                ? $"Option {only} ranks first on {Criterion}."
                : $"Options {string.Join(" and ", best)} rank equal first on {Criterion}.",
            Tone.Lead);
    }

    private Paragraph? Caution() => Entries.Exists(entry => RankOf(entry) != AnnoyanceRankOf(entry))
        ? new("Present value and people annoyed put the options in different orders.", Tone.Caution)
        : null;

    private Table Ranking() => Table.Of(null, Ranked, entry =>
    [
        new("Option", entry.Name),
        new("Rank", RankOf(entry), Whole),
        new("Present value", entry.PresentValue, Pounds),
        new($"Change in people annoyed, {ForecastYear}", entry.AnnoyedChange, WholeChange),
        new("Rank by people annoyed", IsValued ? AnnoyanceRankOf(entry) : Cell.Empty, Whole),
        new(IsValued ? "Households quieter" : "Zones better", entry.Better, Whole),
        new(IsValued ? "Households louder" : "Zones worse", entry.Worse, Whole),
    ]).WithoutEmptyColumns();

    private BarChart Chart()
    {
        Axis axis = IsValued ? new("Present value of benefit", Pounds) : new("Change in people annoyed", WholeChange);
        var values = Ranked.Select(entry => entry.PresentValue ?? entry.AnnoyedChange).ToList();
        var bars = new BarSeries(axis.Title, Palette.Better, values)
        {
            Colours = values.ConvertAll(value => IsBetter(value) ? Palette.Better : Palette.Worse),
        };
        return new($"{axis.Title}, by option", [.. Ranked.Select(entry => entry.Name)], axis, [bars]);

        bool IsBetter(double value) => IsValued ? value > 0 : value <= 0;
    }

    /// <summary>Rounded as summary.json shows them, so that options which look equal share a rank.</summary>
    /// <param name="PresentValue">Null for a strategy.</param>
    /// <param name="Better">Households for a plan; zones for a strategy.</param>
    private sealed record Entry(string Name, double? PresentValue, double AnnoyedChange, double Better, double Worse);
}
