namespace NoiseGis.Model.Catalogues;

/// <summary>The keys of <c>[validation]</c>.</summary>
internal static class ValidationKeys
{
    public static readonly TextSetting Case =
        new("case", "The case whose roads, buildings and barriers stood during logging", "dm");

    public static readonly ChoiceSetting<DateOrder> DateOrder = new(
        "date_order",
        "How to read a date such as 03/04/2026",
        ("day_first", Catalogues.DateOrder.DayFirst),
        ("month_first", Catalogues.DateOrder.MonthFirst),
        ("year_first", Catalogues.DateOrder.YearFirst))
    { Otherwise = "from the dates" };

    public static readonly TableSetting Exclude = new(
        "exclude", "Times to leave out of both noise and traffic", Entries.In<Setting>(typeof(ExclusionKeys)))
    { IsList = true };
}

/// <summary>The keys of each of <c>[[validation.exclude]]</c>.</summary>
internal static class ExclusionKeys
{
    public static readonly TextSetting From =
        new("from", "A local date and time. A date alone starts at its midnight") { IsRequired = true };

    public static readonly TextSetting To = new("to", "The same. A date alone is left out whole") { IsRequired = true };

    public static readonly TextSetting Loggers =
        new("loggers", "The ids of those that it holds for") { IsList = true, Otherwise = "all" };

    public static readonly TextSetting Reason = new("reason", "Shown in the report");
}

/// <summary>The keys of each of <c>[[calibration]]</c>.</summary>
internal static class CalibrationKeys
{
    public static readonly NumberSetting Day = new(
        "day", "dB", -10, 10, 0,
        "Added to the source, by day and over 18 hours. Sections that cover the same road add up");

    public static readonly NumberSetting Night = new("night", "dB", -10, 10, 0, "The same by night. It needs `nsw`");

    public static readonly NumberSetting Ground =
        new("ground", "", 0, 1, null, "In place of `acoustics.ground`, for the whole study and both cases");

    public static readonly TextSetting Catchment =
        new("catchment", "Only the roads whose `catchment` field is this") { Otherwise = "all roads" };

    public static readonly ChoiceSetting<bool> AppliesToBoth =
        new("applies_to", "The cases that it holds in", ("no_build", false), ("both", true)) { IsRequired = true };

    public static readonly TextSetting Reason =
        new("reason", "The physical cause, which the report quotes") { IsRequired = true };
}

/// <summary>The keys of <c>[criteria]</c>. They come from the project's approval, so none has a default.</summary>
internal static class CriteriaKeys
{
    public static readonly NumberSetting Day =
        new("day", "dB", 20, 100, null, "On LAeq,15h under `nsw`, and otherwise on LAeq,18h");

    public static readonly NumberSetting Night =
        new("night", "dB", 20, 100, null, "On LAeq,9h under `nsw`, and otherwise on Lnight");

    public static readonly NumberSetting Increase =
        new("increase", "dB", 0, 30, null, "Of the build level over the no-build level");
}
