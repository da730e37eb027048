namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>Which values were used; and for the user's own, the table and each effect's present value.</summary>
internal sealed class EffectsTopic(RunResults run) : PlanTopic(run)
{
    public override IEnumerable<Section> Report =>
        Values.IsOwn ? [new("Value of each effect", ForEachOption(option => [ByEffect(option)]), Tab: "Effects")] : [];

    public override IEnumerable<Section> Sheets => [.. Report, new("Values used", [ValuesUsed()])];

    public override IEnumerable<Assumption> Assumptions => Settings.PriceYear == Values.Year
        ? []
        : [($"Deflator: {Settings.PriceYear} prices over {Values.Year} prices", Factor.Of(Settings.PriceFactor))];

    public override IEnumerable<string> Limits => Values.IsOwn
        ? ["The money values are the appraiser's own. NoiseGis has not checked them against any published table."]
        : [];

    public override void Summarise(JsonObject summary)
    {
        summary["values"] = new JsonObject
        {
            ["name"] = Values.Name,
            ["year"] = Values.Year,
            ["superseded"] = Values.Superseded,
            ["base_year"] = Settings.BaseYear,
            ["resolution"] = Settings.Resolution.Key(),
        };
        foreach (var option in Values.IsOwn ? Options : [])
        {
            OptionIn(summary, option.Name)["effects"] = option.Effects.ToJsonObject(each => each.Effect.Name, ToJson);
        }
    }

    private static string MetricOf(Effect effect) =>
        EffectKeys.Metric.Choices.First(each => each.Value == effect.Metric).Name;

    private JsonObject ToJson(EffectResult result) => new()
    {
        ["metric"] = MetricOf(result.Effect),
        ["discount"] = result.Effect.Discount.Name,
        ["annual_benefit"] = SummaryJson.ByYear(Settings.Years, result.AnnualBenefits, Rounded.Pounds),
        ["pv"] = Rounded.Pounds(result.PresentValue),
    };

    private Table ByEffect(OptionResult option) => Table.Of(null, option.Effects, each =>
    [
        new("Effect", each.Effect.Name),
        new("Index", MetricOf(each.Effect)),
        new("Discount rates", each.Effect.Discount.Name),
        .. Settings.Years.Select((year, i) => new HeadedCell($"Benefit in {year}", each.AnnualBenefits[i], Pounds)),
        new("Present value", each.PresentValue, Pounds),
    ]).WithSums("All effects");

    private Table ValuesUsed() => Table.Of(
        $"Pounds for each household, decibel and year, in {Values.Year} prices and values",
        Values.Effects[0].Curve.Steps.Index(),
        step =>
        [
            new("From (dB)", step.Item.Low, General),
            new("To (dB)", step.Item.High, General),
            .. Values.Effects.Select(effect => new HeadedCell(
                $"{Names.Capitalised(effect.Name)}, on {MetricOf(effect)}",
                effect.Curve.Steps[step.Index].PoundsPerDb,
                Pence)),
        ]).WithNote(
        $"Source: {Values.Source}. Nothing is valued below the first step, and the last step's value holds above it.");
}
