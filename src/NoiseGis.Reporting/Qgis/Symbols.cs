using static NoiseGis.Reporting.Qgis.QgisXml;

namespace NoiseGis.Reporting.Qgis;

/// <summary>The markers, lines and fills of one colour of a QGIS style.</summary>
internal sealed class Symbols(Rgb colour, LayerStyle style)
{
    public XElement Of(string name, GeometryKind kind) => kind switch
    {
        GeometryKind.Point => Symbol(name, "marker", Marker()),
        GeometryKind.MultiLineString => Symbol(name, "line", Line()),
        _ when style.AsMarker => Symbol(
            name,
            "fill",
            Layer("CentroidFill", ("point_on_surface", 1), ("point_on_all_parts", 0))
                .With(Of($"@{name}@0", GeometryKind.Point))),
        _ => Symbol(name, "fill", Fill()),
    };

    private static XElement Symbol(string name, string type, XElement layer) =>
        Element("symbol", ("name", name), ("type", type), ("alpha", 1), ("clip_to_extent", 1)).With(layer);

    private XElement Marker() => Layer(
        "SimpleMarker",
        ("name", "circle"),
        ("color", colour),
        ("size", style.SizeMm ?? 1.6),
        ("size_unit", "MM"),
        ("outline_color", Edge),
        ("outline_width", style.Edge is null ? 0 : 0.3),
        ("outline_width_unit", "MM"));

    private XElement Line() => Layer(
        "SimpleLine",
        ("line_color", colour),
        ("line_width", style.SizeMm ?? 0.5),
        ("line_width_unit", "MM"),
        ("line_style", "solid"),
        ("capstyle", "round"),
        ("joinstyle", "round"));

    private XElement Fill() => Layer(
        "SimpleFill",
        ("color", colour),
        ("style", "solid"),
        ("outline_color", Edge),
        ("outline_style", "solid"),
        ("outline_width", style.SizeMm ?? 0.06),
        ("outline_width_unit", "MM"));

    private Rgb Edge => style.Edge ?? colour.Towards(Palette.Ink, 0.15);

    private static XElement Layer(string type, params (string Name, object Value)[] options) =>
        Element("layer", ("class", type), ("enabled", 1), ("pass", 0), ("locked", 0)).With(
            Element("Option", ("type", "Map")).With(options.Select(option =>
                Element("Option", ("type", "QString"), ("name", option.Name), ("value", option.Value)))));
}
