namespace NoiseGis.Reporting.Documents;

/// <summary>A table as aligned lines of text.</summary>
internal static class ConsoleTable
{
    private const int MostRows = 50;

    /// <summary>The title, then the first rows and the total, with each cell cut to one short line.</summary>
    public static IEnumerable<string> Lines(Table table)
    {
        var rows = table.Rows.Take(MostRows).Append(table.Total).OfType<Cell[]>();
        var shown = table with { Rows = [.. rows.Select(row => row.Zip(table.Columns, Brief).ToArray())] };
        var lines = Aligned(shown).Select(line => $"  {line}").Prepend(table.Title ?? "");
        return table.Rows.Count > MostRows
            ? lines.Append($"  The first {MostRows} of {table.Rows.Count} rows. --out or --json gives all.")
            : lines;
    }

    /// <summary>The headings and every row of a table whose cells are all text, in full.</summary>
    public static IEnumerable<string> Aligned(Table table)
    {
        var rows = table.Rows.Prepend([.. table.Columns.Select(column => column.Heading)]);
        var widths = table.Columns.Select((_, column) => rows.Max(row => row[column].Show().Length)).ToList();
        return rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd());

        string Padded(Cell cell, int column) => table.Columns[column].Format is null
            ? cell.Show().PadRight(widths[column])
            : cell.Show().PadLeft(widths[column]);
    }

    private static Cell Brief(Cell cell, TableColumn column) =>
        XmlText.Clean(cell.Show(column.Format).ReplaceLineEndings(" "), 60);
}
