namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>A plan's result, and its entry in the Appraisal Summary Table (TAG 3.3.2, 1.7.7 to 1.7.9).</summary>
internal sealed class HeadlineTopic(RunResults run) : PlanTopic(run)
{
    private static readonly NumberFormat Millions = new(2, Prefix: "£", Suffix: "m");

    public override IEnumerable<Section> Report =>
        [new("Result", [.. ForEachOption(option => [Finding(option), Figures(option)]), Note()])];

    public override IEnumerable<Section> Sheets =>
        [new("Appraisal Summary Table: noise", [.. ForEachOption(Entry), Note()], Tab: "Summary table")];

    public override IEnumerable<string> ConsoleLines => Options.SelectMany(option => new[]
    {
        $"  Option {option.Name}, against the Do-Minimum",
        $"    Present value of benefit:  {Pounds.Show(option.PresentValue)} "
            + $"({Settings.PriceYear} prices, {Settings.Period} years"
            + (option.PresentValueExact is { } exact ? $"; {Pounds.Show(exact)} from exact levels)" : ")"),
        Cases.AnnoyedLine(ForecastYear, option.Annoyed),
        $"    Households in {ForecastYear}:        {Whole.Show(option.Day.Decreased)} quieter, "
            + $"{Whole.Show(option.Day.Increased)} louder, {Whole.Show(option.Above68.DoSomething)} above 68 dB",
    });

    public override IEnumerable<string> Limits =>
        ["Figures are rounded only when shown, so a total or a difference may be one out from its parts."];

    private string Threshold => $"By more than 1 dB in {ForecastYear}";

    private string Basis => $"{Settings.Period} years, {Settings.PriceYear} prices, discounted to {Settings.BaseYear}";

    protected override void Summarise(OptionResult option, JsonObject entry)
    {
        entry["annual_benefit"] = SummaryJson.ByYear(Settings.Years, option.AnnualBenefits, Rounded.Pounds);
        entry["pv"] = Rounded.Pounds(option.PresentValue);
        entry["pv_exact"] = option.PresentValueExact is { } exact ? Rounded.Pounds(exact) : null;
        entry["price_year"] = Settings.PriceYear;
        entry["annoyed"] = option.Annoyed.ToJson();
        entry["households_above_68"] = Rounded.Count(option.Above68.DoSomething);
        entry["comments"] = option.Comments.ToJson();
    }

    private static string Money(double pounds) =>
        Math.Abs(pounds) >= 1e6 ? Millions.Show(pounds / 1e6) : Pounds.Show(pounds);

    private Paragraph Finding(OptionResult option)
    {
        var money = IsGain(option.PresentValue) is { } gain
            ? $"is a net {(gain ? "benefit" : "cost")} of {Money(Math.Abs(option.PresentValue))}"
            : "has no net value";
        var count = Whole.Show(Math.Abs(option.Annoyed.Change));
        var noun = count == "1" ? "person is" : "people are";
        var people = IsGain(-option.Annoyed.Change) is { } fewer
            ? $"{count} {(fewer ? "fewer" : "more")} {noun} annoyed by noise with the scheme than without"
            : "the scheme leaves the number of people annoyed by noise unchanged";
        return new(
            $"The change in noise {money} over {Settings.Period} years, "
            + $"across {Whole.Show(Appraisal.Households)} households. In {ForecastYear}, {people}.",
            Tone.Lead);
    }

    private KeyFigures Figures(OptionResult option) => new(
    [
        new("Present value of benefit", Money(option.PresentValue), Basis, IsGain(option.PresentValue)),
        new(
            $"People annoyed, {ForecastYear}",
            WholeChange.Of(option.Annoyed.Change),
            $"{Whole.Show(option.Annoyed.DoSomething)} with the scheme, {Whole.Show(option.Annoyed.DoMinimum)} without",
            IsGain(-option.Annoyed.Change)),
        new("Households quieter", Whole.Of(option.Day.Decreased), Threshold, IsGain(option.Day.Decreased)),
        new("Households louder", Whole.Of(option.Day.Increased), Threshold, IsGain(-option.Day.Increased)),
    ]);

    private Block[] Entry(OptionResult option)
    {
        Measure[] measures =
        [
            new($"People likely to be annoyed, {ForecastYear}", option.Annoyed),
            new($"Households above 68 dB LAeq,18h, {ForecastYear}", option.Above68),
        ];
        KeyFigure[] figures =
        [
            new(
                $"Net change in people annoyed, {ForecastYear}",
                WholeChange.Of(option.Annoyed.Change),
                "Negative is an improvement"),
            new(
                "Present value of the change in noise",
                Pounds.Of(option.PresentValue),
                $"{Basis}. Positive is a benefit"),
            new("The same from exact levels", Pounds.Of(option.PresentValueExact), "For comparison: no banding"),
        ];
        return
        [
            Cases.Compared("Quantitative", "Measure", measures),
            new KeyFigures([.. figures.Where(figure => !figure.Value.IsEmpty)], "Overall assessment"),
            new Bullets(option.Comments, "Qualitative comments"),
        ];
    }

    private Paragraph? Note() => Values.Superseded
        ? new($"The money values are from {Values.Source}, which has since been superseded.", Tone.Note)
        : null;
}
