using System.Text.RegularExpressions;

namespace NoiseGis.Gis.PostGis;

/// <summary>
/// The ways that psql, GDAL and QGIS name a connection, none of which Npgsql reads: a URL, keyword=value pairs and the
/// service file. Each gives libpq's keywords, or null if the text is not of that form.
/// </summary>
internal static partial class LibpqSyntax
{
    public static bool IsUrl(string text) =>
        text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase);

    public static Dictionary<string, string>? ParseUrl(string text)
    {
        if (Url().Match(text) is not { Success: true } url)
        {
            return null;
        }

        var keywords = new Dictionary<string, string>();
        foreach (var name in (string[])["user", "password", "host", "port", "dbname"])
        {
            if (url.Groups[name].Length > 0)
            {
                keywords[name] = Uri.UnescapeDataString(url.Groups[name].Value);
            }
        }

        foreach (var (key, value) in url.Groups["key"].Captures.Zip(url.Groups["value"].Captures))
        {
            keywords[key.Value] = Uri.UnescapeDataString(value.Value);
        }

        return keywords;
    }

    public static Dictionary<string, string>? ParsePairs(string text)
    {
        if (Pairs().Match(text) is not { Success: true } pairs)
        {
            return null;
        }

        var keywords = new Dictionary<string, string>();
        foreach (var (key, value) in pairs.Groups["key"].Captures.Zip(pairs.Groups["value"].Captures))
        {
            keywords[key.Value] = Escape().Replace(value.Value, "$1");
        }

        return keywords;
    }

    public static Dictionary<string, string>? ReadService(string path, string service)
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

    // Only the user part may hold an @, so a password with a bare / or ? is refused and never taken for a host or database.
    [GeneratedRegex("""
        ^postgres(ql)?://((?<user>[^:/?]*)(:(?<password>[^/?]*))?@)?
        (\[(?<host>[0-9a-f:.]+)\]|(?<host>[^:/?@,\s]*))(:(?<port>[0-9]+))?
        (/(?<dbname>[^?@]*))?(\?((?<key>[a-z_]+)=(?<value>[^&]*)(&|$))*)?$
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();

    [GeneratedRegex("""^(PG:)?((?<key>[a-z_]+)\s*=\s*('(?<value>([^'\\]|\\.)*)'|(?<value>([^\s';\\]|\\.)+))(\s+|$))+$""")]
    private static partial Regex Pairs();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
