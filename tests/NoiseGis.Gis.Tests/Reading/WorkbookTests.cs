using System.IO.Compression;
using NoiseGis.Gis.Formats;
using static System.FormattableString;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class WorkbookTests : IDisposable
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const int Padded = 1, Percent = 2, Date = 3;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Cells_are_read_as_their_user_sees_them()
    {
        var table = Loaded.From(Save(
            ("Links", [["Traffic"], [], ["id", "heavy", "counted", "tunnel"],
                [(7.0, Padded), (0.07125, Percent), (46419.0, Date), true]])));

        Assert.Equal(["id|heavy|counted|tunnel", "007|7.1250%|2027-02-01|true"], table.Lines);
        Assert.Equal((4, 7.125), (table.Features[0].Row, table.Number(0, "heavy")));
    }

    [Fact]
    public void A_formula_error_is_not_taken_for_an_empty_cell()
    {
        var table = Loaded.From(Save(("Notes", [["#REF!"]]), ("Links", [["id", "heavy"], ["a", "#DIV/0!"], ["b", 5], ["#N/A"]])));

        Assert.Equal(["id|heavy", "a|#DIV/0!", "b|5", "#N/A|"], table.Lines);
    }

    [Fact]
    public void The_sheet_is_found_by_its_columns_unless_two_have_them()
    {
        var path = Save(
            ("Notes", [["About this file"], ["Contact", "Traffic team"]]),
            ("DM", [["id", "flow", "speed"], ["a", 900, 50]]),
            ("DS", [["id", "flow"], ["a", 400]]));

        Assert.Equal("t.xlsx, sheet DM", Loaded.From(path, new() { ExpectedColumns = ["speed"] }).Name);
        Assert.Contains(
            "\"DM\", \"DS\"", Loaded.Refusal(path, new() { ExpectedColumns = ["id", "flow", "speed"] }), StringComparison.Ordinal);
        Assert.Equal(["id|flow", "a|400"], Loaded.From(path, new() { Layer = "ds" }).Lines);
    }

    [Fact]
    public void A_long_sheet_can_be_read_twice()
    {
        var path = Save(("Rows", [["n", "m"], .. Enumerable.Range(1, 2500).Select(n => new object[] { n, 0 })]));
        using var source = FeatureFiles.Open(path, new());

        Assert.All([1, 2], _ => Assert.Equal(Enumerable.Range(1, 2500), source.Read().Select(row => (int)(double)row.Values[0]!)));
    }

    private static string Cell(object value, string place) => value switch
    {
        string and ['#', ..] => $"<c r=\"{place}\" t=\"e\"><v>{value}</v></c>",
        string => $"<c r=\"{place}\" t=\"inlineStr\"><is><t>{value}</t></is></c>",
        true => $"<c r=\"{place}\" t=\"b\"><v>1</v></c>",
        (double number, int style) => Invariant($"<c r=\"{place}\" s=\"{style}\"><v>{number}</v></c>"),
        _ => Invariant($"<c r=\"{place}\"><v>{value}</v></c>"),
    };

    private string Save(params (string Name, object[][] Rows)[] sheets)
    {
        using var zip = ZipFile.Open(folder.PathOf("t.xlsx"), ZipArchiveMode.Create);
        Part("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>",
            sheets.Select((sheet, n) => $"<sheet name='{sheet.Name}' sheetId='{n + 1}' r:id='s{n}'/>"), "</sheets></workbook>");
        Part("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>",
            sheets.Select((_, n) => $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/s{n}.xml'/>"),
            "</Relationships>");
        Part("xl/styles.xml", $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs>",
            new[] { 0, 164, 10, 14 }.Select(format => $"<xf numFmtId='{format}' applyNumberFormat='1'/>"), "</cellXfs></styleSheet>");
        foreach (var (n, sheet) in sheets.Index())
        {
            Part($"xl/worksheets/s{n}.xml", $"<worksheet xmlns='{Main}'><sheetData>", sheet.Rows.Select((cells, row) =>
                $"<row r='{row + 1}'>{string.Concat(cells.Select((cell, column) => Cell(cell, $"{(char)('A' + column)}{row + 1}")))}</row>"),
                "</sheetData></worksheet>");
        }

        return folder.PathOf("t.xlsx");

        void Part(string name, string start, IEnumerable<string> items, string end)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(start + string.Concat(items) + end);
        }
    }
}
