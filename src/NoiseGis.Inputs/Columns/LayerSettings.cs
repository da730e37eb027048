namespace NoiseGis.Inputs.Columns;

/// <summary>One entry of <c>fields</c>, <c>defaults</c>, <c>values</c>, <c>units</c> or <c>filter</c>.</summary>
/// <param name="Name">Our field's name, perhaps with a scenario after it.</param>
/// <param name="Where">The project key, to start a message with.</param>
internal abstract record FieldSetting(string Name, string Where)
{
    public static List<FieldSetting<T>> ReadAll<T>(SettingsTable table, Func<SettingsTable, Setting, T> read) =>
        [.. table.Entries.Select(name => new FieldSetting<T>(name.Key, read(table, name), table.Where(name)))];

    public static bool IsScalar(object value) => value is string or long or double or bool;

    public bool IsAmong(IEnumerable<string> names) => names.Contains(Name, StringComparer.OrdinalIgnoreCase);
}

internal sealed record FieldSetting<T>(string Name, T Value, string Where) : FieldSetting(Name, Where);

/// <summary>The keys that every layer's section takes.</summary>
/// <param name="source">In place of the table's own.</param>
internal sealed class LayerSettings(SettingsTable table, string section, SourceSettings? source = null)
{
    public string Section => section;

    public SourceSettings Source { get; } = source ?? SourceSettings.Read(table);

    /// <summary>Overrides the source's own CRS.</summary>
    public string? Crs { get; init; } = table.Text(LayerKeys.Crs);

    /// <summary>Null where the project does not say.</summary>
    public ZMeaning? Z { get; } = table.Given(LayerKeys.Z);

    /// <summary>Metres in one unit of Z.</summary>
    public double ZUnitM { get; init; } = table.Choice(LayerKeys.ZUnit);

    /// <summary>Supplied levels are LA10,18h, not LAeq,18h.</summary>
    public bool LevelsAreLa10 { get; } = table.Choice(LayerKeys.MetricIsLa10);

    /// <summary>Our name to their column.</summary>
    public IReadOnlyList<FieldSetting<string>> Fields { get; } =
        FieldSetting.ReadAll(table.Table(LayerKeys.Fields), Text);

    public IReadOnlyList<FieldSetting<object>> Defaults { get; } =
        FieldSetting.ReadAll(table.Table(LayerKeys.Defaults), Scalar);

    /// <summary>Their value, or "*" for any other, to ours.</summary>
    public IReadOnlyList<FieldSetting<Dictionary<string, object>>> Values { get; } =
        FieldSetting.ReadAll(table.Table(LayerKeys.Values), ValueMap);

    /// <summary>Our name to the unit that their numbers are in.</summary>
    public IReadOnlyList<FieldSetting<string>> Units { get; } =
        FieldSetting.ReadAll(table.Table(LayerKeys.Units), Text);

    /// <summary>Their column to the values that it may have in the rows to keep.</summary>
    public IReadOnlyList<FieldSetting<List<object>>> Filter { get; } = RowFilter.Read(table);

    /// <summary>The source has north or latitude first.</summary>
    public bool SwapAxes { get; } = table.Flag(LayerKeys.SwapAxes);

    public IReadOnlyList<JoinSettings> Joins { get; } = [.. table.Tables(LayerKeys.Join).Select(JoinSettings.Read)];

    private static string Text(SettingsTable table, Setting key) => table.Text((TextSetting)key) ?? "";

    private static object Scalar(SettingsTable table, Setting key)
    {
        var value = table.Value(key)!;
        table.ProblemIf(!FieldSetting.IsScalar(value), key, "must be a number, true, false or text in quotes.");
        return value;
    }

    private static Dictionary<string, object> ValueMap(SettingsTable values, Setting field)
    {
        var table = values.Table((TableSetting)field);
        var map = new Dictionary<string, object>(StringComparer.OrdinalIgnoreCase);
        foreach (var key in table.Entries)
        {
            var (theirs, ours) = (key.Key.Trim(), Scalar(table, key));
            map.TryAdd(theirs, ours);
            table.ProblemIf(
                !map[theirs].Equals(ours),
                key,
                "is given twice, since values match without regard to case. Remove one.");
        }

        return map;
    }
}
