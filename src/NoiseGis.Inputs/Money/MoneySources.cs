namespace NoiseGis.Inputs.Money;

/// <summary>A column of the user's table of values.</summary>
internal sealed record EffectSetting(string Name, string Column, Metric Metric, DiscountSchedule Discount);

/// <summary>The keys of <c>[appraisal]</c> that choose values, growth and prices. A file not named is null.</summary>
internal sealed partial record MoneySources(
    SourceSettings? ValuesFile,
    IReadOnlyList<EffectSetting> Effects,
    SourceSettings? GrowthFile,
    SourceSettings? DeflatorFile)
{
    public bool Values(Metric metric) => Effects.Any(effect => effect.Metric == metric);

    public static MoneySources Read(SettingsTable table)
    {
        var name = table.Text(AppraisalKeys.Values);
        var effects = table.Table(AppraisalKeys.Effects);
        var ownValues = name is not null && BuiltIn(name) is null;
        if (ownValues && name!.StartsWith("tag", StringComparison.OrdinalIgnoreCase) && !Path.HasExtension(name))
        {
            table.Problem(
                AppraisalKeys.Values,
                $"is \"{name}\" but must be \"tag-2011\", \"tag-2014\" or the path of your own table.");
        }
        else if (ownValues != effects.Entries.Any())
        {
            table.Problem(AppraisalKeys.Effects, ownValues
                ? "is missing. Name each column of your values with its index, "
                    + "such as effects.amenity = { metric = \"LAeq16h\" }."
                : "describes the columns of your own table. Give its path in values, or remove effects.");
        }

        return new MoneySources(
            ownValues ? File(table, AppraisalKeys.Values) : null,
            [.. effects.Entries.Select(effect => ReadEffect(effects, (TableSetting)effect))],
            File(table, AppraisalKeys.Growth),
            File(table, AppraisalKeys.Deflator));
    }

    /// <summary>Adds all that needs no file to be read, and checks that the years agree.</summary>
    public AppraisalSettings Apply(AppraisalSettings settings, SettingsTable table)
    {
        settings = ReadPrices(settings with { Values = ReadValues(table) }, table);
        if (GrowthFile is null && table.Given(AppraisalKeys.Growth) is { } percent)
        {
            table.ProblemIf(
                Math.Abs(percent) is > 0 and < 0.1,
                AppraisalKeys.Growth,
                "looks like a fraction, but is per cent a year: write 1.7, not 0.017. For no growth, write 0.");
            settings = settings with { Growth = GrowthSeries.Constant(percent) };
        }

        if (settings.Years.Count == 0)
        {
            return settings;
        }

        var first = MoneyTables.FirstGrowthYear(settings);
        table.ProblemIf(
            GrowthFile is null && first < settings.Growth.FirstYear,
            AppraisalKeys.Growth,
            $"is needed from {first}, and the built-in series starts in {settings.Growth.FirstYear}. "
            + "Give a rate, or the path of a year,growth table.");
        table.ProblemIf(
            Math.Max(settings.LastYear, settings.BaseYear) - settings.CurrentYear > DiscountSchedule.Horizon,
            AppraisalKeys.Period,
            $"and base_year must end within {DiscountSchedule.Horizon} years of the current year, "
            + $"{settings.CurrentYear}, where the discount rates stop. Shorten the period, or correct the years.");
        return settings;
    }

    private static ValueTable? BuiltIn(string name) =>
        ValueTable.BuiltIn.FirstOrDefault(values => values.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static SourceSettings? File(SettingsTable table, Setting key) =>
        table.Value(key) is string path ? SourceSettings.OfFiles(table, key, path) : null;

    private static EffectSetting ReadEffect(SettingsTable effects, TableSetting name)
    {
        effects.ProblemIf(
            !EffectName().IsMatch(name.Key),
            name,
            "becomes part of a column name, so use up to 30 small letters, digits and underscores, "
            + "and not \"exact\". Give the table's own heading as its column.");
        var table = effects.Table(name);
        table.Require(
            EffectKeys.Metric, $"Give the index that the column is in: {string.Join(", ", EffectKeys.Metric.Names)}.");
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
            table.ProblemIf(
                year is not null && year != values.Year,
                AppraisalKeys.ValuesYear,
                $"is {year}, but {values.Name} is in {values.Year} prices. Remove it; to rebase, use price_year.");
            return values;
        }

        table.Require(AppraisalKeys.ValuesYear, "Give the year whose prices and values your table is in.");
        return new("own", "The appraiser's own table", year ?? ValueTable.Tag2014.Year, Superseded: false, []);
    }

    private AppraisalSettings ReadPrices(AppraisalSettings settings, SettingsTable table)
    {
        var valuesYear = settings.Values.Year;
        var year = (int?)table.Given(AppraisalKeys.PriceYear) ?? valuesYear;
        var factor = DeflatorFile is null ? table.Given(AppraisalKeys.Deflator) : null;
        if (year != valuesYear)
        {
            table.Require(
                AppraisalKeys.Deflator,
                $"To report {valuesYear} values in {year} prices, give the path of a year,deflator table, "
                + $"or the ratio of {year} prices to {valuesYear} prices.");
        }
        else if (table.Has(AppraisalKeys.Deflator))
        {
            table.ProblemIf(
                !table.Has(AppraisalKeys.PriceYear) || factor is not (null or 1),
                AppraisalKeys.PriceYear,
                $"must say which year's prices the deflator leads to. The values are in {valuesYear} prices.");
        }

        return settings with { PriceYear = year, PriceFactor = factor ?? 1 };
    }
}
