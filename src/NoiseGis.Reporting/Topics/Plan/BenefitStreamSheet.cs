using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Topics.Plan;

/// <summary>
/// One option's present value as live formulas, which start from the modelled benefits and the yearly rates alone. The results
/// stored with them are the appraisal's own, so a spreadsheet that recalculates checks one against the other.
/// </summary>
internal sealed class BenefitStreamSheet(AppraisalSettings settings, OptionResult option)
{
    private static readonly Rgb InputFill = new(0xFFF9E3);
    private static readonly NumberFormat Rate = new(3, Suffix: "%");

    private static readonly TableColumn[] Columns =
    [
        new("Year", Year, "year"),
        new("Benefit as modelled", Pounds, "benefit"),
        new("Growth on the year before", Rate, "growth"),
        new("Growth factor", Factor, "grown"),
        new("Benefit with growth", Pounds, "value"),
        new("Discount rate", Rate with { Decimals = 2 }, "rate"),
        new("Discount factor", Factor, "discount"),
        new("Discounted benefit", Pounds),
    ];

    public IEnumerable<Block> Blocks()
    {
        var total = string.Join('+', option.Effects.Select((_, i) => $"{{$total{i}}}"));
        yield return Facts("Result", [("Present value", Pounds.Of(option.PresentValue) with { Formula = total, Bold = true })]);
        yield return Facts("Inputs: change a shaded cell, here or below, and the result follows", Inputs());
        foreach (var (index, effect) in option.Effects.Index())
        {
            yield return Stream(effect, index);
        }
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
                var label = option.Effects.Count > 1 ? $"Benefit in {year}, {effect.Effect.Name}" : $"Benefit in {year}";
                yield return (label, Input(Pounds, benefit, $"benefit{index}_{year}"));
            }
        }

        yield return ("Current year", Input(Year, settings.CurrentYear, "current"));
        foreach (var schedule in option.Effects.Select(effect => effect.Effect.Discount).Distinct())
        {
            foreach (var (years, percent) in schedule.Steps)
            {
                var label = $"{Names.Capitalised(schedule.Name)} rate, to {years} years on";
                yield return (label, Input(Columns[5].Format!, percent, $"{schedule.Name}{years}"));
            }
        }
    }

    /// <summary>The rows reach back to the years that growth and discounting start from, so that no factor is taken on trust.</summary>
    private Table Stream(EffectResult effect, int index)
    {
        int[] anchors = [settings.Values.Year, settings.BaseYear, effect.Stream[0].Year, effect.Stream[^1].Year];
        var rows = Enumerable.Range(anchors.Min(), anchors.Max() - anchors.Min() + 1)
            .Select(year => Row(effect, index, year, year == anchors.Min()));
        var table = new Table(option.Effects.Count > 1 ? $"Year by year: {effect.Effect.Name}" : "Year by year", Columns, [.. rows])
            .WithSums("Total");
        var sums = table.Total!;
        var total = sums[7] with { Name = $"total{index}" };
        return table with { Total = [sums[0], sums[1], Cell.Empty, Cell.Empty, sums[4], Cell.Empty, Cell.Empty, total] };
    }

    private Cell[] Row(EffectResult effect, int index, int year, bool isFirst)
    {
        var (schedule, stream) = (effect.Effect.Discount, effect.Stream.ElementAtOrDefault(year - settings.OpeningYear));
        var growsFrom = Math.Min(settings.Values.Year, settings.OpeningYear);
        var discount = schedule.Factor(year, settings.BaseYear, settings.CurrentYear);
        return
        [
            year,
            stream is null ? Cell.Empty : Cell.Calculated(stream.Benefit, Interpolation(index, year)),
            year > growsFrom ? Input(Rate, settings.Growth.Percent(year)) : Cell.Empty,
            year >= growsFrom ? GrowthFactor(year) : Cell.Empty,
            stream is null ? Cell.Empty : Cell.Calculated(stream.GrownBenefit, "{benefit}*{grown}"),
            isFirst ? Cell.Empty : Cell.Calculated(schedule.Percent(year, settings.CurrentYear), StepOf(schedule, 0)),
            Chained(discount, year - settings.BaseYear, "discount", "rate", '/', '*'),
            stream is null ? Cell.Empty : Cell.Calculated(stream.PresentValue, "{value}*{discount}"),
        ];
    }

    private Cell GrowthFactor(int year) =>
        Chained(settings.Growth.Factor(settings.Values.Year, year), year - settings.Values.Year, "grown", "growth", '*', '/');

    /// <summary>A factor that is 1 in its base year, and follows from its neighbour nearer to that year in any other.</summary>
    private static Cell Chained(double factor, int yearsOn, string column, string rate, char onwards, char backwards) => yearsOn switch
    {
        0 => 1,
        > 0 => Cell.Calculated(factor, $"{{{column}-1}}{onwards}(1+{{{rate}}}/100)"),
        _ => Cell.Calculated(factor, $"{{{column}+1}}{backwards}(1+{{{rate}+1}}/100)"),
    };

    private static string StepOf(DiscountSchedule schedule, int step)
    {
        var years = schedule.Steps[step].UpToYears;
        var rate = $"{{${schedule.Name}{years}}}";
        return step == schedule.Steps.Count - 1 ? rate : $"IF({{year}}-{{$current}}<={years},{rate},{StepOf(schedule, step + 1)})";
    }

    private string Interpolation(int effect, int year)
    {
        var before = settings.Years.Last(modelled => modelled <= year);
        var after = settings.Years.FirstOrDefault(modelled => modelled >= year, before);
        var (from, to) = ($"{{$benefit{effect}_{before}}}", $"{{$benefit{effect}_{after}}}");
        return before == after ? from : $"{from}+({to}-{from})*({{year}}-{before})/({after}-{before})";
    }
}
