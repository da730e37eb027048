using NoiseGis.Gis.Files;
using NoiseGis.Gis.PostGis.Reading;

namespace NoiseGis.Inputs.Sources;

/// <summary>Where a layer or joined table comes from.</summary>
/// <param name="Where">The project key that gave it, to start a message with.</param>
/// <param name="Paths">Full paths, which may hold wildcards.</param>
/// <param name="Database">Set, with no paths, for a table, view or query in the database.</param>
internal sealed record SourceSettings(
    string Where, IReadOnlyList<string> Paths, SourceOptions Options, DatabaseSource? Database = null)
{
    public static SourceSettings OfFiles(SettingsTable table, Setting key, params IEnumerable<string> paths) =>
        new(table.Where(key), [.. paths.Select(path => table.Resolve(key, path))], new SourceOptions());

    public static SourceSettings Read(SettingsTable table)
    {
        var sources = table.Texts(SourceKeys.Source) ?? [];
        var database = ReadDatabase(table, sources);
        table.ProblemIf(
            sources.Count == 0 && database is null,
            SourceKeys.Source,
            "is missing. Give the path of a file, or postgis:schema.table.");
        var options = new SourceOptions
        {
            Layer = table.Text(SourceKeys.Layer),
            Encoding = table.Text(SourceKeys.Encoding),
            DecimalMark = table.Given(SourceKeys.DecimalComma) switch
            {
                true => DecimalMark.Comma,
                false => DecimalMark.Point,
                null => DecimalMark.Unknown,
            },
            Columns = table.Texts(SourceKeys.Columns),
        };
        return database is null
            ? OfFiles(table, SourceKeys.Source, sources) with { Options = options }
            : new(database.Where, [], options, database);
    }

    /// <summary>The files, with wildcards expanded. Throws if a path names none.</summary>
    public IReadOnlyList<string> Files() => [.. Paths.SelectMany(Expand).Distinct()];

    private IReadOnlyList<string> Expand(string path)
    {
        if (FilePatterns.Expand(path) is { Count: > 0 } files)
        {
            return files;
        }

        throw new InputException(Directory.Exists(path)
            ? $"{Where} is {path}, which is a folder. Name a file in it, or several with a wildcard such as *.shp."
            : $"{Where} is {path}, which does not exist. "
                + "Paths start from the project file's folder, or with --set from the current one.");
    }

    /// <summary>Null for a source that is a file.</summary>
    private static DatabaseSource? ReadDatabase(SettingsTable table, IReadOnlyList<string> sources)
    {
        var (query, geometryColumn) = (table.Text(SourceKeys.Query), table.Text(SourceKeys.GeometryColumn));
        if (sources.Any(IsConnection))
        {
            // It is not quoted, since it may hold a password.
            table.Problem(
                SourceKeys.Source,
                "looks like a connection. Put that in database.connection, and write postgis:schema.table here.");
            return null;
        }

        // Null for a file, and empty for the database with no table named.
        var name = sources switch
        {
            [] when query is not null => "",
            ["postgis"] => "",
            [var source] when source.StartsWith(DatabaseSource.Prefix, StringComparison.OrdinalIgnoreCase) =>
                source[DatabaseSource.Prefix.Length..].Trim(),
            _ => null,
        };
        var given = query is null ? SourceKeys.Source : SourceKeys.Query;
        if (name is "" && string.IsNullOrWhiteSpace(query))
        {
            table.Problem(SourceKeys.Source, "names no table. Write postgis:schema.table, or add a query.");
        }
        else if (name is not "" && query is not null)
        {
            table.Problem(given, "and source both say what to read. Leave source out, or set it to \"postgis\".");
        }
        else if (name is null && geometryColumn is not null)
        {
            table.Problem(SourceKeys.GeometryColumn, "is only for a postgis: source or a query. Leave it out.");
        }
        else if ($"{name}{query}".Contains('\0'))
        {
            table.Problem(given, "holds a NUL character. Remove it.");
        }

        return name is null ? null : new DatabaseSource(table.Where(given), name is "" ? null : name, query)
        {
            GeometryColumn = geometryColumn,
            CrsIsOverridden = table.Has(LayerKeys.Crs),
        };
    }

    private static bool IsConnection(string source) =>
        source.StartsWith("PG:", StringComparison.Ordinal)
        || source.StartsWith("postgis://", StringComparison.OrdinalIgnoreCase)
        || DatabaseSettings.IsConnection(source);
}
