using static NoiseGis.Reporting.Qgis.QgisXml;

namespace NoiseGis.Reporting.Qgis;

/// <summary>The markers, lines and fills of a QGIS style.</summary>
internal static class Symbols
{
    public static XElement Of(string name, GeometryKind kind, Rgb colour, LayerStyle style) => kind switch
    {
        GeometryKind.Point => Symbol(name, "marker", Marker(colour, style)),
        GeometryKind.MultiLineString => Symbol(name, "line", Line(colour, style)),
        _ when style.AsMarker => Symbol(
            name,
            "fill",
            Layer("CentroidFill", ("point_on_surface", 1), ("point_on_all_parts", 0))
                .With(Of($"@{name}@0", GeometryKind.Point, colour, style))),
        _ => Symbol(name, "fill", style.Outline ? Line(colour, style) : Fill(colour, style)),
    };

    private static XElement Symbol(string name, string type, XElement layer) =>
        Element("symbol", ("name", name), ("type", type), ("alpha", 1), ("clip_to_extent", 1)).With(layer);

    private static XElement Marker(Rgb colour, LayerStyle style) => Layer(
        "SimpleMarker",
        ("name", "circle"),
        ("color", colour),
        ("size", style.SizeMm ?? 1.6),
        ("size_unit", "MM"),
        ("outline_color", EdgeOf(colour, style)),
        ("outline_width", style.Edge is null ? 0 : 0.3),
        ("outline_width_unit", "MM"));

    private static XElement Line(Rgb colour, LayerStyle style) => Layer(
        "SimpleLine",
        ("line_color", colour),
        ("line_width", style.SizeMm ?? 0.5),
        ("line_width_unit", "MM"),
        ("line_style", style.Dashed ? "dash" : "solid"),
        ("capstyle", "round"),
        ("joinstyle", "round"));

    private static XElement Fill(Rgb colour, LayerStyle style) => Layer(
        "SimpleFill",
        ("color", colour),
        ("style", "solid"),
        ("outline_color", EdgeOf(colour, style)),
        ("outline_style", style.SizeMm == 0 ? "no" : "solid"),
        ("outline_width", style.SizeMm ?? 0.06),
        ("outline_width_unit", "MM"));

    private static Rgb EdgeOf(Rgb colour, LayerStyle style) => style.Edge ?? colour.Towards(Palette.Ink, 0.15);

    private static XElement Layer(string type, params (string Name, object Value)[] options) =>
        Element("layer", ("class", type), ("enabled", 1), ("pass", 0), ("locked", 0)).With(
            Element("Option", ("type", "Map")).With(options.Select(option =>
                Element("Option", ("type", "QString"), ("name", option.Name), ("value", option.Value)))));
}
