namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>How the modelled years' benefits become a present value (TAG 3.3.2, 2.4.5).</summary>
internal sealed class BenefitStreamTopic(RunResults run) : PlanTopic(run)
{
    public override IEnumerable<Section> Report =>
        [new("Benefits over time", [new Paragraph(Method), .. ForEachOption(Blocks)])];

    public override IEnumerable<Section> Sheets => Options.Select(option => new Section(
        Titled("Benefit stream", option.Name),
        [new Paragraph(Method, Tone.Note), .. new BenefitStreamSheet(Settings, option).Blocks()]));

    public override IEnumerable<Assumption> Assumptions =>
    [
        ("Money values", $"{Values.Name}: {Values.Source}{(Values.Superseded ? ". Since superseded" : "")}"),
        ("Resolution of levels when valued", Settings.Resolution.Key()),
        ("Appraisal period (years)", Settings.Period),
        ("Price year", Year.Of(Settings.PriceYear)),
        ("Discounted to", Year.Of(Settings.BaseYear)),
        ("Current year, from which discount rates step down", Year.Of(Settings.CurrentYear)),
        .. Values.Effects.Select(effect => effect.Discount).Distinct()
            .Select(schedule => ($"Discount rate, {schedule.Name}", Rates(schedule))),
        ("Growth in values", Settings.Growth.Source),
        ("Local income (GDHI; the UK is 100)" + (ZonesGiveIncome ? ", where the zone gives none" : ""), Settings.Gdhi),
    ];

    public override IEnumerable<string?> Limits =>
    [
        "The money value covers noise at home. "
            + "It leaves out schools, hospitals, workplaces, open spaces and the noise of construction.",
        Settings.Resolution == Resolution.Exact
            ? null
            : "Levels are valued in bands, so a small change that crosses the edge of a band counts in full "
                + "and one that does not counts for nothing.",
    ];

    private bool ZonesGiveIncome => Study.Zones.Any(zone => zone.Scenarios[0].Gdhi is not null);

    private string Course => Settings.Years.Count > 1
        ? $"runs in a straight line between the modelled years, and is level after {Settings.Years[^1]}"
        : $"is held at its value in {Settings.OpeningYear}";

    private string Method => $"The annual benefit {Course}. "
        + $"It grows with incomes from {Values.Year} and is discounted to {Settings.BaseYear}. "
        + $"Money is in {Settings.PriceYear} prices, and positive for a benefit.";

    private Block[] Blocks(OptionResult option)
    {
        var years = option.Effects.SelectMany(effect => effect.Stream)
            .GroupBy(each => each.Year, (year, effects) => new YearTotal(
                year,
                effects.Sum(each => each.Benefit),
                effects.Sum(each => each.GrownBenefit),
                effects.Sum(each => each.PresentValue)))
            .ToList();
        return [Chart(years), Milestones(years, option)];
    }

    private static XyChart Chart(List<YearTotal> years)
    {
        var discounted = Points(year => year.Discounted);
        return new(
            "Annual benefit before and after discounting",
            new Axis("Year", Year),
            new Axis("£ a year", Pounds) { Includes = [0] },
            [
                new("As modelled", Palette.Muted, Mark.DashedLine, Points(year => year.Benefit)),
                new("With growth, before discounting", Palette.Series[1], Mark.Line, Points(year => year.Grown)),
                new("Discounted: the area is the present value", Palette.Series[0], Mark.Area, discounted),
            ]);

        List<(double, double)> Points(Func<YearTotal, double> pounds) =>
            [.. years.Select(year => (year.Year, pounds(year)))];
    }

    private Table Milestones(List<YearTotal> years, OptionResult option)
    {
        var unbanded = option.PresentValueExact is { } exact && Settings.Resolution != Resolution.Exact
            ? $"From exact levels, with no banding, the present value is {Pounds.Show(exact)}. "
            : "";
        var shown = years.Where(year => Settings.Years.Contains(year.Year) || year == years[^1]);
        var table = Table.Of(null, shown, year =>
        [
            new("Year", $"{year.Year}"),
            new("As modelled", year.Benefit, Pounds),
            new("With growth", year.Grown, Pounds),
            new("Discounted", year.Discounted, Pounds),
        ]);
        return table with
        {
            Total =
            [
                $"All {years.Count} years",
                years.Sum(year => year.Benefit),
                years.Sum(year => year.Grown),
                option.PresentValue,
            ],
            Note = unbanded + "The workbook shows every year, with its formulas.",
        };
    }

    private string Rates(DiscountSchedule schedule)
    {
        var lastYear = Settings.OpeningYear + Settings.Period - 1;
        var steps = schedule.Steps
            .Select(step => (step.Percent, To: Math.Min(Settings.CurrentYear + step.UpToYears, lastYear)))
            .DistinctBy(step => step.To);
        return string.Join(", then ", steps.Select(step => $"{General.Show(step.Percent)}% to {step.To}"));
    }

    /// <summary>A year's benefit from all effects: as modelled, with growth, and discounted.</summary>
    private sealed record YearTotal(int Year, double Benefit, double Grown, double Discounted);
}
