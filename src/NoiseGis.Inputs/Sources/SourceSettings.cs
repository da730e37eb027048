using NoiseGis.Gis.Files;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Inputs.Settings;

namespace NoiseGis.Inputs.Sources;

/// <summary>Where a layer or joined table comes from.</summary>
/// <param name="Where">The project key that gave it, to start a message with.</param>
/// <param name="Paths">Full paths, which may hold wildcards.</param>
internal sealed record SourceSettings(string Where, IReadOnlyList<string> Paths, SourceOptions Options)
{
    /// <summary>Set, with no paths, for a table, view or query in the database.</summary>
    public DatabaseSource? Database { get; init; }

    public static SourceSettings Read(SettingsTable table)
    {
        var sources = table.Texts(SourceKeys.Source) ?? [];
        var database = DatabaseSourceKeys.Read(table, sources);
        if (sources.Count == 0 && database is null)
        {
            table.Problem(SourceKeys.Source, "is missing. Give the path of a file, or postgis:schema.table.");
        }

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
        return database is not null
            ? new SourceSettings(database.Where, [], options) { Database = database }
            : new SourceSettings(table.Where(SourceKeys.Source), [.. sources.Select(source => table.Resolve(SourceKeys.Source, source))], options);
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
}
