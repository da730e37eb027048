using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace NoiseGis.Testing.Viewers;

/// <param name="Number">Null unless the cell is a number.</param>
internal sealed record SheetCell(string Text, double? Number, string? Formula);

/// <summary>What LibreOffice Calc makes of a workbook: the rows of each sheet, by name.</summary>
internal static class SpreadsheetView
{
    private static readonly XNamespace Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static readonly XNamespace Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static readonly XNamespace Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    /// <summary>Opens a copy from which every formula's stored result has been removed, so that each must be calculated.</summary>
    public static Dictionary<string, SheetCell[][]> Recalculate(string workbook)
    {
        var program = Needs.Program("soffice", "libreoffice");
        using var scratch = new TempFolder();
        File.Copy(workbook, scratch.PathOf("book.xlsx"));
        RemoveResults(scratch.PathOf("book.xlsx"));
        var start = new ProcessStartInfo(program,
        [
            $"-env:UserInstallation={new Uri(scratch.PathOf("profile")).AbsoluteUri}", "--headless",
            "--convert-to", "fods", "--outdir", scratch.Root, scratch.PathOf("book.xlsx"),
        ]);

        // LibreOffice rightly shows numbers in its user's style, and the tests expect one style.
        start.Environment["LC_ALL"] = start.Environment["LANG"] = "C.UTF-8";
        Processes.Run(start).Succeeded();
        return XDocument.Load(scratch.PathOf("book.fods")).Descendants(Table + "table").ToDictionary(
            sheet => sheet.Attribute(Table + "name")!.Value,
            sheet =>
                Expand(sheet.Descendants(Table + "table-row"), "rows")
                    .Select(row => Expand(row.Elements(), "columns").Select(CellOf).ToArray()).ToArray());
    }

    /// <summary>The result stored with each formula, sheet by sheet and row by row.</summary>
    public static List<double> StoredResults(string workbook)
    {
        using var zip = ZipFile.OpenRead(workbook);
        return [.. Sheets(zip).SelectMany(entry =>
        {
            using var stream = entry.Open();
            return Results(XDocument.Load(stream)).Select(result => double.Parse(result.Value, CultureInfo.InvariantCulture));
        })];
    }

    private static IEnumerable<ZipArchiveEntry> Sheets(ZipArchive zip) => zip.Entries
        .Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal))
        .OrderBy(entry => entry.Name.Length).ThenBy(entry => entry.Name, StringComparer.Ordinal);

    private static List<XElement> Results(XDocument sheet) =>
        [.. sheet.Descendants(sheet.Root!.Name.Namespace + "f").SelectMany(formula => formula.ElementsAfterSelf())];

    private static void RemoveResults(string workbook)
    {
        using var zip = ZipFile.Open(workbook, ZipArchiveMode.Update);
        foreach (var entry in Sheets(zip))
        {
            using var stream = entry.Open();
            var sheet = XDocument.Load(stream);
            Results(sheet).Remove();
            stream.SetLength(0);
            sheet.Save(stream);
        }
    }

    // The empty margin of a sheet is one element, repeated to its far edge.
    private static IEnumerable<XElement> Expand(IEnumerable<XElement> elements, string what) => elements.SelectMany(element =>
        Enumerable.Repeat(element, Math.Min(50, (int?)element.Attribute(Table + $"number-{what}-repeated") ?? 1)));

    private static SheetCell CellOf(XElement cell) => new(
        string.Join('\n', cell.Elements(Text + "p").Select(line => line.Value)),
        (double?)cell.Attribute(Office + "value"),
        cell.Attribute(Table + "formula")?.Value);
}
