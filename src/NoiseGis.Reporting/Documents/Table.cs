namespace NoiseGis.Reporting.Documents;

/// <param name="Format">Null for a column of text.</param>
/// <param name="Key">What formulas call the column.</param>
/// <param name="Summed">False for numbers, such as levels and rates, that have no meaningful sum.</param>
/// <param name="IsCode">Long unbroken text, such as a fingerprint. The report sets it small and breaks it.</param>
internal sealed record TableColumn(
    string Heading, NumberFormat? Format = null, string? Key = null, bool Summed = true, bool IsCode = false);

/// <summary>A value beside the description of its <see cref="TableColumn"/>, so that the two cannot part.</summary>
internal readonly record struct HeadedCell(
    string Heading,
    Cell Value,
    NumberFormat? Format = null,
    string? Key = null,
    bool Summed = true,
    bool IsCode = false)
{
    public TableColumn Column => new(Heading, Format, Key, Summed, IsCode);
}

/// <summary>With fills and <see cref="Across"/>, a heat map. The report shows only a table's first rows.</summary>
internal sealed record Table(string? Title, IReadOnlyList<TableColumn> Columns, IReadOnlyList<Cell[]> Rows) : Block
{
    public Cell[]? Total { get; init; }

    /// <summary>A heading over every column but the first, which makes the table a matrix.</summary>
    public string? Across { get; init; }

    public string? Note { get; init; }

    public bool HasHeadings => Columns.Any(column => column.Heading.Length > 0);

    /// <summary>A row for each item. The first gives the columns, so it is not for a table shown empty.</summary>
    public static Table Of<T>(string? title, IEnumerable<T> items, Func<T, HeadedCell[]> row)
    {
        var all = items.ToList();
        return new(
            title,
            [.. all.Take(1).SelectMany(row).Select(cell => cell.Column)],
            all.ConvertAll(item => Array.ConvertAll(row(item), cell => cell.Value)));
    }

    /// <summary>Labels and their values, with no headings.</summary>
    public static Table Facts(string? title, IEnumerable<(string Label, Cell Value)> facts) =>
        new(title, [new(""), new("")], [.. facts.Select(fact => new[] { fact.Label, fact.Value })]);

    public Table WithNote(string? note) => this with { Note = note };

    /// <summary>With a total row that sums the columns of numbers.</summary>
    public Table WithSums(string label) => this with { Total = [label, .. Columns.Select(SumOf).Skip(1)] };

    /// <summary>With only the columns that some row fills. For a table that has no total yet.</summary>
    public Table WithoutEmptyColumns()
    {
        var kept = Enumerable.Range(0, Columns.Count).Where(column => Rows.Any(row => !row[column].IsEmpty)).ToArray();
        return this with { Columns = Kept(Columns), Rows = [.. Rows.Select(Kept)] };

        T[] Kept<T>(IReadOnlyList<T> all) => Array.ConvertAll(kept, column => all[column]);
    }

    public Table? UnlessEmpty() => Rows.Count > 0 ? this : null;

    private Cell SumOf(TableColumn column, int index) => column is { Format: not null, Summed: true }
        ? Cell.Calculated(Rows.Sum(row => row[index].Number ?? 0), "SUM({above})")
        : Cell.Empty;
}
