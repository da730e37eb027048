using System.Text;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class CsvTests : IDisposable
{
    private const string Clean = "id,name,level\n007,Café – Nord,66.4\n008,Mill,58\n";
    private static readonly string[] Expected = ["id|name|level", "007|Café – Nord|66.4", "008|Mill|58"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void Every_encoding_gives_the_same_text(string name, bool marked)
    {
        var encoding = TextFile.Named(name, "test");
        var table = Loaded.From(folder.Write("t.csv", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]));

        Assert.Equal(Expected, table.Lines);
        Assert.Equal(name == "windows-1252", table.Notes.Contains("encoding_guessed 1"));
    }

    [Theory]
    [InlineData("id;name;level\r\n007;Café – Nord;66.4\r\n008;Mill;58")]
    [InlineData("id\tname\tlevel\r007\tCafé – Nord\t66.4\r008\tMill\t58\r")]
    [InlineData("sep=;\nid;name;level\n=\"007\";Café – Nord;66.4\n008;Mill;58\n")]
    [InlineData(" id , \"name\" ,level,,\n\n007, \"Café – Nord\", 66.4,,\n,,,,\n008,Mill,58,,\n\n\n")]
    [InlineData("Noise results, 2027\nRun by: model\n\nid,name,level\n007,Café – Nord,66.4\n008,Mill,58\n")]
    [InlineData("Results;;\n;;\nid;name;level\n;;dB(A)\n007;Café – Nord;66.4\n008;Mill;58\nTotal;;124.4\n;;\nSource: survey;;\n")]
    [InlineData("id,name,level\n,-,-\n---,====,---\n007,Café – Nord,66.4\n008,Mill,58\n")]
    [InlineData("id,name,level\n007,Café – Nord,66.4\nid,name,level\n008,Mill,58\n")]
    public void An_untidy_export_gives_the_clean_table(string text)
    {
        var path = folder.Write("t.csv", text);

        Assert.Equal(Expected, Loaded.From(path).Lines);
        Assert.Equal(Expected, Loaded.From(path, new() { ExpectedColumns = ["ID", "level"] }).Lines);
    }

    [Fact]
    public void Rows_that_are_passed_over_are_counted_and_units_are_kept()
    {
        var table = Loaded.From(folder.Write("t.csv", "Links\nid,speed\n,mph\nA,30\nB,40\nTotal,70\n"));

        Assert.Equal(["rows_skipped 2"], table.Notes);
        Assert.Equal(new[] { null, "mph" }, table.Units);
        Assert.Equal([4, 5], table.Features.Select(feature => feature.Row!.Value));
    }

    [Fact]
    public void The_decimal_mark_is_proved_by_any_value_in_the_file()
    {
        var rows = string.Concat(Enumerable.Repeat("a;12.500;60\n", 3000));

        Assert.Equal(12500, Loaded.From(folder.Write("de.csv", $"id;flow;level\n{rows}b;900;66,4\n")).Number(0, "flow"));
        Assert.Equal(12500, Loaded.From(folder.Write("uk.csv", "id,flow\na,\"12,500\"\n")).Number(0, "flow"));
        Assert.Equal(DecimalMark.Unknown, Loaded.From(folder.Write("either.csv", $"id;flow;level\n{rows}")).Mark);
    }

    [Fact]
    public void A_table_with_no_header_needs_its_columns_named()
    {
        var path = folder.Write("t.csv", "A,531511,181768,x\nB,531454,181953,y\n");

        Assert.Contains("no header", Loaded.Refusal(path, new() { ExpectedColumns = ["id", "easting"] }), StringComparison.Ordinal);
        Assert.Equal(["id|x|y", "A|531511|181768", "B|531454|181953"], Loaded.From(path, new() { Columns = ["id", "x", "y"] }).Lines);
    }

    [Fact]
    public void A_value_split_by_its_own_comma_is_a_fault_of_that_row()
    {
        var table = Loaded.From(folder.Write("t.csv", "id,flow,speed\na,900,50\nb,12,500,50\nc,800,50\n"));

        Assert.Equal([false, true, false], table.Features.Select(feature => feature.Fault is not null));
    }

    [Fact]
    public void A_stray_quote_is_text_but_an_unclosed_one_is_refused()
    {
        Assert.Equal(["id|name", "1|6\" kerb", "2|two\nlines"],
            Loaded.From(folder.Write("a.csv", "id,name\n1,6\" kerb\n2,\"two\nlines\"\n")).Lines);
        Assert.Contains(
            "b.csv, row 3", Loaded.Refusal(folder.Write("b.csv", "id,name\n1,a\n2,\"open\n3,b\n4,\"c\"\n")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_stated_encoding_is_used() =>
        Assert.Equal("Łódź", Loaded.From(folder.Write("t.csv", [.. Encoding.ASCII.GetBytes("id,name\n1,"), 0xA3, 0xF3, 0x64, 0x9F]),
            new() { Encoding = "cp1250" }).Cell(0, "name"));
}
