namespace NoiseGis.Inputs.Columns;

/// <summary>One entry of a layer's <c>join</c>.</summary>
internal sealed class JoinSettings(SettingsTable table)
{
    public SourceSettings Source { get; } = SourceSettings.Read(table);

    /// <summary>The layer's columns. Empty to look for a column of area codes, such as those of LSOAs.</summary>
    public IReadOnlyList<string> Key { get; } = table.Texts(JoinKeys.Key) ?? [];

    /// <summary>The joined table's columns. Empty for those of the same names.</summary>
    public IReadOnlyList<string> On { get; } = table.Texts(JoinKeys.On) ?? [];

    /// <summary>The case, the year or both, as in <c>dm_2027</c>, that the table is for. Null for all.</summary>
    public string? Scenario { get; } = table.Text(JoinKeys.Scenario)?.Trim().ToLowerInvariant();

    /// <summary>The column that tells a road's two rows apart.</summary>
    public string? Direction { get; } = table.Text(JoinKeys.Direction);

    /// <summary>A feature with no row is absent from the table's scenarios, like a bypass in the Do-Minimum.</summary>
    public bool UnmatchedAreAbsent { get; } = table.Choice(JoinKeys.UnmatchedAreAbsent);

    public IReadOnlyList<FieldSetting<List<object>>> Filter { get; } = RowFilter.Read(table);

    public static JoinSettings Read(SettingsTable table)
    {
        var join = new JoinSettings(table);
        var isUneven = join.On.Count > 0 && join.On.Count != Math.Max(1, join.Key.Count);
        table.ProblemIf(isUneven, JoinKeys.On, "must list as many columns as key does.");
        return join;
    }

    /// <summary>What <see cref="Scenario"/> may call a scenario, the most particular first.</summary>
    public static string[] NamesOf(Scenario scenario) =>
        [scenario.Suffix, scenario.Case, scenario.Year.ToString(CultureInfo.InvariantCulture)];
}
