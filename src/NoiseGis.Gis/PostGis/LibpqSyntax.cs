namespace NoiseGis.Gis.PostGis;

/// <summary>
/// The ways that psql, GDAL and QGIS name a connection, none of which Npgsql reads: a URL, keyword=value pairs and the
/// service file. Each gives libpq's keywords, or null if the text is not of that form.
/// </summary>
internal static partial class LibpqSyntax
{
    private static readonly string[] UrlParts = ["user", "password", "host", "port", "dbname"];

    public static bool IsUrl(string text) =>
        text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase);

    public static Dictionary<string, string>? ParseUrl(string text) =>
        KeywordsIn(Url().Match(text), Uri.UnescapeDataString);

    public static Dictionary<string, string>? ParsePairs(string text) =>
        KeywordsIn(Pairs().Match(text), value => Escape().Replace(value, "$1"));

    public static Dictionary<string, string>? ReadService(string? path, string service)
    {
        var lines = File.Exists(path)
            ? File.ReadLines(path).Select(line => line.Trim()).SkipWhile(line => line != $"[{service}]").ToList()
            : [];
        return lines.Count == 0 ? null : lines.Skip(1).TakeWhile(line => !line.StartsWith('['))
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(pair => pair.Length == 2)
            .DistinctBy(pair => pair[0])
            .ToDictionary(pair => pair[0], pair => pair[1]);
    }

    private static Dictionary<string, string>? KeywordsIn(Match match, Func<string, string> unescape)
    {
        if (!match.Success)
        {
            return null;
        }

        var keywords = UrlParts.Where(name => match.Groups[name].Length > 0)
            .ToDictionary(name => name, name => unescape(match.Groups[name].Value));
        foreach (var (key, value) in match.Groups["key"].Captures.Zip(match.Groups["value"].Captures))
        {
            keywords[key.Value] = unescape(value.Value);
        }

        return keywords;
    }

    // Only the user part may hold an @, so a password with a bare / or ? is refused, not taken for a host or database.
    [GeneratedRegex("""
        ^postgres(ql)?://((?<user>[^:/?]*)(:(?<password>[^/?]*))?@)?
        (\[(?<host>[0-9a-f:.]+)\]|(?<host>[^:/?@,\s]*))(:(?<port>[0-9]+))?
        (/(?<dbname>[^?@]*))?(\?((?<key>[a-z_]+)=(?<value>[^&]*)(&|$))*)?$
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();

    [GeneratedRegex(
        """^(PG:)?((?<key>[a-z_]+)\s*=\s*('(?<value>([^'\\]|\\.)*)'|(?<value>([^\s';\\]|\\.)+))(\s+|$))+$""")]
    private static partial Regex Pairs();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
