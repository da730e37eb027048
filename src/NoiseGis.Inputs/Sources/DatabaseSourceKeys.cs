using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Inputs.Settings;

namespace NoiseGis.Inputs.Sources;

/// <summary>The keys that put a layer or joined table in the database.</summary>
internal static class DatabaseSourceKeys
{
    /// <param name="sources">The table's <c>source</c>.</param>
    /// <returns>Null for a source that is a file.</returns>
    public static DatabaseSource? Read(SettingsTable table, IReadOnlyList<string> sources)
    {
        var (query, geometryColumn) = (table.Text(SourceKeys.Query), table.Text(SourceKeys.GeometryColumn));
        if (sources.Any(IsConnection))
        {
            // It is not quoted, since it may hold a password.
            table.Problem(SourceKeys.Source, "looks like a connection. Put that in database.connection, and write postgis:schema.table here.");
            return null;
        }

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
            table.Problem(SourceKeys.Query, "and source both say what to read. Leave source out, or set it to \"postgis\".");
        }
        else if (name is null && geometryColumn is not null)
        {
            table.Problem(SourceKeys.GeometryColumn, "is only for a postgis: source or a query. Leave it out.");
        }
        else if ($"{name}{query}".Contains('\0', StringComparison.Ordinal))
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
        source.StartsWith("PG:", StringComparison.Ordinal) || LibpqSyntax.IsUrl(source)
        || source.StartsWith("postgis://", StringComparison.OrdinalIgnoreCase) || Secrets.Hide(source) != source;
}
