using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class GeometryCleanerTests
{
    [Theory]
    [InlineData("MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0)))", 2, 16, "None")]
    [InlineData("POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))", 2, 8, "MadeValid")]
    [InlineData("MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0)), ((2 0, 6 0, 6 4, 2 4, 2 0)))", 2, 24, "MadeValid")]
    [InlineData("GEOMETRYCOLLECTION (POINT (9 9), GEOMETRYCOLLECTION (POLYGON ((0 0, 4 0, 4 4, 0 0))))", 2, 8, "OtherPartsDropped")]
    [InlineData("LINESTRING ZM (0 0 5 1, 3 4 5 2)", 1, 5, "Flattened")]
    [InlineData("LINESTRING Z (0 0 0, 3 4 0)", 1, 5, "None")]
    [InlineData("MULTILINESTRING ((0 0, 3 4), (7 7, 7 7))", 1, 5, "Collapsed")]
    [InlineData("LINESTRING (7 7)", 1, null, "Collapsed")]
    [InlineData("POLYGON ((0 0, 4 0, 8 0, 0 0))", 2, null, "Collapsed")]
    [InlineData("POINT (1 2)", 1, null, "OtherPartsDropped")]
    [InlineData("POLYGON EMPTY", 2, null, "Missing")]
    [InlineData("LINESTRING (0 0, 1e300 4)", 1, null, "BadCoordinates")]
    public void Each_repair_is_made_and_named(string wkt, int dimension, int? size, string repairs)
    {
        var (geometry, done) = GeometryCleaner.Clean(new WKTReader(LenientGeometryFactory.Services).Read(wkt), (Dimension)dimension);

        Assert.Equal(repairs, done.ToString());
        Assert.Equal(size, dimension == 2 ? geometry?.Area : geometry?.Length);
        Assert.True(geometry is null || (geometry.IsValid && double.IsNaN(geometry.Coordinate.Z)));
    }
}
