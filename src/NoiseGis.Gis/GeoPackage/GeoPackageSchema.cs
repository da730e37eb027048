using Microsoft.Data.Sqlite;

namespace NoiseGis.Gis.GeoPackage;

/// <summary>The SQL that OGC 12-128r14 (GeoPackage 1.2) prescribes, and QGIS's table of styles.</summary>
internal static class GeoPackageSchema
{
    public const string IndexExtension = "http://www.geopackage.org/spec120/#extension_rtree";

    private const string Now = "(strftime('%Y-%m-%dT%H:%M:%fZ','now'))";

    private const string Wgs84 =
        """GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],"""
        + """UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]""";

    /// <summary>Sets up an empty file, and leaves a transaction open.</summary>
    public const string CoreTables = $"""
        PRAGMA application_id = 0x47504B47;
        PRAGMA user_version = 10200;
        PRAGMA journal_mode = OFF;
        PRAGMA synchronous = OFF;
        BEGIN;
        CREATE TABLE gpkg_spatial_ref_sys (
          srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
          organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
        INSERT INTO gpkg_spatial_ref_sys VALUES
          ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
          ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
          ('WGS 84', 4326, 'EPSG', 4326, '{Wgs84}', NULL);
        CREATE TABLE gpkg_contents (
          table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
          description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT {Now},
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
          srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
        CREATE TABLE gpkg_geometry_columns (
          table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
          geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
          z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
        CREATE TABLE gpkg_extensions (
          table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
          scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
        """;

    public const string StylesTable = $"""
        CREATE TABLE IF NOT EXISTS layer_styles (
          id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
          f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT, styleQML TEXT, styleSLD TEXT,
          useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME DEFAULT {Now});
        INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier)
          VALUES ('layer_styles', 'attributes', 'layer_styles');
        """;

    /// <summary>A pooled connection would keep the file open, and Windows would then refuse to move it.</summary>
    public static SqliteConnection ConnectionTo(string path, SqliteOpenMode mode) => new(
        new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), Mode = mode, Pooling = false }
            .ConnectionString);

    public static string Quote(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string IndexName(string table) => $"rtree_{table}_geom";

    public static string TypeName(GeometryKind kind) =>
        kind == GeometryKind.Mixed ? "GEOMETRY" : kind.ToString().ToUpperInvariant();

    public static string CreateTable(OutputLayer layer)
    {
        var geometry = layer.Geometry == GeometryKind.None ? "" : $", geom {TypeName(layer.Geometry)}";
        var columns = layer.Columns.Select(column =>
            $", {Quote(column.Name)} {column.Type.ToString().ToUpperInvariant()}");
        return $"CREATE TABLE {Quote(layer.Name)} "
            + $"(fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL{geometry}{string.Concat(columns)})";
    }

    public static string CreateIndex(string table) =>
        $"CREATE VIRTUAL TABLE {Quote(IndexName(table))} USING rtree(id, minx, maxx, miny, maxy)";

    /// <summary>These keep the index true when a user edits a layer. GDAL and QGIS supply the ST_ functions.</summary>
    public static string IndexTriggers(string table)
    {
        const string Shaped = "(NEW.geom NOTNULL AND NOT ST_IsEmpty(NEW.geom))";
        const string Shapeless = "(NEW.geom ISNULL OR ST_IsEmpty(NEW.geom))";
        var index = Quote(IndexName(table));
        var add = $"INSERT OR REPLACE INTO {index} VALUES "
            + "(NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom), ST_MaxY(NEW.geom));";
        var remove = $"DELETE FROM {index} WHERE id = OLD.fid;";
        var removeBoth = $"DELETE FROM {index} WHERE id IN (OLD.fid, NEW.fid);";
        return Trigger("insert", "INSERT", Shaped, add)
            + Trigger("update1", "UPDATE OF geom", $"OLD.fid = NEW.fid AND {Shaped}", add)
            + Trigger("update2", "UPDATE OF geom", $"OLD.fid = NEW.fid AND {Shapeless}", remove)
            + Trigger("update3", "UPDATE", $"OLD.fid != NEW.fid AND {Shaped}", remove + add)
            + Trigger("update4", "UPDATE", $"OLD.fid != NEW.fid AND {Shapeless}", removeBoth)
            + Trigger("delete", "DELETE", "OLD.geom NOT NULL", remove);

        string Trigger(string suffix, string change, string condition, string body) =>
            $"CREATE TRIGGER {Quote($"{IndexName(table)}_{suffix}")} AFTER {change} ON {Quote(table)} "
            + $"WHEN {condition} BEGIN {body} END;";
    }
}
