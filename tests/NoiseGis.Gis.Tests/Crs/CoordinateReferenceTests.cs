using NoiseGis.Gis.Crs;

namespace NoiseGis.Gis.Tests.Crs;

public sealed class CoordinateReferenceTests
{
    [Theory]
    [InlineData("EPSG:27700", 27700)]
    [InlineData(" epsg: 27700 ", 27700)]
    [InlineData("27700", 27700)]
    [InlineData("EPSG:7405", 27700)]
    [InlineData("EPSG:27700+5701", 27700)]
    [InlineData("urn:ogc:def:crs:EPSG:6.6:4326", 4326)]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/28356", 28356)]
    [InlineData("urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701", 27700)]
    [InlineData("OGC:CRS84", 4326)]
    [InlineData("ESRI:102100", 3857)]
    public void A_code_is_read_in_any_spelling(string text, int code) => Assert.Equal(code, CoordinateReference.Parse(text).Epsg);

    [Theory]
    [InlineData(27700, 27700)]
    [InlineData(7405, 27700)]
    [InlineData(4326, 4326)]
    [InlineData(3857, 3857)]
    [InlineData(29902, 29902)]
    [InlineData(29903, 29903)]
    [InlineData(2157, 2157)]
    [InlineData(2154, 2154)]
    [InlineData(28356, 28356)]
    [InlineData(7856, 7856)]
    [InlineData(25830, 25830)]
    public void Esri_WKT_WKT1_and_WKT2_are_all_recognised(int code, int expected)
    {
        var texts = Gdal.Run("gdalsrsinfo", "--single-line", "-o", "wkt_all", $"EPSG:{code}").Split('\n')
            .Where(line => line.Contains('[')).ToList();

        Assert.True(texts.Count >= 4);
        Assert.All(texts, text => Assert.Equal(expected, CoordinateReference.Parse(text).Epsg));
    }

    [Theory]
    [InlineData(27700, true)]
    [InlineData(28992, true)]
    [InlineData(2193, true)]
    [InlineData(4326, false)]
    [InlineData(4269, false)]
    [InlineData(3857, false)]
    [InlineData(3395, false)]
    [InlineData(2263, false)]
    [InlineData(99998, false)]
    public void Degrees_feet_Mercator_and_unknown_codes_are_never_metres(int code, bool isMetres) =>
        Assert.Equal(isMetres, CoordinateReference.FromEpsg(code).IsTrueMetres);

    [Fact]
    public void Parameters_outrank_a_code_that_contradicts_them()
    {
        var edited = CoordinateReference.BritishNationalGrid.Wkt!.Replace("400000", "100000", StringComparison.Ordinal);

        Assert.False(CoordinateReference.Parse(edited).SameAs(CoordinateReference.BritishNationalGrid));
    }

    [Theory]
    [InlineData(-0.14, 51.54, 27700)]
    [InlineData(-6.3, 49.92, 27700)]
    [InlineData(-1.15, 60.15, 27700)]
    [InlineData(-5.6, 55.42, 27700)]
    [InlineData(1.39, 51.2, 27700)]
    [InlineData(-5.93, 54.6, 32630)]
    [InlineData(-6.26, 53.35, 32629)]
    [InlineData(1.61, 50.73, 32631)]
    [InlineData(151.2, -33.9, 32756)]
    public void The_National_Grid_is_chosen_in_Great_Britain_alone(double longitude, double latitude, int code) =>
        Assert.Equal(code, CoordinateReference.MetricFor(longitude, latitude).Epsg);
}
