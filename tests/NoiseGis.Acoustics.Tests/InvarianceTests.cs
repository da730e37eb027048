using NoiseGis.Acoustics.CrtnCrn;
using NoiseGis.Acoustics.Tracing;
using NoiseGis.Acoustics.Vectors;

namespace NoiseGis.Acoustics.Tests;

public sealed class InvarianceTests
{
    private const double ToleranceDb = 0.1;

    /// <summary>Every other town has a source in each lane.</summary>
    private static IEnumerable<RandomTown> Towns => Enumerable.Range(0, 12).Select(seed => RandomTown.Of(seed, lanes: seed % 2 == 1));

    [Fact]
    public void Splitting_links_changes_no_level() => AssertAlike(town => town.OnHills(), town => town.OnHills().WithLinks(lines =>
        lines[0].Zip(lines[0].Skip(1)).SelectMany(side => new PlanPoint[][][]
        {
            [[side.First, side.First.Towards(side.Second, 0.37)]],
            [[side.First.Towards(side.Second, 0.37), side.Second]],
        })));

    [Fact]
    public void Reversing_links_changes_no_level() =>
        AssertAlike(town => town.OnHills(), town => town.OnHills().WithLinks(lines => [[[.. lines[0].Reverse()]]]));

    [Fact]
    public void Moving_and_turning_the_scene_changes_no_level() =>
        AssertAlike(town => town, town => town.Moved(RandomTown.Motion(town.Scene.Roads[0].WidthM, 612_345.678, 6_543_210.987)));

    [Fact]
    public void The_order_of_features_changes_no_level() => AssertAlike(town => town, town => town with
    {
        Scene = town.Scene with
        {
            Roads = [.. town.Scene.Roads.Reverse()],
            Buildings = [.. town.Scene.Buildings.Reverse()],
            Barriers = [.. town.Scene.Barriers.Reverse()],
        },
    });

    [Fact]
    public void Doubling_every_flow_adds_three_decibels() => Assert.All(Towns.Select(town => town with { Scene = town.Scene with { Railways = [] } }), town =>
    {
        static RoadConditions Doubled(RoadConditions? road) =>
            new() { EighteenHour = road!.EighteenHour! with { Vehicles = 2 * road.EighteenHour.Vehicles } };
        var busier = town.Scene with
        {
            Roads = [.. town.Scene.Roads.Select(
            road => road with { Scenarios = [.. road.Scenarios.Select(Doubled)] })]
        };

        Assert.Equal(town.Levels().Select(level => level.RoadLa10?.Db + 3.0103),
            (town with { Scene = busier }).Levels().Select(level => level.RoadLa10?.Db), Within(1e-4));
    });

    [Fact]
    public void Threads_and_the_portable_vectors_give_the_same_bits() =>
        Assert.All(Towns, town => Assert.Equal(town.Shaped().Levels(), town.Shaped().Levels(threads: 3, portable: true)));

    [Fact]
    public void Features_out_of_reach_and_the_terrain_window_change_no_bit() => Assert.All(Towns.Select(town => town.OnHills()), town =>
    {
        var (scene, terrain) = (town.Scene, town.Scene.Terrain!);
        var far = RandomTown.Of(99).Moved(RandomTown.Motion(1, 400 + scene.Settings.ReachM + 400, 0)).Scene;
        var wider = scene with
        {
            Roads = [.. far.Roads, .. scene.Roads],
            Buildings = [.. far.Buildings, .. scene.Buildings],
            Ground = [.. far.Ground, .. scene.Ground],
            Terrain = terrain with { Blocks = [.. terrain.Blocks.Where(block => block.Row > 0).Reverse()] },
        };

        Assert.Equal(town.Levels(), (town with { Scene = wider }).Levels());
    });

    [Fact]
    public void A_scenario_has_the_same_bits_without_the_others() => Assert.All(Towns, town =>
        Assert.Equal(town.Levels().Where((_, i) => i % 2 == 0), (town with { Scene = town.Scene with { ScenarioCount = 1 } }).Levels()));

    [Fact]
    public void Heights_traced_together_match_heights_traced_alone()
    {
        var scene = RandomTown.Of(1, lanes: true).OnHills().Scene;
        var calculator = new CrtnMethod().Prepare<PortableFloats>(new PreparedScene(scene))();
        IEnumerable<Levels> Heard(params double[] heightsM)
        {
            var result = calculator.Calculate(new PlanPoint(170, 20), heightsM);
            var scenarios = Enumerable.Range(0, scene.ScenarioCount);
            return heightsM.SelectMany((_, height) => scenarios.Select(scenario => result.LevelsAt(height, scenario, facade: false).Levels));
        }

        Assert.Equal([.. Heard(1.5), .. Heard(4.5)], Heard(1.5, 4.5));
    }

    [Fact]
    public void An_explanation_adds_up_to_the_predicted_level() => Assert.All(Towns.Take(4).Select(town => town.OnHills()), town =>
    {
        var points = town.Sites.SelectMany(town.Scene.Explain).ToList();
        double? Sum(int point, LevelIndex index) =>
            points[point].Where(part => part.Index == index)
                .Aggregate((double?)null, (sum, part) => SoundEnergy.SumDb(sum, part.LevelDb));

        var levels = town.Levels();

        Assert.Equal(levels.Select(level => level.RoadLa10?.Db),
            points.Select((_, i) => Sum(i, LevelIndex.La10)), Within(1e-9));
        Assert.Equal(levels.Select(level => level.Rail.Laeq18h?.Db),
            points.Select((_, i) => Sum(i, LevelIndex.Rail)), Within(1e-9));
        Assert.All(
            points.SelectMany(point => point),
            part => Assert.Equal(part.LevelDb, part.EmissionDb + part.Corrections.Sum(term => term.Db), 1e-9));
    });

    [Fact]
    public void The_vector_logarithm_and_power_are_as_close_as_they_claim() => Assert.All(Enumerable.Range(-700, 1100).Select(i => i / 10f), db =>
    {
        var energy = (float)Math.Pow(10, db / 10.0);
        Assert.Equal(db / 10.0, Floats.Lg<PortableFloats>(energy)[0], 2e-6);
        Assert.Equal(1, Floats.Energy<PortableFloats>(db)[0] / energy, 5e-6);
    });

    private static Func<double?, double?, bool> Within(double db) => (a, b) => a == b || (a - b is { } gap && Math.Abs(gap) <= db);

    private static void AssertAlike(Func<RandomTown, RandomTown> first, Func<RandomTown, RandomTown> second) => Assert.All(Towns, town =>
    {
        static IEnumerable<double?> Numbers(RandomTown town) =>
            town.Levels().SelectMany(level => new[] { level.RoadLa10?.Db, level.Rail.Laeq18h?.Db });
        Assert.Equal(Numbers(first(town)), Numbers(second(town)), Within(ToleranceDb));
    });
}
