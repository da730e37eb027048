using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.Buffer;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Pipeline.Tests.Contradictions;

/// <summary>Each wall is drawn by widening a line, which must then be found again.</summary>
public sealed class ThinShapeTests
{
    [Theory]
    [InlineData("LINESTRING(0 0,1000 0)")]
    [InlineData("LINESTRING(430000 290000,430700 290310)")]
    [InlineData("LINESTRING(0 0,200 0,200 30)")]
    [InlineData("LINESTRING(0 40,0 0,200 0,200 30)")]
    [InlineData("MULTILINESTRING((0 0,300 0),(100 0,100 20))")]
    [InlineData("MULTILINESTRING((0 0,300 10),(100 -50,130 20))")]
    [InlineData("MULTILINESTRING((0 0,100 0),(110 0,200 0))")]
    [InlineData("LINESTRING(0 0,100 0,100 50,0 50,0 0)")]
    public void A_wall_gives_back_its_line(string wkt) => AssertFound(Read(wkt));

    [Theory]
    [InlineData(30, 12)]
    [InlineData(800, 1000)]
    public void So_does_a_curved_one(double radiusM, int steps) => AssertFound(new LineString(
    [
        .. Enumerable.Range(0, steps + 1).Select(step => Math.SinCos(4.0 * step / steps))
            .Select(way => new Coordinate(430000 + radiusM * way.Cos, 290000 + radiusM * way.Sin)),
    ]));

    [Fact]
    public void The_top_follows_the_higher_side()
    {
        var line = ThinShapes.CentreLines(Read("POLYGON Z((0 0 10,100 0 10,100 0.2 16,0 0.2 12,0 0 10))"));

        Assert.Equal(100, line.Length, 6);
        Assert.All(line.Coordinates, at => Assert.Equal(12 + 0.04 * at.X, at.Z, 2));
    }

    [Fact]
    public void A_face_with_no_width_gives_its_top() => Assert.All(
        ThinShapes.CentreLines(Read("POLYGON Z((0 0 10,100 0 10,100 0 13,0 0 13,0 0 10))")).Coordinates,
        at => Assert.Equal(13, at.Z));

    [Fact]
    public void A_square_gives_its_outline()
    {
        var square = Read("POLYGON((0 0,10 0,10 10,0 10,0 0))");

        Assert.Equal((40, 10), (ThinShapes.CentreLines(square).Length, ThinShapes.WidthM(square)));
    }

    private static Geometry Read(string wkt) => new WKTReader().Read(wkt);

    private static void AssertFound(Geometry line)
    {
        const double WidthM = 0.4;
        BufferParameters[] styles = [new(8, EndCapStyle.Flat, JoinStyle.Mitre, 5), new()];
        foreach (var wall in styles.Select(style => line.Buffer(WidthM / 2, style)))
        {
            var found = ThinShapes.CentreLines(wall);

            Assert.Equal(WidthM, ThinShapes.WidthM(wall), 0.01);
            Assert.Equal(line.Length, found.Length, 2.0);
            Assert.InRange(DiscreteHausdorffDistance.Distance(line, found, 0.25), 0, WidthM);
            Assert.Equal(wall.NumGeometries, found.Buffer(0.001).NumGeometries);
            Assert.All(found.Coordinates, at => Assert.True(double.IsNaN(at.Z)));
        }
    }
}
