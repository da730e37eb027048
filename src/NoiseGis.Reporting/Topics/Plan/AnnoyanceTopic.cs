using NoiseGis.Reporting.Qgis;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>People likely to be annoyed 15 years after opening, by band and by dwelling (TAG 3.3.2, 1.4).</summary>
internal sealed class AnnoyanceTopic(RunResults run) : Topic(run)
{
    private static readonly ColourScale Change = ColourScale.Diverging([0.05, 0.25, 1], General, "fewer", "more", aboveIsBetter: false);

    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            if (Appraisal.Tables is not null)
            {
                yield break;
            }

            var layer = new LayerBuilder<DwellingResult>(
                "annoyance", "Annoyance", $"People likely to be annoyed at each dwelling in {Settings.ForecastYear}.")
                .Text("id", "ID", row => row.Receptor.Id)
                .Text("option", "Option", row => row.Option)
                .Real("annoyed_dm", "People annoyed without the scheme", row => row.Outcome.Annoyed.DoMinimum)
                .Real("annoyed_ds", "People annoyed with the scheme", row => row.Outcome.Annoyed.DoSomething)
                .Real("annoyed_change", "Change in people annoyed", row => row.Outcome.Annoyed.Change);
            var style = new GraduatedStyle("annoyed_change", Change);
            yield return new(
                layer.Build(Appraisal.Dwellings, Study.ReceptorKind(), row => row.Receptor.ReadGeometry(), Appraisal.DwellingRows),
                [.. ViewsByOption(new($"Change in people annoyed, {Settings.ForecastYear}", LayerGroup.Change, style))]);
        }
    }

    public override IEnumerable<Section> Report => Sheets;

    public override IEnumerable<Section> Sheets =>
        [new("People annoyed", ForEachOption(option => [ByBand(option)])) { Tab = "Annoyance" }];

    public override IEnumerable<(string Label, Cell Value)> Assumptions =>
    [
        ("Year of annoyance and distribution", Year.Of(Settings.ForecastYear)),
        ("Annoyance curve", Names.Capitalised(string.Join(" and ", Modes.Select(Names.Key))) + " (TAG Unit 3.3.2, Table 1)"),
        ("People in a household, where no population is given", Settings.HouseholdSize),
    ];

    private IEnumerable<Mode> Modes =>
        Appraisal.Options.SelectMany(option => option.AnnoyedByMode)
            .Select(each => each.Mode).DefaultIfEmpty(Settings.Mode).Distinct().Order();

    private Table ByBand(OptionResult option) => new Table(
        $"People by noise band in {Settings.ForecastYear}, and how many of them are likely to be annoyed",
        [
            new("LAeq,18h (dB)"),
            new("People, Do-Minimum", Whole),
            new("People, Do-Something", Whole),
            new("Annoyed, Do-Minimum", Tenths, "dm"),
            new("Annoyed, Do-Something", Tenths, "ds"),
            new("Change in people annoyed", TenthsChange),
        ],
        [.. option.AnnoyanceByBand.Select(band => new Cell[]
        {
            band.Band.Label, band.People.DoMinimum, band.People.DoSomething, band.Annoyed.DoMinimum, band.Annoyed.DoSomething,
            Cell.Calculated(band.Annoyed.Change, "{ds}-{dm}"),
        })]).WithSums("Total");
}
