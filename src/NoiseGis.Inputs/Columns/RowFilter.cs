namespace NoiseGis.Inputs.Columns;

/// <summary>Keeps the rows in which each column of a <c>filter</c> has one of its values.</summary>
internal sealed class RowFilter(IReadOnlyList<FieldSetting<List<object>>> filter, IFeatureSource source)
{
    private const int MostListed = 12;

    private readonly List<Test> tests = [.. filter.Select(entry => new Test(entry, source))];
    private long kept, dropped;

    public static List<FieldSetting<List<object>>> Read(SettingsTable owner) =>
        FieldSetting.ReadAll(owner.Table(LayerKeys.Filter), (table, column) =>
        {
            var values = table.Items(column)!;
            var isValid = values.Count > 0 && values.TrueForAll(FieldSetting.IsScalar);
            table.ProblemIf(!isValid, column, "must be a number, true, false, text in quotes, or a list of them.");
            return values;
        });

    /// <summary>A row with a fault is kept so that it is reported, since its values may be out of place.</summary>
    public IEnumerable<Feature> Apply(IEnumerable<Feature> features)
    {
        (kept, dropped) = (0, 0);
        foreach (var feature in features)
        {
            tests.ForEach(test => test.See(feature));
            if (tests.TrueForAll(test => test.Passes(feature)) || (feature.Fault is not null && !source.HasGeometry))
            {
                kept++;
                yield return feature;
            }
            else
            {
                dropped++;
            }
        }
    }

    /// <summary>Call it after a whole read.</summary>
    public void Report(string section, Findings findings, bool mayKeepNone = false)
    {
        if (dropped > 0 && kept == 0 && !mayKeepNone)
        {
            findings.Problem(
                $"{filter[0].Where}: the filter keeps no row of {source.Name}, "
                + $"where {string.Join("; ", tests.Select(test => test.Summary))}. Correct the filter.");
        }
        else if (dropped > 0)
        {
            findings.Warn(Codes.RowsFiltered, $"{section}: rows were left out by the filter.", null, dropped);
        }
    }

    private sealed class Test(FieldSetting<List<object>> entry, IFeatureSource source)
    {
        private readonly int column = LayerColumn
            .Require([.. LayerColumn.Of(source)], entry.Name, $"{entry.Where} is not a column of {source.Name}.").Index;

        private readonly HashSet<string> wanted = new(
            entry.Value.Select(value => Cells.JoinKey(value) ?? ""), StringComparer.OrdinalIgnoreCase);

        private readonly SortedSet<string> seen = new(StringComparer.Ordinal);

        public string Summary =>
            $"{entry.Name} has {string.Join(", ", seen)}{(seen.Count < MostListed ? "" : ", ...")}";

        public void See(Feature feature)
        {
            if (seen.Count < MostListed)
            {
                seen.Add($"\"{Cells.Text(feature.Values[column])}\"");
            }
        }

        public bool Passes(Feature feature) =>
            wanted.Contains(Cells.JoinKey(feature.Values[column]) ?? "")
            || (entry.Value is [bool flag] && Cells.Flag(feature.Values[column]) == flag);
    }
}
