namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>
/// One option's present value as live formulas, from the modelled benefits and the yearly rates alone. The results
/// stored with them are the appraisal's own, so a spreadsheet that recalculates checks one against the other.
/// </summary>
internal sealed class BenefitStreamSheet(AppraisalSettings settings, OptionResult option)
{
    private static readonly Rgb InputFill = new(0xFFF9E3);
    private static readonly NumberFormat GrowthRate = new(3, Suffix: "%");
    private static readonly NumberFormat DiscountRate = new(2, Suffix: "%");

    public IEnumerable<Block> Blocks()
    {
        var total = string.Join('+', option.Effects.Select((_, i) => $"{{$total{i}}}"));
        var result = Pounds.Of(option.PresentValue) with { Formula = total, Bold = true };
        return
        [
            Facts("Result", [("Present value", result)]),
            Facts("Inputs: change a shaded cell, here or below, and the result follows", Inputs()),
            .. option.Effects.Select(Stream),
        ];
    }

    private static Table Facts(string title, IEnumerable<(string Label, Cell Value)> facts) =>
        Table.Facts(title, facts) with { Columns = [new(""), new("", General)] };

    private static Cell Input(NumberFormat format, double value, string? name = null) =>
        format.Of(value) with { Name = name, Fill = InputFill };

    private IEnumerable<(string Label, Cell Value)> Inputs()
    {
        foreach (var (index, effect) in option.Effects.Index())
        {
            foreach (var (year, benefit) in settings.Years.Zip(effect.AnnualBenefits))
            {
                var label = $"Benefit in {year}" + (option.Effects.Count > 1 ? $", {effect.Effect.Name}" : "");
                yield return (label, Input(Pounds, benefit, $"benefit{index}_{year}"));
            }
        }

        yield return ("Current year", Input(Year, settings.CurrentYear, "current"));
        foreach (var schedule in option.Effects.Select(effect => effect.Effect.Discount).Distinct())
        {
            foreach (var (years, percent) in schedule.Steps)
            {
                var label = $"{Names.Capitalised(schedule.Name)} rate, to {years} years on";
                yield return (label, Input(DiscountRate, percent, $"{schedule.Name}{years}"));
            }
        }
    }

    /// <summary>It reaches back to the base years of growth and discounting, so no factor is taken on trust.</summary>
    private Table Stream(EffectResult effect, int index)
    {
        int[] anchors = [settings.Values.Year, settings.BaseYear, effect.Stream[0].Year, effect.Stream[^1].Year];
        var first = anchors.Min();
        var table = Table.Of(
            option.Effects.Count > 1 ? $"Year by year: {effect.Effect.Name}" : "Year by year",
            Enumerable.Range(first, anchors.Max() - first + 1),
            year => Row(effect, index, year, isFirst: year == first)).WithSums("Total");
        return table with { Total = [.. table.Total![..^1], table.Total[^1] with { Name = $"total{index}" }] };
    }

    private HeadedCell[] Row(EffectResult effect, int index, int year, bool isFirst)
    {
        var schedule = effect.Effect.Discount;
        var stream = effect.Stream.ElementAtOrDefault(year - settings.OpeningYear);
        var growsFrom = Math.Min(settings.Values.Year, settings.OpeningYear);
        var growth = year > growsFrom ? Input(GrowthRate, settings.Growth.Percent(year)) : Cell.Empty;
        var benefit = stream is null ? Cell.Empty : Cell.Calculated(stream.Benefit, Interpolation(index, year));
        double? rate = isFirst ? null : schedule.Percent(year, settings.CurrentYear);
        return
        [
            new("Year", year, Year, "year"),
            new("Benefit as modelled", benefit, Pounds, "benefit"),
            new("Growth on the year before", growth, GrowthRate, "growth", Summed: false),
            new("Growth factor", year >= growsFrom ? GrowthFactor(year) : Cell.Empty, Factor, "grown", Summed: false),
            new("Benefit with growth", Cell.Calculated(stream?.GrownBenefit, "{benefit}*{grown}"), Pounds, "value"),
            new("Discount rate", Cell.Calculated(rate, StepOf(schedule, 0)), DiscountRate, "rate", Summed: false),
            new("Discount factor", DiscountFactor(schedule, year), Factor, "discount", Summed: false),
            new("Discounted benefit", Cell.Calculated(stream?.PresentValue, "{value}*{discount}"), Pounds),
        ];
    }

    private Cell GrowthFactor(int year) => Chained(
        settings.Growth.Factor(settings.Values.Year, year),
        yearsOn: year - settings.Values.Year,
        onwards: "{grown-1}*(1+{growth}/100)",
        backwards: "{grown+1}/(1+{growth+1}/100)");

    private Cell DiscountFactor(DiscountSchedule schedule, int year) => Chained(
        schedule.Factor(year, settings.BaseYear, settings.CurrentYear),
        yearsOn: year - settings.BaseYear,
        onwards: "{discount-1}/(1+{rate}/100)",
        backwards: "{discount+1}*(1+{rate+1}/100)");

    /// <summary>A factor that is 1 in its base year, and otherwise follows from the next year nearer to that.</summary>
    private static Cell Chained(double factor, int yearsOn, string onwards, string backwards) =>
        yearsOn == 0 ? 1 : Cell.Calculated(factor, yearsOn > 0 ? onwards : backwards);

    private static string StepOf(DiscountSchedule schedule, int step)
    {
        var years = schedule.Steps[step].UpToYears;
        var rate = $"{{${schedule.Name}{years}}}";
        return step == schedule.Steps.Count - 1
            ? rate
            : $"IF({{year}}-{{$current}}<={years},{rate},{StepOf(schedule, step + 1)})";
    }

    private string Interpolation(int effect, int year)
    {
        var before = settings.Years.Last(modelled => modelled <= year);
        var after = settings.Years.FirstOrDefault(modelled => modelled >= year, before);
        var (from, to) = ($"{{$benefit{effect}_{before}}}", $"{{$benefit{effect}_{after}}}");
        return before == after ? from : $"{from}+({to}-{from})*({{year}}-{before})/({after}-{before})";
    }
}
