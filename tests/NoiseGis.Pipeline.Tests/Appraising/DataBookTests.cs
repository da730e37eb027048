using System.Text;
using ExcelDataReader;
using NoiseGis.Appraisal.Annoyance;

namespace NoiseGis.Pipeline.Tests.Appraising;

/// <summary>The built-in tables against DfT's own workbook.</summary>
public sealed class DataBookTests
{
    [Fact]
    public void The_2014_values_and_both_annoyance_curves_are_the_data_books()
    {
        var rows = Sheet("Noise").Where(row => row[1] is >= 45.0 and <= 81.0).ToArray();

        Assert.Equal(37, rows.Length);
        Assert.Equal(rows.Select(row => (double)row[3]), rows.Select(row => AnnoyanceCurve.Percent(Mode.Road, new((double)row[1]))));
        Assert.Equal(rows.Select(row => (double)row[5]), rows.Select(row => AnnoyanceCurve.Percent(Mode.Rail, new((double)row[1]))));
        Assert.Equal(
            rows[..^1].Select(row => new ValueStep((double)row[7], (double)row[8], Math.Round((double)row[9], 2))),
            ValueTable.Tag2014.Effects[0].Curve.Steps);
    }

    [Fact]
    public void The_built_in_growth_is_the_data_books_real_gdp_for_each_household()
    {
        var rows = Sheet("Annual Parameters").Where(row => row[1] is >= 2003.0 and <= 2100.0 && row[3] is double).ToArray();

        Assert.Equal(98, rows.Length);
        Assert.All(rows, row => Assert.Equal((double)row[17], GrowthSeries.BuiltIn.Percent((int)(double)row[1]), 0.0005));
    }

    private static IEnumerable<object[]> Sheet(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var file = File.OpenRead(Needs.SharedData("published/webtag-databook-nov2014-v1.3b.xls"));
        using var reader = ExcelReaderFactory.CreateReader(file);
        while (reader.Name != name)
        {
            Assert.True(reader.NextResult(), $"The workbook has no sheet {name}.");
        }

        while (reader.Read())
        {
            yield return [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)];
        }
    }
}
