namespace NoiseGis.Inputs.Columns;

/// <summary>One of a layer's columns, or one that a join adds to it.</summary>
/// <param name="Index">Its place among all of them, the layer's own first.</param>
/// <param name="Unit">The unit that its name, or a row under the header, gives.</param>
internal sealed partial record LayerColumn(
    int Index, string Name, IFeatureSource Source, JoinedTable? Join, string? Unit)
{
    private readonly string key = Cells.ColumnKey(Name);

    private readonly string keyWithoutUnit = Cells.ColumnKey(SpeedUnit().Replace(UnitNames.SplitHeader(Name).Name, ""));

    /// <summary>What its table was joined for. Null for a column that holds in all scenarios.</summary>
    public string? Scenario => Join?.Settings.Scenario;

    public static IEnumerable<LayerColumn> Of(IFeatureSource source, JoinedTable? join = null) =>
        source.Columns.Select((name, index) =>
            new LayerColumn((join?.FirstColumn ?? 0) + index, name, source, join, UnitOf(name, source.UnitOf(index))));

    /// <summary>Those with a name, whatever its case, spaces or unit. In one source, the exact spelling wins.</summary>
    public static List<LayerColumn> Named(IReadOnlyList<LayerColumn> columns, string name)
    {
        var wanted = Cells.ColumnKey(name);
        var found = columns.Where(column => column.key == wanted || column.keyWithoutUnit == wanted).ToList();
        var withExact = found.Where(column => column.Name == name).Select(column => column.Source);
        return found.Count > 0
            ? found.FindAll(column => column.Name == name || !withExact.Contains(column.Source))
            : [.. columns.Where(column => CutNames.IsOnlyCutFormOf(name, column))];
    }

    /// <summary>The first with a name. If there is none, it throws the problem with a suggestion.</summary>
    public static LayerColumn Require(IReadOnlyList<LayerColumn> columns, string name, string problem) =>
        Named(columns, name).FirstOrDefault()
        ?? throw new InputException($"{problem} {Spelling.Suggest(name, columns.Select(column => column.Name))}");

    private static string? UnitOf(string name, string? underHeader) =>
        UnitNames.Normalise(underHeader ?? "")
        ?? UnitNames.SplitHeader(name).Unit
        ?? (name.Contains("mph", StringComparison.OrdinalIgnoreCase) ? "mph" : null);

    [GeneratedRegex("[ _](mph|kph|kmh|km/h)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpeedUnit();
}
