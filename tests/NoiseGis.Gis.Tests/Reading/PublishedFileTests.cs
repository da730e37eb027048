using NoiseGis.Gis.Formats;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class PublishedFileTests
{
    /// <summary>The counts and sums are those that ogrinfo gives.</summary>
    [Theory]
    [InlineData("published/File_7_IoD2019.csv", 32844, "Income Rank (where 1 is most deprived)", 539380540, null)]
    [InlineData("published/File_2_IoD2019.xlsx", 32844, "Income Rank (where 1 is most deprived)", 539380540, null)]
    [InlineData("published/dft_aadf_local_authority_id_63.csv", 5416, "all_motor_vehicles", 136806622, null)]
    [InlineData("published/gla_lsoa11_camden.shp", 133, "HHOLDS", 97534, 27700)]
    [InlineData("lorient/shapefiles/ROADS2.shp", 549, "TV_D", 233248.534, 2154)]
    [InlineData("lorient/shapefiles/buildings.shp", 1701, "HEIGHT", 10886.4, 2154)]
    [InlineData("lorient/shapefiles/ground_type.shp", 27, "G", 27, 2154)]
    public void A_published_file_reads_as_it_stands(string file, int count, string column, double sum, int? epsg)
    {
        var layer = Loaded.From(Needs.SharedData(file));

        Assert.Equal((count, epsg), (layer.Features.Length, layer.Crs?.Epsg));
        Assert.Equal(sum, Enumerable.Range(0, count).Sum(index => layer.Number(index, column)), 0.01);
        Assert.All(layer.Features, feature => Assert.True(feature.Fault is null && (epsg is null || !feature.Geometry!.IsEmpty)));
        Assert.Empty(layer.Notes);
    }

    [Fact]
    public void A_shapefile_with_no_columns_reads()
    {
        var layer = Loaded.From(Needs.SharedData("lorient/shapefiles/receivers.shp"));

        // It has 830 records, of which the first is marked as deleted. GDAL reads 829 too.
        Assert.Equal((0, 829), (layer.Columns.Length, layer.Features.Count(feature => feature.Geometry is { NumPoints: 1 })));
    }

    [Fact]
    public void Code_Point_reads_once_its_columns_are_named()
    {
        var path = Needs.SharedData("published/codepoint_open_2014.csv");
        var table = Loaded.From(path, new() { Columns = ["postcode", "quality", "easting", "northing"] });

        Assert.Equal("EC1M3HA|10|531511|181768", table.Lines[1]);
        Assert.Equal(File.ReadLines(path).Count(), table.Features.Count(feature => feature.Fault is null));
    }

    [Fact]
    public void A_sheet_of_the_old_Excel_Data_Book_reads_under_its_titles()
    {
        var path = Needs.SharedData("published/webtag-databook-nov2014-v1.3b.xls");
        var table = Loaded.From(path, new() { Layer = "Annual Parameters", ExpectedColumns = ["Year"] });

        Assert.Contains("Annual Parameters", FeatureFiles.Layers(path));
        Assert.Single(table.Features, row => row.Values.Take(3).Contains(2026.0));
    }
}
