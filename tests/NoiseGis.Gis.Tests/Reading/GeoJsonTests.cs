using NetTopologySuite.Geometries;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class GeoJsonTests : IDisposable
{
    private const string First = """{"type":"Feature","id":"a","properties":{"n":1},"geometry":{"type":"Point","coordinates":[1,2,3]}}""";
    private const string Second = """{"geometry":null,"properties":{"late":"2024-01-02T00:00:00","n":12345678901234567890},"id":7}""";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("t.geojson", "{\"features\":[" + First + "," + Second + "],\"type\":\"FeatureCollection\"}")]
    [InlineData("t.geojsonl", First + "\n" + Second + "\n")]
    [InlineData("t.geojsons", "\u001E" + First + "\n\u001E" + Second + "\n")]
    [InlineData("t.txt", "\uFEFF[" + First + "," + Second + "]")]
    public void Collections_and_sequences_give_every_column_and_keep_Z(string name, string text)
    {
        var layer = Loaded.From(folder.Write(name, text));

        Assert.Equal(["n|late|id", "1||a", "12345678901234567890|2024-01-02T00:00:00|7"], layer.Lines);
        Assert.Equal(3, layer.Features[0].Geometry!.Coordinate.Z);
        Assert.Null(layer.Features[1].Geometry);
        Assert.Null(layer.Crs);
    }

    [Theory]
    [InlineData("""{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::27700"}}""", 27700)]
    [InlineData("""{"type":"name","properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}}""", 4326)]
    [InlineData("""{"type":"EPSG","properties":{"code":2154}}""", 2154)]
    public void The_old_crs_member_is_honoured_even_after_the_features(string crs, int code) =>
        Assert.Equal(code, Loaded.From(folder.Write("t.json", $$"""{"features":[{{First}}],"crs":{{crs}}}""")).Crs!.Epsg);

    [Theory]
    [InlineData("""{"type":"LineString","coordinates":[1,2]}""")]
    [InlineData("""{"type":"Blob","coordinates":[[1,2]]}""")]
    [InlineData("""{"type":"Point","coordinates":["east","north"]}""")]
    [InlineData("""{"type":"Point","coordinates":[5]}""")]
    [InlineData("""{"type":"LineString","coordinates":[[1,2],[3,null],[5,6]]}""")]
    [InlineData("""{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[null,1,2]}]}""")]
    [InlineData("[1,2]")]
    [InlineData("\"POINT (1 2)\"")]
    public void A_bad_geometry_is_a_fault_of_its_feature_alone(string geometry)
    {
        var layer = Loaded.From(folder.Write("t.json", $$$"""{"features":[{"geometry":{{{geometry}}},"properties":{"n":5}},{{{First}}}]}"""));

        Assert.Equal([true, false], layer.Features.Select(feature => feature.Fault is not null));
        Assert.Equal(["n|id", "5|", "1|a"], layer.Lines);
    }

    [Theory]
    [InlineData("""{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,4],[0,4]]]}""", 16, "MadeValid")]
    [InlineData("""{"coordinates":[[[0,0,1,9],[4,0,1,9],[4,4,1,9],[0,0,1,9]]],"bbox":[0,0,4,4],"type":"Polygon"}""", 8, "Flattened")]
    [InlineData("""{"type":"Polygon","coordinates":[]}""", 0, "Missing")]
    public void A_geometry_with_one_clear_meaning_reaches_the_cleaner(string geometry, double area, string repairs)
    {
        var feature = Assert.Single(Loaded.From(folder.Write("t.json", $$"""{"geometry":{{geometry}}}""")).Features);
        var cleaned = GeometryCleaner.Clean(feature.Geometry, Dimension.Surface);

        Assert.Equal((null, area, repairs), (feature.Fault, cleaned.Geometry?.Area ?? 0, cleaned.Repairs.ToString()));
    }

    [Theory]
    [InlineData("{\"features\":[" + First + ",\n{\"properties\":{\"n\":1", "feature 2 (line 2)")]
    [InlineData("{\"features\":[" + First + ",", "ends too soon")]
    [InlineData("""{"features":[{"attributes":{},"geometry":{"x":1,"y":2}}]}""", "Esri JSON")]
    [InlineData("""{"features":[{"properties":{"at":"12:05","speed": 050}}]}""", "\"speed\": 050")]
    [InlineData("""{"type":"Topology","objects":{}}""", "not a GeoJSON feature")]
    public void A_file_that_is_not_whole_GeoJSON_is_refused(string text, string cause) =>
        Assert.Contains(cause, Loaded.Refusal(folder.Write("t.json", text)), StringComparison.Ordinal);
}
