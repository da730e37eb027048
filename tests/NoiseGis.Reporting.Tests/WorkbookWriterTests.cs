using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using NoiseGis.Reporting.Colours;
using NoiseGis.Reporting.Documents;
using NoiseGis.Reporting.Workbook;
using NoiseGis.Testing.Viewers;

namespace NoiseGis.Reporting.Tests;

public sealed class WorkbookWriterTests : IDisposable
{
    private static readonly string[] Awkward =
    [
        "=1+1", "<script>", "O'Neil & Sons", "'quoted", "007", "+44", "@SUM(A1)", "a_x0041_b", "two\nlines",
    ];

    private readonly TempFolder folder = new();
    private readonly string path;

    public WorkbookWriterTests()
    {
        var sums = new Table(
            "Sums",
            [
                new("Row"),
                new("A", NumberFormat.Pounds, "a"),
                new("Running", NumberFormat.TenthsChange, "run"),
                new("Both", NumberFormat.Percent),
            ],
            [
                ["first", -1234.5, Cell.Calculated(-2469, "{a}*{$rate}"), Cell.Calculated(-3703.5, "SUM({left})")],
                ["second", 2000, Cell.Calculated(1531, "{run-1}+{a}*{$rate}") with { Fill = Palette.Better }, Cell.Empty],
            ])
        {
            Total = ["All", Cell.Calculated(765.5, "SUM({above})"), Cell.Calculated(2000, "MAX({a:})"), Cell.Empty],
            Across = "Across",
        };
        Section[] sections =
        [
            new("A title: far too long for the tab of a sheet",
                [Table.Facts(null, [("Rate", new Cell { Number = 2, Name = "rate" })]), sums]),
            new("A title: far too long for the tab of a sheet", [new Bullets([.. Awkward, "bell\a"])]),
            new("History", []),
        ];
        WorkbookWriter.Write(path = folder.PathOf("book.xlsx"), new Document("=1+1", "", sections));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_file_meets_the_schema_that_Excel_enforces()
    {
        using var package = SpreadsheetDocument.Open(path, isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(package).Select(error => error.Description));
    }

    [Fact]
    public void LibreOffice_calculates_the_formulas_shows_the_formats_and_keeps_text_as_typed()
    {
        var sheets = SpreadsheetView.Recalculate(path);

        Assert.Equal(["A title far too long for the t…", "A title far too long for t… (2)", "History (2)"], sheets.Keys);
        var (numbers, words) = (sheets.Values.First(), sheets.Values.ElementAt(1));
        double[] results = [-2469, -3703.5, 1531, 765.5, 2000];
        Assert.Equal(
            results, numbers.SelectMany(row => row).Where(cell => cell.Formula is not null).Select(cell => cell.Number!.Value));
        Assert.Equal(results, SpreadsheetView.StoredResults(path));
        Assert.Equal(
            ["first", "-£1,235", "-2,469.0", "-3,703.5%"],
            numbers.Single(row => row[0].Text == "first")[..4].Select(cell => cell.Text));
        Assert.Equal([.. Awkward, "bell\uFFFD"], words[3..(Awkward.Length + 4)].Select(row => row[0].Text));
        Assert.DoesNotContain(words.SelectMany(row => row), cell => cell.Formula is not null || cell.Number is not null);
    }
}
