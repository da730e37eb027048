using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>How the modelled years' benefits become a present value (TAG 3.3.2, 2.4.5).</summary>
internal sealed class BenefitStreamTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Appraisal.Options.Count > 0;

    public override IEnumerable<Section> Report =>
        [new("Benefits over time", [new Paragraph(Method), .. ForEachOption(option => [Chart(option), Milestones(option)])])];

    public override IEnumerable<Section> Sheets => Appraisal.Options.Select(option =>
        new Section(
            Titled("Benefit stream", option.Name),
            [new Paragraph(Method, Tone.Note), .. new BenefitStreamSheet(Settings, option).Blocks()]));

    public override IEnumerable<(string Label, Cell Value)> Assumptions =>
    [
        ("Money values", $"{Settings.Values.Name}: {Settings.Values.Source}{(Settings.Values.Superseded ? ". Since superseded" : "")}"),
        ("Resolution of levels when valued", Settings.Resolution.Key()),
        ("Appraisal period (years)", Settings.Period),
        ("Price year", Year.Of(Settings.PriceYear)),
        ("Discounted to", Year.Of(Settings.BaseYear)),
        ("Current year, from which discount rates step down", Year.Of(Settings.CurrentYear)),
        .. Settings.Values.Effects.Select(effect => effect.Discount)
            .Distinct().Select(schedule => ($"Discount rate, {schedule.Name}", (Cell)Rates(schedule))),
        ("Growth in values", Settings.Growth.Source),
        ("Local income (GDHI; the UK is 100)" + (ZonesGiveIncome ? ", where the zone gives none" : ""), Settings.Gdhi),
    ];

    public override IEnumerable<string> Limits =>
    [
        "The money value covers noise at home. It leaves out schools, hospitals, workplaces, open spaces and the noise of "
            + "construction.",
        .. Settings.Resolution == Resolution.Exact ? [] : new[]
        {
            "Levels are valued in bands, so a small change that crosses the edge of a band counts in full and one that does not "
                + "counts for nothing.",
        },
    ];

    private bool ZonesGiveIncome => Study.Zones.Any(zone => zone.Scenarios[0].Gdhi is not null);

    private string Method => (Settings.Years.Count > 1
            ? $"The annual benefit runs in a straight line between the modelled years, and is level after {Settings.Years[^1]}. "
            : $"The annual benefit is held at its value in {Settings.OpeningYear}. ")
        + $"It grows with incomes from {Settings.Values.Year} and is discounted to {Settings.BaseYear}. "
        + $"Money is in {Settings.PriceYear} prices, and positive for a benefit.";

    /// <summary>Each year's benefit from all effects: as modelled, with growth, and discounted.</summary>
    private static List<YearTotal> Years(OptionResult option) =>
    [
        .. option.Effects.SelectMany(effect => effect.Stream).GroupBy(year => year.Year).Select(year => new YearTotal(
            year.Key, year.Sum(each => each.Benefit), year.Sum(each => each.GrownBenefit), year.Sum(each => each.PresentValue))),
    ];

    private static XyChart Chart(OptionResult option)
    {
        var years = Years(option);
        return new(
            "Annual benefit before and after discounting",
            new Axis("Year", Year),
            new Axis("£ a year", Pounds) { Includes = [0] },
            [
                new("As modelled", Palette.Muted, Mark.DashedLine, Points(year => year.Benefit)),
                new("With growth, before discounting", Palette.Series[1], Mark.Line, Points(year => year.Grown)),
                new("Discounted: the area is the present value", Palette.Series[0], Mark.Area, Points(year => year.Discounted)),
            ]);

        List<(double, double)> Points(Func<YearTotal, double> pounds) => [.. years.Select(year => ((double)year.Year, pounds(year)))];
    }

    private Table Milestones(OptionResult option)
    {
        var years = Years(option);
        return new Table(
            null,
            [new("Year"), new("As modelled", Pounds), new("With growth", Pounds), new("Discounted", Pounds)],
            [.. years.Where(year => Settings.Years.Contains(year.Year) || year == years[^1])
                .Select(year => new Cell[] { $"{year.Year}", year.Benefit, year.Grown, year.Discounted })])
        {
            Total = [$"All {years.Count} years", years.Sum(year => year.Benefit), years.Sum(year => year.Grown), option.PresentValue],
            Note = option.PresentValueExact is { } exact && Settings.Resolution != Resolution.Exact
                ? $"From exact levels, with no banding, the present value is {Pounds.Show(exact)}. The workbook shows every year, "
                    + "with its formulas."
                : "The workbook shows every year, with its formulas.",
        };
    }

    private string Rates(DiscountSchedule schedule) => string.Join(", then ", schedule.Steps
        .Select(step => (step.Percent, To: Math.Min(Settings.CurrentYear + step.UpToYears, Settings.OpeningYear + Settings.Period - 1)))
        .DistinctBy(step => step.To)
        .Select(step => $"{General.Show(step.Percent)}% to {step.To}"));

    private sealed record YearTotal(int Year, double Benefit, double Grown, double Discounted);
}
