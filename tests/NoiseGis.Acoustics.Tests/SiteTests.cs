using NoiseGis.Acoustics.Facades;
using static NoiseGis.Acoustics.Tests.Scenes;

namespace NoiseGis.Acoustics.Tests;

public sealed class SiteTests
{
    private static readonly ScenarioMask FirstOnly = new(1);
    private static readonly Building House = Block(-5, 20, 5, 30);

    [Fact]
    public void Points_stand_one_metre_out_and_at_most_ten_apart() => Assert.Equal(
        [new(4, -1), new(12, -1), new(20, -1), new(25, 5), new(20, 11), new(12, 11), new(4, 11), new PlanPoint(-1, 5)],
        WallPoints.Around(Box(0, 0, 24, 10)).Select(point => new PlanPoint(Math.Round(point.X, 6), Math.Round(point.Y, 6))));

    [Fact]
    public void A_round_building_is_one_wall()
    {
        PlanPoint[] ring = [.. Enumerable.Range(0, 73)
            .Select(i => new PlanPoint(10 * Math.Cos(i % 72 * Math.PI / 36), 10 * Math.Sin(i % 72 * Math.PI / 36)))];

        Assert.Equal(7, WallPoints.Around([ring]).Count);
    }

    [Theory]
    [InlineData(8, 4)]
    [InlineData(4, 3)]
    [InlineData(2, 1.5)]
    public void A_building_takes_its_loudest_facade_below_its_roof(double roofM, double pointM)
    {
        var house = House with { HeightM = roofM };

        var levels = Street(house).At(SiteOf(house));

        Assert.Equal(72.12 - 10 * Math.Log10(double.Hypot(19, pointM - 0.5) / 13.5) + 2.5, levels.La10(), 0.02);
        Assert.Equal((4, SiteNotes.None, "road"), (levels.Points, levels.Notes, levels.Scenarios[0][0].DominantLink));
    }

    [Fact]
    public void A_party_wall_gets_a_point_only_where_the_neighbour_is_demolished()
    {
        var neighbour = Block(-5, 10, 5, 20);

        var demolished = Street(House, neighbour with { Present = FirstOnly }).At(SiteOf(House));
        var standing = Street(House, neighbour).At(SiteOf(House));

        Assert.Equal(3, standing.Points);
        Assert.Equal(standing.La10(0), demolished.La10(0));
        Assert.Equal(Street(House).At(SiteOf(House)).La10(), demolished.La10(1));
        Assert.True(demolished.La10(1) > demolished.La10(0) + 2);
    }

    [Fact]
    public void An_address_point_takes_the_level_of_its_building_while_that_stands()
    {
        var address = new PointSite(new PlanPoint(1, 26), 4, true, true);

        var levels = Street(House with { Present = FirstOnly }).At(address);

        Assert.Equal(Street(House).At(SiteOf(House)).La10(), levels.La10(0));
        Assert.Equal(Street().At(address).La10(), levels.La10(1));
        Assert.Equal(SiteNotes.InsideBuilding, levels.Notes);
    }

    [Fact]
    public void Another_point_has_no_level_inside_a_building_but_has_one_above_its_roof()
    {
        var inside = Street(House).At(FreeField(0, 25, 1.5));

        Assert.Equal((SiteNotes.InsideBuilding, null), (inside.Notes, inside.In(0).RoadLa10));
        Assert.NotNull(Street(House).At(25, 12).RoadLa10);
    }

    [Fact]
    public void A_building_with_no_free_wall_takes_the_level_of_the_block_around_it()
    {
        var (inner, outer) = (Block(-8, 17, 8, 33), Block(-12, 13, 12, 37));
        var scene = Street(House, inner, outer);

        var levels = scene.At(SiteOf(House));

        Assert.Equal(SiteNotes.NoFreeWall, levels.Notes);
        Assert.Equal(scene.At(SiteOf(outer)).La10(), levels.La10());
    }

    [Fact]
    public void A_building_deep_inside_a_vast_one_takes_the_level_on_the_roof()
    {
        var house = Block(-5, 195, 5, 205);
        var scene = Street(house, Block(-190, 10, 190, 390, 12));

        var levels = scene.At(SiteOf(house));

        Assert.Equal(SiteNotes.NoFreeWall, levels.Notes);
        Assert.Equal(scene.La10(200, 13.5) + 2.5, levels.La10(), 1e-9);
    }

    [Fact]
    public void A_footprint_drawn_twice_keeps_its_walls_and_its_level() =>
        Assert.Equal(Street(House).At(SiteOf(House)).La10(), Street(House, House with { Id = "twin" }).At(SiteOf(House)).La10());

    [Fact]
    public void A_courtyard_has_its_own_points_and_is_screened_by_its_building()
    {
        var building = Block(-15, 20, 15, 50) with { Rings = [Box(-15, 20, 15, 50)[0], [.. Box(-5, 30, 5, 40)[0].Reverse()]] };
        var scene = Street(building);

        Assert.Equal(16, scene.At(SiteOf(building)).Points);
        Assert.True(scene.La10(35, 4) < Street().La10(35, 4) - 15);
    }

    [Fact]
    public void A_site_with_no_source_in_range_has_no_level() =>
        Assert.Equal(default, (Street() with { Settings = new PredictionSettings() }).At(2001, 4));

    [Fact]
    public void A_cancelled_prediction_stops() => Assert.ThrowsAny<OperationCanceledException>(() =>
    {
        using var cancel = new CancellationTokenSource();
        new Predictor(Street(House)).Predict([.. Enumerable.Repeat(SiteOf(House), 100)], 2, _ => cancel.Cancel(), cancel.Token);
    });

    private static Scene Street(params Building[] buildings) => new(2, Hard) { Roads = [RoadOf(Busy, Busy)], Buildings = buildings };
}
