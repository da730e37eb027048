using NoiseGis.Inputs.Settings;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Columns;

/// <summary>One entry of a layer's <c>join</c>.</summary>
/// <param name="Key">The layer's columns. Empty to look for a column of LSOA codes.</param>
/// <param name="On">The joined table's columns. Empty for those of the same names.</param>
internal sealed record JoinSettings(SourceSettings Source, IReadOnlyList<string> Key, IReadOnlyList<string> On)
{
    /// <summary>The case, the year or both, as in <c>dm_2027</c>, that the table is for. Null for all scenarios.</summary>
    public string? Scenario { get; private init; }

    /// <summary>The column that tells a road's two rows apart.</summary>
    public string? Direction { get; private init; }

    /// <summary>A feature with no row does not exist in the table's scenarios, as a bypass has none in the Do-Minimum.</summary>
    public bool UnmatchedAreAbsent { get; private init; }

    public IReadOnlyList<FieldSetting<object[]>> Filter { get; private init; } = [];

    public static JoinSettings Read(SettingsTable table)
    {
        var join = new JoinSettings(SourceSettings.Read(table), table.Texts(JoinKeys.Key) ?? [], table.Texts(JoinKeys.On) ?? [])
        {
            Scenario = table.Text(JoinKeys.Scenario)?.Trim().ToLowerInvariant(),
            Direction = table.Text(JoinKeys.Direction),
            UnmatchedAreAbsent = table.Choice(JoinKeys.UnmatchedAreAbsent),
            Filter = RowFilter.Read(table.Table(LayerKeys.Filter)),
        };
        if (join.On.Count > 0 && join.On.Count != Math.Max(1, join.Key.Count))
        {
            table.Problem(JoinKeys.On, "must list as many columns as key does.");
        }

        return join;
    }
}
