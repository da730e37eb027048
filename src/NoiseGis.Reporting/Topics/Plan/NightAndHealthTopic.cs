using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Households with more and less noise by day and night, annoyance by mode, and the effects on health.</summary>
internal sealed class NightAndHealthTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<Section> Report =>
        Appraisal.Options.Any(option => option.Night is not null || Measures(option).Any()) ? Sheets : [];

    public override IEnumerable<Section> Sheets =>
        [
            new("Day, night and health",
                ForEachOption(option => Measures(option).Any() ? [Households(option), People(option)] : [Households(option)])),
        ];

    public override IEnumerable<string> Limits =>
        Study.LevelSource == LevelSource.Predicted && Appraisal.Options.Any(option => option.Health.Count > 0)
        ? ["Lden and Lnight for roads are estimated from the 18-hour level, "
            + "so they cannot show a change in the share of traffic that runs at night."]
        : [];

    public override void Summarise(JsonObject summary)
    {
        foreach (var option in Appraisal.Options)
        {
            var entry = OptionIn(summary, option.Name);
            entry["households_above_80"] = Rounded.Count(option.Above80.DoSomething);
            entry["households_by_day"] = ToJson(option.Day);
            entry["households_by_night"] = option.Night is { } night ? ToJson(night) : null;
            entry["annoyed_by_mode"] = option.AnnoyedByMode.ToJsonObject(each => Names.Key(each.Mode), each => each.Annoyed.ToJson());
            entry["highly_annoyed"] = ByMode(option, each => each.HighlyAnnoyed);
            entry["highly_sleep_disturbed"] = ByMode(option, each => each.HighlySleepDisturbed);
        }
    }

    private static JsonObject ToJson(Shift households) => new()
    {
        ["increased"] = Rounded.Count(households.Increased),
        ["decreased"] = Rounded.Count(households.Decreased),
        ["unchanged"] = Rounded.Count(households.Unchanged),
    };

    private static JsonObject ByMode(OptionResult option, Func<HealthResult, CasePair?> people) =>
        option.Health.Where(each => people(each) is not null)
            .ToJsonObject(each => Names.Key(each.Mode), each => people(each)!.Value.ToJson());

    private static IEnumerable<(string Label, CasePair People)> Measures(OptionResult option)
    {
        (string Label, CasePair? People)[] all =
        [
            .. option.AnnoyedByMode.Where(_ => option.AnnoyedByMode.Count > 1)
                .Select(each => ($"Annoyed by {Names.Key(each.Mode)} alone (TAG Table 1)", (CasePair?)each.Annoyed)),
            .. option.Health.Select(each => ($"Highly annoyed by {Names.Key(each.Mode)} (Lden)", each.HighlyAnnoyed)),
            .. option.Health.Select(each => ($"Highly sleep disturbed by {Names.Key(each.Mode)} (Lnight)", each.HighlySleepDisturbed)),
        ];
        return all.Where(each => each.People is not null).Select(each => (each.Label, each.People!.Value));
    }

    private Table Households(OptionResult option)
    {
        return new(
            $"Households by their change in noise, {Settings.ForecastYear}",
            [new("Period"), new("More noise", Whole), new("Less noise", Whole), new("No change", Whole)],
            option.Night is { } night
                ? [Row("Day (LAeq,18h)", option.Day), Row("Night (Lnight)", night)]
                : [Row("Day (LAeq,18h)", option.Day)])
        {
            Note = "A change counts when it is over 1 dB and the louder level is at least 45 dB by day, or 40 dB by night.",
        };

        static Cell[] Row(string period, Shift households) =>
            [period, households.Increased, households.Decreased, households.Unchanged];
    }

    private Table People(OptionResult option) => new(
        $"People affected, {Settings.ForecastYear}",
        [new("Measure"), new("Do-Minimum", Whole), new("Do-Something", Whole), new("Change", WholeChange)],
        [
            .. Measures(option)
                .Select(each => new Cell[] { each.Label, each.People.DoMinimum, each.People.DoSomething, each.People.Change }),
        ])
    {
        Note = "The rows overlap, so they must not be added." + (option.Health.Count == 0
            ? ""
            : " Highly annoyed and highly sleep disturbed follow Directive (EU) 2020/367. "
                + "They are not part of the TAG unit, and are not valued."),
    };
}
