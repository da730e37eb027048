namespace NoiseGis.Inputs.Columns;

/// <summary>One of a layer's columns, or one that a join adds to it.</summary>
/// <param name="Index">Its place among all of them, the layer's own first.</param>
/// <param name="Unit">The unit that its name, or a row under the header, gives.</param>
internal sealed partial record LayerColumn(int Index, string Name, IFeatureSource Source, JoinedTable? Join, string? Unit)
{
    private readonly string key = Cells.ColumnKey(Name);
    private readonly string keyWithoutUnit = Cells.ColumnKey(SpeedUnit().Replace(UnitNames.SplitHeader(Name).Name, ""));

    public static IEnumerable<LayerColumn> Of(IFeatureSource source, JoinedTable? join = null) => source.Columns.Select((name, index) =>
        new LayerColumn(
            (join?.FirstColumn ?? 0) + index, name, source, join, UnitNames.Normalise(source.UnitOf(index) ?? "") ?? UnitIn(name)));

    /// <summary>The columns with a name, whatever its case, spaces or unit. Within one source, the exact spelling wins.</summary>
    public static List<LayerColumn> Named(IReadOnlyList<LayerColumn> columns, string name)
    {
        var wanted = Cells.ColumnKey(name);
        var found = columns.Where(column => column.key == wanted || column.keyWithoutUnit == wanted).ToList();
        return found.Count > 0
            ? found.FindAll(column => column.Name == name || !found.Exists(other => other.Source == column.Source && other.Name == name))
            : [.. columns.Where(column => CutNames.IsOnlyCutFormOf(name, column))];
    }

    private static string? UnitIn(string name) =>
        UnitNames.SplitHeader(name).Unit ?? (name.Contains("mph", StringComparison.OrdinalIgnoreCase) ? "mph" : null);

    [GeneratedRegex("[ _](mph|kph|kmh|km/h)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpeedUnit();
}
