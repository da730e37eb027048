using NetTopologySuite.IO;
using NpgsqlTypes;

namespace NoiseGis.Gis.PostGis.Writing;

/// <summary>One layer as a PostgreSQL table: its columns, and its rows by binary COPY.</summary>
/// <param name="srid">Zero for a CRS that the database does not know.</param>
/// <param name="key">The name of the row number, which is the primary key.</param>
internal sealed class LayerCopy(OutputLayer layer, int srid, string key = LayerCopy.Key)
{
    public const string Key = "fid";
    public const string Shape = "geom";

    private readonly GeometryFactory factory = new(new PrecisionModel(), srid);

    /// <summary>Its shapes keep their Z.</summary>
    public bool HasZ { get; init; }

    public OutputLayer Layer => layer;

    public int Srid => srid;

    public bool HasShape => layer.Geometry != GeometryKind.None;

    /// <summary>PostGIS's name for the layer's kind of geometry.</summary>
    public string ShapeType => layer.Geometry == GeometryKind.Mixed ? "Geometry" : layer.Geometry.ToString();

    /// <summary>The layer's own columns, without the key and the geometry.</summary>
    public IReadOnlyList<TableColumn> Values { get; } =
    [
        .. layer.Columns.Select(column => new TableColumn(Sql.Shorten(column.Name), TypeOf(column.Type), column.Alias)),
    ];

    public TableColumn ShapeColumn =>
        new(Shape, FormattableString.Invariant($"geometry({ShapeType}{(HasZ ? "Z" : "")},{srid})"), "Geometry");

    /// <summary>Every column, in the order of the COPY.</summary>
    public IEnumerable<TableColumn> Columns =>
        [new(key, "bigint", "Row number"), .. HasShape ? [ShapeColumn] : Array.Empty<TableColumn>(), .. Values];

    public string Definition => string.Join(
        ", ",
        Columns.Select(column => $"{Sql.Name(column.Name)} {column.Type}{(column.Name == key ? " NOT NULL" : "")}"));

    /// <summary>The SRID under which a database knows a CRS, or zero.</summary>
    public static int SridOf(Session session, Crs.CoordinateReference? crs) => crs?.Epsg is { } code
        ? session.Scalar<int>(
            "SELECT srid FROM spatial_ref_sys WHERE auth_srid = $1 AND upper(auth_name) IN ('EPSG', 'ESRI') "
            + "ORDER BY srid <> $1, srid",
            code)
        : 0;

    /// <summary>Creates the table, and fills it before indexing it, which is several times faster than after.</summary>
    /// <param name="storage">A WITH clause, or nothing.</param>
    public long Create(Session session, string table, string storage, Action? rowDone)
    {
        session.Execute($"CREATE TABLE {table} ({Definition}) {storage}");
        var rows = Fill(session, table, rowDone);
        session.Execute($"ALTER TABLE {table} ADD PRIMARY KEY ({Sql.Name(key)})");
        if (HasShape)
        {
            session.Execute($"CREATE INDEX ON {table} USING gist ({Shape})");
        }

        return rows;
    }

    public long Fill(Session session, string table, Action? rowDone)
    {
        // Disposing of the importer without Complete cancels the COPY, and raises nothing.
        using var importer = session.Connection.BeginBinaryImport($"COPY {table} FROM STDIN (FORMAT binary)");
        var count = 0L;
        foreach (var row in layer.Rows)
        {
            session.Cancel.ThrowIfCancellationRequested();
            layer.Check(row);
            importer.StartRow();
            importer.Write(++count, NpgsqlDbType.Bigint);
            if (HasShape && HasZ && row.Geometry is { IsEmpty: false } solid)
            {
                // The driver is set to write only x and y.
                var writer = new WKBWriter(ByteOrder.LittleEndian, handleSRID: true, emitZ: true);
                importer.Write(writer.Write(Typed(solid)), NpgsqlDbType.Bytea);
            }
            else if (HasShape)
            {
                importer.Write(row.Geometry is { IsEmpty: false } shape ? Typed(shape) : null, NpgsqlDbType.Geometry);
            }

            foreach (var value in row.Values)
            {
                // Each value has its column's type, as the check above has shown.
                importer.Write(value is string text ? Sql.Storable(text) : value);
            }

            rowDone?.Invoke();
        }

        return (long)importer.Complete();
    }

    private static string TypeOf(ColumnType type) => type switch
    {
        ColumnType.Integer => "bigint",
        ColumnType.Real => "double precision",
        ColumnType.Boolean => "boolean",
        _ => "text",
    };

    /// <summary>A copy with the column's type and SRID, since the layer's own is shared with other writers.</summary>
    private Geometry Typed(Geometry shape) => (layer.Geometry, shape) switch
    {
        (_, Point point) => factory.CreatePoint(point.CoordinateSequence),
        (GeometryKind.MultiLineString, _) => factory.CreateMultiLineString(Parts<LineString>(shape)),
        (GeometryKind.MultiPolygon, _) => factory.CreateMultiPolygon(Parts<Polygon>(shape)),
        _ => factory.CreateGeometry(shape),
    };

    private T[] Parts<T>(Geometry shape) =>
        [.. Enumerable.Range(0, shape.NumGeometries)
            .Select(part => factory.CreateGeometry(shape.GetGeometryN(part)))
            .Cast<T>()];
}
