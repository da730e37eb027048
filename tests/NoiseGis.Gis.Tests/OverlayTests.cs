using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Gis.Overlay;

namespace NoiseGis.Gis.Tests;

public sealed class OverlayTests
{
    [Theory]
    [InlineData(10, 5)]
    [InlineData(10, 10)]
    [InlineData(5, 10)]
    public void A_point_on_a_shared_boundary_is_in_the_same_zone_whatever_their_order(double x, double y)
    {
        Geometry[] zones = [Box(0, 0, 10), Box(10, 0, 10), Box(0, 10, 10), Box(10, 10, 10), Wkt("POLYGON ((0 0, 10 10, 10 0, 0 0))")];
        var random = new Random(1);
        var found = Enumerable.Range(0, 20).Select(_ =>
        {
            random.Shuffle(zones);
            return zones[new ZoneLocator(zones).Find(x, y)!.Value];
        });
        Assert.Single(found.ToArray().Distinct(ReferenceEqualityComparer.Instance));
    }

    [Fact]
    public void Holes_and_outside_are_in_no_zone_and_an_inner_zone_keeps_its_points()
    {
        var ring = new Point(0, 0).Buffer(100, 32).Difference(Box(-5, -5, 10));
        var locator = new ZoneLocator([ring, Polygon.Empty, Box(20, 20, 10)]);
        Assert.Equal(
            [null, null, 0, 2], new[] { locator.Find(0, 0), locator.Find(90, 90), locator.Find(50, 0), locator.Find(25, 25) });
        Assert.Null(new ZoneLocator([]).Find(0, 0));
    }

    [Fact]
    public void Distances_agree_with_measuring_to_every_line()
    {
        var random = new Random(2);
        var lines = RandomLines(random, 300);
        var index = new DistanceIndex(lines);
        for (var i = 0; i < 500; i++)
        {
            var (x, y) = (random.NextDouble() * 7000 - 1000, random.NextDouble() * 7000 - 1000);
            var shape = i % 2 == 0 ? new Point(x, y) : Box(x, y, random.Next(5, 400));
            var nearest = lines.Min(line => line.Distance(shape));
            Assert.Equal(nearest <= 600 ? nearest : -1, index.Distance(shape, 600) ?? -1, 1e-9);
        }
    }

    [Fact]
    public void The_maximum_distance_is_included_and_may_be_infinite()
    {
        var index = new DistanceIndex([Wkt("LINESTRING (0 0, 1000 0)")]);
        Assert.Equal(600, index.Distance(new Point(500, 600), 600));
        Assert.Null(index.Distance(new Point(500, 600.001), 600));
        Assert.Equal(1e6, index.Distance(new Point(500, 1e6), double.PositiveInfinity));
        Assert.Null(new DistanceIndex([]).Distance(new Point(0, 0), 600));
    }

    [Fact]
    public void Corridors_count_a_crossroads_once()
    {
        var corridors = Corridors.Build([Wkt("LINESTRING (-1000 0, 1000 0)"), Wkt("LINESTRING (0 -1000, 0 1000)")], [50, 100]);

        Assert.Equal(Cross(50), corridors[0].Shape.Area, 50.0);
        Assert.Equal(Cross(100) - Cross(50), corridors[1].Shape.Area, 100.0);
        Assert.Equal((50, 100), (corridors[1].FromM, corridors[1].ToM));

        static double Cross(double reach) => 2 * (2000 * 2 * reach + Math.PI * reach * reach) - 4 * reach * reach;
    }

    [Fact]
    public void Corridors_of_a_network_are_valid_hold_what_is_at_their_distance_and_ignore_its_order()
    {
        var random = new Random(3);
        var lines = RandomLines(random, 200);
        var corridors = Corridors.Build(lines, [50, 200]);
        var (locator, index) = (new ZoneLocator([.. corridors.Select(c => c.Shape)]), new DistanceIndex(lines));

        Assert.All(corridors, corridor => Assert.True(corridor.Shape.IsValid));
        Assert.Equal(corridors[1].Shape.Area, Corridors.Build(Enumerable.Reverse(lines), [50, 200])[1].Shape.Area);
        for (var i = 0; i < 2000; i++)
        {
            var (x, y) = (random.NextDouble() * 5000, random.NextDouble() * 5000);
            var distance = index.Distance(new Point(x, y), double.PositiveInfinity)!.Value;
            if (Math.Abs(distance - 50) > 1 && Math.Abs(distance - 200) > 2)
            {
                Assert.Equal(distance < 50 ? 0 : distance < 200 ? 1 : null, locator.Find(x, y));
            }
        }
    }

    [Fact]
    public void Zones_share_out_the_whole_of_each_corridor_and_line()
    {
        var lines = RandomLines(new Random(4), 60);
        Geometry[] zones = [.. Enumerable.Range(0, 49).Select(i => Box(i % 7 * 1000 - 1000, i / 7 * 1000 - 1000, 1000))];
        var (corridors, areas) = (Corridors.Build(lines, [50, 200]), Corridors.AreasIn(zones, lines, [50, 200], threads: 2));
        var pieces = lines.SelectMany(new LineCutter(zones).LengthsByZone).ToLookup(piece => piece.Zone, piece => piece.LengthM);

        Assert.All(zones.Index(), zone =>
        {
            Assert.Equal(corridors[0].Shape.Intersection(zone.Item).Area, areas[zone.Index][0], 1e-3);
            Assert.Equal(corridors[1].Shape.Intersection(zone.Item).Area, areas[zone.Index][1], 1e-3);
            Assert.Equal(lines.Sum(line => line.Intersection(zone.Item).Length), pieces[zone.Index].Sum(), 1e-6);
        });
        Assert.Empty(pieces[null]);
    }

    private static Geometry[] RandomLines(Random random, int count) =>
    [
        .. Enumerable.Range(0, count).Select(_ =>
        {
            var (x, y) = (random.NextDouble() * 5000, random.NextDouble() * 5000);
            return new LineString(
                [.. Enumerable.Range(0, 3).Select(_ => new Coordinate(x += random.Next(-99, 99), y += random.Next(1, 99)))]);
        }),
    ];

    private static Geometry Box(double x, double y, double side) =>
        GeometryFactory.Default.ToGeometry(new Envelope(x, x + side, y, y + side));

    private static Geometry Wkt(string text) => new WKTReader().Read(text);
}
