using System.Text.RegularExpressions;
using NoiseGis.Appraisal;
using NoiseGis.Appraisal.Valuation;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Appraising.Money;

/// <summary>A column of the user's table of values.</summary>
internal sealed record EffectSetting(string Name, string Column, Metric Metric, DiscountSchedule Discount);

/// <summary>The keys of <c>[appraisal]</c> that choose values, growth and prices. A file is null where none is named.</summary>
internal sealed partial record MoneySources(
    SourceSettings? ValuesFile, IReadOnlyList<EffectSetting> Effects, SourceSettings? GrowthFile, SourceSettings? DeflatorFile)
{
    /// <summary>Each index as project files and outputs name it.</summary>
    public static IReadOnlyList<(string Name, Metric Metric)> Metrics { get; } =
        [("LAeq18h", Metric.Laeq18Hour), ("LAeq16h", Metric.Laeq16Hour), ("Lden", Metric.Lden), ("Lnight", Metric.Lnight)];

    public bool Values(Metric metric) => Effects.Any(effect => effect.Metric == metric);

    public static MoneySources Read(SettingsTable table)
    {
        var name = table.Text("values");
        var effects = table.Table("effects");
        var ownValues = name is not null && BuiltIn(name) is null;
        if (ownValues && name!.StartsWith("tag", StringComparison.OrdinalIgnoreCase) && !Path.HasExtension(name))
        {
            table.Problem("values", $"is \"{name}\" but must be \"tag-2011\", \"tag-2014\" or the path of your own table.");
        }
        else if (ownValues != effects.Keys.Count > 0)
        {
            table.Problem("effects", ownValues
                ? "is missing. Name each column of your values with its index, such as effects.amenity = { metric = \"LAeq16h\" }."
                : "describes the columns of your own table. Give its path in values, or remove effects.");
        }

        return new MoneySources(
            ownValues ? File(table, "values") : null, [.. effects.Keys.Select(effect => ReadEffect(effects, effect))],
            File(table, "growth"), File(table, "deflator"));
    }

    /// <summary>Adds all that needs no file to be read, and checks that the years agree.</summary>
    public AppraisalSettings Apply(AppraisalSettings settings, SettingsTable table)
    {
        settings = ReadPrices(settings with { Values = ReadValues(table) }, table);
        if (GrowthFile is null && table.Number("growth", -MoneyTables.MostGrowthPercent, MoneyTables.MostGrowthPercent) is { } percent)
        {
            if (Math.Abs(percent) is > 0 and < 0.1)
            {
                table.Problem("growth", "looks like a fraction, but is per cent a year: write 1.7, not 0.017. For no growth, write 0.");
            }

            settings = settings with { Growth = GrowthSeries.Constant(percent) };
        }

        if (settings.Years.Count == 0)
        {
            return settings;
        }

        if (GrowthFile is null && MoneyTables.FirstGrowthYear(settings) is var first && first < settings.Growth.FirstYear)
        {
            table.Problem("growth", $"is needed from {first}, and the built-in series starts in {settings.Growth.FirstYear}. "
                + "Give a rate, or the path of a year,growth table.");
        }

        if (Math.Max(settings.LastYear, settings.BaseYear) - settings.CurrentYear > DiscountSchedule.Horizon)
        {
            table.Problem("period", $"and base_year must end within {DiscountSchedule.Horizon} years of the current year, "
                + $"{settings.CurrentYear}, where the discount rates stop. Shorten the period, or correct the years.");
        }

        return settings;
    }

    private static ValueTable? BuiltIn(string name) =>
        ValueTable.BuiltIn.FirstOrDefault(values => string.Equals(values.Name, name, StringComparison.OrdinalIgnoreCase));

    private static SourceSettings? File(SettingsTable table, string key) =>
        table.Value(key) is string path ? new SourceSettings(table.Where(key), [table.Resolve(key, path)], new SourceOptions()) : null;

    private static EffectSetting ReadEffect(SettingsTable effects, string name)
    {
        if (!EffectName().IsMatch(name))
        {
            effects.Problem(
                name, "becomes part of a column name, so use up to 30 small letters, digits and underscores, and not \"exact\". "
                + "Give the table's own heading as its column.");
        }

        var table = effects.Table(name);
        if (!table.Has("metric"))
        {
            table.Problem("metric",
                $"is missing. Give the index that the column is in: {string.Join(", ", Metrics.Select(each => each.Name))}.");
        }

        var health = table.Choice("discount", (DiscountSchedule.Standard.Name, false), (DiscountSchedule.Health.Name, true)) ?? false;
        return new(
            name, table.Text("column") ?? name, table.Choice("metric", [.. Metrics]) ?? default,
            health ? DiscountSchedule.Health : DiscountSchedule.Standard);
    }

    [GeneratedRegex(@"^(?!exact\z)[a-z][a-z0-9_]{0,29}\z")]
    private static partial Regex EffectName();

    private ValueTable ReadValues(SettingsTable table)
    {
        var year = table.Year("values_year");
        if (ValuesFile is null)
        {
            var values = BuiltIn(table.Value("values") as string ?? "") ?? ValueTable.Tag2011;
            if (year is not null && year != values.Year)
            {
                table.Problem(
                    "values_year", $"is {year}, but {values.Name} is in {values.Year} prices. Remove it; to rebase, use price_year.");
            }

            return values;
        }

        if (!table.Has("values_year"))
        {
            table.Problem("values_year", "is missing. Give the year whose prices and values your table is in.");
        }

        return new ValueTable("own", "The appraiser's own table", year ?? ValueTable.Tag2014.Year, Superseded: false, []);
    }

    private AppraisalSettings ReadPrices(AppraisalSettings settings, SettingsTable table)
    {
        var year = table.Year("price_year") ?? settings.Values.Year;
        var factor = DeflatorFile is null ? table.Number("deflator", 0.05, 20) : null;
        if (year != settings.Values.Year && !table.Has("deflator"))
        {
            table.Problem("deflator", $"is missing. To report {settings.Values.Year} values in {year} prices, give the path of a "
                + $"year,deflator table, or the ratio of {year} prices to {settings.Values.Year} prices.");
        }
        else if (table.Has("deflator") && (!table.Has("price_year") || (year == settings.Values.Year && factor is not (null or 1))))
        {
            table.Problem(
                "price_year", $"must say which year's prices the deflator leads to. The values are in {settings.Values.Year} prices.");
        }

        return settings with { PriceYear = year, PriceFactor = factor ?? 1 };
    }
}

internal static class YearSettings
{
    public static int? Year(this SettingsTable table, string key) => table.Integer(key, 1950, 2200);
}
