using Microsoft.Data.Sqlite;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Geometries;
using NoiseGis.Gis.Sources;
using SQLitePCL;
using static NoiseGis.Gis.GeoPackage.GeoPackageSchema;

namespace NoiseGis.Gis.GeoPackage;

/// <summary>One feature layer or attribute table of a GeoPackage, in the order of its key.</summary>
internal sealed class GeoPackageSource : FileSource
{
    private const string LayersQuery =
        "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes', 'aspatial') "
        + "AND table_name NOT IN ('layer_styles', 'qgis_projects') ORDER BY 1";

    private const string GeometryColumnQuery =
        "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = $1 COLLATE NOCASE";

    private const string CrsQuery =
        "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = $1";

    private readonly string table;
    private readonly bool hasOtherLayers;
    private readonly object?[]? geometryColumn;
    private readonly List<object?[]> fields;

    public GeoPackageSource(string path, SourceOptions options)
        : base(path, options)
    {
        var layers = Layers(path);
        table = LayerChoice.Choose(layers, options.Layer, Path.GetFileName(path), "layer");
        hasOtherLayers = layers.Count > 1;
        geometryColumn = Query(path, "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'").Any()
            ? Query(path, GeometryColumnQuery, table).FirstOrDefault()
            : null;
        var all = Query(path, "SELECT name, upper(type), pk FROM pragma_table_info($1)", table).ToList();
        fields = all.FindAll(field => !SameName(field[0], geometryColumn?[0]));
        if (all.Count == 0 || (HasGeometry && all.Count - fields.Count != 1))
        {
            throw new InputException(
                $"{Name}: the layer is listed, but its table or geometry column is missing. Export it again.");
        }

        Columns = [.. fields.Select(field => $"{field[0]}")];
    }

    public override string Name => hasOtherLayers ? $"{base.Name}, layer {table}" : base.Name;

    public override IReadOnlyList<string> Columns { get; }

    public override bool HasGeometry => geometryColumn is not null;

    public static IReadOnlyList<string> Layers(string path) => [.. Query(path, LayersQuery).Select(row => $"{row[0]}")];

    public override CoordinateReference? ReadCrs()
    {
        // The standard keeps 0 and -1 for coordinates in no stated CRS, and GDAL uses 99999.
        if (geometryColumn is not [_, long srsId and > 0 and not 99999])
        {
            return null;
        }

        var row = Query(FilePath, CrsQuery, srsId).FirstOrDefault()
            ?? throw new InputException($"{Name}: its CRS is not described in the file. Set crs for it.");
        var byCode = SameName(row[0], "EPSG") && row[1] is long code ? CoordinateReference.FromEpsg((int)code) : null;
        var hasWkt = row[2] is string text && text.Contains('[');
        return byCode is not null && (byCode.Definition is not null || !hasWkt)
            ? byCode
            : CoordinateReference.Parse($"{row[2]}", Name);
    }

    public override IEnumerable<Feature> Read() => Features(HasGeometry);

    /// <summary>Edits that QGIS has saved stay in the write-ahead log until it closes the file.</summary>
    public override string Fingerprint() =>
        InputFile.Sha256(File.Exists(FilePath + "-wal") ? [FilePath, FilePath + "-wal"] : [FilePath]);

    protected override DecimalMark DetectDecimalMark() =>
        NumberText.DetectMark(Features(withGeometry: false).Take(RowsSampled).SelectMany(feature => feature.Values));

    private IEnumerable<Feature> Features(bool withGeometry)
    {
        var shape = withGeometry ? Quote($"{geometryColumn![0]}") : "NULL";
        var selected = string.Join(", ", Columns.Select(Quote).Append(shape));
        var order = fields.Find(field => field[2] is 1L) is [var key, ..] ? $" ORDER BY {Quote($"{key}")}" : "";
        var flags = Enumerable.Range(0, fields.Count).Where(index => fields[index][1] is "BOOLEAN").ToList();
        var decoder = new WkbDecoder();
        long number = 0;
        foreach (var row in Query(FilePath, $"SELECT {selected} FROM {Quote(table)}{order}"))
        {
            var values = row[..^1];
            for (var index = 0; index < values.Length; index++)
            {
                values[index] = values[index] switch
                {
                    byte[] => null,
                    long flag and (0 or 1) when flags.Contains(index) => flag == 1,
                    var value => value,
                };
            }

            var (geometry, fault) = Decode(row[^1], decoder);
            yield return new Feature(++number, geometry, values, fault);
        }
    }

    /// <summary>A blob is eight bytes of header, an envelope whose size the flags give, and then WKB.</summary>
    private static (Geometry? Geometry, string? Fault) Decode(object? blob, WkbDecoder decoder) => blob switch
    {
        null => (null, null),
        byte[] bytes and [(byte)'G', (byte)'P', _, var flags, ..] => decoder.Decode(bytes, 8 + EnvelopeBytes(flags)),
        _ => (null, GeometryFaults.Damaged),
    };

    private static int EnvelopeBytes(byte flags) => ((flags >> 1) & 7) switch
    {
        0 => 0,
        1 => 32,
        2 or 3 => 48,
        _ => 64,
    };

    private static IEnumerable<object?[]> Query(string path, string sql, object? parameter = null)
    {
        using var connection = ConnectionTo(path, SqliteOpenMode.ReadOnly);
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddWithValue("$1", parameter ?? DBNull.Value);
        using var reader = Guard(path, () =>
        {
            connection.Open();
            raw.sqlite3_limit(connection.Handle, raw.SQLITE_LIMIT_LENGTH, Limits.FeatureCharacters);
            return command.ExecuteReader();
        });
        Func<object?[]?> next = () => reader.Read() ? Values(reader.Handle!) : null;
        while (Guard(path, next) is { } row)
        {
            yield return row;
        }
    }

    /// <summary>Straight from the statement: the reader's own getters check its state again for every cell.</summary>
    private static object?[] Values(sqlite3_stmt row)
    {
        var values = new object?[raw.sqlite3_column_count(row)];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = raw.sqlite3_column_type(row, index) switch
            {
                raw.SQLITE_INTEGER => raw.sqlite3_column_int64(row, index),
                raw.SQLITE_FLOAT => raw.sqlite3_column_double(row, index),
                raw.SQLITE_TEXT => raw.sqlite3_column_text(row, index).utf8_to_string(),
                raw.SQLITE_BLOB => raw.sqlite3_column_blob(row, index).ToArray(),
                _ => null,
            };
        }

        return values;
    }

    private static T Guard<T>(string path, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (SqliteException failure)
        {
            throw failure.SqliteErrorCode switch
            {
                raw.SQLITE_BUSY or raw.SQLITE_LOCKED or raw.SQLITE_CANTOPEN => new StorageException(
                    $"Cannot read {path}: {failure.Message} Finish any edits in other programs.", failure),
                raw.SQLITE_TOOBIG => new InputException(
                    $"{Path.GetFileName(path)} has a value over the limit of {Limits.FeatureCharacters >> 20} MB. "
                    + "Simplify or split that feature.",
                    failure),
                _ => new InputException(
                    $"{Path.GetFileName(path)} is damaged or is not a GeoPackage ({failure.Message.TrimEnd('.')}). "
                    + "Export it again.",
                    failure),
            };
        }
    }

    private static bool SameName(object? one, object? other) =>
        string.Equals(one as string, other as string, StringComparison.OrdinalIgnoreCase);
}
