using NoiseGis.Pipeline.Tests.Homes;
using static NoiseGis.Pipeline.Tests.Shaping.ShapeStudy;

namespace NoiseGis.Pipeline.Tests.Shaping;

public sealed class LinkLevelTests
{
    /// <summary>
    /// From 20 m out and 1.5 m up, the edge of a deck 8 m high has δ = √(3.5² + 0.5²) + √(16.5² + 6.5²) - √(20² + 7²) =
    /// 0.080, which is -8.96 dB. Distance is -1.96 and view -0.06. From 12 m up there is only distance, -1.77.
    /// </summary>
    [Theory]
    [InlineData(1.5, 58.13)]
    [InlineData(12, 67.28)]
    public void A_deck_screens_those_beneath_it_however_its_level_is_given(double heightM, double db)
    {
        var assumed = At(20, heightM).Roads("height", $"{Flat},8").Once();
        SmallStudy[] ways =
        [
            At(20, heightM).Roads("height,structure", $"{Flat},8,bridge"),
            At(20, heightM).Roads("structure", $"{Along(0, 8)},viaduct").Set("roads.z=height"),
            At(20, heightM).On(90).Roads("structure", $"{Along(0, 98)},viaduct").Set("roads.z=altitude"),
            At(20, heightM).On(90).Roads("structure", $"{Along(0, 98 / 0.3048)},viaduct").Set("roads.z=altitude", "roads.z_unit=ft"),
        ];

        Assert.Equal(db, assumed.La10(), 0.05);
        Assert.True(assumed.Warns("viaduct_assumed"));
        Assert.All(ways.Select(way => way.Once()), run =>
        {
            Assert.Equal(assumed.La10(), run.La10(), 0.01);
            Assert.False(run.Warns("viaduct_assumed"));
        });
    }

    [Fact]
    public void A_viaduct_stays_where_it_is_when_a_cutting_is_dug_beneath_it()
    {
        var run = At(60, 12).Layer(
            "roads", "wkt,flow,speed,heavy_pct,height,present_dm", $"{Flat},10000,75,0,8,true",
            "\"LINESTRING(0 -200,0 30)\",0,75,0,-6,false").Once();

        Assert.Equal(run.La10(0), run.La10(), 0.02);
    }

    [Fact]
    public void A_bridge_that_is_cut_in_two_runs_straight_and_its_approaches_stay_level()
    {
        static double Valley(double x, double y) => 90 - Math.Clamp((60 - Math.Abs(x)) * 0.15, 0, 9) - (Math.Abs(x) < 55 ? 3 : 0);
        var run = At(30, 4, x: 70).Grid("source", Valley, cellM: 5).Roads(
            "structure", "\"LINESTRING(-1000 0,-60 0)\",", "\"LINESTRING(-60 0,0 0)\",bridge", "\"LINESTRING(60 0,0 0)\",bridge",
            "\"LINESTRING(60 0,1000 0)\",").Once();

        Assert.Equal(At(30, 4, x: 70).Roads("id", $"{Flat},a").Once().La10(), run.La10(), 0.03);
        Assert.False(run.Warns("gradient_implausible"));
    }

    [Fact]
    public void A_road_takes_no_gradient_from_the_end_of_the_cutting_that_it_joins()
    {
        RunResults Run(string gradient) => At(15, 4, x: 10).Roads(
            "height,gradient", "\"LINESTRING(-1000 0,0 0)\",-6,0", $"\"LINESTRING(0 0,1000 0)\",0,{gradient}").Once();

        Assert.Equal(Run("0").La10(), Run("").La10(), 0.02);
        Assert.False(Run("").Warns("gradient_implausible"));
    }

