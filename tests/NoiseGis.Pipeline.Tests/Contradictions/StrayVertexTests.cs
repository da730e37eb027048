using NetTopologySuite.IO;
using NoiseGis.Gis.Geometries;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;

namespace NoiseGis.Pipeline.Tests.Contradictions;

public sealed class StrayVertexTests
{
    /// <summary>The vertices in square brackets are astray.</summary>
    [Theory]
    [InlineData("LINESTRING(0 0,100 0,[150 5000,]200 0,300 0)")]
    [InlineData("LINESTRING(0 0,100 0,[1150 0,]200 0,300 0)")]
    [InlineData("LINESTRING(0 0,100 0,[150 5000,150 5000,]100 0,300 0)")]
    [InlineData("LINESTRING(0 0,50 0,100 0,[150 5000,]200 0,[250 5000,]300 0,400 0)")]
    [InlineData("LINESTRING(429500 290000,[0 0,]430500 290000)")]
    [InlineData("LINESTRING([0 0,]429500 290000,430500 290000)")]
    [InlineData("LINESTRING(429500 290000,430500 290000[,530600 290000])")]
    [InlineData("LINESTRING(0 0,100 0,[150 90000,170 90000,]200 0,300 0)")]
    [InlineData("MULTILINESTRING Z((0 0 1,100 0 2,[150 5000 3,]200 0 4),(0 9 5,9 9 6))")]
    [InlineData("POLYGON((0 0,10 0,[5010 5,]10 10,0 10,0 0))")]
    [InlineData("POLYGON(([5 -3000,]10 0,10 10,0 10,0 0,[5 -3000]{10 0}))")]
    public void A_plain_one_is_dropped(string marked)
    {
        var drawn = string.Concat(marked.Split('{', '}').Where((_, index) => index % 2 == 0));
        var meant = string.Concat(marked.Split('[', ']').Where((_, index) => index % 2 == 0));

        var (mended, found) = StrayVertices.Drop(new WKTReader().Read(drawn.Replace("[", "").Replace("]", "")));

        var writer = new WKTWriter(3);
        Assert.Equal(Strays.Dropped, found);
        Assert.Equal(writer.Write(new WKTReader().Read(meant.Replace("{", "").Replace("}", ""))), writer.Write(mended));
    }

    [Theory]
    [InlineData("LINESTRING(0 0,60000 0)", "None")]
    [InlineData("LINESTRING(0 0,20 0,40 1,3000 90)", "None")]
    [InlineData("LINESTRING(0 0,3000 0,3000 3000)", "None")]
    [InlineData("LINESTRING(0 0,2000 0,2020 15,2000 30,0 30)", "None")]
    [InlineData("LINESTRING(0 0,500 0,2000 15,500 30,0 30)", "None")]
    [InlineData("POLYGON((0 0,2000 0,2000 1,0 1,0 0))", "None")]
    [InlineData("LINESTRING(0 0,430000 290000)", "Doubted")]
    [InlineData("LINESTRING(0 0,100 0,200 0,300 4000)", "Doubted")]
    [InlineData("LINESTRING(-1000 0,0 5000,1000 0)", "Doubted")]
    [InlineData("POLYGON((0 0,10 0,5 4000,0 0))", "Doubted")]
    [InlineData("POLYGON((0 0,10 0,10 4010,0 10,0 0))", "Dropped, CornerLost")]
    public void Others_are_sound_or_in_doubt(string wkt, string found) =>
        Assert.Equal(found, StrayVertices.Drop(new WKTReader().Read(wkt)).Found.ToString());

    [Fact]
    public void A_road_with_a_spike_is_heard_as_if_it_had_none()
    {
        var (run, twin) = (Run("-500 0,-50 0,0 5000,50 0,500 0"), Run("-500 0,-50 0,50 0,500 0"));

        Assert.Equal(twin.Pv(), run.Pv());
        Assert.Equal(["R1"], run.Warnings.Single(each => each.Code == "stray_vertex_dropped").Examples);
        Assert.Empty(run.CautionCodes());
    }

    [Fact]
    public void One_in_doubt_is_a_caution() =>
        Assert.Contains("stray_vertex", Run("-99 0,0 0,99 0,200 5000").CautionCodes());

    private static RunResults Run(string line)
    {
        using var study = new SmallStudy().Layer("receptors", "x,y", "0,50")
            .Layer("roads", "wkt,id,flow_dm,flow_ds,speed,heavy_pct", $"\"LINESTRING({line})\",R1,10000,20000,75,5");
        return study.Run();
    }
}
