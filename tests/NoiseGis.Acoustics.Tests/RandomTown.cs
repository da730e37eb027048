using NoiseGis.Scoping.Shaping;
using NoiseGis.Testing.Reference;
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

    /// <summary>
    /// The second scenario has a bund and a cutting. The first road and the railway have levels of their own, the second road
    /// is one-way, a barrier is on a deck, and some buildings are open beneath.
    /// </summary>
    public RandomTown Shaped()
    {
        static double Hills(double x, double y) => 6 * Math.Sin(x / 50) * Math.Cos(y / 70);
        static double Works(double x, double y) =>
            Hills(x, y) + Math.Max(0, 4 - Math.Abs(y - 0.3 * x - 40) / 2) - Math.Clamp(9 - Math.Abs(x + 0.2 * y + 60) / 2.5, 0, 5);
        static double[][] Level(PlanPoint[][] lines, double altitudeM) => [[.. lines[0].Select((_, i) => altitudeM + 2 * i)]];
        var (all, second) = (new NetTopologySuite.Geometries.Envelope(-400, 400, -400, 400), new ScenarioMask(2));
        var landform = new Landform(
            new MadeGround(Hills, all, new Lattice(default, 5)), [new("works", new MadeGround(Works, all.Grown(-200), null), second)], false);
        var (deck, track) = (Scene.Roads[0], Scene.Railways[0]);
        var parapet = Map(deck.Lines, at => new(at.X + 3, at.Y + 3));
        return this with
        {
            Scene = Scene with
            {
                Terrain = new TerrainCutter(landform, 2).In(all),
                Roads = [deck with { AltitudesM = Level(deck.Lines, 10) }, Scene.Roads[1] with { Direction = Way.AsDrawn }, .. Scene.Roads.Skip(2)],
                Railways = [track with { AltitudesM = Level(track.Lines, 8), WidthM = 6, Gaps = [[new(4, float.PositiveInfinity)]] }],
                Buildings = [.. Scene.Buildings.Select((each, i) => i % 3 == 0 ? each with { MinHeightM = each.HeightM / 2 } : each)],
                Barriers =
                [
                    .. Scene.Barriers,
                    new("parapet", parapet, 2, false, second) { Tops = [[.. Level(parapet, 12)[0].Select(topM => new BarrierTop(topM, 2, 2))]] },
                ],
            },
        };
    }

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
