using static NoiseGis.Reporting.Qgis.QgisXml;

namespace NoiseGis.Reporting.Qgis;

/// <summary>A layer's style and field aliases, as QGIS keeps them in a style file and in a project.</summary>
internal static class Qml
{
    /// <summary>Labels appear at this scale and closer.</summary>
    private const int LabelScale = 8000;

    public static string Document(OutputLayer layer, LayerView? view) => Serialise(
        Element("qgis", ("version", FileVersion)).With(Content(layer, layer.Geometry, view?.Style, view?.Filter)));

    /// <summary>The attributes and children of the element that holds the style.</summary>
    public static IEnumerable<XObject> Content(OutputLayer layer, GeometryKind kind, LayerStyle? style, string? filter)
    {
        if (style is not null && kind != GeometryKind.None)
        {
            yield return new XAttribute("labelsEnabled", style.Label is null ? 0 : 1);
            yield return new Renderer(style, kind, filter).ToXml();
            yield return new XElement("layerOpacity", style.Opacity);
            if (style.Label is not null)
            {
                yield return Labels(style.Label);
            }
        }

        yield return new XElement(
            "aliases",
            layer.Columns.Select(column => Element("alias", ("field", column.Name), ("name", column.Alias))));
        if (layer.Columns.Count > 0)
        {
            yield return new XElement("previewExpression", Text(Column(layer.Columns[0].Name)));
        }
    }

    private static XElement Labels(string column) => Element("labeling", ("type", "simple")).With(new XElement(
        "settings",
        Element("text-style", ("fieldName", column), ("fontSize", 8), ("textColor", Palette.Ink), ("textOpacity", 1))
            .With(Element(
                "text-buffer",
                ("bufferDraw", 1),
                ("bufferSize", 0.8),
                ("bufferColor", Rgb.White),
                ("bufferOpacity", 1))),
        Element("placement", ("placement", 0), ("dist", 2), ("distUnits", "MM")),
        Element("rendering", ("drawLabels", 1), ("scaleVisibility", 1), ("scaleMin", 0), ("scaleMax", LabelScale))));
}
