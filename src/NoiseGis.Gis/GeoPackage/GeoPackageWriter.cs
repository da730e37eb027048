using Microsoft.Data.Sqlite;
using NoiseGis.Gis.Crs;
using static NoiseGis.Gis.GeoPackage.GeoPackageSchema;

namespace NoiseGis.Gis.GeoPackage;

/// <summary>
/// Streams layers into a new GeoPackage 1.2 file. It keeps no journal, so after a failure the file must be thrown away.
/// </summary>
internal sealed class GeoPackageWriter
{
    private const int UndefinedCartesian = -1;
    private const int FirstPrivateSrsId = 100_000;

    private readonly SqliteConnection database;
    private readonly int srsId;

    private GeoPackageWriter(SqliteConnection database, CoordinateReference crs)
    {
        this.database = database;
        srsId = crs.Epsg ?? (crs.Wkt is null ? UndefinedCartesian : FirstPrivateSrsId);
        Execute(CoreTables);
        Execute(
            "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
            [crs.Name, (long)srsId, crs.Epsg is null ? "NONE" : "EPSG", (long)srsId, crs.Wkt ?? "undefined"]);
    }

    /// <returns>The extent of each layer, by name: a null envelope where it has no geometry.</returns>
    /// <exception cref="IOException">The file exists already, or the disk failed or filled.</exception>
    public static Dictionary<string, Envelope> Write(
        string path, CoordinateReference crs, IEnumerable<OutputLayer> layers, CancellationToken cancel = default)
    {
        File.Open(path, FileMode.CreateNew).Dispose();
        try
        {
            using var database = ConnectionTo(path, SqliteOpenMode.ReadWriteCreate);
            database.Open();
            var writer = new GeoPackageWriter(database, crs);
            var extents = layers.ToDictionary(layer => layer.Name, layer => writer.Add(layer, cancel));
            writer.Execute("COMMIT");
            return extents;
        }
        catch (SqliteException failure) when (IsDiskFailure(failure))
        {
            throw new IOException(failure.Message, failure);
        }
    }

    private static bool IsDiskFailure(SqliteException failure) => failure.SqliteErrorCode
        is SQLitePCL.raw.SQLITE_FULL or SQLitePCL.raw.SQLITE_IOERR or SQLitePCL.raw.SQLITE_CANTOPEN
        or SQLitePCL.raw.SQLITE_READONLY or SQLitePCL.raw.SQLITE_BUSY;

    private Envelope Add(OutputLayer layer, CancellationToken cancel)
    {
        Execute(CreateTable(layer));
        var extent = new Envelope();
        if (layer.Geometry == GeometryKind.None)
        {
            InsertRows(layer, null, cancel);
        }
        else
        {
            Execute(CreateIndex(layer.Name));
            using var index = new PackedRTree(database, IndexName(layer.Name));
            InsertRows(layer, index, cancel);
            index.Finish();
            extent = index.Extent;
            Execute(IndexTriggers(layer.Name));
        }

        Register(layer, extent);
        return extent;
    }

    private void InsertRows(OutputLayer layer, PackedRTree? index, CancellationToken cancel)
    {
        // The key comes first, then the geometry if there is one.
        var firstValue = index is null ? 2 : 3;
        var slots = string.Join(", ", Enumerable.Repeat("?", firstValue - 1 + layer.Columns.Count));
        using var insert = new BulkStatement(database, $"INSERT INTO {Quote(layer.Name)} VALUES ({slots})");
        var encoder = new GeometryBlobEncoder(srsId);
        long fid = 0;
        foreach (var row in layer.Rows)
        {
            cancel.ThrowIfCancellationRequested();
            layer.Check(row);
            insert.Bind(1, ++fid);
            if (index is not null && row.Geometry is { IsEmpty: false } geometry)
            {
                insert.Bind(2, encoder.Encode(geometry));
                index.Add(fid, geometry.EnvelopeInternal);
            }

            insert.Run(firstValue, row.Values);
        }
    }

    private void Register(OutputLayer layer, Envelope extent)
    {
        var spatial = layer.Geometry != GeometryKind.None;
        object?[] box = extent.IsNull ? new object?[4] : [extent.MinX, extent.MinY, extent.MaxX, extent.MaxY];
        Execute(
            "INSERT INTO gpkg_contents "
            + "(table_name, data_type, identifier, description, min_x, min_y, max_x, max_y, srs_id) "
            + "VALUES (?1, ?2, ?1, ?3, ?4, ?5, ?6, ?7, ?8)",
            [layer.Name, spatial ? "features" : "attributes", layer.Description, .. box, spatial ? (long)srsId : null]);
        if (spatial)
        {
            Execute(
                "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
                [layer.Name, TypeName(layer.Geometry), (long)srsId]);
            Execute(
                $"INSERT INTO gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index', '{IndexExtension}', 'write-only')",
                [layer.Name]);
        }

        if (layer.Qml is not null)
        {
            Execute(StylesTable);
            Execute(
                "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, "
                + "styleName, styleQML, styleSLD, useAsDefault, description, owner) "
                + "VALUES ('', '', ?1, ?2, ?1, ?3, '', 1, ?4, '')",
                [layer.Name, spatial ? "geom" : "", layer.Qml, layer.Title]);
        }
    }

    private void Execute(string script) =>
        SqliteException.ThrowExceptionForRC(SQLitePCL.raw.sqlite3_exec(database.Handle, script), database.Handle);

    private void Execute(string sql, object?[] values)
    {
        using var statement = new BulkStatement(database, sql);
        statement.Run(1, values);
    }
}
