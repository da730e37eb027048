namespace NoiseGis.Gis.Crs;

/// <summary>The tree that Esri WKT, WKT1 and WKT2 share. ProjNet reads only WKT1, and trusts it too far.</summary>
/// <param name="Values">The quoted texts, numbers and bare words among its arguments.</param>
internal sealed partial record WktNode(string Keyword, List<string> Values, List<WktNode> Children)
{
    public string Name => Values.FirstOrDefault() ?? "";

    /// <exception cref="FormatException">The text is not WKT.</exception>
    public static WktNode Parse(string text)
    {
        var root = new WktNode("", [], []);
        var open = new Stack<WktNode>([root]);
        foreach (Match token in Token().Matches(text))
        {
            if (token.Groups["keyword"].Success)
            {
                var node = new WktNode(token.Groups["keyword"].Value.ToUpperInvariant(), [], []);
                open.Peek().Children.Add(node);
                open.Push(open.Count <= Limits.Nesting ? node : throw new FormatException("it is nested too deeply"));
            }
            else if (token.Value is not ("]" or ")"))
            {
                open.Peek().Values.Add(token.Value.Trim('"'));
            }
            else if (open.Count > 1)
            {
                open.Pop();
            }
            else
            {
                throw new FormatException("its brackets do not match");
            }
        }

        return open.Count == 1 && root.Children.Count > 0
            ? root.Children[0]
            : throw new FormatException("its brackets do not match");
    }

    public WktNode? Child(params string[] keywords) => Children.Find(child => keywords.Contains(child.Keyword));

    /// <summary>This node or the first beneath it that has one of the keywords.</summary>
    public WktNode? Find(params string[] keywords) => keywords.Contains(Keyword)
        ? this
        : Children.Select(child => child.Find(keywords)).FirstOrDefault(found => found is not null);

    public double Number(int index) =>
        double.TryParse(
            Values.ElementAtOrDefault(index), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw new FormatException($"its {Keyword} lacks a number");

    [GeneratedRegex("""(?:"[^"]*")+|(?<keyword>[A-Za-z]\w*)\s*[\[(]|[\])]|[^\s,\[\]()"]+""")]
    private static partial Regex Token();
}
