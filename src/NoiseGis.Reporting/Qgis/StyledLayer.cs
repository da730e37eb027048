namespace NoiseGis.Reporting.Qgis;

/// <summary>The groups of the QGIS project, from the top of the drawing order down.</summary>
internal enum LayerGroup
{
    Sites,
    Network,
    Change,
    Levels,
    Earthworks,
    Contours,
    Zones,
    Background,
    Corridors,
}

/// <summary>One entry in the QGIS project: a layer, or some of its rows, in one style.</summary>
/// <param name="Visible">Switched on when the project opens.</param>
internal sealed record LayerView(string Title, LayerGroup Group, LayerStyle Style, bool Visible = false)
{
    /// <summary>Keeps only the rows with these values: strings, longs or bools.</summary>
    public IReadOnlyList<(string Column, object Value)> Where { get; init; } = [];

    /// <summary>The rows to keep, in the syntax that SQLite and QGIS share. Null for all.</summary>
    public string? Filter => Where.Count == 0
        ? null
        : string.Join(" AND ", Where.Select(term => $"{QgisXml.Column(term.Column)} = {QgisXml.Literal(term.Value)}"));
}

/// <summary>A layer with its entries in the QGIS project. The first is also its default style.</summary>
internal sealed record StyledLayer(OutputLayer Data, IReadOnlyList<LayerView> Views)
{
    /// <summary>The layer with its default style, for any writer.</summary>
    public OutputLayer WithQml() => Data with { Qml = Qml.Document(Data, Views.Count > 0 ? Views[0] : null) };
}
