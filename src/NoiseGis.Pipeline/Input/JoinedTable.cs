using NoiseGis.Gis;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Input;

/// <summary>A table whose columns are added to a layer's, row by matching row. Only the columns in use are kept.</summary>
internal sealed class JoinedTable
{
    private readonly Dictionary<string, Match> rows = [];
    private readonly int keyColumn;
    private readonly int onColumn;
    private int[] kept = [];

    /// <param name="earlierColumns">The layer's columns, and those of earlier joins.</param>
    public JoinedTable(JoinSettings settings, IFeatureSource source, string layerName, IReadOnlyList<string> earlierColumns)
    {
        (Settings, Source, FirstColumn) = (settings, source, earlierColumns.Count);
        keyColumn = IndexOf(settings.Key, earlierColumns, layerName, "key");
        onColumn = IndexOf(settings.On, source.Columns, source.Name, "on");
    }

    public JoinSettings Settings { get; }

    public IFeatureSource Source { get; }

    /// <summary>Where this table's columns start among the layer's.</summary>
    public int FirstColumn { get; }

    public int KeyColumn => keyColumn;

    public long RowCount { get; private set; }

    public long Matched { get; private set; }

    /// <param name="wanted">The layer's columns that are in use.</param>
    public void Load(IEnumerable<int> wanted, CancellationToken cancel)
    {
        kept = [.. wanted.Select(column => column - FirstColumn).Where(column => column >= 0 && column < Source.Columns.Count).Distinct()];
        foreach (var feature in Source.Read())
        {
            cancel.ThrowIfCancellationRequested();
            RowCount++;
            if (feature.Fault is not null)
            {
                throw new InputException($"{LayerRow.Place(Source, feature)}: {feature.Fault}");
            }

            if (Cells.JoinKey(feature.Values[onColumn]) is { } key
                && !rows.TryAdd(key, new Match(feature.Row ?? feature.Number, Array.ConvertAll(kept, column => feature.Values[column]), null)))
            {
                rows[key] = rows[key] with { SecondRow = rows[key].SecondRow ?? feature.Row ?? feature.Number };
            }
        }
    }

    /// <summary>Copies the matching row's cells into a feature's values, and returns it; null if none matches.</summary>
    public Match? Fill(object?[] values)
    {
        if (Cells.JoinKey(values[keyColumn]) is not { } key || !rows.TryGetValue(key, out var match))
        {
            return null;
        }

        Matched++;
        for (var index = 0; index < kept.Length; index++)
        {
            values[FirstColumn + kept[index]] = match.Cells[index];
        }

        return match;
    }

    private int IndexOf(string name, IReadOnlyList<string> columns, string owner, string key)
    {
        var index = columns.Select(Cells.ColumnKey).ToList().IndexOf(Cells.ColumnKey(name));
        return index >= 0
            ? index
            : throw new InputException($"{Settings.Source.Where}: the join's \"{key}\" is \"{name}\", a column that {owner} does not have. "
                + Spelling.Suggest(name, columns));
    }

    /// <param name="SecondRow">Another row with the same key, which makes the match ambiguous.</param>
    internal readonly record struct Match(long Row, object?[] Cells, long? SecondRow);
}
