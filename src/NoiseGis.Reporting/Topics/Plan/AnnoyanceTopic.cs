namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>People likely to be annoyed 15 years after opening, by band and by dwelling (TAG 3.3.2, 1.4).</summary>
internal sealed class AnnoyanceTopic(RunResults run) : PlanTopic(run)
{
    private static readonly ColourScale Change =
        ColourScale.Diverging([0.05, 0.25, 1], General, "fewer", "more", aboveIsBetter: false);

    public override IEnumerable<Section> Sheets =>
        [new("People annoyed", ForEachOption(option => [ByBand(option)]), Tab: "Annoyance")];

    public override IEnumerable<Assumption> Assumptions =>
    [
        ("Year of annoyance and distribution", Year.Of(ForecastYear)),
        ("Annoyance curve",
            $"{Names.Capitalised(string.Join(" and ", Modes.Select(Names.Key)))} (TAG Unit 3.3.2, Table 1)"),
        ("People in a household, where no population is given", Settings.HouseholdSize),
    ];

    private IEnumerable<Mode> Modes => Options.SelectMany(option => option.AnnoyedByMode)
        .Select(each => each.Mode).DefaultIfEmpty(Settings.Mode).Distinct().Order();

    public override StyledLayer? Layer()
    {
        var layer = new LayerBuilder<DwellingResult>(
                "annoyance", "Annoyance", $"People likely to be annoyed at each dwelling in {ForecastYear}.")
            .Text("id", "ID", row => row.Receptor.Id)
            .Text("option", "Option", row => row.Option)
            .BothCases("annoyed", "People annoyed", "the scheme", row => row.Outcome.Annoyed)
            .Real("annoyed_change", "Change in people annoyed", row => row.Outcome.Annoyed.Change);
        var style = new GraduatedStyle("annoyed_change", Change);
        var view = new LayerView($"Change in people annoyed, {ForecastYear}", LayerGroup.Change, style);
        return HasDwellings ? new(ForEachDwelling(layer), ViewsByOption(view)) : null;
    }

    private Table ByBand(OptionResult option) => Table.Of(
        $"People by noise band in {ForecastYear}, and how many of them are likely to be annoyed",
        option.AnnoyanceByBand,
        band =>
        [
            new("LAeq,18h (dB)", band.Band.Label),
            new("People, Do-Minimum", band.People.DoMinimum, Whole),
            new("People, Do-Something", band.People.DoSomething, Whole),
            new("Annoyed, Do-Minimum", band.Annoyed.DoMinimum, Tenths, "dm"),
            new("Annoyed, Do-Something", band.Annoyed.DoSomething, Tenths, "ds"),
            new("Change in people annoyed", Cell.Calculated(band.Annoyed.Change, "{ds}-{dm}"), TenthsChange),
        ]).WithSums("Total");
}
