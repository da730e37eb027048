namespace NoiseGis.Model.Catalogues;

/// <summary>The fields of both <c>roads</c> and <c>railways</c>.</summary>
internal static class LinkFields
{
    public static readonly FlagField Tunnel = new("tunnel", "A tunnel emits nothing");

    public static readonly FlagField Scheme =
        new("scheme", "The study area is measured from these links, and from any that an option opens or closes");

    public static readonly NumberField Height = new(
        "height", "m", -50, 100, "Of the road or railhead above the ground. Negative in a cutting")
    { Default = 0 };

    public static readonly Field Structure = new(
        "structure",
        "`earthwork` builds its embankment or cutting, `viaduct` is open beneath, "
            + "and `bridge` runs straight between its ends")
    { Otherwise = "a viaduct if raised, a cutting if lowered" };

    public static readonly NumberField SideSlope =
        new("side_slope", "", 0.1, 20, "Of its embankment or cutting: metres across for 1 up") { Default = 2.5 };
}

/// <summary>The fields of <c>roads</c>. <see cref="TrafficPeriod"/> has those of each period.</summary>
internal static class RoadFields
{
    public static readonly NumberField Flow = new(
        "flow", NumberField.Vehicles, 0, 1_000_000, "In both directions, from 06:00 to 24:00")
    { Suffixes = ["veh", "veh/18h"] };

    public static readonly NumberField DailyFlow = new(
        "daily_flow", NumberField.Vehicles, 0, 1_000_000, "In 24 hours, in place of `flow`")
    { Suffixes = ["veh", "veh/day"] };

    public static readonly NumberField HeavyFlow = new(
        "heavy_flow", NumberField.Vehicles, 0, 1_000_000,
        "In place of `heavy_pct`. They are part of the flow, and counted over the same hours")
    { Suffixes = ["veh", "veh/18h", "veh/day"] };

    /// <summary>It can pass 1 where it also turns an all-week average into a weekday one.</summary>
    public static readonly NumberField Factor =
        new("factor_18h", "", 0.5, 1.3, "The 18-hour flow over the daily flow. None is assumed");

    public static readonly NumberField Gradient = new(
        "gradient", "%", -40, 40, "Along the road, and negative where it falls as it is drawn")
    { FractionsBelow = 0.15, Otherwise = "from the terrain, else 0" };

    public static readonly Field Surface = new(
        "surface", "`impervious`, `bituminous`, `concrete` or `pervious`; under `nsw`, one of its pavements")
    { Otherwise = "`impervious`; `dense_graded_asphalt` under `nsw`" };

    public static readonly NumberField SurfaceDb = new("surface_db", "dB", -15, 15, "In place of `surface`");

    public static readonly NumberField TextureDepth =
        new("texture_depth", "mm", 0, 10, "Of a bituminous or concrete surface");

    public static readonly Field ExistingSurface =
        Field.Fixed("existing_surface", "Under `nsw`, what lies on the road now, if it is not `surface`");

    public static readonly NumberField ExistingSurfaceDb =
        SurfaceDb.As("existing_surface_db", "The correction of that pavement").Once();

    public static readonly FlagField Replaced = new("replaced", "Under `nsw`, the option replaces the pavement");

    public static readonly NumberField Width = new("width", "m", 1, 100, "From kerb to kerb") { Default = 7 };

    public static readonly NumberField Lanes = new(
        "lanes", "", 1, 20, "Under `nsw`, each has its own sources")
    { Whole = true, Otherwise = "one for each 3.5 m" };

    public static readonly FlagField Motorway = new("motorway", "Motorways have their own Lden and Lnight");

    public static readonly Field OneWay = new(
        "oneway", "True if traffic runs only as the line is drawn, -1 if only the other way. Only a climb is corrected")
    { Otherwise = "false" };

    public static readonly Field TwoWayId =
        Field.Fixed("two_way_id", "Links that share it are one road's two directions");
}

/// <summary>The fields of <c>railways</c> and <c>trains</c>. The named corrections are CRN's, with status B.</summary>
internal static class RailFields
{
    // Steel bridges range from 4 to 9, so they have no one value.
    private static readonly Dictionary<string, double> Tracks = new(StringComparer.OrdinalIgnoreCase)
    {
        ["welded"] = 0,
        ["jointed"] = 2.5,
        ["points"] = 2.5,
        ["slab"] = 2,
        ["concrete_bridge"] = 1,
    };

    private static readonly Dictionary<string, double> Stock = new(StringComparer.OrdinalIgnoreCase)
    {
        ["disc_braked_coach"] = 6.0,
        ["tread_braked_coach"] = 14.8,
        ["disc_braked_wagon"] = 8.0,
        ["tread_braked_wagon"] = 12.0,
        ["diesel_locomotive"] = 14.8,
    };

    public static readonly NumberField TrackDb =
        new("track_db", "dB", -10, 20, "The correction for the track") { Default = 0, Names = Tracks };

    public static readonly FlagField Ballast =
        new("ballast", "Its sleepers are on ballast, which takes 1.5 dB off every track but the nearest");

    public static readonly NumberField Width =
        new("width", "m", 1, 100, "Of its deck, or the level part of its earthwork") { Default = 6 };

    public static readonly Field Railway = Field.Fixed("railway", "The track's `id`");

    public static readonly NumberField VehicleDb =
        new("vehicle_db", "dB", -10, 30, "The correction for the type of vehicle") { Names = Stock };

    public static readonly NumberField Vehicles = new("vehicles", "", 1, 300, "How many make a train");

    public static readonly NumberField Speed = new("speed", "km/h", 1, 400, "Mean speed");

    public static readonly NumberField Trains = new("trains", "", 0, 5000, "From 06:00 to 24:00");

    public static readonly NumberField NightTrains = new("night_trains", "", 0, 2000, "From 00:00 to 06:00. Optional");

    public static readonly NumberField FullPowerDb =
        new("full_power_db", "dB", -30, 20, "Only for a diesel at full power");

    /// <summary>Those of <c>railways</c>. The rest are of <c>trains</c>.</summary>
    public static IReadOnlyList<Field> OfTrack => [TrackDb, Ballast, Width];
}
