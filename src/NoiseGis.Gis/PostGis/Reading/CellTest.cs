namespace NoiseGis.Gis.PostGis.Reading;

/// <summary>Picks the rows where a column is unlike another column, or unlike a flag, or else is not empty.</summary>
internal sealed record CellTest(int Column, int? Other = null, bool? Flag = null)
{
    public bool IsMetBy(Feature feature)
    {
        var cell = feature.Values[Column];
        return Other is { } other ? Cells.Text(cell) != Cells.Text(feature.Values[other])
            : Flag is { } flag ? Cells.Flag(cell) == !flag
            : !Cells.IsEmpty(cell);
    }

    /// <summary>True of those rows, and perhaps of a few more.</summary>
    public string ToSql(IReadOnlyList<SourceColumn> columns)
    {
        var text = $"{columns[Column].Alias}::text";
        return (Other, Flag) switch
        {
            ({ } other, _) => $"{text} IS DISTINCT FROM {columns[other].Alias}::text",
            (_, false) => $"lower({text}) NOT IN ('', 'false', 'f', 'no', 'n', '0')",
            (_, true) => $"lower({text}) NOT IN ('', 'true', 't', 'yes', 'y', '1')",
            _ => $"{text} <> ''",
        };
    }
}
