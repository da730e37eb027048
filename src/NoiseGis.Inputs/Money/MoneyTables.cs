using NoiseGis.Gis.Tables;
using static System.FormattableString;

namespace NoiseGis.Inputs.Money;

/// <summary>Reads the user's own values, growth series and deflator.</summary>
internal sealed class MoneyTables(InputSet inputs)
{
    private static readonly NumberField Year = new("year", "", 1900, 2500) { Whole = true };
    private static readonly NumberField Low = NumberField.Level("low"), High = NumberField.Level("high");
    private static readonly NumberField Growth = new("growth", "%", AppraisalKeys.Growth.Min, AppraisalKeys.Growth.Max);
    private static readonly NumberField Deflator = new("deflator", "", 0.001, 100_000);

    private readonly AppraisalSettings settings = inputs.Project.Appraisal.Settings;

    /// <summary>The first year whose rate is needed to carry the values to every year of the period.</summary>
    public static int FirstGrowthYear(AppraisalSettings settings) =>
        Math.Min(settings.Values.Year, settings.OpeningYear) + 1;

    /// <summary>The project's settings with its tables read in. Problems go to the run's findings.</summary>
    public AppraisalSettings Read(MoneySources money) => settings with
    {
        Values = From(money.ValuesFile, file => ReadValues(file, money.Effects), settings.Values),
        Growth = From(money.GrowthFile, ReadGrowth, settings.Growth),
        PriceFactor = From(money.DeflatorFile, ReadPriceFactor, settings.PriceFactor),
    };

    private T From<T>(SourceSettings? file, Func<SourceSettings, T> read, T standard) =>
        file is null ? standard : inputs.Findings.Attempt(() => read(file))!;

    private ValueTable ReadValues(SourceSettings file, IReadOnlyList<EffectSetting> effects)
    {
        var table = SmallTable.WithHeader(
            inputs, "appraisal.values", file, ["low", "high", .. effects.Select(effect => effect.Column)]);
        var (low, high) = (table.Require("low", "from"), table.Require("high", "to"));
        var steps = ReadSteps(table, low, high);
        var columns = effects.Select(effect => table.Require(effect.Column)).ToList();
        var others = Enumerable.Range(0, table.Rows.Max(row => row.Extent)).Except([low, high, .. columns]);
        table.WarnOfEach(
            Codes.EffectUnused,
            "columns of numbers are not named in appraisal.effects, and were not valued.",
            others.Where(column => table.Rows.Any(row => TableRow.IsNumber(row[column]))).Select(table.Heading));
        return settings.Values with { Effects = [.. effects.Zip(columns, EffectOf)] };

        Effect EffectOf(EffectSetting effect, int column)
        {
            var pounds = new NumberField(effect.Column, "£", 0, 100_000);
            var values = steps.Select(step =>
                new ValueStep(step.Low, step.High, table.Number(step.Row, column, pounds)));
            return new(effect.Name, effect.Metric, effect.Discount, new ValueCurve(values));
        }
    }

    private static List<StepRow> ReadSteps(SmallTable table, int low, int high)
    {
        var steps = table.Rows
            .Select(row => new StepRow(row, table.Number(row, low, Low), Band.UpperEdge(table.Number(row, high, High))))
            .ToList();
        if (steps.Count == 0)
        {
            throw new InputException($"{table.Name} has no rows of values. Add one for each step of level.");
        }

        if (table.HasProblems)
        {
            return steps;
        }

        steps = [.. steps.OrderBy(step => step.Low)];
        foreach (var step in steps.Where(step => step.High <= step.Low))
        {
            table.Problem(
                step.Row, high, Invariant($"high is {step.High}, which is not above low, {step.Low}. Correct it."));
        }

        foreach (var (before, step) in steps.Zip(steps.Skip(1)).Where(pair => pair.First.High != pair.Second.Low))
        {
            table.Problem(
                step.Row,
                low,
                Invariant($"this step starts at {step.Low} dB, but the one in row {before.Row.Number} ends at ")
                + Invariant($"{before.High} dB, so they {(step.Low < before.High ? "overlap" : "leave a gap")}. ")
                + "Start each step where the last ends.");
        }

        return steps;
    }

    private GrowthSeries ReadGrowth(SourceSettings file)
    {
        var table = SmallTable.WithHeader(inputs, "appraisal.growth", file, [Year.Name, Growth.Name]);
        var series = ReadSeries(table, table.Require(Growth.Name, "growth_pct"), Growth);
        var (before, after) = series.Zip(series.Skip(1)).FirstOrDefault(pair => pair.Second.Year > pair.First.Year + 1);
        if (!table.HasProblems && after is not null)
        {
            table.Problem(
                after.Row,
                table.Require(Year.Name),
                $"{after.Year} follows {before.Year}, so {before.Year + 1} is missing. Give every year's growth.");
        }

        var rates = series.ConvertAll(entry => entry.Value);
        var growth = new GrowthSeries("The appraiser's own series", series[0].Year, [.. rates]);
        if (!table.HasProblems && growth.FirstYear > FirstGrowthYear(settings))
        {
            table.Problem(
                $"{table.Name} starts in {growth.FirstYear}, but the values are for {settings.Values.Year} and the "
                + $"scheme opens in {settings.OpeningYear}, so growth is needed from {FirstGrowthYear(settings)}. "
                + "Add the earlier years.");
        }

        if (rates.Max(Math.Abs) is > 0 and < 0.1)
        {
            table.Problem(
                $"{table.Name}: every growth is under 0.1, as fractions would be. "
                + "Give percentages: 1.5 for 1.5% a year.");
        }

        if (growth.LastYear < settings.LastYear)
        {
            inputs.Findings.Warn(
                Codes.GrowthExtended,
                $"appraisal.growth: the series ends in {growth.LastYear}, "
                + "and its last rate was used for the years after.",
                count: settings.LastYear - growth.LastYear);
        }

        return growth;
    }

    private double ReadPriceFactor(SourceSettings file)
    {
        var table = SmallTable.WithHeader(inputs, "appraisal.deflator", file, [Year.Name, Deflator.Name]);
        var series = ReadSeries(table, table.Require(Deflator.Name, "index", "gdp_deflator"), Deflator);
        return In(settings.PriceYear) / In(settings.Values.Year);

        double In(int year) => series.Find(entry => entry.Year == year)?.Value ?? throw new InputException(
            $"{table.Name} has no row for {year}. It needs {settings.Values.Year}, the year of the values, "
            + $"and {settings.PriceYear}, the price_year.");
    }

    private static List<YearRow> ReadSeries(SmallTable table, int column, NumberField field)
    {
        var years = table.Require(Year.Name);
        var series = table.Rows
            .Select(row => new YearRow(row, (int)table.Number(row, years, Year), table.Number(row, column, field)))
            .ToList();
        var (before, after) = series.Zip(series.Skip(1)).FirstOrDefault(pair => pair.Second.Year <= pair.First.Year);
        if (!table.HasProblems && after is not null)
        {
            table.Problem(
                after.Row, years, $"{after.Year} comes after {before.Year}. List each year once, in rising order.");
        }

        return series.Count > 0
            ? series
            : throw new InputException($"{table.Name} has no rows. Add one for each year.");
    }

    private sealed record StepRow(TableRow Row, double Low, double High);

    private sealed record YearRow(TableRow Row, int Year, double Value);
}
