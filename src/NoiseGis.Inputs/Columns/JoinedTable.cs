namespace NoiseGis.Inputs.Columns;

/// <summary>A table whose columns are added to a layer's, row by matching row. Only those in use are kept.</summary>
internal sealed class JoinedTable
{
    /// <summary>Enough to report, and a bound on the work where every row has one key.</summary>
    private const int MostMatches = 100;

    private readonly Dictionary<string, Row> rows = [];
    private readonly RowFilter filter;
    private readonly LayerColumn[] keys, on;
    private readonly LayerColumn? direction;
    private readonly string layerName;
    private int[] kept = [];
    private string? firstKeySought;

    /// <param name="earlier">The layer's columns, and those of earlier joins.</param>
    public JoinedTable(
        JoinSettings settings, IFeatureSource source, string layer, List<LayerColumn> earlier, ScenarioSet scenarios)
    {
        (Settings, Source, FirstColumn, layerName) = (settings, source, earlier.Count, layer);
        filter = new RowFilter(settings.Filter, source);
        var own = LayerColumn.Of(source).ToList();
        var ownCode = own.Find(column => DeprivationFiles.IsAreaCode(column.Name));
        keys = [.. settings.Key.Select(name => Find(name, earlier, layerName, JoinKeys.Key))];
        if (keys.Length == 0)
        {
            keys = ownCode is not null && AreaCodeIn(earlier) is { } area
                ? [area]
                : throw new InputException($"{Where}: the join has no key. Name the column of {layerName} to join by.");
        }

        var onNames = settings.On.Count > 0 ? settings.On : keys.Select(column => column.Name);
        var lacksKey = settings.On.Count == 0 && keys is [var key] && LayerColumn.Named(own, key.Name).Count == 0;
        on = lacksKey && ownCode is not null
            ? [ownCode]
            : [.. onNames.Select(name => Find(name, own, source.Name, JoinKeys.On))];
        direction = settings.Direction is null ? null : Find(settings.Direction, own, source.Name, JoinKeys.Direction);
        Scenarios = scenarios.Where(scenario =>
            settings.Scenario is null || JoinSettings.NamesOf(scenario).Contains(settings.Scenario));
        if (Scenarios == default)
        {
            throw new InputException(
                $"{Where}: the join's scenario is \"{settings.Scenario}\", "
                + "which is not a case, a year or both of this study. "
                + Spelling.Suggest(settings.Scenario!, scenarios.All.SelectMany(JoinSettings.NamesOf)));
        }
    }

    public JoinSettings Settings { get; }

    public IFeatureSource Source { get; }

    /// <summary>Where this table's columns start among the layer's.</summary>
    public int FirstColumn { get; }

    /// <summary>Those that the table is for.</summary>
    public ScenarioMask Scenarios { get; }

    public IEnumerable<LayerColumn> Keys => keys;

    public long RowCount { get; private set; }

    /// <summary>A feature with no row was taken out of an option. A spare row may then be its own, misspelt.</summary>
    public bool RemovesFromOption { get; set; }

    public string KeyName => NameOf(keys);

    private string Where => Settings.Source.Where;

    /// <param name="wanted">The layer's columns that are in use.</param>
    public void Load(IEnumerable<LayerColumn> wanted, CancellationToken cancel)
    {
        kept = [.. wanted.Where(column => column.Join == this).Select(column => column.Index - FirstColumn).Distinct()];
        foreach (var feature in filter.Apply(Source.Read()))
        {
            cancel.ThrowIfCancellationRequested();
            RowCount++;
            if ((feature.Fault ?? LostDigits(on, feature.Values)) is { } fault)
            {
                throw new InputException($"{Source.Place(feature)}: {fault}");
            }

            if (KeyOf(on, feature.Values, Cells.JoinKey) is { } key)
            {
                rows[key] = new Row(
                    feature.Row ?? feature.Number,
                    KeyOf(on, feature.Values, Cells.Text)!,
                    direction is null ? null : Cells.JoinKey(feature.Values[direction.Index])?.ToUpperInvariant(),
                    Array.ConvertAll(kept, index => feature.Values[index]),
                    rows.GetValueOrDefault(key));
            }
        }
    }

    /// <summary>A feature's rows: one, or one for each direction. None for no match or a doubtful one.</summary>
    /// <param name="problem">What is doubtful, with the remedy.</param>
    public List<Row> Match(object?[] values, out string? problem)
    {
        var spelling = KeyOf(keys, values, Cells.Text);
        firstKeySought ??= spelling;
        var found = new List<Row>(1);
        var last = KeyOf(keys, values, Cells.JoinKey) is { } key ? rows.GetValueOrDefault(key) : null;
        for (var row = last; row is not null && found.Count < MostMatches; row = row.Earlier)
        {
            found.Insert(0, row);
        }

        // "007" meets 7 only where the table has no "007" of its own.
        if (found.Count > 1 && found.Exists(row => row.Spelling == spelling))
        {
            found.RemoveAll(row => row.Spelling != spelling);
        }

        problem = LostDigits(keys, values) ?? Doubt(found, spelling);
        foreach (var row in found)
        {
            row.IsShared = row.MatchedBy is not null;
            row.MatchedBy = spelling == row.Spelling ? row.Spelling : spelling; // Keeps one copy of the text, not two.
        }

        return problem is null ? found : [];
    }

