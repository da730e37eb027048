using NoiseGis.Model.Money;

namespace NoiseGis.Model.Catalogues;

/// <summary>The keys of <c>[appraisal]</c>.</summary>
internal static class AppraisalKeys
{
    public static readonly ChoiceSetting<Mode> Mode = new(
        "mode",
        "The annoyance curve for supplied levels and banded tables",
        ("road", Noise.Mode.Road), ("rail", Noise.Mode.Rail));

    public static readonly ChoiceSetting<ModeCombination> RoadAndRail = new(
        "road_and_rail",
        "How people who hear both are counted: by the more annoying, or once for each",
        ("dominant", ModeCombination.Dominant), ("sum", ModeCombination.Sum));

    public static readonly ChoiceSetting<Resolution> Resolution = new(
        "resolution",
        "How finely levels are valued",
        [.. Resolutions.Selectable.Select(choice => (choice.Key(), choice))])
    { Otherwise = "`3dB`, or the bands of `[[tables]]`" };

    public static readonly NumberSetting HouseholdSize = new(
        "household_size", "people", 1, 10, 2.36,
        "Where no population is given. The default is that of England and Wales in the 2001 Census");

    public static readonly NumberSetting Period = new(
        "period", "years", 1, DiscountSchedule.Horizon, 60, "Of benefit, counting the opening year")
    { Whole = true };

    public static readonly NumberSetting CurrentYear = new(
        "current_year", "", 1950, 2200, null, "Discount rates step down counting from it. The clock is never used")
    { Whole = true, Otherwise = "the opening year" };

    public static readonly NumberSetting BaseYear = new(
        "base_year", "", 1950, 2200, null, "The year that benefits are discounted to")
    { Whole = true, Otherwise = "the price year" };

    public static readonly NumberSetting Gdhi = new(
        "gdhi", "", 10, 2000, 100, "Local household income, where the UK is 100. A zone's `gdhi` field overrides it");

    public static readonly NumberSetting StudyDistance = new(
        "study_distance", "m", 1, 100_000, 600,
        "From the scheme's links, and from the barriers, buildings and ground that an option changes. "
            + "Screening takes at least 2,000");

    public static readonly NumberSetting AffectedDistance = new(
        "affected_distance", "m", 0, 100_000, null,
        "From any other link whose noise changes by 1 dB or more. 0 turns it off")
    { Otherwise = "`study_distance`" };

    public static readonly NumberSetting Corridors = new(
        "corridors", "m", 1, 100_000, null,
        "The edges of the distance bands, rising. Except in a strategy, they end at `study_distance`")
    { IsList = true, Otherwise = "50, 100, 200, 300, 600; a strategy 50, 100, 200, 400" };

    public static readonly NumberSetting ImdAreas = new(
        "imd_areas", "areas", Quintiles.Count, 1_000_000, null, "How many the deprivation index ranks")
    { Whole = true, Otherwise = "recognised from the zones' codes and tables, else 32,844" };

    public static readonly FlagSetting Approximate =
        new("approximate", "Say in the comments that the data is approximate");

    public static readonly TextSetting Comments =
        new("comments", "Your own entries for the summary table") { IsList = true };

    public static readonly TableSetting OptionComments =
        new("option_comments", "The same, under the name of one option") { Each = Comments };

    public static readonly TextSetting Values =
        new("values", "`tag-2011`, `tag-2014`, or the path of your own table", "tag-2011");

    public static readonly NumberSetting ValuesYear =
        new("values_year", "", 1950, 2200, null, "The year of your own table's prices and values") { Whole = true };

    public static readonly TableSetting Effects = new(
        "effects", "The columns of your own table, each under a name")
    { Each = new TableSetting("", "", Entries.In<Setting>(typeof(EffectKeys))) };

    public static readonly NumberSetting Growth = new(
        "growth", "% a year", -25, 25, null, "Real growth in values, or the path of a `year,growth` table")
    { Or = [new TextSetting("", "")], Otherwise = "the built-in series" };

    public static readonly NumberSetting PriceYear = new(
        "price_year", "", 1950, 2200, null, "Report money in this year's prices")
    { Whole = true, Otherwise = "the year of the values" };

    public static readonly NumberSetting Deflator = new(
        "deflator", "", 0.05, 20, null,
        "The ratio of `price_year`'s prices to those of the values, or the path of a `year,deflator` table")
    { Or = [new TextSetting("", "")] };
}

/// <summary>The keys of each of <c>appraisal.effects</c>.</summary>
internal static class EffectKeys
{
    public static readonly ChoiceSetting<Metric> Metric = new(
        "metric",
        "The index that the column is in",
        ("LAeq18h", Noise.Metric.Laeq18Hour),
        ("LAeq16h", Noise.Metric.Laeq16Hour),
        ("Lden", Noise.Metric.Lden),
        ("Lnight", Noise.Metric.Lnight))
    { IsRequired = true };

    public static readonly ChoiceSetting<DiscountSchedule> Discount = new(
        "discount",
        "The standard rates are 3.5, 3.0, 2.5 and 2.0%, and those for health 1.5, 1.29, 1.07 and 0.86%",
        ("standard", DiscountSchedule.Standard), ("health", DiscountSchedule.Health));

    public static readonly TextSetting Column =
        new("column", "The table's heading") { Otherwise = "the effect's name" };
}
