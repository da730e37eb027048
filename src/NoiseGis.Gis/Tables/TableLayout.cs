namespace NoiseGis.Gis.Tables;

/// <summary>Where a table's header and data lie among its title, unit and blank rows.</summary>
/// <param name="Width">The cells in the header row, empty ones included.</param>
/// <param name="LastHeadingRow">Data comes after this row.</param>
/// <param name="Matches">How many of the expected columns the header has.</param>
/// <param name="TitleRows">The rows above the header that have something in them.</param>
/// <param name="LacksHeader">True if the row taken for the header is more like data.</param>
internal sealed record TableLayout(
    IReadOnlyList<string> Columns,
    int Width,
    long LastHeadingRow,
    int Matches,
    IReadOnlyList<long> TitleRows,
    IReadOnlyList<string?> Units,
    bool LacksHeader)
{
    public const int RowsSearched = 200;

    /// <summary>Finds the layout from the first rows that are not blank. Null if there are none.</summary>
    public static TableLayout? Find(IEnumerable<TableRow> allRows, SourceOptions options)
    {
        var rows = FirstRows(allRows);
        if (rows.Count == 0)
        {
            return null;
        }

        var usualExtent = rows.TakeLast(RowsSearched / 2).CountBy(row => row.Extent)
            .MaxBy(extent => (extent.Value, extent.Key)).Key;
        if (options.Columns is { } names)
        {
            return Headerless(rows, names, usualExtent);
        }

        var expected = options.ExpectedColumns.Select(Cells.ColumnKey).ToHashSet();
        var index = HeaderIndex(rows, expected, usualExtent);
        var header = rows[index];
        var hasUnits = index + 2 < rows.Count && IsUnitRow(rows[index + 1], rows[index + 2]);
        var matches = CountMatches(header, expected);
        return new TableLayout(
            NamesIn(header),
            Width: header.Values.Length,
            LastHeadingRow: rows[hasUnits ? index + 1 : index].Number,
            matches,
            TitleRows: [.. rows.Take(index).Select(row => row.Number)],
            Units: hasUnits ? [.. rows[index + 1].Values.Select(Cells.Text)] : [],
            LacksHeader: matches == 0 && expected.Count > 0 && IsData(header));
    }

    /// <summary>The first rows that are not blank, or fewer if they are too large to hold cheaply.</summary>
    public static List<TableRow> FirstRows(IEnumerable<TableRow> rows)
    {
        long size = 0;
        return [.. rows.Where(row => row.Extent > 0).Take(RowsSearched).TakeWhile(row =>
        {
            var room = size < Limits.FieldCharacters;
            size += row.Values.Sum(cell => cell is string text ? text.Length + 1L : 1);
            return room;
        })];
    }

    private static TableLayout Headerless(List<TableRow> rows, IReadOnlyList<string> names, int usualExtent)
    {
        var expected = names.Select(Cells.ColumnKey).ToHashSet();
        var titles = rows
            .TakeWhile(row => (row.Filled == 1 && usualExtent > 2) || CountMatches(row, expected) * 2 > names.Count)
            .Select(row => row.Number)
            .ToList();

        // The user may name only the first few columns.
        var usualWidth = rows.CountBy(row => row.Values.Length).MaxBy(length => length.Value).Key;
        var width = Math.Max(names.Count, usualWidth);
        return new TableLayout(
            names, width, titles.LastOrDefault(), names.Count, titles, Units: [], LacksHeader: false);
    }

    private static int HeaderIndex(List<TableRow> rows, HashSet<string> expected, int usualExtent)
    {
        var (best, matches) = rows.Select(row => row.Filled > 1 || usualExtent == 1 ? CountMatches(row, expected) : 0)
            .Index()
            .MaxBy(candidate => candidate.Item);
        var usualFilled = rows.Select(row => row.Filled).Order().ElementAt(rows.Count / 2);
        var first = Math.Max(0, rows.FindIndex(row => row.Extent >= usualExtent && row.Filled * 2 > usualFilled));
        if (matches > 1 || (matches == 1 && !rows[best].HasNumber && rows[best].Filled * 2 > usualFilled))
        {
            return best;
        }

        // A title that happens to be as wide as the table is still set off from the header by a blank row.
        while (first + 2 < rows.Count && rows[first + 1].Number > rows[first].Number + 1 && !rows[first + 1].HasNumber
            && rows[first + 1].Extent >= usualExtent && rows[first + 2].HasNumber)
        {
            first++;
        }

        return first;
    }

    private static int CountMatches(TableRow row, HashSet<string> expected) =>
        expected.Count == 0 ? 0 : row.Values.OfType<string>()
            .Where(text => text.Length < 256)
            .Select(text => expected.Contains(KeyWithoutUnit(text)) ? KeyWithoutUnit(text) : Cells.ColumnKey(text))
            .Distinct()
            .Count(expected.Contains);

    private static string KeyWithoutUnit(string header) => Cells.ColumnKey(UnitNames.SplitHeader(header.Trim()).Name);

    private static bool IsUnitRow(TableRow row, TableRow next) =>
        !row.HasNumber && row.Values.Index().Any(cell =>
            Cells.Text(cell.Item) is { } text && (UnitNames.IsKnown(text) || text is ['(' or '[', .., ')' or ']'])
            && TableRow.IsNumber(next[cell.Index]));

    /// <summary>Years are the only numbers that commonly head a column.</summary>
    private static bool IsData(TableRow row) => row.Values.Count(cell => TableRow.IsNumber(cell) && !IsYear(cell)) > 1;

    private static bool IsYear(object? number) => Cells.Text(number) is ['1', '9', _, _] or ['2', '0' or '1', _, _];

    private static string[] NamesIn(TableRow header) =>
        [.. header.Values.Take(header.Extent)
            .Select((cell, index) => Cells.Text(cell)?.ReplaceLineEndings(" ") ?? $"column {index + 1}")];
}
