using System.Text.Json.Nodes;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using NoiseGis.Gis.GeoJson;

namespace NoiseGis.Gis.Tests.Writing;

public sealed class GeoJsonLayerWriterTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Shapes_are_transformed_and_wound_as_RFC_7946_asks()
    {
        var path = Write(
            new OutputRow(new WKTReader().Read("POLYGON ((0 0, 90 90, 90 0, 0 0), (50 10, 80 10, 80 40, 50 10))"), ["a", 1.0]));

        var collection = JsonNode.Parse(File.ReadAllText(path))!;

        Assert.Null(collection["crs"]);
        Assert.Equal(
            """{"type":"MultiPolygon","coordinates":[[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[8,4],[8,1],[5,1]]]]}""",
            collection["features"]![0]!["geometry"]!.ToJsonString());
    }

    [Fact]
    public void Text_stays_text_round_numbers_stay_real_and_no_value_is_null()
    {
        var path = Write(new(null, ["\"007\"\n<é>", 55.0]), new(new WKTReader().Read("POINT (1 2)"), [null, 55.1]));

        var features = JsonNode.Parse(File.ReadAllText(path))!["features"]!;

        Assert.Equal("\"007\"\n<é>", (string?)features[0]!["properties"]!["id"]);
        Assert.Equal("55.0", features[0]!["properties"]!["level"]!.ToJsonString());
        Assert.Null(features[0]!["geometry"]);
        Assert.Equal("""{"id":null,"level":55.1}""", features[1]!["properties"]!.ToJsonString());
        Assert.Equal("[0.1,0.2]", features[1]!["geometry"]!["coordinates"]!.ToJsonString());
    }

    [Fact]
    public void Its_own_file_is_told_from_a_renamed_copy_and_from_a_file_of_the_user()
    {
        var path = Write();
        File.Copy(path, folder.PathOf("kept.geojson"));

        Assert.True(GeoJsonLayerWriter.Wrote(path));
        Assert.False(GeoJsonLayerWriter.Wrote(folder.PathOf("kept.geojson")));
        Assert.False(GeoJsonLayerWriter.Wrote(folder.Write("links.geojson", "{}")));
    }

    private string Write(params OutputRow[] rows)
    {
        Column[] columns = [new("id", ColumnType.Text, "Id"), new("level", ColumnType.Real, "Level")];
        var path = folder.PathOf("homes.geojson");
        GeoJsonLayerWriter.Write(
            path,
            new OutputLayer("homes", "", "", GeometryKind.Mixed, columns, rows),
            AffineTransformation.ScaleInstance(0.1, 0.1).Transform);
        return path;
    }
}
