using System.Security.Cryptography;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Geometries;
using NoiseGis.Gis.Sources;

namespace NoiseGis.Gis.PostGis.Reading;

/// <summary>A table, view or query, streamed from a <see cref="Snapshot"/>.</summary>
internal sealed class PostGisSource : IFeatureSource
{
    private const int RowsSampled = 1000;

    /// <summary>The row numbers of GDAL, QGIS, shp2pgsql and ArcGIS, which keep a view in its table's order.</summary>
    private static readonly string[] RowNumbers = ["ogc_fid", "fid", "gid", "objectid", "id"];

    private readonly Snapshot snapshot;
    private readonly List<SourceColumn> cells;
    private readonly List<SourceColumn> shapes;
    private readonly ShapeColumn? shape;
    private readonly string from;
    private readonly List<string> order;
    private readonly bool hasKey;
    private readonly WkbDecoder decoder = new();
    private DecimalMark? decimalMark;
    private byte[]? window;
    private string? fingerprint;

    public PostGisSource(Snapshot snapshot, Relation relation, DatabaseSource source, SourceOptions options)
    {
        this.snapshot = snapshot;
        Name = relation.Name;
        decimalMark = options.DecimalMark == DecimalMark.Unknown ? null : options.DecimalMark;
        var all = SourceColumn.Of(snapshot.Session, relation);
        if (all.Count == 0)
        {
            throw new InputException($"{Name} has no columns. Select those that the layer needs.");
        }

        from = $"{relation.From} AS source ({string.Join(", ", all.Select(column => column.Alias))})";
        cells = all.FindAll(column => !column.IsSpatial && column.Type is not ("bytea" or "raster"));
        Columns = [.. cells.Select(column => FullName(column.Name, options.ExpectedColumns))];
        shapes = ChooseShapes(all.FindAll(column => column.IsSpatial), source);
        shape = shapes is [var only]
            ? new ShapeColumn(snapshot.Session, Name, from, only, source.CrsIsOverridden)
            : null;
        hasKey = relation.Key.Count > 0;
        var keys = hasKey
            ? relation.Key.Select(name => all.First(column => column.Name == name))
            : RowNumbers.SelectMany(name => all.Where(column => column.IsInteger && column.IsCalled(name))).Take(1);
        order = [.. keys.Select(column => column.OrderBy)];
    }

    public string Name { get; }

    public IReadOnlyList<string> Columns { get; }

    /// <summary>Several geometry columns are an error only here, since a joined table's are never used.</summary>
    public bool HasGeometry => shapes.Count <= 1 ? shape is not null : throw new InputException(
        $"{Name} has several geometry columns: {string.Join(", ", shapes.Select(column => column.Name))}. "
        + "Choose one with geometry_column.");

    /// <summary>Whether <see cref="LimitTo"/> has left rows out.</summary>
    public bool IsLimited => window is not null;

    /// <summary>Loaders such as ogr2ogr make every column of a CSV text.</summary>
    public DecimalMark DecimalMark =>
        decimalMark ??= NumberText.DetectMark(Sample(RowsSampled).SelectMany(feature => feature.Values));

    public IReadOnlyList<SourceNote> Notes => [.. (shape?.TransformedSrids ?? []).Select(srid => new SourceNote(
        NoteKind.TransformedByPostgis,
        "PostGIS moved the geometry to another CRS, so its accuracy is that of the server's PROJ data. "
        + "Check that the layers line up.",
        FormattableString.Invariant($"SRID {srid}")))];

    public CoordinateReference? ReadCrs() => shape?.Crs;

    /// <inheritdoc cref="ShapeColumn.MoveIfOutOfReach"/>
    public bool MoveIfOutOfReach(CoordinateReference working) => shape?.MoveIfOutOfReach(working) == true;

    /// <summary>From now on, reads only the rows whose boxes meet a box in the working CRS.</summary>
    /// <param name="own">The CRS that the rows are taken to be in.</param>
    /// <returns>False, and all is still read, if no row is beyond the box, or table or box is misplaced.</returns>
    public bool LimitTo(Envelope box, CoordinateReference working, CoordinateReference own)
    {
        var polygon = shape is null || box.IsNull ? null : ShapeColumn.Window(box, working, own)?.AsBinary();

        // A table wholly elsewhere is likely to have the wrong CRS. Read whole, it is refused as a file would be.
        var applies = polygon is not null && snapshot.Try(Name, () => snapshot.Session.Scalar<bool>(
            $"""
            SELECT CASE WHEN NOT EXISTS (SELECT FROM {from} WHERE NOT {shape!.Meets()} AND {shape.HasShape}) THEN false
                WHEN EXISTS (SELECT FROM {from} WHERE {shape.Meets()}) THEN true
                ELSE (SELECT ST_Extent({shape.Arriving}) && ST_GeomFromWKB($1) FROM {from}) END
            """,
            polygon));
        window = applies ? polygon : null;
        return applies;
    }

