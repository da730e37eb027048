using static NoiseGis.Acoustics.Tests.Scenes;

namespace NoiseGis.Acoustics.Tests;

/// <summary>A seeded jumble of everything that the engine takes, 300 m across, in two scenarios.</summary>
internal sealed record RandomTown(Scene Scene, Site[] Sites)
{
    public static RandomTown Of(int seed, bool lanes = false)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        PlanPoint[][] Polyline(int points) => Line([.. Enumerable.Range(0, 2 * points).Select(_ => Between(-150, 150))]);
        ScenarioMask Mostly() => random.Next(8) is < 2 and var scenario ? default(ScenarioMask).With(scenario) : ScenarioMask.All;
        RoadConditions Flow() => new() { EighteenHour = new Traffic(Between(4000, 40_000), Between(30, 110), Between(0, 20)) };
        PlanPoint[][] Footprint(double sizeM)
        {
            var (x, y) = (Between(-150, 150), Between(-150, 150));
            return Map(Box(0, 0, Between(0.3, 1) * sizeM, Between(0.3, 1) * sizeM), Motion(Between(0, Math.Tau), x, y));
        }

        var scene = new Scene(2, new PredictionSettings { SearchRadiusM = 250, Lanes = lanes ? LaneSources.Standard : null })
        {
            Roads = [.. Enumerable.Range(0, 4)
                .Select(i => new RoadLink($"r{i}", Polyline(3), Between(6, 20), 1 + i, i == 0 ? 5 : 0, i == 1, [Flow(), Flow()]))],
            Railways = [new RailLink(
                "t", Polyline(2), 1, [.. Enumerable.Repeat(new RailConditions(0, [new TrainService(6, 8, 120, 80, 8, -5)]), 2)])],
            Buildings = [.. Enumerable.Range(0, 60).Select(i => new Building($"b{i}", Footprint(25), Between(3, 15), Mostly()))],
            Barriers = [.. Enumerable.Range(0, 2).Select(i => new NoiseBarrier($"w{i}", Polyline(3), Between(1, 4), i == 0, Mostly()))],
            Ground = [.. Enumerable.Range(0, 4).Select(_ => new GroundPatch(Footprint(150), Between(0, 1), Mostly()))],
        };
        var points = Polyline(8)[0].Select(point => new PointSite(point, Between(1.5, 12), true, true));
        return new RandomTown(scene, [.. points, .. scene.Buildings.Take(4).Select(SiteOf)]);
    }

    /// <summary>A turn about the origin, then a shift.</summary>
    public static Func<PlanPoint, PlanPoint> Motion(double angle, double east, double north) => point =>
        new PlanPoint(
            east + point.X * Math.Cos(angle) - point.Y * Math.Sin(angle), north + point.X * Math.Sin(angle) + point.Y * Math.Cos(angle));

    public RandomTown OnHills() =>
        this with { Scene = Scene with { Terrain = Land((x, y) => 6 * Math.Sin(x / 50) * Math.Cos(y / 70), 20, 400) } };

    public RandomTown WithLinks(Func<PlanPoint[][], IEnumerable<PlanPoint[][]>> redraw) => this with
    {
        Scene = Scene with
        {
            Roads = [.. Scene.Roads.SelectMany(road => redraw(road.Lines).Select(lines => road with { Lines = lines }))],
            Railways = [.. Scene.Railways.SelectMany(rail => redraw(rail.Lines).Select(lines => rail with { Lines = lines }))],
        },
    };

    public RandomTown Moved(Func<PlanPoint, PlanPoint> move) => new(
        WithLinks(lines => [Map(lines, move)]).Scene with
        {
            Buildings = [.. Scene.Buildings.Select(building => building with { Rings = Map(building.Rings, move) })],
            Barriers = [.. Scene.Barriers.Select(barrier => barrier with { Lines = Map(barrier.Lines, move) })],
            Ground = [.. Scene.Ground.Select(patch => patch with { Rings = Map(patch.Rings, move) })],
        },
        [.. Sites.Select(Site (site) => site is PointSite point
            ? point with { Position = move(point.Position) }
            : (BuildingSite)site with { Rings = Map(((BuildingSite)site).Rings, move) })]);

    /// <summary>Site by site, then scenario by scenario.</summary>
    public Levels[] Levels(int threads = 1, bool portable = false) =>
        [.. new Predictor(Scene, portable).Predict(Sites, threads, null, default).SelectMany(site => site.Scenarios)
            .Select(receivers => receivers.Loudest().Levels)];

    private static PlanPoint[][] Map(PlanPoint[][] lines, Func<PlanPoint, PlanPoint> move) =>
        [.. lines.Select(line => line.Select(move).ToArray())];
}
