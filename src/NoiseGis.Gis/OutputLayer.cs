namespace NoiseGis.Gis;

internal enum ColumnType
{
    Text,
    Integer,
    Real,
    Boolean,
}

/// <summary>The geometry column's type. Writers promote single lines and polygons to their multi-part kind.</summary>
internal enum GeometryKind
{
    None,
    Point,
    MultiLineString,
    MultiPolygon,
    Mixed,
}

/// <param name="Alias">The readable name, with its unit, that QGIS and database comments show.</param>
internal sealed record Column(string Name, ColumnType Type, string Alias);

/// <param name="Values">One for each column: null, or a string, long, double or bool as its type says.</param>
internal readonly record struct OutputRow(Geometry? Geometry, object?[] Values);

/// <summary>A layer in the form all writers share. They add the key <c>fid</c> and the geometry <c>geom</c>.</summary>
/// <param name="Rows">Lazy and repeatable, so that a layer need never fit in memory.</param>
internal sealed record OutputLayer(
    string Name,
    string Title,
    string Description,
    GeometryKind Geometry,
    IReadOnlyList<Column> Columns,
    IEnumerable<OutputRow> Rows)
{
    /// <summary>The layer's default QGIS style, as a QML document.</summary>
    public string? Qml { get; init; }

    /// <summary>For showing progress, where it is known without reading the rows.</summary>
    public long? RowCount { get; init; }

    /// <summary>Where a table or file of the user's has its name, it is left out and the run goes on.</summary>
    public bool GivesWay { get; init; }

    /// <summary>Throws unless the row fits. A misplaced value is a bug that no file format would reveal.</summary>
    public void Check(OutputRow row)
    {
        if (row.Values.Length != Columns.Count || !Holds(row.Geometry))
        {
            throw new InvalidOperationException(
                $"A row with {row.Values.Length} values and a {row.Geometry?.GeometryType ?? "null"} "
                + $"does not fit the layer {Name}.");
        }

        for (var i = 0; i < row.Values.Length; i++)
        {
            var fits = (row.Values[i], Columns[i].Type) switch
            {
                (double number, ColumnType.Real) => double.IsFinite(number),
                (string, ColumnType.Text) or (long, ColumnType.Integer) or (bool, ColumnType.Boolean) => true,
                (null, _) => true,
                _ => false,
            };
            if (!fits)
            {
                throw new InvalidOperationException(
                    $"{Name}.{Columns[i].Name} cannot hold the {row.Values[i]!.GetType().Name} {row.Values[i]}.");
            }
        }
    }

    private bool Holds(Geometry? shape) => shape is null || shape.IsEmpty || Geometry switch
    {
        GeometryKind.Point => shape is Point,
        GeometryKind.MultiLineString => shape is ILineal,
        GeometryKind.MultiPolygon => shape is IPolygonal,
        _ => Geometry == GeometryKind.Mixed,
    };
}
