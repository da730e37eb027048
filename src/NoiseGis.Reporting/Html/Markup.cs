namespace NoiseGis.Reporting.Html;

/// <summary>Builds HTML and SVG as element trees, so that text can only ever be text.</summary>
internal static class Markup
{
    private const int MaxTextLength = 8000;

    /// <summary>An element that is always written with an end tag, as HTML needs.</summary>
    public static XElement Tag(string name, params object?[] content) =>
        new(name, "", content.Select(item => item is string text ? XmlText.Clean(text, MaxTextLength) : item));

    public static XAttribute Attr(string name, object value) => new(
        name,
        value is double number
            ? Pixels(number)
            : XmlText.Clean(Convert.ToString(value, CultureInfo.InvariantCulture)!));

    public static XAttribute? Class(string? name) => string.IsNullOrEmpty(name) ? null : new("class", name);

    public static string Pixels(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public static XElement Svg(double width, double height, string label, params object?[] content) => Tag(
        "svg",
        Attr("viewBox", $"0 0 {Pixels(width)} {Pixels(height)}"),
        Attr("role", "img"),
        Attr("aria-label", label),
        content);

    public static XElement Note(string text) => Tag("p", Class("note"), text);

    public static XElement Text(double x, double y, string? style, string text, XAttribute? extra = null) =>
        Tag("text", Attr("x", x), Attr("y", y), Class(style), extra, text);

    public static XElement Path(string? style, FormattableString data, params object?[] content)
    {
        object?[] arguments = [.. data.GetArguments().Select(item => item is double number ? Pixels(number) : item)];
        var outline = string.Format(CultureInfo.InvariantCulture, data.Format, arguments);
        return Tag("path", Class(style), Attr("d", outline), content);
    }

    public static XElement Legend(params object?[] entries) => Tag("ul", Class("legend"), entries);

    /// <param name="shape">The CSS class of the swatch: box, line, dashed or dot.</param>
    public static XElement LegendEntry(string label, Rgb colour, string shape) =>
        Tag("li", Tag("i", Class(shape), Attr("style", $"color:{colour}")), label);
}
