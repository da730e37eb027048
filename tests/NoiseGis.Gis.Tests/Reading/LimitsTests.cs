using System.IO.Compression;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class LimitsTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("t.csv", "id,name\n1,", 'x', Limits.FieldCharacters + 1, "\n")]
    [InlineData("t.csv", "id,name\n1,\"", 'x', Limits.FeatureCharacters + (20 << 20), "")]
    [InlineData("t.csv", "id,name\n1", ',', Limits.Columns, "\n")]
    [InlineData("t.json", "{\"properties\":{\"name\":\"", 'x', Limits.FeatureCharacters + (2 << 20), "")]
    [InlineData("t.json", "{\"geometry\":{\"coordinates\":", '[', 100_000, "")]
    public void Text_past_a_limit_is_refused(string name, string start, char filler, int count, string end) =>
        Assert.Contains(
            "the limit of", Loaded.Refusal(folder.Write(name, start + new string(filler, count) + end)), StringComparison.Ordinal);

    [Fact]
    public void A_feature_with_too_many_vertices_is_a_fault()
    {
        var points = string.Join(',', Enumerable.Repeat("[1,2]", Limits.VerticesInFeature + 1));
        var layer = Loaded.From(folder.Write("t.json", $$$"""{"geometry":{"type":"LineString","coordinates":[{{{points}}}]}}"""));

        Assert.Equal(GeometryFaults.TooLarge, layer.Features[0].Fault);
    }

    [Fact]
    public void Collections_nested_without_end_are_a_fault()
    {
        byte[] wkb = [.. Enumerable.Repeat<byte[]>([1, 7, 0, 0, 0, 1, 0, 0, 0], 100_000).SelectMany(level => level)];

        Assert.Contains("nested deeper", new WkbDecoder().Decode(wkb, 0).Fault, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rows.csv")]
    [InlineData("xl/workbook.xml")]
    public void A_zip_that_swells_beyond_reason_is_refused_before_it_is_unpacked(string entry)
    {
        var path = folder.PathOf("t.zip");
        using (var zip = ZipFile.Open(path, ZipArchiveMode.Create))
        using (var stream = zip.CreateEntry(entry, CompressionLevel.SmallestSize).Open())
        {
            stream.Write(new byte[70 << 20]);
        }

        Assert.Contains("unpacks to over the limit", Loaded.Refusal(path), StringComparison.Ordinal);
    }
}
