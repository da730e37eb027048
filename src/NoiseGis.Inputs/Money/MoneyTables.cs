using NoiseGis.Gis.Tables;
using NoiseGis.Inputs.Sources;
using static System.FormattableString;

namespace NoiseGis.Inputs.Money;

/// <summary>Reads the user's own values, growth series and deflator.</summary>
internal static class MoneyTables
{
    private static readonly NumberField Year = new("year", "", 1900, 2500) { Whole = true };
    private static readonly NumberField Low = NumberField.Level("low");
    private static readonly NumberField High = NumberField.Level("high");
    private static readonly NumberField Growth = new("growth", "%", AppraisalKeys.Growth.Min, AppraisalKeys.Growth.Max);
    private static readonly NumberField Deflator = new("deflator", "", 0.001, 100_000);

    /// <summary>The first year whose rate is needed to carry the values to every year of the period.</summary>
    public static int FirstGrowthYear(AppraisalSettings settings) => Math.Min(settings.Values.Year, settings.OpeningYear) + 1;

    /// <summary>The project's settings with its tables read in. Problems go to the run's findings.</summary>
    public static AppraisalSettings Read(InputSet inputs, MoneySources money)
    {
        var (settings, findings) = (inputs.Project.Appraisal.Settings, inputs.Context.Findings);
        return settings with
        {
            Values = From(
                money.ValuesFile, file => settings.Values with { Effects = ReadEffects(inputs, file, money.Effects) }, settings.Values)!,
            Growth = From(money.GrowthFile, file => ReadGrowth(inputs, file, settings), settings.Growth)!,
            PriceFactor = From(money.DeflatorFile, file => ReadPriceFactor(inputs, file, settings), settings.PriceFactor),
        };

        T? From<T>(SourceSettings? file, Func<SourceSettings, T> read, T standard) =>
            file is null ? standard : findings.Attempt(() => read(file));
    }

    private static List<Effect> ReadEffects(InputSet inputs, SourceSettings file, IReadOnlyList<EffectSetting> effects)
    {
        var table = SmallTable.WithHeader(
            inputs, "appraisal.values", file, ["low", "high", .. effects.Select(effect => effect.Column)]);
        var steps = ReadSteps(table);
        var columns = effects.Select(effect => table.Require(effect.Column)).ToList();
        var used = columns.Append(table.Require("low", "from")).Append(table.Require("high", "to")).ToHashSet();
        foreach (var column in Enumerable.Range(0, table.Rows.Max(row => row.Extent)).Except(used))
        {
            if (table.Rows.Any(row => TableRow.IsNumber(row[column])))
            {
                inputs.Context.Findings.Warn(
                    Codes.EffectUnused, "appraisal.values: columns of numbers are not named in appraisal.effects, and were not valued.",
                    table.Heading(column));
            }
        }

        return
        [
            .. effects.Zip(columns, (effect, column) =>
            {
                var pounds = new NumberField(effect.Column, "£", 0, 100_000);
                var curve = new ValueCurve(
                    steps.Select(step => new ValueStep(step.Low, step.High, table.Number(step.Row, column, pounds))));
                return new Effect(effect.Name, effect.Metric, effect.Discount, curve);
            }),
        ];
    }

    private static List<(TableRow Row, double Low, double High)> ReadSteps(SmallTable table)
    {
        var (low, high) = (table.Require("low", "from"), table.Require("high", "to"));
        var steps = table.Rows
            .Select(row => (Row: row, Low: table.Number(row, low, Low), High: Band.UpperEdge(table.Number(row, high, High))))
            .ToList();
        if (steps.Count == 0)
        {
            throw new InputException($"{table.Name} has no rows of values. Add one for each step of level.");
        }

        if (table.HasProblems)
        {
            return steps;
        }

        steps.Sort((a, b) => (a.Low, a.Row.Number).CompareTo((b.Low, b.Row.Number)));
        foreach (var step in steps.Where(step => step.High <= step.Low))
        {
            table.Problem(step.Row, high, Invariant($"high is {step.High}, which is not above low, {step.Low}. Correct it."));
        }

        foreach (var (before, step) in steps.Zip(steps.Skip(1)).Where(pair => pair.First.High != pair.Second.Low))
        {
            table.Problem(step.Row, low,
                Invariant($"this step starts at {step.Low} dB, but the one in row {before.Row.Number} ends at {before.High} dB, ")
                + $"so they {(step.Low < before.High ? "overlap" : "leave a gap")}. Start each step where the last ends.");
        }

        return steps;
    }

