namespace NoiseGis.Model.Catalogues;

/// <summary>The keys that say where any layer or table comes from.</summary>
internal static class SourceKeys
{
    public static readonly TextSetting Source = new(
        "source",
        "A file, a wildcard such as `tiles/*.shp`, or `postgis:schema.table`. Several "
            + "files make one layer: columns are matched by name, and they must share a CRS")
    { IsList = true };

    public static readonly TextSetting Query = new("query", "SQL to read in place of a `source`");

    public static readonly TextSetting GeometryColumn = new("geometry_column", "In PostGIS, which of several to read");

    public static readonly TextSetting Layer = new(
        "layer",
        "The GeoPackage layer, the sheet, or the file in a zip. Needed "
            + "only if there is a choice. A sheet is also found by its columns");

    public static readonly TextSetting Encoding =
        new("encoding", "Such as `windows-1250`") { Otherwise = "from the file" };

    public static readonly ChoiceSetting<bool> DecimalComma = new(
        "decimal", "The decimal mark, for a file that does not show which it uses", ("point", false), ("comma", true))
    { Otherwise = "from the file" };

    public static readonly TextSetting Columns =
        new("columns", "The names, in order, of the columns of a table with no header") { IsList = true };
}

/// <summary>The keys that every layer takes besides.</summary>
internal static class LayerKeys
{
    private static readonly TextSetting Text = new("", "");

    private static readonly TextSetting Scalar = Text with { Or = [new FlagSetting("", "")] };

    public static readonly TextSetting Crs = new("crs", "In place of the source's own");

    public static readonly FlagSetting SwapAxes = new("swap_axes", "The source has north or latitude first");

    public static readonly ChoiceSetting<ZMeaning> Z = new(
        "z",
        "What Z means: a link's surface, a barrier's top or a building's roof is at that altitude, "
            + "or that height above the ground",
        ("altitude", ZMeaning.Altitude), ("height", ZMeaning.Height))
    { Otherwise = "not used; in `[earthworks]`, `altitude`" };

    public static readonly ChoiceSetting<double> ZUnit =
        new("z_unit", "The unit of Z", ("m", 1), ("ft", 0.3048), ("mm", 0.001));

    public static readonly ChoiceSetting<bool> MetricIsLa10 =
        new("metric", "The index of supplied or measured 18-hour levels", ("LAeq", false), ("LA10", true));

    public static readonly TableSetting Fields =
        new("fields", "Our name = your column: `{ id = \"UPRN\", level_dm_2027 = \"DM27\" }`") { Each = Text };

    public static readonly TableSetting Defaults =
        new("defaults", "For an absent column or an empty cell: `{ households = 1 }`") { Each = Scalar };

    public static readonly TableSetting Values = new(
        "values",
        "Your value = ours, with `\"*\"` for any other: `values.use "
            + "= { house = \"dwelling\", \"*\" = \"other\" }`")
    { Each = new TableSetting("", "") { Each = Scalar } };

    public static readonly TableSetting Units = new(
        "units",
        "The unit of a field's numbers, its default included: `{ speed = \"mph\", heavy_pct = \"fraction\" }`")
    { Each = Text };

    public static readonly TableSetting Filter = new(
        "filter", "Keeps the rows with these values: `{ year = 2019, road_type = [\"Major\", \"Minor\"] }`")
    { Each = Scalar with { IsList = true } };

    public static readonly TableSetting Join = new(
        "join",
        "Tables whose columns are added to the layer's",
        [.. Entries.In<Setting>(typeof(SourceKeys)), .. Entries.In<Setting>(typeof(JoinKeys)), Filter])
    { IsList = true };
}

/// <summary>The keys of each of a layer's joins, besides its source and filter.</summary>
internal static class JoinKeys
{
    public static readonly TextSetting Key =
        new("key", "The layer's columns to join by") { IsList = true, Otherwise = "its column of LSOA codes" };

    public static readonly TextSetting On =
        new("on", "The joined table's columns") { IsList = true, Otherwise = "those of the same names" };

    public static readonly TextSetting Scenario = new(
        "scenario",
        "A case, a year or both. The table's columns hold for "
            + "those scenarios alone, and come before the layer's own")
    { Otherwise = "all" };

    public static readonly TextSetting Direction = new("direction", "The column that tells a road's two rows apart");

    public static readonly ChoiceSetting<bool> UnmatchedAreAbsent = new(
        "unmatched",
        "A feature with no row has empty cells, or does not exist "
            + "in those scenarios, as a bypass has no Do-Minimum row",
        ("empty", false), ("absent", true));
}

/// <summary>The keys of <c>[terrain]</c>.</summary>
internal static class TerrainKeys
{
    public static readonly TextSetting Source = new(
        "source",
        "ESRI ASCII grids or GeoTIFFs, or contours, spot heights or LandXML: a file, or a wildcard such as "
            + "`terrain/*.asc`. One for some scenarios is laid over the rest")
    { IsList = true, Varies = true, Otherwise = "required, unless every scenario has its own" };

    public static readonly TextSetting Crs = new("crs", "In place of the files' own") { Varies = true };

    public static readonly TextSetting Layer =
        new("layer", "The GeoPackage layers, or the LandXML surface, to read") { IsList = true, Varies = true };

    public static readonly ChoiceSetting<double> ZUnit =
        LayerKeys.ZUnit with { Meaning = "The unit of the heights", Varies = true };
}

/// <summary>The keys of each of <c>[[tables]]</c>, besides its source.</summary>
internal static class BandedKeys
{
    public static readonly NumberSetting Year =
        new("year", "", 1950, 2200, null, "One of `scheme.years`") { Whole = true, Otherwise = "the only one" };

    public static readonly TextSetting Option = new("option", "One of `scheme.options`") { Otherwise = "the only one" };

    public static readonly ChoiceSetting<bool> CountsPeople =
        new("counts", "What the numbers count", ("households", false), ("people", true));

    public static readonly ChoiceSetting<bool> MetricIsLa10 =
        new("metric", "The index of the bands", LayerKeys.MetricIsLa10.Choices);

    public static readonly TableSetting Fields = new(
        "fields",
        "Your names for the table's columns",
        [.. "band dm ds households people".Split().Select(name => new TextSetting(name, "Your column"))]);
}