    /// <summary>A gradient of 5% adds 1.5 dB.</summary>
    [Theory]
    [InlineData("yes", 1, 1.5)]
    [InlineData("yes", -1, 0)]
    [InlineData("-1", 1, 0)]
    [InlineData("-1", -1, 1.5)]
    [InlineData("no", -1, 1.5)]
    [InlineData("reversible", -1, 1.5)]
    public void A_one_way_road_is_corrected_only_uphill(string oneway, int rise, double db)
    {
        SmallStudy Hill() => At(30, 4).Grid("source", (x, _) => 90 + 0.05 * rise * x);
        var level = Hill().Roads("gradient", $"{Flat},0").Once().La10();
        SmallStudy[] ways =
        [
            Hill().Roads("oneway", $"{Flat},{oneway}"),
            Hill().Roads("oneway,gradient", $"{Flat},{oneway},{5 * rise}"),
            Hill().Roads("oneway", $"{Line(-1000, 0, 90 - 50 * rise, 1000, 0, 90 + 50 * rise)},{oneway}").Set("roads.z=altitude"),
        ];

        Assert.All(ways, way => Assert.Equal(level + db, way.Once().La10(), 0.02));
    }

    /// <summary>The far track has the only trains, and is drawn in two parts.</summary>
    [Theory]
    [InlineData(30, "true", -1.5)]
    [InlineData(30, "false", 0)]
    [InlineData(-30, "true", 0)]
    public void Ballast_quietens_every_track_but_the_nearest(double y, string ballast, double db)
    {
        double[] Levels(string given) => [.. At(y, 4)
            .Layer("railways", "wkt,id,ballast,present_ds", $"\"LINESTRING(-1000 0,7 0)\",far,{given},true",
                $"\"LINESTRING(1000 0,7 0)\",on,{given},true", $"\"LINESTRING(-1000 4,1000 4)\",near,{given},false")
            .Layer("trains", "railway,vehicle_db,vehicles,speed,trains", "far,6,8,160,100", "on,6,8,160,100", "near,6,8,160,0")
            .Once().Receptors.SelectMany(home => new[] { 0, 1 }.Select(each => home.LevelsIn(each).Rail.Laeq18h!.Value.Db))];
        var (plain, levels) = (Levels("false"), Levels(ballast));

        Assert.Equal(plain[0] + db, levels[0], 0.02);
        Assert.Equal(plain[1], levels[1], 0.02);
    }

    [Theory]
    [InlineData(90.4, false)]
    [InlineData(84, true)]
    [InlineData(97, true)]
    public void Unused_Z_is_a_caution_only_where_it_lies_well_off_the_ground(double z, bool isCaution) =>
        Assert.Equal(isCaution, At(50, 4).On(90).Roads("id", $"{Along(0, z)},a").Once().CautionCodes().Contains("z_ignored"));

