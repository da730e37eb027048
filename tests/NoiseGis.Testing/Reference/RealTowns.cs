using System.Globalization;
using System.Text.Json.Nodes;
using NoiseGis.Acoustics.Facades;
using NoiseGis.Acoustics.Tracing;

namespace NoiseGis.Testing.Reference;

/// <summary>Camden and Lorient as bare scenes of one scenario, so that the engine can be measured without the pipeline.</summary>
internal static class RealTowns
{
    public static Scene Lorient() => new(1, new PredictionSettings { Reflections = false, SearchRadiusM = 600 })
    {
        Buildings = Buildings("lorient/buildings.geojson", "HEIGHT"),
        Roads = Roads("lorient/roads.geojson", "flow"),
    };

    public static Scene Camden() => new(1, new PredictionSettings { AbsorbentShare = 0, Reflections = false })
    {
        Buildings = Buildings("camden/buildings.geojson", "height"),
        Roads = Roads("camden/roads.geojson", "flow_dm_2027"),
    };

    /// <summary>Without its scheme and with it, and with reflections, as its project file has it.</summary>
    public static Scene CamdenScheme() => Camden() with
    {
        ScenarioCount = 2,
        Settings = new PredictionSettings { AbsorbentShare = 0 },
        Roads = Roads("camden/roads.geojson", "flow_dm_2027", "flow_ds_2027"),
    };

    /// <summary>With terrain, reflections, railways and made-up ground cover.</summary>
    public static Scene WholeCamden()
    {
        var town = Camden();
        return town with
        {
            Settings = town.Settings with { Reflections = true },
            Terrain = CamdenTerrain(),
            Railways = CamdenRailways(),
            Ground = ScatteredGround(town, seed: 1),
        };
    }

    /// <summary>Every fifth track also carries diesels at full power.</summary>
    public static RailLink[] CamdenRailways() =>
    [
        .. Features("camden/railways.geojson").Select((track, i) => new RailLink(
            Name(i), track.Lines, 0, [new RailConditions(0, [new TrainService(6, 8, 80, 90, 10, i % 5 == 0 ? -5 : null)])])),
    ];

    /// <summary>Two tiles side by side, each 200 cells of 50 m square and listed from the north.</summary>
    public static Terrain CamdenTerrain()
    {
        static IEnumerable<string> Rows(string tile) => File.ReadLines(Needs.SharedData($"camden/terrain/{tile}.asc")).Skip(5).Reverse();
        var heights = Rows("TQ28").Zip(Rows("TQ38"), (west, east) => $"{west} {east}")
            .SelectMany(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(cell => float.Parse(cell, CultureInfo.InvariantCulture)).ToArray();
        return MadeGround.Grid(
            (x, y) => heights[(int)((y - 180_000) / 50) * 400 + (int)((x - 520_000) / 50)], new(520_025, 539_975, 180_025, 189_975), 50);
    }

    /// <summary>Overlapping triangles of made-up ground cover, a few hundred metres across, scattered over a town.</summary>
    public static GroundPatch[] ScatteredGround(Scene town, int seed)
    {
        var random = new Random(seed);
        return [.. town.Buildings.Where((_, i) => i % 100 == 0).Select(building => Patch(building.Rings[0][0]))];

        GroundPatch Patch(PlanPoint at)
        {
            double Leg() => 50 + 250 * random.NextDouble();
            PlanPoint first = new(at.X - Leg(), at.Y - Leg()), second = new(at.X + Leg(), at.Y - Leg()), third = new(at.X, at.Y + Leg());
            return new GroundPatch([[first, second, third, first]], random.Next(3) / 2.0, ScenarioMask.All);
        }
    }

    public static PointSite[] LorientPoints() =>
    [
        .. File.ReadLines(Needs.SharedData("lorient/facade_points.csv")).Skip(1)
            .Select(line => line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            .Select(cells => new PointSite(new PlanPoint(cells[1], cells[2]), 4, false, false)),
    ];

    /// <summary>A seeded sample of free facade points, front and back alike.</summary>
    /// <param name="upperFloors">Every other point is on some floor of a building of over three storeys.</param>
    public static PointSite[] FacadeSample(Scene town, int count, int seed, bool upperFloors = false)
    {
        var random = new Random(seed);
        var tall = town.Buildings.Where(building => Storeys.In(building.HeightM) > 3).ToList();
        var points =
            from attempt in Enumerable.Range(0, int.MaxValue)
            let isUpper = upperFloors && attempt % 2 == 1
            let host = isUpper ? tall[random.Next(tall.Count)] : town.Buildings[random.Next(town.Buildings.Count)]
            let walls = WallPoints.Around(host.Rings)
            let point = walls[random.Next(walls.Count)]
            where !town.Buildings.Any(building => building.Rings[0][0].DistanceTo(point) < 1000
                && (Rings.Contain(building.Rings, point) || Rings.PassNear(building.Rings, point, 0.1)))
            select new PointSite(point, isUpper ? Storeys.Of(random.Next(Storeys.In(host.HeightM))) : 4, false, false);
        return [.. points.Take(count)];
    }

    private static Building[] Buildings(string file, string height) =>
        [.. Features(file).Select(
            (item, i) => new Building(Name(i), [.. item.Lines.Select(Oriented)], (double?)item.Fields[height] ?? 8, ScenarioMask.All))];

    private static PlanPoint[] Oriented(PlanPoint[] ring, int index) =>
        ring.Zip(ring.Skip(1), (a, b) => (a.X - b.X) * (a.Y + b.Y)).Sum() > 0 == (index == 0) ? ring : [.. ring.Reverse()];

    private static RoadLink[] Roads(string file, params string[] flows) =>
    [
        .. Features(file).Select((road, i) => new RoadLink(Name(i), road.Lines, 7, 2, 0, false,
            [.. flows.Select(flow => new RoadConditions(
                new Traffic((double)road.Fields[flow]!, (double)road.Fields["speed"]!, (double)road.Fields["heavy_pct"]!)))])),
    ];

    private static IEnumerable<(JsonNode Fields, PlanPoint[][] Lines)> Features(string file) =>
        JsonNode.Parse(File.ReadAllBytes(Needs.SharedData(file)))!["features"]!.AsArray()
            .Where(feature => (bool?)feature!["properties"]!["tunnel"] != true)
            .Select(feature => (feature!["properties"]!, Lines(feature["geometry"]!["coordinates"]!.AsArray()).ToArray()));

    private static IEnumerable<PlanPoint[]> Lines(JsonArray nested) => nested[0]![0] is JsonArray
        ? nested.SelectMany(part => Lines(part!.AsArray()))
        : [[.. nested.Select(point => new PlanPoint((double)point![0]!, (double)point[1]!))]];

    private static string Name(int index) => index.ToString(CultureInfo.InvariantCulture);
}
