using NetTopologySuite.Geometries;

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

/// <summary>One layer to write, in the form that every writer shares. Writers add the key <c>fid</c> and the geometry <c>geom</c>.</summary>
/// <param name="Rows">Lazy and repeatable, so that a layer need never fit in memory.</param>
internal sealed record OutputLayer(
    string Name, string Title, string Description, GeometryKind Geometry, IReadOnlyList<Column> Columns, IEnumerable<OutputRow> Rows)
{
    /// <summary>The layer's default QGIS style, as a QML document.</summary>
    public string? Qml { get; init; }
}
