namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>The change at each dwelling, in decibels and pounds: the <c>valuation</c> layer and the map.</summary>
internal sealed class ChangeTopic(RunResults run) : PlanTopic(run)
{
    private const string Missing = "No level in one case";

    /// <summary>From a fraction of a decibel at one house to several at a block of flats.</summary>
    private static readonly ColourScale Money =
        ColourScale.Diverging([100, 2000, 10_000], Pounds, "loss", "benefit", aboveIsBetter: true);

    public override bool Applies => base.Applies && HasDwellings;

    public override IEnumerable<Section> Report =>
        Study.ReceptorKind() == GeometryKind.None ? [] : [new("Where noise changes", [.. Options.Select(MapOf)])];

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<DwellingResult>(
                "valuation",
                "Valuation",
                $"The value of the change at each dwelling, in {Settings.PriceYear} prices. Positive is a benefit.")
            .Text("id", "ID", row => row.Receptor.Id)
            .Text("option", "Option", row => row.Option)
            .Real("households", "Households", row => row.Households)
            .Tenths("change_db", $"Change in {ForecastYear} (dB)", row => row.Outcome.ChangeDb)
            .ForEach(Settings.Years.Index(), (columns, year) => columns.Real(
                $"benefit_{year.Item}",
                $"Benefit in {year.Item} (£ a year)",
                row => row.Outcome.AnnualBenefits[year.Index]))
            .Real("pv", "Present value (£)", row => row.Outcome.PresentValue)
            .Real("pv_exact", "Present value from exact levels (£)", row => row.Outcome.PresentValueExact)
            .ForEach(Values.IsOwn ? Values.Effects.Index() : [], (columns, effect) => columns.Real(
                $"pv_{effect.Item.Name}",
                $"Present value, {effect.Item.Name} (£)",
                row => row.Outcome.PresentValueByEffect[effect.Index]));
        var style = new GraduatedStyle("change_db", ColourScale.DecibelChange, Missing, Palette.Muted);
        var change = new LayerView($"Change in noise, {ForecastYear}", LayerGroup.Change, style, Visible: true);
        var value = new LayerView("Present value", LayerGroup.Change, new GraduatedStyle("pv", Money));
        return new(ForEachDwelling(layer), [.. ViewsByOption(change), .. ViewsByOption(value)]);
    }

    private Map MapOf(OptionResult option)
    {
        var layer = ChangeAt(
            "With the scheme, against the Do-Minimum", Appraisal.Dwellings.Where(row => row.Option == option.Name));
        return Run.MapOf(
            Titled($"Change in LAeq,18h at each dwelling in {ForecastYear}", option.Name),
            layer with { Colour = Palette.Muted, Missing = Missing });
    }
}
