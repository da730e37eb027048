using System.Globalization;
using NetTopologySuite.Geometries;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class FormatTests(FormatSamples samples) : IClassFixture<FormatSamples>, IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("geojson", "de-DE")]
    [InlineData("shp", "tr-TR")]
    [InlineData("shp.zip", "de-DE")]
    [InlineData("gpkg", "tr-TR")]
    [InlineData("csv", "de-DE")]
    [InlineData("xlsx", "de-DE")]
    public void Every_format_gives_the_same_features_in_any_locale(string extension, string locale)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
        var layer = Loaded.From(samples.In(extension));

        Assert.Equal(
            ["007|Café – Nord|100023336956|66.125", "008|Bow tie|2|", "009||3|50.5", "010|Court|4|-1.5"],
            layer.Features.Select(feature => string.Join('|', feature.Values.TakeLast(4).Select(Cells.Text))));
        Assert.Equal(66.125, layer.Number(0, "level"));
        if (extension is not ("csv" or "xlsx"))
        {
            Assert.Equal(27700, layer.Crs!.Epsg);
            Assert.Equal(FormatSamples.Areas, FormatSamples.AreasOf(layer));
        }
    }

    [Theory]
    [InlineData("geojson", "geojson")]
    [InlineData("csv", "csv")]
    [InlineData("shp", "shp")]
    [InlineData("shp", "shx")]
    [InlineData("shp", "dbf")]
    [InlineData("shp", "prj")]
    [InlineData("shp.zip", "shp.zip")]
    [InlineData("gpkg", "gpkg")]
    [InlineData("xlsx", "xlsx")]
    public void A_damaged_file_is_read_or_refused_by_name(string extension, string damaged)
    {
        var path = samples.Copy(extension, folder);
        var original = File.ReadAllBytes(folder.PathOf("homes." + damaged));
        var refusals = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            folder.Write("homes." + damaged, Damage.To(original, seed));
            try
            {
                FormatSamples.AreasOf(Loaded.From(path));
            }
            catch (InputException refusal)
            {
                Assert.Contains("homes.", refusal.Message, StringComparison.Ordinal);
                refusals++;
            }
        }

        Assert.InRange(refusals, 1, 299);
    }

    [Fact]
    public void A_GeoPackage_of_several_layers_needs_one_named()
    {
        var path = samples.Copy("gpkg", folder);
        Gdal.Convert(folder.Write("t.csv", "link,flow\na,900\n"), path, "-update", "-nln", "My \"traffic\"");

        Assert.Contains("Set layer to one of", Loaded.Refusal(path), StringComparison.Ordinal);
        Assert.Equal(["fid|link|flow", "1|a|900"], Loaded.From(path, new() { Layer = "my \"Traffic\"" }).Lines);
    }

    [Fact]
    public void Curves_in_a_GeoPackage_become_chords()
    {
        var table = folder.Write("t.csv", """
            n,WKT
            1,"MULTICURVE (COMPOUNDCURVE ((0 -50, 0 0), CIRCULARSTRING (0 0, 100 100, 200 0)))"
            2,"CURVEPOLYGON Z (CIRCULARSTRING Z (0 0 1, 20 0 1, 0 0 1))"
            3,"CIRCULARSTRING (0 0, 100 -100, 100 100)"
            """);
        var shapes = Loaded.From(Gdal.Convert(table, folder.PathOf("t.gpkg"))).Features.Select(feature => feature.Geometry).ToList();

        Assert.Equal(50 + 100 * Math.PI, GeometryCleaner.Clean(shapes[0], Dimension.Curve).Geometry!.Length, 0.02);
        Assert.Equal(100 * Math.PI, shapes[1]!.Area, 0.05);
        Assert.Equal(150 * Math.PI, shapes[2]!.Length, 0.02);
    }

    [Theory]
    [InlineData("shp")]
    [InlineData("gpkg")]
    public void Lines_with_Z_and_M_are_read(string extension)
    {
        var table = folder.Write("t.csv", "n,WKT\n1,\"MULTILINESTRING ZM ((0 0 5 1, 3 4 5 2), (9 9 5 3, 9 10 5 4))\"\n");
        var layer = Loaded.From(Gdal.Convert(table, folder.PathOf("t." + extension), "-dim", "XYZM"));
        var cleaned = GeometryCleaner.Clean(layer.Features[0].Geometry, Dimension.Curve);

        Assert.Equal((6, Repairs.Flattened, null), (cleaned.Geometry!.Length, cleaned.Repairs, layer.Crs));
    }
}
