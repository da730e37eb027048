namespace NoiseGis.Gis.Tests.Reading;

public sealed class CellsTests
{
    [Theory]
    [InlineData("66.4", "Unknown", 66.4)]
    [InlineData("66,4", "Unknown", 66.4)]
    [InlineData(" 66.4 dB(A) ", "Point", 66.4)]
    [InlineData("12%", "Comma", 12)]
    [InlineData("1,234", "Point", 1234)]
    [InlineData("1,234", "Comma", 1.234)]
    [InlineData("1.234", "Comma", 1234)]
    [InlineData("0,125", "Unknown", 0.125)]
    [InlineData("1.234.567,5", "Unknown", 1234567.5)]
    [InlineData("1,234,567", "Unknown", 1234567)]
    [InlineData("12\u00A0500,5", "Unknown", 12500.5)]
    [InlineData("12'500.5", "Point", 12500.5)]
    [InlineData("\u22123.5", "Point", -3.5)]
    [InlineData("1,5E+03", "Comma", 1500)]
    [InlineData(".5", "Unknown", 0.5)]
    public void Numbers_are_read_as_people_type_them(string text, string mark, double expected)
    {
        Assert.True(Cells.TryNumber(text, Enum.Parse<DecimalMark>(mark), ["dB", "%"], out var value, out _));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("1,234", "Unknown", "could mean 1234 or 1.234")]
    [InlineData("1.234", "Unknown", "could mean 1.234 or 1234")]
    [InlineData("66,4", "Point", "decimal comma")]
    [InlineData("66.4", "Comma", "decimal point")]
    [InlineData("30 mph", "Point", "mph")]
    [InlineData("30-40", "Point", null)]
    [InlineData("1,23,4", "Point", null)]
    [InlineData("12 5", "Point", null)]
    [InlineData("01.02.2024", "Comma", null)]
    [InlineData("NaN", "Point", null)]
    [InlineData("1e999", "Point", null)]
    [InlineData("<45", "Point", null)]
    public void A_doubtful_number_is_refused_with_its_cause(string text, string mark, string? cause)
    {
        Assert.False(Cells.TryNumber(text, Enum.Parse<DecimalMark>(mark), ["km/h"], out _, out var why));
        Assert.Equal(cause is null, why is null);
        Assert.Contains(cause ?? "", why ?? "", StringComparison.Ordinal);
    }

    [Fact]
    public void Ids_keep_their_zeros_and_digits_but_join_across_types()
    {
        Assert.Equal("007", Cells.Text(" 007 "));
        Assert.Equal("100023336956", Cells.Text(100023336956.0));
        Assert.Equal("1000000000000000", Cells.Text(1e15));
        Assert.All(new object[] { 7L, 7.0, "7", "007", "7.0", " 7,00" }, cell => Assert.Equal("7", Cells.JoinKey(cell)));
        Assert.NotEqual(Cells.JoinKey("12345678901234567890"), Cells.JoinKey("12345678901234567891"));
        Assert.NotEqual(Cells.JoinKey("1.1"), Cells.JoinKey("1.10"));
        Assert.NotEqual(Cells.JoinKey("7"), Cells.JoinKey("7,000"));
        Assert.True(Cells.HasLostDigits("1.00023E+11"));
    }

    [Fact]
    public void Flags_and_names_match_in_any_case()
    {
        Assert.All(new object[] { "Yes", "y", "TRUE", 1L, 1.0, true }, cell => Assert.True(Cells.Flag(cell)));
        Assert.All(new object[] { " no ", "F", "0", 0L, false }, cell => Assert.False(Cells.Flag(cell)));
        Assert.All(new object?[] { "maybe", 2L, null }, cell => Assert.Null(Cells.Flag(cell)));
        Assert.Equal(Cells.ColumnKey("imd_rank"), Cells.ColumnKey(" İMD Rank"));
    }
}
