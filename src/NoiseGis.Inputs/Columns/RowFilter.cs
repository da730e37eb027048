using NoiseGis.Inputs.Settings;

namespace NoiseGis.Inputs.Columns;

/// <summary>Keeps the rows in which each column of a <c>filter</c> has one of its values.</summary>
internal sealed class RowFilter
{
    private const int MostListed = 12;

    private readonly IFeatureSource source;
    private readonly List<Test> tests;
    private long kept, dropped;

    public RowFilter(IReadOnlyList<FieldSetting<object[]>> filter, IFeatureSource source)
    {
        this.source = source;
        var columns = filter.Count == 0 ? [] : LayerColumn.Of(source).ToList();
        tests =
        [
            .. filter.Select(entry => new Test(entry, LayerColumn.Named(columns, entry.Name).FirstOrDefault()?.Index
                ?? throw new InputException(
                    $"{entry.Where} is not a column of {source.Name}. {Spelling.Suggest(entry.Name, source.Columns)}"))),
        ];
    }

    public static List<FieldSetting<object[]>> Read(SettingsTable table) =>
    [
        .. table.Entries.Select(column =>
        {
            var value = table.Value(column)!;
            object[] values = value is IEnumerable<object?> list ? [.. list.OfType<object>()] : [value];
            if (values.Length == 0 || !values.All(each => each is string or long or double or bool))
            {
                table.Problem(column, "must be a number, true, false, text in quotes, or a list of them.");
            }

            return new FieldSetting<object[]>(column.Key, values, table.Where(column));
        }),
    ];

    /// <summary>A row with a fault is kept so that it is reported, since its values may be out of place.</summary>
    public IEnumerable<Feature> Apply(IEnumerable<Feature> features)
    {
        (kept, dropped) = (0, 0);
        foreach (var feature in features)
        {
            if (tests.Count == 0 || tests.Count(test => test.Passes(feature)) == tests.Count
                || (feature.Fault is not null && !source.HasGeometry))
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
            var seen = tests.Select(
                test => $"{test.Entry.Name} has {string.Join(", ", test.Seen)}{(test.Seen.Count < MostListed ? "" : ", ...")}");
            findings.Problem($"{tests[0].Entry.Where}: the filter keeps no row of {source.Name}, where {string.Join("; ", seen)}. "
                + "Correct the filter.");
        }
        else if (dropped > 0)
        {
            findings.Warn(Codes.RowsFiltered, $"{section}: rows were left out by the filter.", null, dropped);
        }
    }

    private sealed record Test(FieldSetting<object[]> Entry, int Column)
    {
        private readonly HashSet<string> wanted = new(
            Entry.Value.Select(value => Cells.JoinKey(value) ?? ""), StringComparer.OrdinalIgnoreCase);

        public SortedSet<string> Seen { get; } = new(StringComparer.Ordinal);

        public bool Passes(Feature feature)
        {
            var cell = feature.Values[Column];
            if (Seen.Count < MostListed)
            {
                Seen.Add($"\"{Cells.Text(cell)}\"");
            }

            return wanted.Contains(Cells.JoinKey(cell) ?? "") || (Entry.Value is [bool flag] && Cells.Flag(cell) == flag);
        }
    }
}