    /// <summary>The cells of a column that is in use, one for each key, whether or not a feature matches it.</summary>
    public IEnumerable<object?> CellsOf(LayerColumn column)
    {
        var place = Array.IndexOf(kept, column.Index - FirstColumn);
        return rows.Values.Select(row => row.Cells[place]);
    }

    public void Fill(object?[] values, Row row)
    {
        for (var index = 0; index < kept.Length; index++)
        {
            values[FirstColumn + kept[index]] = row.Cells[index];
        }
    }

    /// <summary>Call it after the layer's last feature.</summary>
    /// <param name="mayBeNational">Rows that match nothing are expected.</param>
    public void Report(string section, bool mayBeNational, Findings findings)
    {
        filter.Report($"{section}.join", findings);
        if (!rows.Values.Any(row => row.KeyIsMatched))
        {
            findings.Problem(
                $"{Where}: no {KeyName} of {layerName} (such as \"{firstKeySought}\") matches any {NameOf(on)} of "
                + $"{Source.Name} (such as \"{rows.Values.FirstOrDefault()?.Spelling}\"). "
                + "Check that the two columns hold the same kind of code.");
        }
        else if (kept.Length == 0)
        {
            findings.Warn(
                Codes.JoinUnused,
                $"{section}: a joined table has no column that is used. Name its columns in {section}.fields.");
        }

        findings.WarnOfEach(
            Codes.JoinRowsUnmatched.Unless(harmless: !RemovesFromOption),
            $"{section}: rows of a joined table match no feature, and were not used.",
            rows.Values.Where(row => !mayBeNational && !row.KeyIsMatched).Select(row => row.Spelling));
    }

    private string? Doubt(List<Row> found, string? spelling)
    {
        var alike = found.Count > 1 ? found.GroupBy(row => row.Direction).Where(same => same.Count() > 1) : [];
        if (alike.FirstOrDefault()?.ToList() is [var first, var second, ..])
        {
            return $"{KeyName} \"{spelling}\" matches rows {first.Number} and {second.Number} of {Source.Name}. "
                + "Keep one row for each key: give the join a filter, such as { year = 2019 }, "
                + "or a direction if a road has a row for each.";
        }

        if (found.Count > 2)
        {
            return $"{KeyName} \"{spelling}\" has {found.Count} directions in {Source.Name}. "
                + "If one is the two-way total, leave it out with a filter.";
        }

        return found is [{ MatchedBy: { } other } row, ..] && other != spelling
            ? $"{KeyName} \"{spelling}\" and \"{other}\" both match row {row.Number} of {Source.Name}. "
                + "Restore the leading zeros in that table."
            : null;
    }

    private static string? LostDigits(LayerColumn[] columns, object?[] values) =>
        Array.Find(columns, column => Cells.HasLostDigits(values[column.Index])) is { } column
            ? $"{column.Name} is \"{Cells.Text(values[column.Index])}\", so a spreadsheet has rounded it and its "
                + "last digits are lost. Export it again with that column as text."
            : null;

    private static string? KeyOf(LayerColumn[] columns, object?[] values, Func<object?, string?> text) =>
        columns is [var only]
            ? text(values[only.Index])
            : string.Join(" / ", columns.Select(column => text(values[column.Index])));

    private static string NameOf(LayerColumn[] columns) => string.Join(" and ", columns.Select(column => column.Name));

    private static LayerColumn? AreaCodeIn(List<LayerColumn> columns) =>
        columns.Find(column => DeprivationFiles.IsAreaCode(column.Name))
        ?? LayerColumn.Named(columns, "code").Concat(LayerColumn.Named(columns, CommonFields.Id.Name)).FirstOrDefault();

    private LayerColumn Find(string name, List<LayerColumn> columns, string owner, Setting key) => LayerColumn.Require(
        columns, name, $"{Where}: the join's \"{key.Key}\" is \"{name}\", a column that {owner} does not have.");

    /// <param name="Spelling">Its key as the table has it.</param>
    /// <param name="Earlier">The last row before it with the same key.</param>
    internal sealed record Row(long Number, string Spelling, string? Direction, object?[] Cells, Row? Earlier)
    {
        /// <summary>The key of a feature that matched it, as the layer has it.</summary>
        public string? MatchedBy { get; set; }

        /// <summary>More than one feature has matched it.</summary>
        public bool IsShared { get; set; }

        public bool KeyIsMatched => (MatchedBy ?? Earlier?.MatchedBy) is not null;
    }
}
