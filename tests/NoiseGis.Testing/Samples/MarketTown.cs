using System.Globalization;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Triangulate;
using static NoiseGis.Testing.Samples.TownPlan;

namespace NoiseGis.Testing.Samples;

/// <summary>
/// Generates the layers of <c>data-samples/market-town</c>. The town, its traffic and its deprivation ranks are all invented.
/// </summary>
internal sealed class MarketTown
{
    private const int NationalGrid = 27700;
    private const double GrowthTo2042 = 1.14;
    private static readonly AffineTransformation OntoGrid = AffineTransformation.TranslationInstance(468_000, 279_000);

    // Zones: a name, a point to grow from, and a national income rank. The bypass passes the poorest.
    private static readonly (string Name, double X, double Y, int Rank)[] Wards =
    [
        ("Market Place", 0, 20, 11_900), ("West End", -620, 60, 17_400), ("Glebe", -330, 330, 29_800), ("Northfield", 120, 470, 24_300),
        ("Mill Side", 420, 230, 27_600), ("East End", 680, -40, 15_100), ("Brook Estate", 260, -390, 3_900),
            ("South Leys", -300, -340, 8_700),
    ];

    private readonly TownPlan plan = new(seed: 2027);
    private readonly Geometry town = new Polygon(new LinearRing(Curve(
        -900, -20, -720, 290, -380, 560, 60, 680, 480, 520, 850, 200, 900, -90, 640, -420, 260, -640, -150, -600, -560, -400, -880,
        -160, -900, -20).Coordinates));

    private readonly LineString bypass = Curve(-1120, -75, -900, -400, -420, -680, 120, -720, 640, -580, 1000, -290, 1130, -15);
    private readonly List<(Geometry Line, string Name, Traffic Traffic)> roads = [];
    private readonly List<(Geometry Shape, Dictionary<string, object> Fields)> buildings = [];

    private MarketTown()
    {
        var main = LayMainRoads();
        PlaceLandmarks();
        var side = main.SelectMany(street => plan.Branch(street, town, 125, 620)).ToList();
        var closes = side.SelectMany(street => plan.Branch(street, town, 78, 260)).ToList();
        roads.AddRange(side.Select(street => ((Geometry)street, "Residential street", new Traffic(1600, 1600, 32, 2, 6))));
        roads.AddRange(closes.Select(street => ((Geometry)street, "Residential street", new Traffic(1000, 1000, 30, 1, 5.5))));
        main.ForEach(street => BuildAlong(street, isMain: true));
        side.Concat(closes).ToList().ForEach(street => BuildAlong(street, isMain: false));
        ShapeBypass();
    }

    /// <summary>Each file's text, by name.</summary>
    public static Dictionary<string, string> Generate()
    {
        var sample = new MarketTown();
        var zones = sample.Zones();
        return new Dictionary<string, string>
        {
            ["buildings.geojson"] = Layer(sample.buildings.Select(building => (building.Shape, (object)building.Fields))),
            ["roads.geojson"] = Layer(sample.roads.Select((road, index) => (road.Line, (object)new
            {
                id = $"L{index + 1}",
                name = road.Name,
                width = road.Traffic.WidthM,
                scheme = road.Traffic.Without != road.Traffic.With,
                present_dm = road.Traffic.Without > 0,
                structure = road.Line.UserData as string,
            }))),
            ["traffic.csv"] = Table(
                "link,flow_dm_2027,flow_ds_2027,flow_dm_2042,flow_ds_2042,speed,heavy_pct_dm,heavy_pct_ds",
                sample.roads.Select((road, index) => road.Traffic.Row($"L{index + 1}"))),
            ["barriers.geojson"] = Layer([(sample.Barrier(), new { id = "Brook Estate fence", height = 3, present_dm = false })]),
            ["ground.geojson"] = Layer([(sample.town, new { name = "Streets and gardens", absorbent = 0.3 })]),
            ["zones.geojson"] = Layer(
                zones.Select((zone, index) => (zone, (object)new { code = $"Z{index + 1:00}", name = Wards[index].Name }))),
            ["census.csv"] = Table("zone,households,income_rank", zones.Select((zone, index) =>
                string.Create(CultureInfo.InvariantCulture, $"Z{index + 1:00},{sample.HouseholdsIn(zone)},{Wards[index].Rank}"))),
        };
    }

