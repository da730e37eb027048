namespace NoiseGis.Inputs.Columns;

/// <summary>
/// Finds our fields among names that a shapefile has cut to ten characters. Where two would then be alike, GDAL and
/// ArcGIS number the later ones, so flow_dm_2027 and flow_dm_2042 become flow_dm_20 and flow_dm__1.
/// </summary>
internal static partial class CutNames
{
    private const int KeptWhenNumbered = 8;

    public static bool IsOnlyCutFormOf(string name, LayerColumn column) =>
        column.Source.LongestColumnName is { } longest
        && name.Length > longest
        && Same(column.Name, name[..longest].TrimEnd())
        && Family(column.Source, name[..longest]).Count == 1;

    /// <summary>Our name to their column, for each that is there. Throws where columns cannot be told apart.</summary>
    public static List<FieldSetting<string>> Resolve(
        IFeatureSource source, LayerSettings settings, LayerKind kind, ScenarioSet scenarios, Findings findings)
    {
        var longest = source.LongestColumnName ?? int.MaxValue;
        var (section, where) = (settings.Section, settings.Source.Where);
        var longNames = FieldBinder.NamesOf(kind, scenarios).Where(name => name.Length >= longest);
        var implied = new List<FieldSetting<string>>();
        foreach (var group in longNames.GroupBy(name => name[..longest]))
        {
            var family = Family(source, group.Key);
            var isMapped = settings.Fields.Any(entry =>
                group.Any(name => Same(name, entry.Name)) || family.Any(column => Same(column, entry.Value)));
            if (family.Count == 0 || isMapped)
            {
                continue;
            }

            var ours = Meanings([.. group], family.Count, kind) ?? throw new InputException(
                $"{source.Name} cuts column names to {longest} characters, so {string.Join(" and ", family)} "
                + $"could be any of {string.Join(", ", group.Take(8))}. "
                + $"Say which in {section}.fields, as in {group.First()} = \"{family[0]}\".");
            var entries = ours.Zip(family, (name, column) => new FieldSetting<string>(name, column, where));
            implied.AddRange(entries);
            findings.WarnOfEach(
                Codes.ColumnNamesCut,
                $"{section}: the shapefile has cut the years off its column names, so columns were taken "
                + $"to be in order of year. Name them in {section}.fields to confirm or correct that.",
                entries.Where(entry => entry.Name.Length > longest && Year().IsMatch(entry.Name))
                    .Select(entry => $"{entry.Value} as {entry.Name}"));
        }

        return implied;
    }

    /// <summary>Of names that are alike once cut, those that so many columns stand for. Null if in doubt.</summary>
    private static List<string>? Meanings(List<string> names, int columns, LayerKind kind)
    {
        var shortest = names.MinBy(name => name.Length)!;
        var differOnlyInYear = names.DistinctBy(name => Year().Replace(name, "")).Count() == 1;
        var isOneField = kind.Fields.Count(field => names.Contains(field.Name)) == 1
            && names.TrueForAll(name => name.StartsWith(shortest, StringComparison.Ordinal));
        if (columns == 1 && !Year().IsMatch(shortest) && (differOnlyInYear || isOneField))
        {
            return [shortest];
        }

        var dated = names.FindAll(Year().IsMatch);
        return differOnlyInYear && dated.Count == columns ? dated : null;
    }

    /// <summary>The column with the cut name, and the numbered ones after it, in the file's order.</summary>
    private static List<string> Family(IFeatureSource source, string cut)
    {
        return [.. source.Columns.SkipWhile(name => !IsCut(name)).Where(name => IsCut(name) || IsNumbered(name))];

        bool IsCut(string name) => Same(name, cut.TrimEnd());

        bool IsNumbered(string name) => name.Length == cut.Length
            && Same(name[..KeptWhenNumbered], cut[..KeptWhenNumbered])
            && char.IsAsciiDigit(name[^1]);
    }

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"_\d{4}$")]
    private static partial Regex Year();
}
