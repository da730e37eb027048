namespace NoiseGis.Inputs.Columns;

/// <summary>
/// Finds our fields among names that a shapefile has cut to ten characters. Where two would then be alike, GDAL and ArcGIS
/// number the later ones, so flow_dm_2027 and flow_dm_2042 become flow_dm_20 and flow_dm__1.
/// </summary>
internal static partial class CutNames
{
    private const int KeptWhenNumbered = 8;

    public static bool IsOnlyCutFormOf(string name, LayerColumn column) =>
        column.Source.LongestColumnName is { } longest && name.Length > longest && Same(column.Name, name[..longest].TrimEnd())
        && Family(column.Source, name[..longest]).Count == 1;

    /// <summary>Our name to their column, for each that can be told. Throws where columns are there but cannot be told apart.</summary>
    public static List<FieldSetting<string>> Resolve(
        IFeatureSource source, LayerSettings settings, LayerKind kind, ScenarioSet scenarios, Findings findings)
    {
        var longest = source.LongestColumnName ?? int.MaxValue;
        var names = kind.Fields.SelectMany(field => scenarios.All.SelectMany(scenario => FieldBinder.NamesOf(field, scenario)))
            .Distinct();
        var implied = new List<FieldSetting<string>>();
        foreach (var group in names.Where(name => name.Length >= longest).GroupBy(name => name[..longest]))
        {
            var family = Family(source, group.Key);
            var isMapped = settings.Fields.Any(entry =>
                group.Contains(entry.Name, StringComparer.OrdinalIgnoreCase) || family.Exists(column => Same(column, entry.Value)));
            if (family.Count == 0 || isMapped)
            {
                continue;
            }

            var ours = Meanings([.. group], family.Count, kind) ?? throw new InputException(
                $"{source.Name} cuts column names to {longest} characters, so {string.Join(" and ", family)} could be any of " +
                $"{string.Join(", ", group.Take(8))}. Say which in {settings.Section}.fields, "
                    + $"as in {group.First()} = \"{family[0]}\".");
            implied.AddRange(ours.Zip(family, (name, column) => new FieldSetting<string>(name, column, settings.Source.Where)));
            foreach (var (name, column) in ours.Zip(family).Where(pair => pair.First.Length > longest && Year().IsMatch(pair.First)))
            {
                findings.Warn(Codes.ColumnNamesCut, $"{settings.Section}: the shapefile has cut the years off its column names, so columns were "
                    + $"taken to be in order of year. Name them in {settings.Section}.fields to confirm or correct that.",
                    $"{column} as {name}");
            }
        }

        return implied;
    }

    private static List<string>? Meanings(List<string> names, int columns, LayerKind kind)
    {
        var shortest = names.MinBy(name => name.Length)!;
        var differOnlyInYear = names.Select(name => Year().Replace(name, "")).Distinct().Count() == 1;
        var dated = names.FindAll(name => Year().IsMatch(name));
        var plainFields = names.Count(name => kind.Fields.Any(field => field.Name == name));
        var isOneField = plainFields == 1 && names.TrueForAll(name => name.StartsWith(shortest, StringComparison.Ordinal));
        return columns == 1 && !Year().IsMatch(shortest) && (differOnlyInYear || isOneField)
            ? [shortest]
            : differOnlyInYear && dated.Count == columns ? dated : null;
    }

    /// <summary>The column with the cut name, and the numbered ones after it, in the file's order.</summary>
    private static List<string> Family(IFeatureSource source, string cut) =>
    [
        .. source.Columns.SkipWhile(column => !Same(column, cut.TrimEnd())).Where(column => Same(column, cut.TrimEnd())
            || (column.Length == cut.Length && Same(column[..KeptWhenNumbered], cut[..KeptWhenNumbered]) && char.IsAsciiDigit(column[^1]))),
    ];

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"_\d{4}$")]
    private static partial Regex Year();
}
