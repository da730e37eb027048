using System.Xml;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.LandXml;

/// <summary>Streams the elements of an XML file by their local names. A DTD is passed over, and never read.</summary>
internal sealed class XmlElements(string path) : IDisposable
{
    private readonly XmlReader reader = XmlReader.Create(
        new TextFile(path).Open(),
        new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CloseInput = true });

    /// <summary>The element and those that hold it, from the root.</summary>
    private readonly List<string> open = [];

    public string Name => open[^1];

    public string? Parent => open.Count > 1 ? open[^2] : null;

    public int Line { get; private set; }

    /// <summary>An attribute. Ask before <see cref="Words"/>.</summary>
    public string? this[string attribute] => reader.GetAttribute(attribute);

    public bool Is(string name, string parent) => Name == name && Parent == parent;

    public bool IsWithin(string name) => open.Contains(name);

    public bool Next()
    {
        while (Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                open.RemoveRange(reader.Depth, open.Count - reader.Depth);
                open.Add(reader.LocalName);
                Line = ((IXmlLineInfo)reader).LineNumber;
                return reader.Depth < Limits.Nesting ? true : throw Error("its elements are nested too deeply");
            }
        }

        return false;
    }

    /// <summary>The element's text, split at white space.</summary>
    public string[] Words()
    {
        var (text, depth) = ("", reader.Depth);
        for (var more = !reader.IsEmptyElement; more && Read() && reader.Depth > depth;)
        {
            text += reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA ? " " + reader.Value : "";
        }

        return text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
    }

    public InputException Error(string cause) =>
        new($"{Path.GetFileName(path)}, line {Line}: {cause}. Export the surface again.");

    public void Dispose() => reader.Dispose();

    private bool Read()
    {
        try
        {
            // A long text is parsed only when it is asked for.
            return reader.Read() && (reader.NodeType != XmlNodeType.Text || reader.Value is not null);
        }
        catch (XmlException failure)
        {
            Line = failure.LineNumber;
            throw Error("the XML is damaged or cut short");
        }
    }
}
