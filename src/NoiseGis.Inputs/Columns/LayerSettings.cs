using NoiseGis.Inputs.Settings;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Columns;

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
        Crs = table.Text(LayerKeys.Crs),
        LevelsAreLa10 = table.Choice(LayerKeys.MetricIsLa10),
        Fields = Entries(table.Table(LayerKeys.Fields), (fields, name) => fields.Text((TextSetting)name) ?? ""),
        Defaults = Entries(table.Table(LayerKeys.Defaults), Scalar),
        Values = Entries(table.Table(LayerKeys.Values), (values, name) => ValueMap(values.Table((TableSetting)name))),
        Units = Entries(table.Table(LayerKeys.Units), (units, name) => units.Text((TextSetting)name) ?? ""),
        Filter = RowFilter.Read(table.Table(LayerKeys.Filter)),
        SwapAxes = table.Flag(LayerKeys.SwapAxes),
        Joins = [.. table.Tables(LayerKeys.Join).Select(JoinSettings.Read)],
    };

    private static List<FieldSetting<T>> Entries<T>(SettingsTable table, Func<SettingsTable, Setting, T> read) =>
        [.. table.Entries.Select(name => new FieldSetting<T>(name.Key, read(table, name), table.Where(name)))];

    private static Dictionary<string, object> ValueMap(SettingsTable table)
    {
        var map = new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase);
        foreach (var theirs in table.Entries)
        {
            var ours = Scalar(table, theirs);
            if (!map.TryAdd(theirs.Key.Trim(), ours) && !map[theirs.Key.Trim()].Equals(ours))
            {
                table.Problem(theirs, "is given twice, since values match without regard to case. Remove one.");
            }
        }

        return map;
    }

    private static object Scalar(SettingsTable table, Setting key)
    {
        var value = table.Value(key)!;
        if (value is not (string or long or double or bool))
        {
            table.Problem(key, "must be a number, true, false or text in quotes.");
        }

        return value;
    }
}
