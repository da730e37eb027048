using static NoiseGis.Acoustics.Tests.Scenes;

namespace NoiseGis.Acoustics.Tests;

public sealed class PropagationTests
{
    private static readonly Scene Open = new(1, Hard) { Roads = [RoadOf(Busy)] };
    private static readonly Scene Within600 = Open with { Settings = Hard with { SearchRadiusM = 600 } };

    /// <summary>θ = atan(300/7.5) - atan(50/7.5) = 7.10°, at the floor of 7.5 m.</summary>
    [Fact]
    public void A_road_seen_end_on_is_heard() =>
        Assert.Equal(72.12 + 2.55 - 14.04, (Open with { Roads = [RoadOf(Busy) with { Lines = Line(50, 0, 300, 0) }] }).La10(0, 0.5), 0.02);

    [Fact]
    public void The_source_line_of_a_wide_road_lies_towards_the_receptor_on_either_side()
    {
        var wide = Open with { Roads = [RoadOf(Busy) with { WidthM = 27 }] };

        Assert.Equal(Open.La10(30, 4), wide.La10(40, 4), 1e-4);
        Assert.Equal(Open.La10(30, 4), wide.La10(-40, 4), 1e-4);
    }

    [Fact]
    public void The_search_radius_cuts_the_source() =>
        Assert.Equal(10 * Math.Log10(120 / 180.0), Within600.La10(300, 4) - Open.La10(300, 4), 0.01);

    /// <summary>The lines over the roof edges cross 10.38 m up and 13.66 m from the receptor, so δ = 4.41.</summary>
    [Fact]
    public void A_building_is_one_edge_where_the_lines_over_its_roof_cross() =>
        Assert.Equal(-22.11, (Open with { Buildings = [Block(-Endless, 20, Endless, 30)] }).La10(40, 1.5) - Open.La10(40, 1.5), 0.05);

    /// <summary>δ is 0.711 and 0.181: -14.24 and -10.54 dB. With J = (25/40)^0.25 they combine to -15.34.</summary>
    [Fact]
    public void Two_barriers_combine_and_a_weaker_third_adds_nothing()
    {
        var two = Open with { Barriers = [Wall(5, 3.2, Endless), Wall(30, 2.9, Endless)] };

        Assert.Equal(-15.34, two.La10(40, 1.5) - Open.La10(40, 1.5), 0.05);
        Assert.Equal(two.La10(40, 1.5), (two with { Barriers = [.. two.Barriers, Wall(20, 1.5)] }).La10(40, 1.5), 1e-6);
    }

    [Fact]
    public void Ground_and_screening_never_both_apply()
    {
        var soft = Within600 with { Settings = Within600.Settings with { AbsorbentShare = 1 } };

        Assert.Equal((Within600 with { Barriers = [Wall(5, 4)] }).La10(200, 1.5),
            (soft with { Barriers = [Wall(5, 4)] }).La10(200, 1.5), 1e-4);
        Assert.Equal(soft.La10(200, 1.5), (soft with { Barriers = [Wall(5, 0.6)] }).La10(200, 1.5), 1e-4);
    }

    [Theory]
    [InlineData(-1, 1.5, false, 1.5)]
    [InlineData(-1, 1.4, false, 0)]
    [InlineData(-1, 3, true, 0)]
    [InlineData(-51, 3, false, 0)]
    public void A_hard_wall_close_behind_the_road_reflects(double y, double heightM, bool absorbent, double db)
    {
        var backed = Within600 with
        {
            Settings = Within600.Settings with { Reflections = true },
            Barriers = [Wall(y, heightM) with { Absorbent = absorbent }],
        };

        Assert.Equal(db, backed.La10(20, 4) - Within600.La10(20, 4), 1e-4);
    }

    [Fact]
    public void A_barrier_screens_and_reflects_only_in_its_own_scenarios()
    {
        var settings = Hard with { Reflections = true };
        NoiseBarrier[] walls = [Wall(5, 3), Wall(-5, 3)];
        var both = new Scene(2, settings)
        {
            Roads = [RoadOf(Busy, Busy)],
            Barriers = [.. walls.Select(wall => wall with { Present = new(2) })],
        };

        var levels = both.At(FreeField(0, 40, 4));

        Assert.Equal(Open.La10(40, 4), levels.La10(0));
        Assert.Equal((Open with { Settings = settings, Barriers = walls }).La10(40, 4), levels.La10(1));
    }

    /// <summary>Grass covers 70% of every path, less a later hard strip of 20%. The receptor stands on the grass's border.</summary>
    [Fact]
    public void Ground_patches_give_the_share_along_the_path_and_the_later_one_holds()
    {
        GroundPatch grass = new(Box(-900, 30, 900, 100), 1, ScenarioMask.All), yard = new(Box(-900, 50, 900, 70), 0, ScenarioMask.All);
        double Uniform(double share) => (Within600 with { Settings = Within600.Settings with { AbsorbentShare = share } }).La10(100, 1.5);

        Assert.Equal(Uniform(0.5), (Within600 with { Ground = [grass, yard] }).La10(100, 1.5), 1e-4);
        Assert.Equal(Uniform(0.75), (Within600 with { Ground = [yard, grass] }).La10(100, 1.5), 1e-4);
    }

    [Fact]
    public void An_elevated_road_sounds_over_a_barrier()
    {
        var viaduct = Open with { Roads = [RoadOf(Busy) with { HeightM = 9.5 }], Barriers = [Wall(5, 3)] };

        Assert.Equal(72.12 - 10 * Math.Log10(double.Hypot(40, 2) / 13.5), viaduct.La10(40, 12), 0.02);
    }

