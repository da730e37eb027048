using System.Text.Json;

namespace NoiseGis.Model.Catalogues;

/// <summary>The fields of <c>receptors</c>.</summary>
internal static class ReceptorFields
{
    public static readonly Field Use = new(
        "use", "`dwelling`, `school`, `hospital`, `care_home` or `other`. Only dwellings are valued")
    { Otherwise = "`dwelling`" };

    public static readonly NumberField Level =
        NumberField.Level("level", "Supplied facade LAeq,18h, or LA10,18h with `metric = \"LA10\"`");

    public static readonly NumberField NightLevel = NumberField.Level("night_level", "Supplied Lnight");

    public static readonly NumberField Lden = NumberField.Level("lden", "Supplied Lden");

    public static readonly FlagField Facade = new("facade", "Add 2.5 dB for the wall behind", true);

    public static readonly NumberField Storeys = new(
        "storeys", "", 1, 120, "How many floors a building has, over which its households are spread")
    { Whole = true, Otherwise = "its height over 3 m, rounded; rounded down under `nsw`" };

    public static readonly NumberField Floor = new(
        "floor", "", -9, 119,
        "The floor of one flat: 0 for the ground floor, which a basement is taken as. A point's `height` beats it")
    { Whole = true };

    public static IReadOnlyDictionary<string, ReceptorUse> Uses { get; } = Enum.GetValues<ReceptorUse>().ToDictionary(
        use => JsonNamingPolicy.SnakeCaseLower.ConvertName(use.ToString()), StringComparer.OrdinalIgnoreCase);
}

/// <summary>The fields of <c>barriers</c>.</summary>
internal static class BarrierFields
{
    public static readonly NumberField Height = new(
        "height", "m", 0, 50, "Of the top above the base. It is required without Z, and 0 where the barrier is absent");

    public static readonly NumberField Base = new(
        "base", "m", 0, 100, "`ground`, `road` for the level of the link beside it, or its height above the ground")
    { Otherwise = "the ground, unless that would put it under a raised link beside it" };

    public static readonly FlagField Absorbent = new("absorbent", "It screens but does not reflect");
}

/// <summary>The fields of <c>ground</c>.</summary>
internal static class GroundFields
{
    public static readonly NumberField Absorbent =
        new("absorbent", "", 0, 1, "From 0 for paving or water to 1 for grass. It is required");
}

/// <summary>The fields of contours and spot heights.</summary>
internal static class TerrainFields
{
    /// <summary>Its range is checked once it is in metres.</summary>
    public static readonly NumberField Height = new("height", "m", -1e7, 1e7, "Its altitude") { Varies = false };
}

/// <summary>The fields of <c>zones</c>.</summary>
internal static class ZoneFields
{
    public static readonly NumberField ImdRank =
        new("imd_rank", "", 1, 1_000_000, "On the income domain, in place of `imd_quintile`");

    public static readonly NumberField ImdDecile =
        new("imd_decile", "", 1, 10, "On the income domain, in place of `imd_quintile`") { Whole = true };

    public static readonly NumberField Density =
        new("density", "people per km²", 0, 1_000_000, "For a strategy") { Otherwise = "population over area" };

    public static readonly NumberField Gdhi =
        new("gdhi", "", 10, 2000, "Local household income, where the UK is 100") { Otherwise = "`appraisal.gdhi`" };

    public static readonly NumberField AreaKm2 =
        new("area_km2", "km²", 1e-6, 1e7, "For a strategy whose zones are a plain table") { Varies = false };

    public static readonly NumberField VehicleKm =
        new("vehicle_km", "", 0, 1e11, "For a strategy: one day's traffic in the zone, from 06:00 to 24:00");

    public static readonly NumberField NetworkKm = new(
        "network_km", "km", 0, 1e6, "The length of the roads that carry it")
    { Otherwise = "measured from the links" };

    public static readonly NumberField RailVehicleKm = VehicleKm.As("rail_vehicle_km", "The same, of railway vehicles");

    public static readonly NumberField RailNetworkKm = NetworkKm.As("rail_network_km", "The length of the railways");

    public static readonly NumberField RailSpeed = new("rail_speed", "km/h", 0, 400, "Mean speed of trains");

    public static readonly NumberField RailVehicleDb = new(
        "rail_vehicle_db", "dB", -10, 30, "The correction for the type of vehicle. 6 is a disc-braked coach")
    { Default = 6 };
}
