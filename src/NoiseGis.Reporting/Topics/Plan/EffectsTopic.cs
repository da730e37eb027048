using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Which values were used; and for the user's own, the table itself and a present value for each of its effects.</summary>
internal sealed class EffectsTopic(RunResults run) : Topic(run)
{
    private static readonly NumberFormat Pence = new(2, Prefix: "£");

    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<Section> Report =>
        IsOwn ? [new("Value of each effect", ForEachOption(option => [ByEffect(option)]))] : [];

    public override IEnumerable<Section> Sheets =>
        [.. Report.Select(section => section with { Tab = "Effects" }), new("Values used", [Values()])];

    public override IEnumerable<(string Label, Cell Value)> Assumptions => Settings.PriceYear == Settings.Values.Year
        ? []
        : [($"Deflator: {Settings.PriceYear} prices over {Settings.Values.Year} prices", Factor.Of(Settings.PriceFactor))];

    public override IEnumerable<string> Limits =>
        IsOwn ? ["The money values are the appraiser's own. NoiseGis has not checked them against any published table."] : [];

    private bool IsOwn => Settings.Values.IsOwn;

    public override void Summarise(JsonObject summary)
    {
        summary["values"] = new JsonObject
        {
            ["name"] = Settings.Values.Name,
            ["year"] = Settings.Values.Year,
            ["superseded"] = Settings.Values.Superseded,
            ["base_year"] = Settings.BaseYear,
            ["resolution"] = Settings.Resolution.Key(),
        };
        foreach (var option in Appraisal.Options.Where(_ => IsOwn))
        {
            OptionIn(summary, option.Name)["effects"] = option.Effects.ToJsonObject(each => each.Effect.Name, each => new JsonObject
            {
                ["metric"] = NameOf(each.Effect.Metric),
                ["discount"] = each.Effect.Discount.Name,
                ["annual_benefit"] = Settings.Years.Zip(each.AnnualBenefits)
                    .ToJsonObject(year => $"{year.First}", year => Rounded.Pounds(year.Second)),
                ["pv"] = Rounded.Pounds(each.PresentValue),
            });
        }
    }

    private static string NameOf(Metric metric) => EffectKeys.Metric.Choices.First(each => each.Value == metric).Name;

    private Table ByEffect(OptionResult option) => new Table(
        null,
        [
            new("Effect"), new("Index"), new("Discount rates"),
            .. Settings.Years.Select(year => new TableColumn($"Benefit in {year}", Pounds)),
            new("Present value", Pounds),
        ],
        [
            .. option.Effects.Select(each => (Cell[])
            [
                each.Effect.Name, NameOf(each.Effect.Metric), each.Effect.Discount.Name,
                .. each.AnnualBenefits.Select(pounds => (Cell)pounds),
                each.PresentValue,
            ]),
        ]).WithSums("All effects");

    private Table Values()
    {
        var effects = Settings.Values.Effects;
        return new Table(
            $"Pounds for each household, decibel and year, in {Settings.Values.Year} prices and values",
            [
                new("From (dB)", General), new("To (dB)", General),
                .. effects.Select(effect => new TableColumn($"{Names.Capitalised(effect.Name)}, on {NameOf(effect.Metric)}", Pence)),
            ],
            [
                .. effects[0].Curve.Steps.Select(
                    (step, i) => (Cell[])[step.Low, step.High, .. effects.Select(each => (Cell)each.Curve.Steps[i].PoundsPerDb)]),
            ])
        {
            Note = $"Source: {Settings.Values.Source}. Nothing is valued below the first step, "
                + "and the last step's value holds above it.",
        };
    }
}