    private static string Layer(IEnumerable<(Geometry Shape, object Fields)> features) =>
        GeoJsonText.Collection(NationalGrid, features.Select(feature => ((Geometry?)OntoGrid.Transform(feature.Shape), feature.Fields)));

    private static string Table(string header, IEnumerable<string> rows) => string.Join('\n', rows.Prepend(header)) + "\n";

    private List<LineString> LayMainRoads()
    {
        (string Name, LineString Line, Traffic Traffic)[] main =
        [
            ("High Street West", Curve(0, 20, -260, -10, -600, 30, -900, -30, -1120, -75), new(17_800, 5_200, 45, 11, 7.3, 3)),
            ("High Street East", Curve(0, 20, 300, -20, 640, 50, 900, 15, 1130, -15), new(16_900, 4_700, 45, 11, 7.3, 3)),
            ("North Road", Curve(0, 20, 35, 250, -50, 520, 20, 900, 130, 1250), new(5_400, 5_400, 48, 4, 6.5)),
            ("Brook Road", Curve(0, 20, -25, -200, 45, -450, 110, -708), new(3_300, 5_900, 48, 4, 6.5)),
        ];
        (string Name, LineString Line, Traffic Traffic)[] rural =
        [
            ("Western approach", Curve(-1120, -75, -1400, -140, -1750, -110), new(17_200, 17_200, 85, 11, 7.3)),
            ("Eastern approach", Curve(1130, -15, 1400, -60, 1750, -170), new(16_300, 16_300, 85, 11, 7.3)),
            ("Southern lane", Curve(110, -708, 150, -950, 90, -1300), new(3_100, 3_100, 70, 4, 6)),
            ("Southern bypass", bypass, new(0, 14_100, 92, 13, 9.3)),
        ];
        foreach (var (name, line, traffic) in main.Concat(rural))
        {
            plan.AddStreet(line, line == bypass ? 32 : 6.5);
            roads.Add((line, name, traffic));
        }

        return [.. main.Select(road => road.Line)];
    }

    /// <summary>It dips into a cutting past South Leys, and climbs an embankment to bridge the brook. Z is its height.</summary>
    private void ShapeBypass()
    {
        (double AlongM, double HeightM)[] profile =
            [(0, 0), (450, 0), (700, -5), (1050, -5), (1300, 0), (2000, 0), (2250, 5), (2330, 5), (2580, 0), (bypass.Length, 0)];
        var (route, first) = (new LengthIndexedLine(bypass), roads.FindIndex(road => road.Line == bypass));
        (Geometry, string, Traffic) Part(int from, int to, string structure)
        {
            var points = Enumerable.Range(from, to - from).SelectMany(i =>
                route.ExtractLine(profile[i].AlongM, profile[i + 1].AlongM).Coordinates.Skip(i > from ? 1 : 0).Select(at => new CoordinateZ(
                    at.X, at.Y, double.Lerp(profile[i].HeightM, profile[i + 1].HeightM,
                        (route.Project(at) - profile[i].AlongM) / (profile[i + 1].AlongM - profile[i].AlongM)))));
            return (new LineString([.. points]) { UserData = structure }, roads[first].Name, roads[first].Traffic);
        }

        roads.AddRange([Part(6, 7, "bridge"), Part(7, 9, "earthwork")]);
        roads[first] = Part(0, 6, "earthwork");
    }

    private void PlaceLandmarks()
    {
        (string Name, string Use, double X, double Y, double Heading, double Length, double Depth, double Height)[] landmarks =
        [
            ("High Street Primary School", "school", -395, 42, -0.1, 52, 18, 7), ("Brook Academy", "school", 400, -500, 0.35, 84, 26, 10),
            ("Cottage Hospital", "hospital", 520, 75, 0.2, 60, 24, 10), ("Glebe House", "care_home", -130, 420, 0.3, 42, 16, 7),
            ("Parish church", "other", 75, 85, 0, 38, 14, 15), ("Depot", "other", 860, -150, 0.7, 70, 36, 8),
        ];
        foreach (var (name, use, x, y, heading, length, depth, height) in landmarks)
        {
            var shape = Rectangle(new Coordinate(x, y), heading, length, depth);
            Add(shape, use, height)["name"] = name;
            plan.Reserve(shape, 22);
        }

        var (onRoute, along) = Beside(bypass, 620, 4);
        var cottage = Add(Rectangle(onRoute, along, 10, 8), "dwelling", 6);
        (cottage["name"], cottage["present_ds"]) = ("Field Cottage", false);
        foreach (var (x,
            y) in new[] { (-760, -640), (-790, -655), (760, -680), (1180, -330), (-240, -860), (215, -930), (-1330, -90), (1370, -10) })
        {
            Add(Rectangle(new Coordinate(x, y), plan.Random.NextDouble(), 13, 8), "dwelling", 7);
        }
    }

