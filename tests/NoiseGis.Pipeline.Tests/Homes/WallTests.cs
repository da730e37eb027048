using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>At which walls a home is assessed.</summary>
public sealed class WallTests : IDisposable
{
    private readonly SmallStudy study = new SmallStudy().Layer("roads", Road);

    public void Dispose() => study.Dispose();

    [Fact]
    public void Twelve_households_at_five_points_are_six_at_each_of_the_two_loudest()
    {
        var home = study.Layer("receptors", "wkt,households", $"{Square(0, 20, 9)},12").Run().Receptors.Single();
        double[] levels = [55, 70, 50, 65, 60];
        Receiver[] points =
            [.. levels.Select(db => new Receiver(new(new(db, 0), 4), Levels.Of(Mode.Road, ModeLevels.From(Mode.Road, new(db)))))];

        var groups = home.Spreading.Groups(home with { Receivers = [points, points, points, points] }, 0);

        Assert.Equal([(6, 70), (6, 65)], groups.Select(group => (12 * group.Share, group.Levels.Total!.Value.Db)));
    }

    [Fact]
    public void A_building_that_gains_households_with_the_scheme_has_one_rule_in_both_cases()
    {
        var home = study.Layer("receptors", "wkt,households_dm,households_ds", $"{Square(0, 20, 9)},1,4").Run().Receptors.Single();

        Assert.Equal([0.5, 0.5], home.Shares(0).Where(share => share > 0));
        Assert.Equal(home.Shares(0), home.Shares(1));
    }

    [Fact]
    public void Addresses_in_a_merged_terrace_hear_what_its_houses_do()
    {
        var (merged, houses) = (Case("address-in-merged-terrace"), Twin("address-in-merged-terrace"));

        Assert.Equal(La10(houses), La10(merged), (a, b) => Math.Abs(a - b) < 0.11);
        Assert.Equal(-23_491.69, merged.Pv(), 0.01);
    }

    [Theory]
    [InlineData(2, 27)]
    [InlineData(45, 21)]
    [InlineData(45, 27.9)]
    public void An_address_anywhere_in_a_terrace_along_the_road_takes_the_front_wall(double x, double y)
    {
        study.Layer("receptors", "x,y", FormattableString.Invariant($"{x},{y}")).Layer("buildings", "wkt", Box(0, 20, 90, 28));

        Assert.Equal(0, study.Run().Receptors.Single().Loudest(0).Place!.Value.Position.DistanceTo(new(x, 19)), 1e-9);
    }

    [Theory]
    [InlineData("0 20,8 20,8 42,0 42,0 20", "4,33")]
    [InlineData("-40 20,40 20,40 28,6 28,6 33,2 33,2 28,-40 28,-40 20", "4,31")]
    public void An_address_deep_in_a_house_or_in_its_rear_extension_still_has_the_front(string corners, string at)
    {
        study.Layer("receptors", "x,y", at).Layer("buildings", "wkt", $"\"POLYGON(({corners}))\"");

        Assert.Equal(19, study.Run().Receptors.Single().Loudest(0).Place!.Value.Position.Y, 1e-9);
    }

    [Theory]
    [InlineData("28.1,", true)]
    [InlineData("28.1,4", false)]
    [InlineData("29,", false)]
    public void A_point_that_may_have_slipped_out_of_its_building_is_a_caution(string yAndHeight, bool raised)
    {
        study.Layer("receptors", "x,y,height", $"4,{yAndHeight}").Layer("buildings", "wkt", Box(0, 20, 8, 28));

        Assert.Equal(raised, study.Run().CautionCodes().Contains("point_beside_wall"));
    }

    [Fact]
    public void A_porch_with_no_height_across_the_whole_front_is_part_of_the_house()
    {
        var houses = Enumerable.Range(0, 3).Select(i => Box(6 * i, 20, 6 * i + 6, 28));

        var levels = La10(study.Layer("receptors", ["wkt", .. houses]).Layer("buildings", "wkt", Box(6, 18, 12, 20)).Run());

        // 17.5 m from the source line and 3.5 m above it: 69.1 - 10 lg(17.85 / 13.5) + 2.5.
        Assert.Equal(70.35, levels[1], 0.1);
    }

    [Fact]
    public void An_address_in_the_back_wing_of_a_courtyard_block_does_not_take_the_street_front()
    {
        const string Block = "\"POLYGON((0 20,60 20,60 80,0 80,0 20),(10 30,10 70,50 70,50 30,10 30))\"";

        var home = study.Layer("receptors", "x,y", "30,74").Layer("buildings", "wkt", Block).Run().Receptors.Single();

        Assert.Equal([69, 81], home.Receivers[0].Select(each => Math.Round(each.Place!.Value.Position.Y, 6)));
    }

    [Fact]
    public void The_wall_above_a_porch_is_free()
    {
        var porched = Case("porch-hides-facade");

        Assert.Equal([72.7, 72.7, 72.7], La10(porched));
        Assert.Equal(Twin("porch-hides-facade").Pv(), porched.Pv());
    }

