using NoiseGis.Gis;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Pipeline.Input.Joins;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Input;

/// <summary>Where a layer or joined table comes from.</summary>
/// <param name="Where">The project key that gave it, to start a message with.</param>
/// <param name="Paths">Full paths, which may hold wildcards.</param>
internal sealed record SourceSettings(string Where, IReadOnlyList<string> Paths, SourceOptions Options)
{
    /// <summary>Set, with no paths, for a table, view or query in the database.</summary>
    public DatabaseSource? Database { get; init; }

    public static SourceSettings Read(SettingsTable table)
    {
        var sources = table.Texts("source") ?? [];
        var database = DatabaseSourceKeys.Read(table, sources);
        if (sources.Count == 0 && database is null)
        {
            table.Problem("source", "is missing. Give the path of a file, or postgis:schema.table.");
        }

        var options = new SourceOptions
        {
            Layer = table.Text("layer"),
            Encoding = table.Text("encoding"),
            DecimalMark = table.Choice("decimal", ("point", DecimalMark.Point), ("comma", DecimalMark.Comma)) ?? DecimalMark.Unknown,
            Columns = table.Texts("columns"),
        };
        return database is not null
            ? new SourceSettings(database.Where, [], options) { Database = database }
            : new SourceSettings(table.Where("source"), [.. sources.Select(source => table.Resolve("source", source))], options);
    }

    /// <summary>The files, with wildcards expanded. Throws if a path names none.</summary>
    public IReadOnlyList<string> Files() =>
    [
        .. Paths.SelectMany(path => FilePatterns.Expand(path) is { Count: > 0 } files ? files : throw new InputException(Directory.Exists(path)
            ? $"{Where} is {path}, which is a folder. Name a file in it, or several with a wildcard such as *.shp."
            : $"{Where} is {path}, which does not exist. Paths start from the project file's folder, or with --set from the current one.")).Distinct(),
    ];
}

/// <summary>One entry of <c>fields</c>, <c>defaults</c>, <c>values</c>, <c>units</c> or <c>filter</c>.</summary>
/// <param name="Name">Our field's name, perhaps with a scenario after it.</param>
/// <param name="Where">The project key, to start a message with.</param>
internal sealed record FieldSetting<T>(string Name, T Value, string Where);

/// <summary>The keys that every layer's section takes.</summary>
internal sealed record LayerSettings(string Section, SourceSettings Source)
{
    /// <summary>Overrides the source's own CRS.</summary>
    public string? Crs { get; init; }

    /// <summary>Supplied levels are LA10,18h, not LAeq,18h.</summary>
    public bool LevelsAreLa10 { get; init; }

    /// <summary>Our name to their column.</summary>
    public IReadOnlyList<FieldSetting<string>> Fields { get; init; } = [];

    public IReadOnlyList<FieldSetting<object>> Defaults { get; init; } = [];

    /// <summary>Their value, or "*" for any other, to ours.</summary>
    public IReadOnlyList<FieldSetting<Dictionary<string, object>>> Values { get; init; } = [];

    /// <summary>Our name to the unit that their numbers are in.</summary>
    public IReadOnlyList<FieldSetting<string>> Units { get; init; } = [];

    /// <summary>Their column to the values that it may have in the rows to keep.</summary>
    public IReadOnlyList<FieldSetting<object[]>> Filter { get; init; } = [];

    /// <summary>The source has north or latitude first.</summary>
    public bool SwapAxes { get; init; }

    public IReadOnlyList<JoinSettings> Joins { get; init; } = [];

    public static LayerSettings Read(SettingsTable table, string section) => new(section, SourceSettings.Read(table))
    {
        Crs = table.Text("crs"),
        LevelsAreLa10 = table.Choice("metric", ("LAeq", false), ("LA10", true)) ?? false,
        Fields = Entries(table.Table("fields"), (fields, name) => fields.Text(name) ?? ""),
        Defaults = Entries(table.Table("defaults"), Scalar),
        Values = Entries(table.Table("values"), (values, name) => ValueMap(values.Table(name))),
        Units = Entries(table.Table("units"), (units, name) => units.Text(name) ?? ""),
        Filter = RowFilter.Read(table.Table("filter")),
        SwapAxes = table.Flag("swap_axes") ?? false,
        Joins = [.. table.Tables("join").Select(JoinSettings.Read)],
    };

    private static List<FieldSetting<T>> Entries<T>(SettingsTable table, Func<SettingsTable, string, T> read) =>
        [.. table.Keys.Select(name => new FieldSetting<T>(name, read(table, name), table.Where(name)))];

    private static Dictionary<string, object> ValueMap(SettingsTable table)
    {
        var map = new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase);
        foreach (var theirs in table.Keys)
        {
            var ours = Scalar(table, theirs);
            if (!map.TryAdd(theirs.Trim(), ours) && !map[theirs.Trim()].Equals(ours))
            {
                table.Problem(theirs, "is given twice, since values match without regard to case. Remove one.");
            }
        }

        return map;
    }

    private static object Scalar(SettingsTable table, string key)
    {
        var value = table.Value(key)!;
        if (value is not (string or long or double or bool))
        {
            table.Problem(key, "must be a number, true, false or text in quotes.");
        }

        return value;
    }
}
