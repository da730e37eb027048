using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Reprojecting;
using NoiseGis.Gis.Tests.Reading;
using static System.FormattableString;

namespace NoiseGis.Gis.Tests.Crs;

public sealed class ReprojectionTests
{
    [Theory]
    [InlineData(false, 5)]
    [InlineData(true, 0.02)]
    public void The_Ordnance_Survey_test_points_land_within_the_stated_error(bool withGrid, double toleranceM)
    {
        var input = Loaded.From(Needs.SharedData("published/OSTN15_OSGM15_TestInput_ETRStoOSGB.txt"));
        var output = Loaded.From(Needs.SharedData("published/OSTN15_OSGM15_TestOutput_ETRStoOSGB.txt"));
        var grid = withGrid ? DatumGrid.Load(Needs.SharedData("published/uk_os_OSTN15_NTv2_OSGBtoETRS.tif")) : null;

        // An ordinary .prj names the datum but gives no shift.
        var nationalGrid = PrjFile.Beside(Needs.SharedData("published/gla_lsoa11_camden.shp"))!;
        var there = Reprojection.Between(CoordinateReference.FromEpsg(4258), nationalGrid, grid);
        var back = Reprojection.Between(nationalGrid, CoordinateReference.FromEpsg(4258), grid);

        Assert.Equal(40, input.Features.Length);
        Assert.Equal(withGrid, there.Caveat is null);
        Assert.All(Enumerable.Range(0, 40), index =>
        {
            var (longitude, latitude) = (input.Number(index, "ETRS Longitude"), input.Number(index, "ETRS89 Latitude"));
            var (east, north) = (output.Number(index, "OSGBEast"), output.Number(index, "OSGBNorth"));
            var (x, y) = there.Apply(longitude, latitude);
            Assert.InRange(double.Hypot(x - east, y - north), 0, toleranceM);
            (x, y) = back.Apply(east, north);
            Assert.InRange(111_300 * double.Hypot((x - longitude) * double.CosPi(latitude / 180), y - latitude), 0, toleranceM);
        });
    }

    [Theory]
    [InlineData(4326, 3857, -0.14, 51.54)]
    [InlineData(3857, 32630, -15_000, 6_717_000)]
    [InlineData(4326, 29903, -6.26, 53.35)]
    [InlineData(29902, 2157, 315_000, 234_000)]
    [InlineData(4326, 29901, -5.93, 54.6)]
    [InlineData(2154, 4326, 223_859, 6_758_170)]
    [InlineData(28356, 7856, 334_000, 6_250_000)]
    [InlineData(7856, 3308, 334_000, 6_250_000)]
    [InlineData(7844, 8058, 151.2, -33.9)]
    [InlineData(3111, 7899, 2_496_000, 2_409_000)]
    [InlineData(4326, 32756, 151.2, -33.9)]
    [InlineData(4258, 25832, 10, 53.5)]
    public void The_catalogue_agrees_with_PROJ(int from, int to, double x, double y)
    {
        var expected = ByGdal($"EPSG:{from}", $"EPSG:{to}", x, y);
        var actual = Reprojection.Between(CoordinateReference.FromEpsg(from), CoordinateReference.FromEpsg(to)).Apply(x, y);

        Assert.InRange(double.Hypot(actual.X - expected.X, actual.Y - expected.Y) * (to == 4326 ? 111_300 : 1), 0, 0.02);
    }

    [Theory]
    [InlineData("wkt_esri", 2263, 26918, 988_000, 213_000)]
    [InlineData("wkt2", 2263, 26918, 988_000, 213_000)]
    [InlineData("wkt1", 3577, 28356, 1_760_000, -3_830_000)]
    public void A_CRS_outside_the_catalogue_is_transformed_from_its_WKT(string dialect, int from, int to, double x, double y)
    {
        CoordinateReference Described(int code) => CoordinateReference.Parse(Gdal.Run("gdalsrsinfo", "-o", dialect, $"EPSG:{code}"));
        var expected = ByGdal($"EPSG:{from}", $"EPSG:{to}", x, y);
        var actual = Reprojection.Between(Described(from), Described(to)).Apply(x, y);

        Assert.InRange(double.Hypot(actual.X - expected.X, actual.Y - expected.Y), 0, 0.02);
    }

    [Theory]
    [InlineData("")]
    [InlineData(",TOWGS84[0,0,0,0,0,0,0]")]
    public void A_zero_shift_is_never_assumed_between_unlike_datums(string shift)
    {
        var european = CoordinateReference.Parse(
            $"""GEOGCS["ED50",DATUM["European_1950",SPHEROID["International 1924",6378388,297]{shift}],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]""");

        var refusal = Assert.Throws<InputException>(() => Reprojection.Between(european, CoordinateReference.Wgs84));

        Assert.Contains("European_1950 is not known", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_code_with_no_definition_serves_only_where_nothing_moves()
    {
        var dutch = CoordinateReference.FromEpsg(28992);

        Assert.True(Reprojection.Between(dutch, CoordinateReference.Parse("urn:ogc:def:crs:EPSG::28992")).IsIdentity);
        Assert.Throws<InputException>(() => Reprojection.Between(CoordinateReference.Wgs84, dutch));
        Assert.Throws<InputException>(() => Reprojection.Between(CoordinateReference.Local, CoordinateReference.BritishNationalGrid));
    }

    private static (double X, double Y) ByGdal(string from, string to, double x, double y)
    {
        using var folder = new TempFolder();
        var source = folder.Write("in.csv", Invariant($"n,WKT\n1,POINT ({x} {y})\n"));
        var moved = Loaded.From(Gdal.Convert(source, folder.PathOf("out.csv"), "-s_srs", from, "-t_srs", to, "-lco", "GEOMETRY=AS_XY"));
        return (moved.Number(0, "X"), moved.Number(0, "Y"));
    }
}