    [Theory]
    [InlineData("", 8)]
    [InlineData("2.5", 3)]
    public void The_wall_beside_a_porch_is_free_where_that_is_as_high_as_the_window(string porchM, double houseM)
    {
        var houses = Enumerable.Range(0, 3).Select(i => FormattableString.Invariant($"{Box(6 * i, 20, 6 * i + 6, 28)},{houseM}"));
        var open = La10(study.Layer("receptors", ["wkt,height", .. houses]).Run())[1];

        var porched = La10(study.Layer("buildings", "wkt,height", $"{Box(8, 18.5, 10, 20)},{porchM}").Run())[1];

        // The porch hides under half of the view, which is at most 3 dB.
        Assert.InRange(porched, open - 3, open);
    }

    [Fact]
    public void A_tower_on_a_podium_has_its_households_on_the_floors_above_it()
    {
        study.Layer("receptors", "wkt,height,households", $"{Square(0, 30, 15)},18,40").Layer("buildings", "wkt,height", $"{Square(-10, 20, 35)},6");

        var home = study.Run().Receptors.Single();

        Assert.Equal([2, 3, 4, 5], home.Receivers[0].Select(each => each.Place!.Value.Floor).Distinct());
        Assert.Equal(1, home.Shares(0).Sum(), 1e-12);
    }

    [Fact]
    public void An_option_is_judged_at_the_wall_that_it_changes_whatever_its_rivals_do()
    {
        const string Name = "option-moves-another-options-facade";

        var both = Case(Name);

        Assert.Equal((Case(Name, "scheme.options=['a']").Pv(), Case(Name, "scheme.options=['b']").Pv()), (both.Pv(0), both.Pv(1)));
        Assert.Equal(100_745, Case(Name, "acoustics.households_at=loudest", "acoustics.search_radius=600").Pv(), 1.0);
    }

    [Fact]
    public void So_is_a_school_and_a_count_against_criteria()
    {
        const string Name = "option-moves-another-options-facade";
        string[] settings = ["receptors.defaults.use=school", "criteria.day=55"];

        var (both, alone) = (Case(Name, settings), Case(Name, [.. settings, "scheme.options=['b']"]));

        Assert.Equal(alone.Appraisal.Sensitive[0].ChangeDb, both.Appraisal.Sensitive[1].ChangeDb);
        Assert.Equal(alone.PeriodCounts[1].GreatestChangeDb, both.PeriodCounts[2].GreatestChangeDb);
    }

    [Theory]
    [InlineData("0,20000,10000,10000", 31)]
    [InlineData("0,0,10000,16000", 19)]
    public void The_point_of_greatest_change_serves_both_cases_and_is_the_loudest_of_equals(string flows, double y)
    {
        var (bypass, street) = (flows.Split(',')[..2], flows.Split(',')[2..]);
        study.Set("acoustics.facade=greatest_change").Layer("receptors", "wkt", Square(-5, 20, 10)).Layer(
            "roads",
            "wkt,flow_dm,flow_ds,speed,heavy_pct",
            $"\"LINESTRING(-1000 130,1000 130)\",{string.Join(',', bypass)},75,0",
            $"\"LINESTRING(-1000 0,1000 0)\",{string.Join(',', street)},75,0");

        var home = study.Run().Receptors.Single();

        Assert.Equal((y, y), (home.Loudest(0).Place!.Value.Position.Y, home.Loudest(1).Place!.Value.Position.Y));
        Assert.Equal(home.Loudest(0).Levels, home.LevelsIn(0));
    }

    [Fact]
    public void Homes_at_the_edge_of_the_study_hear_a_new_motorway_and_are_shown_as_louder()
    {
        const string Name = "search-radius-cuts-study-edge";

        var (standard, wide) = (Case(Name), Case(Name, "acoustics.search_radius=5000"));

        // At 590 m, a 2 km radius loses at most 10 lg(acos(0.295) / 90°) = 0.9 dB of the 62.7.
        Assert.Equal(62.7, Decibels.Round(wide.Receptors.Last().LevelsIn(1).Total!.Value.Db));
        Assert.InRange(standard.Receptors.Last().LevelsIn(1).Total!.Value.Db, 61.8, 62.7);
        Assert.Equal(-2_036_814, wide.Pv(), 1.0);
        Assert.All(standard.Appraisal.Dwellings, dwelling => Assert.True(dwelling.Outcome.ChangeDb > 1));
    }

    [Theory]
    [InlineData(100, 2000)]
    [InlineData(1500, 2900)]
    [InlineData(50_000, 10_000)]
    public void The_default_radius_follows_the_study_distance(double studyM, double radiusM)
    {
        study.Layer("receptors", "x,y", "0,30").Set(FormattableString.Invariant($"appraisal.study_distance={studyM}"));

        Assert.Equal(radiusM, study.Run().Project.Acoustics.Prediction.SearchRadiusM);
    }
}
