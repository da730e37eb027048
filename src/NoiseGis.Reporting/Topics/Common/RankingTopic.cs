using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Common;

/// <summary>Several options side by side: plans ranked by present value, strategies by people annoyed (TAG 3.3.2, 1.4.7).</summary>
internal sealed class RankingTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.Scenarios.Options.Count > 1 && Entries.Count > 1;

    public override IEnumerable<Section> Report => [new("Options ranked", [.. Finding(), Ranking(), Chart()])];

    public override IEnumerable<Section> Sheets => [new("Options ranked", [.. Finding(), Ranking()])];

    public override IEnumerable<string> ConsoleLines =>
        [$"  Ranked by {Criterion}: {string.Join(", ", Ranked.Select(entry => $"{RankOf(entry)} {entry.Name}"))}"];

    private bool IsValued => Appraisal.Strategy is null;

    private string Criterion => IsValued ? "present value" : "people annoyed";

    // Rounded as summary.json shows them, so that options which look equal share a rank.
    private List<Entry> Entries => field ??= Appraisal.Strategy is { } strategy
        ? [.. strategy.Options.Select(
            option => new Entry(option.Name, 0, Rounded.Count(option.Annoyed.Change), option.Better, option.Worse))]
        : [.. Appraisal.Options.Select(option => new Entry(
            option.Name, Rounded.Pounds(option.PresentValue), Rounded.Count(option.Annoyed.Change), option.Day.Decreased,
            option.Day.Increased))];

    private IEnumerable<Entry> Ranked => Entries.OrderBy(RankOf);

    public override void Summarise(JsonObject summary) => summary["ranking"] = Ranked.ToJsonArray(entry => new JsonObject
    {
        ["rank"] = RankOf(entry),
        ["option"] = entry.Name,
        ["pv"] = IsValued ? entry.PresentValue : null,
        ["annoyed_change"] = entry.AnnoyedChange,
        ["rank_by_annoyance"] = AnnoyanceRankOf(entry),
    });

    private int RankOf(Entry entry) =>
        IsValued ? 1 + Entries.Count(other => other.PresentValue > entry.PresentValue) : AnnoyanceRankOf(entry);

    private int AnnoyanceRankOf(Entry entry) => 1 + Entries.Count(other => other.AnnoyedChange < entry.AnnoyedChange);

    private IEnumerable<Block> Finding()
    {
        var best = Entries.Where(entry => RankOf(entry) == 1).Select(entry => entry.Name).ToList();
        yield return new Paragraph(
            best is [var only]
                ? $"Option {only} ranks first on {Criterion}."
                : $"Options {string.Join(" and ", best)} rank equal first on {Criterion}.",
            Tone.Lead);
        if (Entries.Exists(entry => RankOf(entry) != AnnoyanceRankOf(entry)))
        {
            yield return new Paragraph("Present value and people annoyed put the options in different orders.", Tone.Caution);
        }
    }

    private Table Ranking()
    {
        TableColumn annoyed = new($"Change in people annoyed, {Settings.ForecastYear}", WholeChange);
        return IsValued
            ? new(
                null,
                [
                    new("Option"), new("Rank", Whole), new("Present value", Pounds), annoyed, new("Rank by people annoyed", Whole),
                    new("Households quieter", Whole), new("Households louder", Whole),
                ],
                [
                    .. Ranked.Select(
                        e => new Cell[] { e.Name, RankOf(e), e.PresentValue, e.AnnoyedChange, AnnoyanceRankOf(e), e.Better, e.Worse }),
                ])
            : new(
                null,
                [new("Option"), new("Rank", Whole), annoyed, new("Zones better", Whole), new("Zones worse", Whole)],
                [.. Ranked.Select(e => new Cell[] { e.Name, RankOf(e), e.AnnoyedChange, e.Better, e.Worse })]);
    }

    private BarChart Chart()
    {
        var axis = IsValued ? new Axis("Present value of benefit", Pounds) : new Axis("Change in people annoyed", WholeChange);
        var bars = new BarSeries(
            axis.Title, Palette.Better, [.. Ranked.Select(entry => IsValued ? entry.PresentValue : entry.AnnoyedChange)]);
        return new($"{axis.Title}, by option", [.. Ranked.Select(entry => entry.Name)], axis,
            [bars with { Colours = [.. bars.Values.Select(value => value > 0 == IsValued ? Palette.Better : Palette.Worse)] }]);
    }

    /// <param name="Better">Households for a plan; zones for a strategy.</param>
    private sealed record Entry(string Name, double PresentValue, double AnnoyedChange, double Better, double Worse);
}