    [Fact]
    public void Level_terrain_changes_nothing_however_high()
    {
        var town = Within600 with { Buildings = [Block(-20, 15, 20, 25)], Settings = Within600.Settings with { AbsorbentShare = 1 } };

        Assert.Equal(town.La10(40, 4), (town with { Terrain = Land((_, _) => 250) }).La10(40, 4), 1e-4);
    }

    [Fact]
    public void An_even_slope_raises_the_receptor_and_screens_nothing() =>
        Assert.Equal(Within600.La10(40, 1.5 + 8), (Within600 with { Terrain = Land((_, y) => 0.2 * y) }).La10(40, 1.5), 1e-3);

    [Fact]
    public void A_ridge_screens_as_a_barrier_on_its_crest_would()
    {
        var ridge = Within600 with { Terrain = Land((_, y) => y == 20 ? 3 : 0) };

        Assert.Equal((Within600 with { Barriers = [Wall(20, 3)] }).La10(40, 1.5), ridge.La10(40, 1.5), 0.01);
        Assert.Equal(ScreenKind.Terrain,
            Assert.Single(ridge.Explain(FreeField(0, 40, 1.5))[0][0].Screens).Kind);
    }

    /// <summary>The valley's mean depth is 2 m, so H rises from 1 to 3: 5.2 lg(16.5/4.5) = 2.93.</summary>
    [Fact]
    public void A_valley_lifts_the_ray_off_soft_ground()
    {
        var soft = Within600 with { Settings = Within600.Settings with { AbsorbentShare = 1 } };

        Assert.Equal(2.93,
            (soft with { Terrain = Land((_, y) => Math.Min(0, Math.Abs(y - 50) * 0.08 - 4)) }).La10(100, 1.5) - soft.La10(100, 1.5), 0.02);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_road_with_no_gradient_of_its_own_takes_the_terrain_s(bool estimatedSpeeds)
    {
        var hill = Within600 with
        {
            Terrain = Land((x, _) =>
            0.05 * x),
            Settings = Within600.Settings with { EstimatedSpeeds = estimatedSpeeds }
        };
        double Given(double percent) => (hill with { Roads = [RoadOf(Busy with { GradientPercent = percent })] }).La10(40, 4);

        Assert.Equal(Given(5), hill.La10(40, 4), 0.01);
        Assert.True(Given(5) > Given(0) + 1);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(20)]
    [InlineData(0)]
    public void Missing_terrain_is_flagged_and_never_read_as_sea_level(double holeY)
    {
        var levels = (Within600 with { Terrain = Land((_, y) => y == holeY ? double.NaN : 100) }).At(FreeField(0, 40, 4));

        Assert.Equal(SiteNotes.TerrainMissing, levels.Notes);
        Assert.Equal(Within600.La10(40, 4), levels.La10(), 1e-4);
    }

    [Fact]
    public void Only_paths_that_leave_the_grid_are_flagged()
    {
        Assert.Equal(SiteNotes.None, (Within600 with { Terrain = Land((_, _) => 100) }).At(FreeField(0, 40, 4)).Notes);
        Assert.Equal(SiteNotes.TerrainMissing,
            (Within600 with { Terrain = Land((_, _) => 100, halfWidthM: 200) }).At(FreeField(0, 40, 4)).Notes);
    }

    /// <summary>
    /// The lane is 30 m from a receptor 1.5 m up, with the barrier 5 m from the lane. δ is 0.6185 for tyres and 0.2652 for
    /// engines. Exhausts see over the barrier, with δ = 0.0074.
    /// </summary>
    [Fact]
    public void A_three_metre_barrier_screens_exhausts_less_than_tyres()
    {
        var trucks = new RoadConditions { Day = new Traffic(15 * 400, 100, 100), SurfaceDb = 3 };
        var scene = new Scene(1, Hard with { Lanes = LaneSources.Standard })
        {
            Roads = [RoadOf(trucks) with { Lanes = 1 }],
            Barriers = [Wall(5, 3, Endless)],
        };

        var parts = scene.Explain(FreeField(0, 30, 1.5))[0];

        Assert.Equal([0.5, 1.5, 3.6], parts.Select(part => part.SourceHeightM));
        Assert.Equal([-13.79, -11.43, -3.72], parts.Select(part => part.Correction("screening")), (a, b) => Math.Abs(a - b) < 0.02);

        // 42.2 + 10 lg 400 + 33 lg 145 + 10 lg 6 - 68.8 = 78.53, split by height, with the surface on the tyres alone.
        Assert.Equal([78.53, 74.93, 66.93], parts.Select(part => part.EmissionDb), (a, b) => Math.Abs(a - b) < 0.01);
        Assert.Equal(68.64 - 3.47 - 3, scene.At(30, 1.5).RoadDay!.Value.Db, 0.03);
    }

    [Fact]
    public void Lanes_share_the_traffic_and_the_night_has_nine_hours_and_its_own_offset()
    {
        var cars = new RoadConditions { Day = new Traffic(15_000, 75, 0), Night = new Traffic(9000, 75, 0), NightOffsetDb = -2 };
        var scene = new Scene(1, Hard with { Lanes = LaneSources.Standard }) { Roads = [RoadOf(cars) with { Lanes = 2, WidthM = 20 }] };

        var levels = scene.At(15, 0.5);

        Assert.Equal(72.21 + 10 * Math.Log10((13.5 / 10 + 13.5 / 20) / 2) - 3, levels.RoadDay!.Value.Db, 0.02);
        Assert.Equal(levels.RoadDay.Value.Db - 2, levels.RoadNight!.Value.Db, 1e-6);
    }
}
