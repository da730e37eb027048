using NoiseGis.Testing.Reference;
using static NoiseGis.Acoustics.Tests.Scenes;

namespace NoiseGis.Acoustics.Tests;

/// <summary>Sources so far off that neighbouring points share their tracing.</summary>
public sealed class DistantTests
{
    private static readonly Scene Town = MotorwayTown.Of(seed: 2);
    private static readonly PointSite[] Sites = RealTowns.FacadeSample(Town, 40, seed: 2, upperFloors: true);

    /// <summary>72.12 dB at 13.5 m, less distance, less the part of the road that lies beyond the radius.</summary>
    [Theory]
    [InlineData(150)]
    [InlineData(215)]
    [InlineData(610)]
    [InlineData(1400)]
    [InlineData(1990)]
    public void An_open_road_is_heard_out_to_the_radius_and_no_further(double distanceM)
    {
        var scene = new Scene(1, Hard with { SearchRadiusM = 2000 }) { Roads = [RoadOf(Busy)] };

        var view = Math.Acos(distanceM / 2000) / (Math.PI / 2);

        Assert.Equal(72.12 + 10 * Math.Log10(13.5 / distanceM * view), scene.La10(distanceM, 0.5), 0.02);
    }

    [Fact]
    public void A_level_is_the_same_to_the_bit_whatever_else_is_calculated_and_however()
    {
        var together = LevelsOf(Town, Sites, 0);

        Assert.Equal(together, Sites.Select(site => Town.At(site).In(0)));
        Assert.Equal(together, new Predictor(Town, portable: true).Predict(Sites, 2, null, default).Select(site => site.In(0)));
    }

    [Fact]
    public void A_rival_that_closes_roads_builds_others_and_demolishes_homes_moves_no_bit()
    {
        var (others, rival) = (ScenarioMask.First(2), default(ScenarioMask).With(2));
        RoadConditions? InRival(RoadLink road, int i) => (i % 3) switch { 0 => null, 1 => Busy, _ => road.Scenarios[0] };
        var withRival = Town with
        {
            ScenarioCount = 3,
            Roads =
            [
                .. Town.Roads.Select((road, i) => road with { Scenarios = [.. road.Scenarios, InRival(road, i)] }),
                RoadOf(null, null, Busy) with { Lines = Line(-900, 0, 900, 1800), WidthM = 40 },
            ],
            Buildings =
            [
                .. Town.Buildings.Select((each, i) => i % 7 == 0 ? each with { Present = others } : each),
                Block(-300, 895, 300, 905, 40) with { Present = rival },
            ],
            Barriers = [.. Town.Barriers, Wall(-100, 5, 900) with { Present = rival }],
        };

        Assert.Equal(LevelsOf(Town, Sites, 0), LevelsOf(withRival, Sites, 0));
        Assert.Equal(LevelsOf(Town, Sites, 1), LevelsOf(withRival, Sites, 1));
    }

    [Fact]
    public void A_remote_building_screens_only_while_it_stands_and_is_named()
    {
        var parts = Enumerable.Range(-60, 120)
            .Select(i => Block(50 * i, 30, 50 * i + 50, 60, 12) with { Id = "shed", Present = new ScenarioMask(1) });
        var village = Enumerable.Range(0, 500).Select(i => Block(i % 25 * 9 - 110, 920 + i / 25 * 9, i % 25 * 9 - 105, 925 + i / 25 * 9));
        var quiet = new RoadConditions(new Traffic(8000, 75, 0));
        var scene = new Scene(2, Hard with { SearchRadiusM = 2000 }) { Roads = [RoadOf(quiet, quiet)], Buildings = [.. parts, .. village] };
        var home = FreeField(0, 900, 4);

        var levels = scene.At(home);

        Assert.Equal(new ReferenceIntegrator(scene).At(home.Position, 4).RoadDb, levels.La10(0), 0.1);
        Assert.Equal((scene with { Buildings = [] }).La10(900, 4), levels.La10(1), 1e-9);
        Assert.Equal("shed", scene.Explain(home)[0][0].Screens[0].Id);
    }

    [Theory]
    [InlineData(20, false)]
    [InlineData(650, true)]
    public void Terrain_is_missed_only_where_much_of_the_sound_comes_from_beyond_it(double distanceM, bool missed)
    {
        var scene = new Scene(1, Hard with { SearchRadiusM = 2000 }, Land((_, _) => 0)) { Roads = [RoadOf(Busy)] };

        Assert.Equal(missed, scene.At(FreeField(0, distanceM, 4)).Notes.HasFlag(SiteNotes.TerrainMissing));
    }

    [Fact]
    public void No_level_is_below_nothing()
    {
        var scene = new Scene(1, new PredictionSettings())
        {
            Roads = [RoadOf(new RoadConditions(new Traffic(5, 30, 0))) with { Lines = Line(0, 0, 10, 0) }],
        };

        var levels = scene.At(1500, 4);

        Assert.Equal((0, 0, 0), (levels.RoadLa10!.Value.Db, levels.Total!.Value.Db, levels.Road.Lnight!.Value.Db));
    }

    private static Levels[] LevelsOf(Scene scene, Site[] sites, int scenario) =>
        [.. new Predictor(scene).Predict(sites, 1, null, default).Select(site => site.In(scenario))];
}