    private void BuildAlong(LineString street, bool isMain)
    {
        foreach (var side in new[] { 1, -1 })
        {
            for (var along = 8.0; along < street.Length;)
            {
                var here = Beside(street, along, 0).At;
                var block = BlockAt(here, isMain);
                var length = block.Homes * block.FrontageM;
                var (centre, heading) = Beside(street, along + length / 2, side * (block.SetbackM + block.DepthM / 2));
                var outline = Rectangle(centre, heading, length, block.DepthM);
                if (along + length > street.Length + 5 || !town.Contains(outline) || !plan.IsFree(outline))
                {
                    along += 5;
                    continue;
                }

                for (var home = 0; home < block.Homes; home++)
                {
                    var shift = (home - (block.Homes - 1) / 2.0) * block.FrontageM;
                    var at = new Coordinate(centre.X + shift * Math.Cos(heading), centre.Y + shift * Math.Sin(heading));
                    var isShop = isMain && here.Distance(new Coordinate()) < 170 && plan.Random.NextDouble() < 0.5;
                    Add(Rectangle(at, heading, block.FrontageM, block.DepthM), isShop ? "other" : "dwelling", block.HeightM);
                }

                plan.Reserve(outline, 1.5);
                along += length + block.GapM;
            }
        }
    }

    /// <summary>Old terraces in the middle, an estate to the south, and roomier houses towards the north.</summary>
    private Block BlockAt(Coordinate at, bool isMain) => (at.Distance(new Coordinate()), at.Y) switch
    {
        ( < 330, _) when isMain => new Block(plan.Random.Next(3, 7), 7, 12, 7, 2.5, 9 + plan.Random.Next(3)),
        ( < 260, _) => new Block(plan.Random.Next(4, 8), 5.5, 9, 7, 4, 7.5),
        (_, < -230) => new Block(4, 6, 8, 11, 9, 7),
        (_, > 240) => new Block(1, 10 + plan.Random.Next(4), 9, 13 + plan.Random.Next(4), 12, 7),
        _ => new Block(2, 7, 8.5, 12, 10, 7),
    };

    private Dictionary<string, object> Add(Geometry shape, string use, double heightM)
    {
        buildings.Add((shape, new Dictionary<string, object> { ["id"] = $"B{buildings.Count + 1}", ["use"] = use, ["height"] = heightM }));
        return buildings[^1].Fields;
    }

    private LineString Barrier() => new([.. Enumerable.Range(0, 17)
        .Select(step => Beside(bypass, new LengthIndexedLine(bypass).Project(new Coordinate(135, -706)) + step * 32, 11).At)]);

    private List<Geometry> Zones()
    {
        var voronoi = new VoronoiDiagramBuilder { ClipEnvelope = new Envelope(-1800, 1800, -1350, 1300) };
        voronoi.SetSites([.. Wards.Select(ward => new Coordinate(ward.X, ward.Y))]);
        var cells = voronoi.GetDiagram(new GeometryFactory()).Geometries;
        var parish = town.Buffer(560, 3);
        return [.. Wards.Select(ward => cells.Single(cell => cell.Contains(new Point(ward.X, ward.Y))).Intersection(parish))];
    }

    /// <summary>A few of the houses are flats.</summary>
    private int HouseholdsIn(Geometry zone) =>
        (int)(1.06 * buildings.Count(building => building.Fields["use"] is "dwelling" && zone.Contains(building.Shape.InteriorPoint)));

    private sealed record Block(int Homes, double FrontageM, double DepthM, double SetbackM, double GapM, double HeightM);

    private sealed record Traffic(int Without, int With, int SpeedKmh, int HeavyPercent, double WidthM, int? HeavyPercentWith = null)
    {
        public string Row(string id) => string.Create(CultureInfo.InvariantCulture,
            $"{id},{Without:#},{With},{Without * GrowthTo2042:#},{With * GrowthTo2042:#},{SpeedKmh},{HeavyPercent},{HeavyPercentWith ?? HeavyPercent}");
    }
}
