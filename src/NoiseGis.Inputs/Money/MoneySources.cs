using NoiseGis.Inputs.Settings;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Money;

/// <summary>A column of the user's table of values.</summary>
internal sealed record EffectSetting(string Name, string Column, Metric Metric, DiscountSchedule Discount);

/// <summary>The keys of <c>[appraisal]</c> that choose values, growth and prices. A file is null where none is named.</summary>
internal sealed partial record MoneySources(
    SourceSettings? ValuesFile, IReadOnlyList<EffectSetting> Effects, SourceSettings? GrowthFile, SourceSettings? DeflatorFile)
{
    public bool Values(Metric metric) => Effects.Any(effect => effect.Metric == metric);

    public static MoneySources Read(SettingsTable table)
    {
        var name = table.Text(AppraisalKeys.Values);
        var effects = table.Table(AppraisalKeys.Effects);
        var ownValues = name is not null && BuiltIn(name) is null;
        if (ownValues && name!.StartsWith("tag", StringComparison.OrdinalIgnoreCase) && !Path.HasExtension(name))
        {
            table.Problem(AppraisalKeys.Values, $"is \"{name}\" but must be \"tag-2011\", \"tag-2014\" or the path of your own table.");
        }
        else if (ownValues != effects.Entries.Any())
        {
            table.Problem(AppraisalKeys.Effects, ownValues
                ? "is missing. Name each column of your values with its index, such as effects.amenity = { metric = \"LAeq16h\" }."
                : "describes the columns of your own table. Give its path in values, or remove effects.");
        }

        return new MoneySources(
            ownValues ? File(table, AppraisalKeys.Values) : null, [.. effects.Entries.Select(effect => ReadEffect(effects, (TableSetting)effect))],
            File(table, AppraisalKeys.Growth), File(table, AppraisalKeys.Deflator));
    }

    /// <summary>Adds all that needs no file to be read, and checks that the years agree.</summary>
    public AppraisalSettings Apply(AppraisalSettings settings, SettingsTable table)
    {
        settings = ReadPrices(settings with { Values = ReadValues(table) }, table);
        if (GrowthFile is null && table.Given(AppraisalKeys.Growth) is { } percent)
        {
            if (Math.Abs(percent) is > 0 and < 0.1)
            {
                table.Problem(AppraisalKeys.Growth, "looks like a fraction, but is per cent a year: write 1.7, not 0.017. For no growth, write 0.");
            }

            settings = settings with { Growth = GrowthSeries.Constant(percent) };
        }

        if (settings.Years.Count == 0)
        {
            return settings;
        }

        if (GrowthFile is null && MoneyTables.FirstGrowthYear(settings) is var first && first < settings.Growth.FirstYear)
        {
            table.Problem(AppraisalKeys.Growth, $"is needed from {first}, and the built-in series starts in {settings.Growth.FirstYear}. "
                + "Give a rate, or the path of a year,growth table.");
        }

        if (Math.Max(settings.LastYear, settings.BaseYear) - settings.CurrentYear > DiscountSchedule.Horizon)
        {
            table.Problem(AppraisalKeys.Period, $"and base_year must end within {DiscountSchedule.Horizon} years of the current year, "
                + $"{settings.CurrentYear}, where the discount rates stop. Shorten the period, or correct the years.");
        }

        return settings;
    }

    private static ValueTable? BuiltIn(string name) =>
        ValueTable.BuiltIn.FirstOrDefault(values => string.Equals(values.Name, name, StringComparison.OrdinalIgnoreCase));

    private static SourceSettings? File(SettingsTable table, Setting key) =>
        table.Value(key) is string path ? new SourceSettings(table.Where(key), [table.Resolve(key, path)], new SourceOptions()) : null;

    private static EffectSetting ReadEffect(SettingsTable effects, TableSetting name)
    {
        if (!EffectName().IsMatch(name.Key))
        {
            effects.Problem(
                name, "becomes part of a column name, so use up to 30 small letters, digits and underscores, and not \"exact\". "
                + "Give the table's own heading as its column.");
        }

        var table = effects.Table(name);
        if (!table.Has(EffectKeys.Metric))
        {
            table.Problem(EffectKeys.Metric,
                $"is missing. Give the index that the column is in: {string.Join(", ", EffectKeys.Metric.Names)}.");
        }

        var column = table.Text(EffectKeys.Column) ?? name.Key;
        return new(name.Key, column, table.Choice(EffectKeys.Metric), table.Choice(EffectKeys.Discount));
    }

    [GeneratedRegex(@"^(?!exact\z)[a-z][a-z0-9_]{0,29}\z")]
    private static partial Regex EffectName();

    private ValueTable ReadValues(SettingsTable table)
    {
        var year = (int?)table.Given(AppraisalKeys.ValuesYear);
        if (ValuesFile is null)
        {
            var values = BuiltIn(table.Value(AppraisalKeys.Values) as string ?? "") ?? ValueTable.Tag2011;
            if (year is not null && year != values.Year)
            {
                table.Problem(
                    AppraisalKeys.ValuesYear, $"is {year}, but {values.Name} is in {values.Year} prices. Remove it; to rebase, use price_year.");
            }

            return values;
        }

        if (!table.Has(AppraisalKeys.ValuesYear))
        {
            table.Problem(AppraisalKeys.ValuesYear, "is missing. Give the year whose prices and values your table is in.");
        }

        return new ValueTable("own", "The appraiser's own table", year ?? ValueTable.Tag2014.Year, Superseded: false, []);
    }

    private AppraisalSettings ReadPrices(AppraisalSettings settings, SettingsTable table)
    {
        var year = (int?)table.Given(AppraisalKeys.PriceYear) ?? settings.Values.Year;
        var factor = DeflatorFile is null ? table.Given(AppraisalKeys.Deflator) : null;
        if (year != settings.Values.Year && !table.Has(AppraisalKeys.Deflator))
        {
            table.Problem(AppraisalKeys.Deflator, $"is missing. To report {settings.Values.Year} values in {year} prices, give the path of a "
                + $"year,deflator table, or the ratio of {year} prices to {settings.Values.Year} prices.");
        }
        else if (table.Has(AppraisalKeys.Deflator) && (!table.Has(AppraisalKeys.PriceYear) || (year == settings.Values.Year && factor is not (null or 1))))
        {
            table.Problem(
                AppraisalKeys.PriceYear, $"must say which year's prices the deflator leads to. The values are in {settings.Values.Year} prices.");
        }

        return settings with { PriceYear = year, PriceFactor = factor ?? 1 };
    }
}
