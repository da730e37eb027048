using NoiseGis.Reporting.Qgis;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>The change at each dwelling, in decibels and pounds: the <c>valuation</c> layer, and the report's map.</summary>
internal sealed class ChangeTopic(RunResults run) : Topic(run)
{
    /// <summary>From a fraction of a decibel at one house to several at a block of flats.</summary>
    private static readonly ColourScale Money = ColourScale.Diverging(
        [100, 2000, 10_000], NumberFormat.Pounds, "loss", "benefit", aboveIsBetter: true);

    public override bool Applies => Appraisal is { Options.Count: > 0, Tables: null };

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            var layer = new LayerBuilder<DwellingResult>(
                    "valuation",
                    "Valuation",
                    $"The value of the change at each dwelling, in {Settings.PriceYear} prices. Positive is a benefit.")
                .Text("id", "ID", row => row.Receptor.Id)
                .Text("option", "Option", row => row.Option)
                .Real("households", "Households", row => row.Households)
                .Tenths("change_db", $"Change in {Settings.ForecastYear} (dB)", row => row.Outcome.ChangeDb)
                .ForEach(Settings.Years.Index(), (columns, year) =>
                    columns.Real(
                        $"benefit_{year.Item}",
                        $"Benefit in {year.Item} (£ a year)",
                        row => row.Outcome.AnnualBenefits[year.Index]))
                .Real("pv", "Present value (£)", row => row.Outcome.PresentValue)
                .Real("pv_exact", "Present value from exact levels (£)", row => row.Outcome.PresentValueExact)
                .ForEach((Settings.Values.IsOwn ? Settings.Values.Effects : []).Index(), (columns, effect) => columns.Real(
                    $"pv_{effect.Item.Name}",
                    $"Present value, {effect.Item.Name} (£)",
                    row => row.Outcome.PresentValueByEffect[effect.Index]));
            var change = new GraduatedStyle("change_db", ColourScale.DecibelChange)
            {
                Missing = "No level in one case",
                MissingColour = Palette.Muted,
            };
            yield return new(
                layer.Build(Appraisal.Dwellings, Study.ReceptorKind(), row => row.Receptor.ReadGeometry(), Appraisal.DwellingRows),
                [
                    .. ViewsByOption(new($"Change in noise, {Settings.ForecastYear}", LayerGroup.Change, change) { Visible = true }),
                    .. ViewsByOption(new("Present value", LayerGroup.Change, new GraduatedStyle("pv", Money))),
                ]);
        }
    }

    public override IEnumerable<Section> Report => Study.ReceptorKind() == GeometryKind.None
        ? []
        : [new("Where noise changes", [.. Appraisal.Options.Select(MapOf)])];

    private Map MapOf(OptionResult option)
    {
        var dwellings = Appraisal.Dwellings
            .Where(row => row.Option == option.Name && row.Receptor.Given.Wkb is not null)
            .Select(row => (row.Receptor.ReadGeometry()!, row.Outcome.ChangeDb));
        var layer = MapLayer.Scaled("With the scheme, against the Do-Minimum", ColourScale.DecibelChange, dwellings);
        return Run.MapOf(
            Titled($"Change in LAeq,18h at each dwelling in {Settings.ForecastYear}", option.Name),
            layer with { Colour = Palette.Muted, Missing = "No level in one case" });
    }
}