    private static GrowthSeries ReadGrowth(InputSet inputs, SourceSettings file, AppraisalSettings settings)
    {
        var table = SmallTable.WithHeader(inputs, "appraisal.growth", file, [Year.Name, Growth.Name]);
        var series = ReadSeries(table, table.Require(Growth.Name, "growth_pct"), Growth);
        foreach (var (before, entry) in series.Zip(series.Skip(1))
            .Where(pair => !table.HasProblems && pair.Second.Year > pair.First.Year + 1))
        {
            table.Problem(entry.Row, table.Require(Year.Name), $"{entry.Year} follows {before.Year}, so {before.Year + 1} is missing. "
                + "Give every year's growth.");
        }

        var growth = new GrowthSeries("The appraiser's own series", series[0].Year, [.. series.Select(entry => entry.Value)]);
        if (!table.HasProblems && growth.FirstYear > FirstGrowthYear(settings))
        {
            table.Problem(
                $"{table.Name} starts in {growth.FirstYear}, but the values are for {settings.Values.Year} and the scheme opens in "
                + $"{settings.OpeningYear}, so growth is needed from {FirstGrowthYear(settings)}. Add the earlier years.");
        }

        if (series.TrueForAll(entry => Math.Abs(entry.Value) < 0.1) && series.Exists(entry => entry.Value != 0))
        {
            table.Problem($"{table.Name}: every growth is under 0.1, as fractions would be. Give percentages: 1.5 for 1.5% a year.");
        }

        if (growth.LastYear < settings.LastYear)
        {
            inputs.Context.Findings.Warn(
                Codes.GrowthExtended,
                $"appraisal.growth: the series ends in {growth.LastYear}, and its last rate was used for the years after.",
                count: settings.LastYear - growth.LastYear);
        }

        return growth;
    }

    private static double ReadPriceFactor(InputSet inputs, SourceSettings file, AppraisalSettings settings)
    {
        var table = SmallTable.WithHeader(inputs, "appraisal.deflator", file, [Year.Name, Deflator.Name]);
        var series = ReadSeries(table, table.Require(Deflator.Name, "index", "gdp_deflator"), Deflator);
        return In(settings.PriceYear) / In(settings.Values.Year);

        double In(int year) => series.FindIndex(entry => entry.Year == year) is >= 0 and var index
            ? series[index].Value
            : throw new InputException($"{table.Name} has no row for {year}. It needs {settings.Values.Year}, the year of the values, "
                + $"and {settings.PriceYear}, the price_year.");
    }

    private static List<(TableRow Row, int Year, double Value)> ReadSeries(SmallTable table, int column, NumberField field)
    {
        var years = table.Require(Year.Name);
        var series = table.Rows.Select(
            row => (Row: row, Year: (int)table.Number(row, years, Year), Value: table.Number(row, column, field))).ToList();
        foreach (var (before, entry) in series.Zip(series.Skip(1))
            .Where(pair => !table.HasProblems && pair.Second.Year <= pair.First.Year))
        {
            table.Problem(entry.Row, years, $"{entry.Year} comes after {before.Year}. List each year once, in rising order.");
        }

        return series.Count > 0 ? series : throw new InputException($"{table.Name} has no rows. Add one for each year.");
    }
}
