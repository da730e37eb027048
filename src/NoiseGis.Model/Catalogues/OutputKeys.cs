namespace NoiseGis.Model.Catalogues;

/// <summary>The keys of <c>[output]</c>.</summary>
internal static class OutputKeys
{
    public static readonly FlagSetting GeoJson = new("geojson", "Write each layer as GeoJSON too");

    public static readonly TextSetting PostGis =
        new("postgis", "The schema to publish to as well. `false` turns it off") { Or = [new FlagSetting("", "")] };

    public static readonly FlagSetting Facades =
        new("facades", "Write the `facades` layer, where levels are predicted", true);

    public static readonly FlagSetting Contours = new("contours", "Calculate contours");

    public static readonly NumberSetting GridSpacing =
        new("grid_spacing", "m", 1, 1000, 20, "Between contour nodes, with more where levels step. "
            + "Halving it quadruples the work");

    public static readonly NumberSetting GridHeight =
        new("grid_height", "m", 0.1, 300, 1.5, "Of contour nodes above the ground");

    public static readonly NumberSetting GridSearchRadius = new(
        "grid_search_radius", "m", 10, 10_000, null, "Sources further from a node are not heard")
    { Otherwise = "`acoustics.search_radius`; 3,000 under `nsw`" };
}

/// <summary>The keys of <c>[database]</c>.</summary>
internal static class DatabaseKeys
{
    public static readonly TextSetting Connection = new(
        "connection", "A URL, or keywords as for psql")
    { Otherwise = "`NOISEGIS_DATABASE`, then the `PG*` variables" };
}

/// <summary>The keys of <c>[tiles]</c>.</summary>
internal static class TileKeys
{
    public static readonly NumberSetting Size = new("size", "m", 100, 1_000_000, 1000, "A tile's side");

    public static readonly TextSetting Store = new(
        "store", "Where finished tiles are kept. Runs with different `--out` folders can share one")
    { Otherwise = "`.noisegis-tiles` in the output folder" };

    public static readonly NumberSetting StoreMb = new(
        "store_mb", "MB", 0, 1e9, 2048, "The store's bound. The least recently used tiles go first. 0 turns it off");

    public static readonly NumberSetting WorkerWait =
        new("worker_wait", "s", 0, 86_400, 30, "How long a distributed run goes on with no worker alive");
}
