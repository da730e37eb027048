namespace NoiseGis.Reporting.Validation;

/// <summary>A table as aligned lines of text.</summary>
internal static class ConsoleTable
{
    private const int MostRows = 50;

    public static IEnumerable<string> Lines(Table table)
    {
        var shown = table.Rows.Take(MostRows).Concat(table.Total is { } total ? [total] : [])
            .Select(row => row.Select((cell, column) =>
                XmlText.Clean(cell.Show(table.Columns[column].Format).ReplaceLineEndings(" "), 60)).ToArray())
            .Prepend([.. table.Columns.Select(column => column.Heading)]).ToList();
        var widths = table.Columns.Select((_, column) => shown.Max(row => row[column].Length)).ToList();
        var lines = shown.Select(row => "  " + string.Join("  ", row.Select((text, column) =>
            table.Columns[column].Format is null ? text.PadRight(widths[column]) : text.PadLeft(widths[column]))).TrimEnd());
        return [table.Title ?? "", .. lines, .. table.Rows.Count > MostRows
            ? [$"  The first {MostRows} of {table.Rows.Count} rows. --out or --json gives all."]
            : Array.Empty<string>()];
    }
}
