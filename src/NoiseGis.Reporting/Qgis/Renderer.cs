using static NoiseGis.Reporting.Qgis.QgisXml;

namespace NoiseGis.Reporting.Qgis;

/// <summary>The renderer element of a QGIS style.</summary>
/// <param name="filter">Features that fail it are not drawn, as a default style cannot filter its layer.</param>
internal sealed class Renderer(LayerStyle style, GeometryKind kind, string? filter)
{
    /// <summary>Below every scale, to give features with no value a class of their own.</summary>
    private const double NoValue = -2 * ColourScale.Unbounded;

    public XElement ToXml() => style switch
    {
        _ when kind == GeometryKind.Mixed || (filter is not null && style is SingleStyle) => ByRules(),
        GraduatedStyle graduated => BySymbols("graduatedSymbol").With(
            new XAttribute("attr", Subject(graduated.Column, graduated.Missing is not null)),
            new XAttribute("graduatedMethod", "GraduatedColor"),
            new XElement("ranges", Ranges(graduated).Select((range, i) => Element(
                "range",
                ("lower", range.Lower),
                ("upper", range.Class.Upper),
                ("label", range.Class.Label),
                ("symbol", i),
                ("render", true))))),
        CategorisedStyle categorised => BySymbols("categorizedSymbol").With(
            new XAttribute("attr", Subject(categorised.Column, showMissing: false)),
            new XElement("categories", categorised.Categories.Select((category, i) => Element(
                "category", ("value", category.Value), ("label", category.Label), ("symbol", i), ("render", true))))),
        _ => BySymbols("singleSymbol"),
    };

    private XElement BySymbols(string type) => Element("renderer-v2", ("type", type)).With(
        new XElement("symbols", Classes().Select((step, i) => new Symbols(step.Colour, style).Of(Text(i), kind))));

    /// <summary>
    /// QGIS opens a layer of points and polygons as two, with one default style. Only rules can hold symbols for both.
    /// </summary>
    private XElement ByRules()
    {
        (GeometryKind Kind, string? Test)[] shapes = kind == GeometryKind.Mixed
            ? [(GeometryKind.MultiPolygon, Is("Polygon")), (GeometryKind.Point, Is("Point"))]
            : [(kind, null)];
        var rules = shapes.SelectMany(_ => Classes(), (shape, step) => (shape, step)).ToList();
        return Element("renderer-v2", ("type", "RuleRenderer")).With(
            Element("rules", ("key", "root")).With(rules.Select((rule, i) => Element(
                "rule",
                ("key", $"rule{i}"),
                ("symbol", i),
                ("label", rule.step.Label),
                ("filter", string.Join(" AND ", new[] { filter, rule.shape.Test, rule.step.Test }.OfType<string>()))))),
            new XElement(
                "symbols",
                rules.Select((rule, i) => new Symbols(rule.step.Colour, style).Of(Text(i), rule.shape.Kind))));

        static string Is(string type) => $"geometry_type($geometry) = '{type}'";
    }

    private IEnumerable<(string Test, string Label, Rgb Colour)> Classes() => style switch
    {
        GraduatedStyle graduated => Ranges(graduated).Select(range => (
            range.Lower == NoValue
                ? $"{Column(graduated.Column)} IS NULL"
                : $"{Column(graduated.Column)} > {Text(range.Lower)} "
                    + $"AND {Column(graduated.Column)} <= {Text(range.Class.Upper)}",
            range.Class.Label,
            range.Class.Colour)),
        CategorisedStyle categorised => categorised.Categories.Select(category =>
            ($"{Column(categorised.Column)} = {Literal(category.Value)}", category.Label, category.Colour)),
        _ => [("true", "", ((SingleStyle)style).Colour)],
    };

    private static IEnumerable<(double Lower, ColourClass Class)> Ranges(GraduatedStyle style)
    {
        var classes = style.Scale.Classes;
        var ranges = classes.Select(step => step.Upper).Prepend(-ColourScale.Unbounded).Zip(classes);
        return style.Missing is null
            ? ranges
            : ranges.Append((NoValue, new(NoValue, style.Missing, style.MissingColour ?? Palette.Backdrop)));
    }

    /// <summary>The bare column where that will do, so that QGIS's style panel shows it as one.</summary>
    private string Subject(string column, bool showMissing)
    {
        var value = showMissing ? $"coalesce({Column(column)}, {Text(NoValue)})" : Column(column);
        return Text(
            filter is not null ? $"if({filter}, {value}, NULL)"
            : showMissing ? value
            : column);
    }
}
