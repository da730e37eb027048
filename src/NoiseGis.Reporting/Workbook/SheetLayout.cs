namespace NoiseGis.Reporting.Workbook;

/// <param name="ToEdge">Merged with the cells to its right, as far as the sheet's last column.</param>
internal readonly record struct PlacedCell(Cell Cell, CellLook Look, bool ToEdge = false);

/// <param name="Table">The table that the row belongs to, for its formulas.</param>
internal sealed record SheetRow(PlacedCell[] Cells, TablePlace? Table = null);

/// <summary>Where a table's rows, without headings and total, lie. Rows count from 1.</summary>
internal sealed record TablePlace(Table Table, int FirstRow, int LastRow);

/// <summary>Sets a section's blocks down a sheet, and sizes its columns and rows.</summary>
internal sealed class SheetLayout
{
    /// <summary>Well inside Excel's million rows, and more than anyone reads there.</summary>
    private const int MaxTableRows = 100_000;

    private const int RowsOnScreen = 32;

    // In characters.
    private const double MinColumnWidth = 9;
    private const double MaxColumnWidth = 52;
    private const double MinSheetWidth = 110;

    private readonly List<SheetRow> rows = [];

    public SheetLayout(Document document, Section section)
    {
        AddText(section.Title, new CellLook(Points: 15, Bold: true));
        AddText(document.Title, new CellLook(Points: 11, Ink: CellLook.Grey));
        foreach (var block in section.Blocks.Where(block => block is not Figure))
        {
            rows.Add(new([]));
            Add(block);
        }

        Widths = SizeColumns();
    }

    public IReadOnlyList<SheetRow> Rows => rows;

    public double[] Widths { get; }

    /// <summary>The row of headings to keep in view, if the sheet has just one long table.</summary>
    public int? LongTableHeadings => LongTables.ToList() is [var only] ? only.FirstRow - 1 : null;

    public bool IsLandscape => Widths.Sum() > (rows.Count > RowsOnScreen ? 180 : 130);

    private IEnumerable<TablePlace> LongTables => rows.Select(row => row.Table).OfType<TablePlace>().Distinct()
        .Where(place => place.LastRow - place.FirstRow >= RowsOnScreen && place.Table.HasHeadings);

    /// <summary>In points. Excel does not fit merged cells by itself.</summary>
    public double HeightOf(SheetRow row) => row.Cells.Select((placed, column) =>
    {
        var width = placed.ToEdge ? Widths[column..].Sum() : Widths[column];
        var letters = (width - (placed.Look.Indented ? 2.5 : 1)) * CellLook.BodyPoints / placed.Look.Points;
        var lines = (placed.Cell.Text ?? "").Split('\n').Sum(line => LinesFor(line, letters));
        return Math.Min(409, lines * placed.Look.Points * 1.3 + 4);
    }).DefaultIfEmpty(10).Max();

    private static int LinesFor(string text, double width)
    {
        var (lines, used) = (1, 0.0);
        foreach (var word in text.Split(' '))
        {
            (lines, used) = used > 0 && used + word.Length > width ? (lines + 1, 0) : (lines, used);
            lines += (int)(Math.Max(0, word.Length - 1) / width);
            used += word.Length % width + 1;
        }

        return lines;
    }

    private void Add(Block block)
    {
        switch (block)
        {
            case Heading heading:
                AddText(heading.Text, new CellLook(Points: 12, Bold: true));
                break;
            case Paragraph paragraph:
                AddText(paragraph.Text, paragraph.Tone switch
                {
                    Tone.Lead => new CellLook(Points: 11),
                    Tone.Note => CellLook.Note,
                    Tone.Caution => new CellLook(Fill: new Rgb(0xFFF4D6)),
                    _ => new CellLook(),
                });
                break;
            case Bullets bullets:
                AddTitle(bullets.Title);
                bullets.Items.ToList().ForEach(item => AddText(item, new CellLook(Ruled: true)));
                break;
            case KeyFigures key:
                var figures = key.Figures.Select(figure =>
                    new[] { figure.Label, figure.Value with { Bold = true }, figure.Note });
                AddTable(new Table(key.Title, [new(""), new("", General), new("")], [.. figures]));
                break;
            case Table table:
                AddTable(table);
                break;
        }
    }

    private void AddText(string? text, CellLook look)
    {
        if (text is not null)
        {
            rows.Add(new([new(text, look, ToEdge: true)]));
        }
    }

    private void AddTitle(string? title) => AddText(title, new CellLook(Points: 11, Bold: true));

    private void AddTable(Table table)
    {
        AddTitle(table.Title);
        if (table.Across is not null)
        {
            rows.Add(new([new(Cell.Empty, CellLook.Heading), new(table.Across, CellLook.Heading, ToEdge: true)]));
        }

        if (table.HasHeadings)
        {
            AddRow(table, [.. table.Columns.Select(column => (Cell)column.Heading)], CellLook.Heading, null);
        }

        var place = new TablePlace(table, rows.Count + 1, rows.Count + Math.Min(table.Rows.Count, MaxTableRows));
        foreach (var row in table.Rows.Take(MaxTableRows))
        {
            AddRow(table, row, new CellLook(Ruled: true), place);
        }

        if (table.Total is not null)
        {
            // A sum over a table that is cut short, or empty, would not give the total.
            var whole = table.Rows.Count is > 0 and <= MaxTableRows;
            var total = whole ? table.Total : [.. table.Total.Select(cell => cell with { Formula = null })];
            AddRow(table, total, CellLook.Total, place);
        }

        if (table.Rows.Count > MaxTableRows)
        {
            AddText($"The first {Whole.Show(MaxTableRows)} of {Whole.Show(table.Rows.Count)} rows.", CellLook.Note);
        }

        AddText(table.Note, CellLook.Note);
    }

    private void AddRow(Table table, Cell[] cells, CellLook look, TablePlace? place) => rows.Add(new(
        [.. cells.Select((cell, i) => new PlacedCell(
            cell, look.For(cell, table, i), ToEdge: i == table.Columns.Count - 1 && table.Columns[i].Format is null))],
        place));

    private double[] SizeColumns()
    {
        var widths = Enumerable.Repeat(MinColumnWidth, rows.Max(row => row.Cells.Length)).ToArray();
        foreach (var row in rows)
        {
            // A merged cell has no say in the width of any one column.
            foreach (var (column, placed) in row.Cells.Index().Where(cell => FillsSheet(row) || !cell.Item.ToEdge))
            {
                // Headings wrap, to about two lines.
                var text = placed.Cell.Show(placed.Look.Format);
                var needed = row.Table is null
                    ? Math.Max(text.Split(' ').Max(word => word.Length), text.Length / 2.0)
                    : text.Length;
                widths[column] = Math.Clamp(needed + 3, widths[column], MaxColumnWidth);
            }
        }

        // Paragraphs need a readable measure. Spare width goes to a last column of text, or else to an empty one.
        var spare = MinSheetWidth - widths.Sum();
        var endsInText = rows.Any(row => FillsSheet(row) && row.Cells[^1].ToEdge);
        return spare <= 0 ? widths
            : endsInText ? [.. widths[..^1], widths[^1] + spare]
            : [.. widths, spare];

        bool FillsSheet(SheetRow row) => row.Table is not null && row.Cells.Length == widths.Length;
    }
}