    [Theory]
    [InlineData(295, "altitude", "looks like feet")]
    [InlineData(6, "altitude", "roads.z = \"height\"")]
    [InlineData(84, "height", "roads.z = \"altitude\"")]
    [InlineData(0, "altitude", "only zeros")]
    public void Z_that_cannot_be_meant_is_refused_with_the_remedy(double z, string means, string remedy)
    {
        using var study = At(50, 4).On(90).Roads("id", $"{Along(0, z)},A14").Set($"roads.z={means}");

        Assert.Contains(remedy, Assert.Single(study.Problems()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("true", false)]
    [InlineData("false", true)]
    public void A_link_with_no_Z_lies_on_the_ground_which_is_a_caution_if_it_is_new(string exists, bool isCaution)
    {
        var run = At(50, 4).On(90).Roads("present_dm", $"{Along(0, 0)},{exists}", $"{Along(-150, 90)},true").Set("roads.z=altitude").Once();

        Assert.Equal(At(50, 4).Roads("id", $"{Flat},a", "\"LINESTRING(-1000 -150,1000 -150)\",b").Once().La10(), run.La10(), 0.02);
        Assert.Equal(isCaution, run.CautionCodes().Contains("level_implausible"));
    }

    [Fact]
    public void A_vertex_whose_Z_was_left_at_zero_takes_its_neighbours() => Assert.Equal(
        At(50, 4).On(90).Roads("id", $"{Along(0, 84)},a").Set("roads.z=altitude").Once().La10(),
        At(50, 4).On(90).Roads("id", $"{Line(-1000, 0, 84, 0, 0, 0, 1000, 0, 84)},a").Set("roads.z=altitude").Once().La10(),
        0.02);

    /// <summary>The new road is silent, and on the far side or square across. The old one is heard as before.</summary>
    [Theory]
    [InlineData("-1000 -12,1000 -12", 6, false)]
    [InlineData("-1000 -12,1000 -12", 6, true)]
    [InlineData("-1000 -12,1000 -12", -6, false)]
    [InlineData("-1000 -404,1000 404", -6, false)]
    [InlineData("550 -500,550 20", 6, false)]
    public void A_road_keeps_its_level_where_anothers_earthwork_reaches_it(string line, int heightM, bool hasZ)
    {
        var run = At(40, 1.5).On(90).Layer(
            "roads", "wkt,flow,speed,heavy_pct,height,structure,present_dm", $"{(hasZ ? Along(0, 90) : Flat)},10000,75,0,0,,true",
            $"\"LINESTRING({line})\",0,75,0,{heightM},earthwork,false").Set(hasZ ? "roads.z=altitude" : "roads.z_unit=m").Once();

        Assert.Equal(run.La10(0), run.La10(), 0.1);
        Assert.Equal(!hasZ, run.Warns("level_kept"));
    }

    [Fact]
    public void A_wide_road_on_a_cross_slope_is_not_inside_the_hill()
    {
        double Level(string z) => At(40, 1.5).Grid("source", (_, y) => 90 + 0.1 * y).Roads("width", $"{Along(0, 90)},22").Set(z).Once().La10();

        Assert.Equal(Level("roads.z_unit=m"), Level("roads.z=altitude"), 0.02);
    }

    [Theory]
    [InlineData("300 -100,300 100", "gradient_implausible")]
    [InlineData("-1000 -195,1000 -5", "level_implausible")]
    public void A_road_that_a_design_surface_puts_on_a_bank_is_a_caution_that_names_it(string line, string code)
    {
        var run = At(50, 4).On(90).Roads("id", $"\"LINESTRING({line})\",lane")
            .Layer("earthworks", "wkt", Along(-65, 90), Along(-50, 96), Along(-35, 90)).Once();

        Assert.Contains(run.Warnings, each => each is { IsCaution: true, Examples: ["lane"] } && each.Code == code);
    }

    [Fact]
    public void A_design_level_that_Do_Minimum_has_too_is_a_caution() => Assert.Contains("level_implausible", At(50, 4).On(90)
        .Roads("id", $"{Along(0, 84)},a").Set("roads.z=altitude")
        .Layer("earthworks", "wkt", Along(-20, 90), Along(-5, 84), Along(5, 84), Along(20, 90)).Once().CautionCodes());

    [Fact]
    public void A_height_that_differs_by_scenario_is_not_lost_to_Z()
    {
        double Level(string z) => At(50, 1.5).On(90).Roads("height_dm,height_ds", $"{Along(0, 90)},0,-6")
            .Layer("barriers", "wkt,height_dm,height_ds", $"{Along(25, 92)},2,6").Set($"roads.{z}", $"barriers.{z}").Once().La10();

        Assert.Equal(Level("z_unit=m"), Level("z=altitude"));
    }

    [Fact]
    public void Columns_of_these_names_that_mean_other_things_change_nothing()
    {
        var run = At(50, 4).Roads("structure,side_slope,oneway", $"{Flat},Road On Bridge,steep,B").Once();

        Assert.Equal(At(50, 4).Roads("id", $"{Flat},a").Once().La10(), run.La10());
        Assert.True(run.Warns("shape_unread"));
        Assert.DoesNotContain("shape_unread", run.CautionCodes());
    }
}
