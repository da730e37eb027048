using NetTopologySuite.Geometries;

namespace NoiseGis.Testing.Samples;

/// <summary>Generates the strategy sample: a centre, and three rings of eight zones, with radial roads and a railway.</summary>
internal static class CityRegion
{
    private const int NationalGrid = 27700;
    private const int Sectors = 8;
    private const int StepsInASector = 4;

    private static readonly string[] Directions = ["East", "North-east", "North", "North-west", "West", "South-west", "South",
        "South-east"];
    private static readonly string[] Rings = ["inner", "suburb", "fringe"];
    private static readonly double[] EdgesM = [1200, 3000, 5200, 8000];
    private static readonly double[] PeoplePerKm2 = [6200, 3100, 450];
    private static readonly double[] RadialFlows = [31_000, 18_000, 26_000, 14_000, 34_000, 12_000, 22_000, 16_000];

    public static IEnumerable<(string Name, string Text)> Generate() =>
    [
        ("zones.geojson", GeoJsonText.Collection(NationalGrid, Zones())),
        ("roads.geojson", GeoJsonText.Collection(NationalGrid, Roads())),
        ("railways.geojson", GeoJsonText.Collection(NationalGrid, [(Railway(), new { id = "main", name = "Main line" })])),
    ];

    private static IEnumerable<(Geometry?, object)> Zones()
    {
        yield return (Ring(Arc(EdgesM[0], -0.5, Sectors).SkipLast(1)),
            new { id = "Z00", name = "Centre", population = 36_000, imd_quintile = 1 });
        foreach (var (ring, sector) in Enumerable.Range(0, Rings.Length * Sectors).Select(index => Math.DivRem(index, Sectors)))
        {
            var shape = Ring(Arc(EdgesM[ring + 1], sector - 0.5, 1).Concat(Arc(EdgesM[ring], sector - 0.5, 1).Reverse()));
            yield return (shape, new
            {
                id = $"Z{ring + 1}{sector + 1}",
                name = $"{Directions[sector]} {Rings[ring]}",
                population = Math.Round(shape.Area / 1e6 * PeoplePerKm2[ring] * (0.8 + 0.1 * (sector * 3 % 5)) / 100) * 100,
                imd_quintile = 1 + ring + sector % 3,
            });
        }
    }

    private static IEnumerable<(Geometry?, object)> Roads()
    {
        foreach (var (ring, sector) in Enumerable.Range(0, Rings.Length * Sectors).Select(index => Math.DivRem(index, Sectors)))
        {
            // The ring road draws traffic from the northern radials inside it, and feeds those outside it.
            var withRing = sector > 4 ? 1 : ring < 2 ? 0.7 : 1.2;
            var line = new LineString([At(ring == 0 ? 0 : EdgesM[ring], sector + 0.12 * (ring % 2)),
                At(Math.Min(EdgesM[ring + 1], 7800), sector + 0.12 * ((ring + 1) % 2))]);
            var flow = RadialFlows[sector] * (1 - 0.2 * ring);
            yield return (line, Road($"R{sector + 1}{ring + 1}", true, flow, withRing, sector % 4 == 0 ? 0.7 : 0.92, 40 + 20 * ring));
        }

        yield return (new LineString([.. Arc(5900, 0.05, 4)]), Road("ring", false, 38_000, 1, 1, 95));
    }

    private static object Road(string id, bool present, double flow, double withRing, double withTransit, int speed) => new
    {
        id,
        present,
        present_ring = true,
        flow = Math.Round(flow),
        flow_ring = Math.Round(flow * withRing),
        flow_transit = Math.Round(flow * withTransit),
        speed,
        heavy_pct = present ? 6 : 12,
    };

    private static LineString Railway() => new([At(7700, 4.3), At(3500, 4.3), At(500, 6), At(3500, -0.3), At(7700, -0.3)]);

    private static Polygon Ring(IEnumerable<Coordinate> corners) => new(new LinearRing([.. corners, corners.First()]));

    private static IEnumerable<Coordinate> Arc(double radiusM, double fromSector, int sectors) =>
        Enumerable.Range(0, sectors * StepsInASector + 1).Select(step => At(radiusM, fromSector + (double)step / StepsInASector));

    /// <summary>To the metre, on a circle that is pulled out of true so that the region looks less drawn.</summary>
    private static Coordinate At(double radiusM, double sector)
    {
        var angle = sector * 2 * Math.PI / Sectors;
        var radius = radiusM * (1 + 0.08 * Math.Sin(3 * angle + 1) + 0.05 * Math.Cos(2 * angle));
        return new Coordinate(Math.Round(460_000 + radius * Math.Cos(angle)), Math.Round(300_000 + radius * Math.Sin(angle)));
    }
}