    public IEnumerable<Feature> Read()
    {
        // Without a key, only the rows' own content can put them in an order that survives an update or a restore.
        var orderBy = string.Join(", ", hasKey ? order : order.Append("sha256(textsend(source::text))"));
        var rows = window is null
            ? Select($"ORDER BY {orderBy}")
            : Select($"WHERE {shape!.Meets()} ORDER BY {orderBy}", window);
        using var hash = SHA256.Create();
        using (var content = new BinaryWriter(
            new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write), 1 << 16), Encoding.Default))
        {
            Digest(content, new Row([.. Columns, (long?)shape?.Srid], null));
            foreach (var (index, row) in rows.Index())
            {
                Digest(content, row);
                yield return Decode(row, index);
            }
        }

        fingerprint = Convert.ToHexStringLower(hash.Hash!);
    }

    /// <summary>Spares the server from sorting a whole view by content for the sake of a few rows.</summary>
    public IEnumerable<Feature> Sample(int count)
    {
        var where = shape is null ? "" : $"WHERE {shape.HasShape}";
        var orderBy = order.Count == 0 ? "" : $"ORDER BY {string.Join(", ", order)}";
        return Select($"{where} {orderBy} LIMIT $1", (long)count).Select(Decode);
    }

    /// <summary>At least the rows that meet one of some tests, in any order.</summary>
    public IEnumerable<Feature> ReadMeeting(IEnumerable<CellTest> tests) =>
        Select($"WHERE {string.Join(" OR ", tests.Select(test => test.ToSql(cells)))}").Select(Decode);

    public string Fingerprint() =>
        fingerprint ?? throw new InvalidOperationException($"{Name} has not been read to its end.");

    public void Dispose()
    {
        // The snapshot owns the connection and the cursors.
    }

    /// <summary>Undoes <see cref="Sql.Shorten"/>, so a project names an imported column as its file did.</summary>
    private static string FullName(string column, IReadOnlyList<string> expected) =>
        expected.FirstOrDefault(name => Sql.IsShortenedFrom(column, name)) ?? column;

    private static void Digest(BinaryWriter content, Row row)
    {
        foreach (var value in row.Values)
        {
            content.Write((byte)Convert.GetTypeCode(value));
            content.Write(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
        }

        content.Write(row.Wkb?.Length ?? 0);
        content.Write(row.Wkb ?? []);
    }

    private List<SourceColumn> ChooseShapes(List<SourceColumn> spatial, DatabaseSource source) =>
        source.GeometryColumn is { } name ? [ShapeCalled(name, spatial)] : spatial;

    private SourceColumn ShapeCalled(string name, List<SourceColumn> spatial) =>
        spatial.Find(column => column.Name == name)
        ?? spatial.Find(column => Cells.ColumnKey(column.Name) == Cells.ColumnKey(name))
        ?? throw new InputException(
            $"{Name} has no geometry column \"{name}\". Correct geometry_column, or leave it out. "
            + $"It has: {string.Join(", ", spatial.Select(column => column.Name).DefaultIfEmpty("none"))}.");

    private string SelectList =>
        string.Join(", ", cells.Select(column => column.Select).Append(shape?.Select ?? "NULL"));

    private IEnumerable<Row> Select(string clauses, params object?[] values) =>
        snapshot.Stream(Name, $"SELECT {SelectList} FROM {from} {clauses}", ReadRow, values);

    private Row ReadRow(NpgsqlDataReader reader)
    {
        var values = new object?[cells.Count];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = cells[index].Read(reader, index);
        }

        return new Row(values, reader.IsDBNull(values.Length) ? null : reader.GetFieldValue<byte[]>(values.Length));
    }

    private Feature Decode(Row row, int index)
    {
        var (geometry, fault) = row.Wkb is null ? default : decoder.Decode(row.Wkb, 0);
        return new Feature(index + 1, geometry, row.Values, fault);
    }

    private readonly record struct Row(object?[] Values, byte[]? Wkb);
}
