namespace NoiseGis.Reporting.Qgis;

/// <summary>How QGIS spells values in its files and expressions.</summary>
internal static class QgisXml
{
    /// <summary>The oldest QGIS that the files are tested in. Later ones read them too.</summary>
    public const string FileVersion = "3.22.0";

    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, Text(attribute.Value))));

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static string Text(object value) => value switch
    {
        Rgb colour => $"{colour.Red},{colour.Green},{colour.Blue},255",
        bool flag => flag ? "true" : "false",
        _ => XmlText.Clean(Convert.ToString(value, CultureInfo.InvariantCulture)!),
    };

    public static string Column(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string Literal(object value) =>
        value is string text ? $"'{text.Replace("'", "''", StringComparison.Ordinal)}'" : Text(value);

    public static string Serialise(XElement root) =>
        "<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>\n" + root;
}
