namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Households with more and less noise by day and night, annoyance by mode, and effects on health.</summary>
internal sealed class NightAndHealthTopic(RunResults run) : PlanTopic(run)
{
    public override IEnumerable<Section> Report =>
        Options.Any(option => option.Night is not null || Measures(option).Any()) ? Sheets : [];

    public override IEnumerable<Section> Sheets =>
        [new("Day, night and health", ForEachOption(option => [Households(option), People(option)]))];

    public override IEnumerable<string> Limits =>
        Study.LevelSource == LevelSource.Predicted && Options.Any(option => option.Health.Count > 0)
            ? ["Lden and Lnight for roads are estimated from the 18-hour level, "
                + "so they cannot show a change in the share of traffic that runs at night."]
            : [];

    protected override void Summarise(OptionResult option, JsonObject entry)
    {
        entry["households_above_80"] = Rounded.Count(option.Above80.DoSomething);
        entry["households_by_day"] = option.Day.ToJson();
        entry["households_by_night"] = option.Night?.ToJson();
        entry["annoyed_by_mode"] =
            option.AnnoyedByMode.ToJsonObject(each => Names.Key(each.Mode), each => each.Annoyed.ToJson());
        entry["highly_annoyed"] = ByMode(option, each => each.HighlyAnnoyed);
        entry["highly_sleep_disturbed"] = ByMode(option, each => each.HighlySleepDisturbed);
    }

    private static JsonObject ByMode(OptionResult option, Func<HealthResult, CasePair?> people) => option.Health
        .Where(each => people(each) is not null)
        .ToJsonObject(each => Names.Key(each.Mode), each => people(each)?.ToJson());

    private static IEnumerable<Measure> Measures(OptionResult option)
    {
        var alone = option.AnnoyedByMode.Count > 1 ? option.AnnoyedByMode : [];
        Measure?[] all =
        [
            .. alone.Select(each => Of($"Annoyed by {Names.Key(each.Mode)} alone (TAG Table 1)", each.Annoyed)),
            .. option.Health.Select(each => Of($"Highly annoyed by {Names.Key(each.Mode)} (Lden)", each.HighlyAnnoyed)),
            .. option.Health.Select(each =>
                Of($"Highly sleep disturbed by {Names.Key(each.Mode)} (Lnight)", each.HighlySleepDisturbed)),
        ];
        return all.OfType<Measure>();

        static Measure? Of(string label, CasePair? people) => people is { } known ? new(label, known) : null;
    }

    private Table Households(OptionResult option)
    {
        var day = Row("Day (LAeq,18h)", option.Day);
        return new Table(
            $"Households by their change in noise, {ForecastYear}",
            [new("Period"), new("More noise", Whole), new("Less noise", Whole), new("No change", Whole)],
            option.Night is { } night ? [day, Row("Night (Lnight)", night)] : [day]).WithNote(
            "A change counts when it is over 1 dB and the louder level is at least 45 dB by day, or 40 dB by night.");

        static Cell[] Row(string period, Shift homes) => [period, homes.Increased, homes.Decreased, homes.Unchanged];
    }

    private Table? People(OptionResult option)
    {
        var source = option.Health.Count == 0
            ? ""
            : " Highly annoyed and highly sleep disturbed follow Directive (EU) 2020/367. "
                + "They are not part of the TAG unit, and are not valued.";
        return Cases.Compared($"People affected, {ForecastYear}", "Measure", Measures(option))
            .WithNote($"The rows overlap, so they must not be added.{source}")
            .UnlessEmpty();
    }
}
