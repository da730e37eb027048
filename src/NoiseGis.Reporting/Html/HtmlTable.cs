using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Html;

internal sealed class HtmlTable(Table table)
{
    /// <summary>A longer table may break across printed pages.</summary>
    private const int RowsKeptTogether = 18;

    public XElement Render(int maxRows) => Tag(
        "div",
        Class(table.Rows.Count > RowsKeptTogether ? "table" : "table short"),
        Tag(
            "table",
            Class(Style),
            table.Title is null ? null : Tag("caption", table.Title),
            table.HasHeadings ? Tag("thead", Headings()) : null,
            Tag(
                "tbody",
                table.Rows.Take(maxRows).Select(row => Row(row, null)),
                table.Total is null ? null : Row(table.Total, "total"))),
        table.Rows.Count <= maxRows ? null : Note(
            $"The first {maxRows} of {Whole.Show(table.Rows.Count)} rows. "
            + "The workbook or the layers hold the rest."),
        table.Note is null ? null : Note(table.Note));

    private string? Style =>
        table.Across is not null ? "matrix"
        : table.HasHeadings ? null
        : "facts";

    private static string? StyleOf(TableColumn column, Cell cell) =>
        column.IsCode ? "code"
        : column.Format is null ? null
        : cell.Number is null ? "n words"
        : "n";

    private IEnumerable<XElement> Headings()
    {
        if (table.Across is not null)
        {
            yield return Tag(
                "tr", Tag("td"), Tag("th", Class("across"), Attr("colspan", table.Columns.Count - 1), table.Across));
        }

        // Left to itself, a browser gives long headings over short numbers the room that the text columns need.
        var numberColumns = table.Columns.Count(column => column.Format is not null);
        var share = Math.Min(20, (table.Across is null ? 66 : 90) / Math.Max(1.0, numberColumns));
        yield return Tag("tr", table.Columns.Select(column => column.Format is null
            ? Tag("th", column.Heading)
            : Tag("th", Class("n"), Attr("style", $"width:{Pixels(share)}%"), column.Heading)));
    }

    private XElement Row(Cell[] cells, string? style) =>
        Tag("tr", Class(style), cells.Select((cell, i) => Data(table.Columns[i], cell, style)));

    private XElement Data(TableColumn column, Cell cell, string? rowStyle)
    {
        // A matrix is mostly zeros, which the workbook needs and the eye does not.
        var text = (table.Across, cell.Number, cell.Show(column.Format)) switch
        {
            (not null, 0, _) when rowStyle is null => "",
            (not null, > 0, "0") => "<1",
            (_, _, var shown) => shown,
        };
        return Tag(
            "td",
            Class(StyleOf(column, cell)),
            cell.Fill is { } fill ? Attr("style", $"background:{fill}{(fill.IsDark ? ";color:#fff" : "")}") : null,
            cell.Bold ? Tag("b", text) : text);
    }
}
