using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace NoiseGis.Reporting.Workbook;

/// <summary>
/// Writes a document as an xlsx workbook, a sheet for each section. Formulas carry their results, for viewers that
/// do not calculate.
/// </summary>
internal static partial class WorkbookWriter
{
    private const int MaxTabLength = 31;
    private const int MaxCellLength = 32_000;
    private const int MaxFrozenRows = 8;
    private const uint A4 = 9;

    public static void Write(string path, Document document, CancellationToken cancel = default)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.ReadWrite);
        using var package = SpreadsheetDocument.Create(file, SpreadsheetDocumentType.Workbook);
        var book = package.AddWorkbookPart();
        var styles = new StyleCatalogue();
        var (sheets, printTitles) = (new X.Sheets(), new X.DefinedNames());
        var tabs = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "History" }; // Excel reserves that name.
        foreach (var (index, section) in document.Sections.Index())
        {
            var id = $"sheet{index + 1}";
            var tab = UniqueTab(section.Tab ?? section.Title, tabs);
            var layout = new SheetLayout(document, section);
            WriteSheet(book.AddNewPart<WorksheetPart>(id), layout, styles, cancel);
            sheets.Append(new X.Sheet { Id = id, SheetId = (uint)index + 1, Name = tab });
            if (layout.LongTableHeadings is { } row)
            {
                var range = $"'{tab.Replace("'", "''", StringComparison.Ordinal)}'!${row}:${row}";
                printTitles.Append(
                    new X.DefinedName(range) { Name = "_xlnm.Print_Titles", LocalSheetId = (uint)index });
            }
        }

        book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = styles.Build();
        book.Workbook = new X.Workbook(new X.BookViews(new X.WorkbookView()), sheets)
        {
            DefinedNames = printTitles.HasChildren ? printTitles : null,
        };
    }

    private static string UniqueTab(string wanted, HashSet<string> taken)
    {
        var allowed = ForbiddenInTab().Replace(wanted, " ");
        return Enumerable.Range(1, taken.Count + 1)
            .Select(copy => copy == 1 ? "" : $" ({copy})")
            .Select(suffix => XmlText.Clean(allowed, MaxTabLength - suffix.Length).Trim('\'', ' ') + suffix)
            .First(tab => tab.Length > 0 && taken.Add(tab));
    }

    private static void WriteSheet(
        WorksheetPart part, SheetLayout sheet, StyleCatalogue styles, CancellationToken cancel)
    {
        using var writer = OpenXmlWriter.Create(part);
        writer.WriteStartElement(new X.Worksheet());
        writer.WriteElement(new X.SheetProperties { PageSetupProperties = new() { FitToPage = true } });
        writer.WriteElement(new X.SheetViews(
            new X.SheetView { ShowGridLines = false, WorkbookViewId = 0, Pane = FrozenHeadings(sheet) }));
        writer.WriteElement(new X.Columns(sheet.Widths.Select((width, i) =>
            new X.Column { Min = (uint)i + 1, Max = (uint)i + 1, Width = Math.Round(width, 1), CustomWidth = true })));
        writer.WriteStartElement(new X.SheetData());
        var formulas = new FormulaResolver(sheet);
        for (var number = 1; number <= sheet.Rows.Count; number++)
        {
            cancel.ThrowIfCancellationRequested();
            writer.WriteElement(RowOf(sheet, number, styles, formulas));
        }

        writer.WriteEndElement();
        if (Merges(sheet) is { HasChildren: true } merges)
        {
            writer.WriteElement(merges);
        }

        writer.WriteElement(
            new X.PageMargins { Left = 0.5, Right = 0.5, Top = 0.6, Bottom = 0.7, Header = 0.3, Footer = 0.3 });
        var orientation = sheet.IsLandscape ? X.OrientationValues.Landscape : X.OrientationValues.Portrait;
        writer.WriteElement(
            new X.PageSetup { PaperSize = A4, Orientation = orientation, FitToWidth = 1, FitToHeight = 0 });
        writer.WriteElement(new X.HeaderFooter { OddFooter = new("&L&8&A&R&8Page &P of &N") });
        writer.WriteEndElement();
    }

    /// <summary>Only near the top of a sheet: frozen rows further down would fill the window.</summary>
    private static X.Pane? FrozenHeadings(SheetLayout sheet) => sheet.LongTableHeadings is { } row and <= MaxFrozenRows
        ? new()
        {
            VerticalSplit = row,
            TopLeftCell = $"A{row + 1}",
            ActivePane = X.PaneValues.BottomLeft,
            State = X.PaneStateValues.Frozen,
        }
        : null;

    private static X.MergeCells Merges(SheetLayout sheet) => new(
        from row in sheet.Rows.Index()
        let last = row.Item.Cells.Length - 1
        where row.Item.Cells is [.., { ToEdge: true }] && last < sheet.Widths.Length - 1
        select new X.MergeCell { Reference = FormulaResolver.AlongRow(row.Index + 1, last, sheet.Widths.Length - 1) });

    private static X.Row RowOf(SheetLayout sheet, int number, StyleCatalogue styles, FormulaResolver formulas)
    {
        var row = sheet.Rows[number - 1];

        // The cells under a merge carry its look too, or Excel would rule only the first.
        var merged = row.Cells is [.., { ToEdge: true } last]
            ? Enumerable.Repeat(last with { Cell = Cell.Empty }, sheet.Widths.Length - row.Cells.Length)
            : [];
        var cells = row.Cells.Concat(merged).Select((placed, column) =>
        {
            var cell = CellOf(placed.Cell);
            cell.CellReference = FormulaResolver.Address(column, number);
            cell.StyleIndex = styles.IndexOf(placed.Look);
            cell.CellFormula = placed.Cell.Formula is { } formula
                ? new(formulas.Resolve(formula, column, number))
                : null;
            return cell;
        });
        var height = Math.Round(sheet.HeightOf(row), 1);
        return new X.Row(cells) { RowIndex = (uint)number, Height = height, CustomHeight = true };
    }

    private static X.Cell CellOf(Cell cell) => cell switch
    {
        { Number: { } number } when double.IsFinite(number) => new() { CellValue = new(number) },
        { Number: not null } => throw new InvalidOperationException($"A worksheet cannot hold {cell.Number}."),
        { Text.Length: > 0 } => new(Inline(cell.Text)) { DataType = X.CellValues.InlineString },
        _ => new(),
    };

    private static X.InlineString Inline(string text) => new(
        new X.Text(EscapeLookalike().Replace(XmlText.Clean(text, MaxCellLength), "_x005F_"))
        {
            Space = SpaceProcessingModeValues.Preserve,
        });

    [GeneratedRegex(@"[\\/?*:\[\]\s]+")]
    private static partial Regex ForbiddenInTab();

    /// <summary>Spreadsheets read "_x0041_" as "A" unless its first underscore is itself escaped.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeLookalike();
}
