using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>A plan's result, and its entry in the Appraisal Summary Table (TAG 3.3.2, 1.7.7 to 1.7.9).</summary>
internal sealed class HeadlineTopic(RunResults run) : Topic(run)
{
    private static readonly NumberFormat Millions = new(2, Prefix: "£", Suffix: "m");

    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<Section> Report =>
    [
        new("Result", [.. ForEachOption(option => [new Paragraph(Finding(option), Tone.Lead), Figures(option)]), .. Notes()]),
    ];

    public override IEnumerable<Section> Sheets =>
    [
        new("Appraisal Summary Table: noise", [.. ForEachOption(Entry), .. Notes()]) { Tab = "Summary table" },
    ];

    public override IEnumerable<string> ConsoleLines => Appraisal.Options.SelectMany(option => new[]
    {
        $"  Option {option.Name}, against the Do-Minimum",
        $"    Present value of benefit:  {Pounds.Show(option.PresentValue)} ({Settings.PriceYear} prices, {Settings.Period} years"
            + (option.PresentValueExact is { } exact ? $"; {Pounds.Show(exact)} from exact levels)" : ")"),
        $"    People annoyed in {Settings.ForecastYear}:    {Whole.Show(option.Annoyed.DoMinimum)} without, "
            + $"{Whole.Show(option.Annoyed.DoSomething)} with ({WholeChange.Show(option.Annoyed.Change)})",
        $"    Households in {Settings.ForecastYear}:        {Whole.Show(option.Day.Decreased)} quieter, "
            + $"{Whole.Show(option.Day.Increased)} louder, {Whole.Show(option.Above68.DoSomething)} above 68 dB",
    });

    public override IEnumerable<string> Limits =>
        ["Figures are rounded only when shown, so a total or a difference may be one out from its parts."];

    private string Threshold => $"By more than 1 dB in {Settings.ForecastYear}";

    private string Basis => $"{Settings.Period} years, {Settings.PriceYear} prices, discounted to {Settings.BaseYear}";

    public override void Summarise(JsonObject summary)
    {
        foreach (var option in Appraisal.Options)
        {
            var entry = OptionIn(summary, option.Name);
            entry["annual_benefit"] = Settings.Years.Zip(option.AnnualBenefits)
                .ToJsonObject(year => $"{year.First}", year => Rounded.Pounds(year.Second));
            entry["pv"] = Rounded.Pounds(option.PresentValue);
            entry["pv_exact"] = option.PresentValueExact is { } exact ? Rounded.Pounds(exact) : null;
            entry["price_year"] = Settings.PriceYear;
            entry["annoyed"] = option.Annoyed.ToJson();
            entry["households_above_68"] = Rounded.Count(option.Above68.DoSomething);
            entry["comments"] = option.Comments.ToJsonArray(comment => comment);
        }
    }

    private static string Money(double pounds) => Math.Abs(pounds) >= 1e6 ? Millions.Show(pounds / 1e6) : Pounds.Show(pounds);

    /// <summary>Null when the figure rounds to nothing.</summary>
    private static bool? IsGain(double value) => Math.Abs(value) < 0.5 ? null : value > 0;

    private string Finding(OptionResult option)
    {
        var money = IsGain(option.PresentValue) switch
        {
            null => "The change in noise has no net value",
            var gain => $"The change in noise is a net {(gain == true ? "benefit" : "cost")} of {Money(Math.Abs(option.PresentValue))}",
        };
        var count = Whole.Show(Math.Abs(option.Annoyed.Change));
        var noun = count == "1" ? "person is" : "people are";
        var people = IsGain(-option.Annoyed.Change) switch
        {
            null => "the scheme leaves the number of people annoyed by noise unchanged",
            var fewer => $"{count} {(fewer == true ? "fewer" : "more")} {noun} annoyed by noise with the scheme than without",
        };
        return $"{money} over {Settings.Period} years, across {Whole.Show(Appraisal.Households)} households. "
            + $"In {Settings.ForecastYear}, {people}.";
    }

    private KeyFigures Figures(OptionResult option) => new(
    [
        new("Present value of benefit", Money(option.PresentValue), Basis, IsGain(option.PresentValue)),
        new(
            $"People annoyed, {Settings.ForecastYear}",
            WholeChange.Of(option.Annoyed.Change),
            $"{Whole.Show(option.Annoyed.DoSomething)} with the scheme, {Whole.Show(option.Annoyed.DoMinimum)} without",
            IsGain(-option.Annoyed.Change)),
        new("Households quieter", Whole.Of(option.Day.Decreased), Threshold, IsGain(option.Day.Decreased)),
        new("Households louder", Whole.Of(option.Day.Increased), Threshold, IsGain(-option.Day.Increased)),
    ]);

    private IEnumerable<Block> Entry(OptionResult option)
    {
        var year = Settings.ForecastYear;
        TableColumn[] columns = [new("Measure"), new("Do-Minimum", Whole), new("Do-Something", Whole), new("Change", WholeChange)];
        yield return new Table("Quantitative", columns,
        [
            [$"People likely to be annoyed, {year}", option.Annoyed.DoMinimum, option.Annoyed.DoSomething, option.Annoyed.Change],
            [$"Households above 68 dB LAeq,18h, {year}", option.Above68.DoMinimum, option.Above68.DoSomething, option.Above68.Change],
        ]);
        KeyFigure[] exact = option.PresentValueExact is { } pounds
            ? [new("The same from exact levels", Pounds.Of(pounds), "For comparison: no banding")]
            : [];
        yield return new KeyFigures(
        [
            new($"Net change in people annoyed, {year}", WholeChange.Of(option.Annoyed.Change), "Negative is an improvement"),
            new("Present value of the change in noise", Pounds.Of(option.PresentValue), $"{Basis}. Positive is a benefit"),
            .. exact,
        ])
        { Title = "Overall assessment" };
        yield return new Bullets(option.Comments) { Title = "Qualitative comments" };
    }

    private IEnumerable<Block> Notes() => Settings.Values.Superseded
        ? [new Paragraph($"The money values are from {Settings.Values.Source}, which has since been superseded.", Tone.Note)]
        : [];
}
