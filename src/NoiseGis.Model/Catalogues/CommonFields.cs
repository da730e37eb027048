namespace NoiseGis.Model.Catalogues;

/// <summary>Fields that several layers have.</summary>
internal static class CommonFields
{
    public static readonly Field Id =
        new("id", "Names the feature in results and messages") { Varies = false, Otherwise = "the feature's number" };

    public static readonly Field Name = Field.Fixed("name", "Shown beside the id");

    public static readonly FlagField Present = new("present", "It exists in the scenario", true);

    public static readonly NumberField Speed = new("speed", "km/h", 0, 160, "Mean speed");

    public static readonly NumberField HeavyPct =
        new("heavy_pct", "%", 0, 100, "Heavy vehicles") { Default = 0, FractionsBelow = 1 };

    public static readonly NumberField Households = new("households", "", 0, 1e8, "Those who live there");

    public static readonly NumberField Population = new("population", "", 0, 1e9, "People who live there");

    public static readonly NumberField ImdQuintile =
        new("imd_quintile", "", 1, 5, "National income quintile, 1 the most deprived") { Whole = true };

    /// <summary>Up to a little over the tallest building in Britain or Australia.</summary>
    public static readonly NumberField Height = new(
        "height", "m", 0, 400, "An outline's roof, or a point's own height. A roof of 0 counts as not given")
    { Otherwise = "`acoustics.building_height` or `receptor_height`" };

    public static readonly NumberField MinHeight =
        new("min_height", "m", 0, 400, "An outline is open beneath this height") { Default = 0 };
}
