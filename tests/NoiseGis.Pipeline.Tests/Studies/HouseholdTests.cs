using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Studies;

public sealed class HouseholdTests : IDisposable
{
    private const int Dm = 0, Ds = 1;
    private readonly SmallStudy study = new SmallStudy().Layer("roads", Road)
        .Layer("zones", "wkt,id,households", $"{Square(0, 0, 1000)},Z,90");

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_zone_is_spread_by_floor_area_before_the_study_area_is_cut()
    {
        // Floor areas are 100 x 1, 100 x 4 and 400 x 1 square metres.
        var homes = study.Layer("receptors", "wkt,id,height,use",
            $"{Square(10, 20, 10)},low,3,dwelling", $"{Square(50, 20, 10)},tall,12,dwelling", $"{Square(50, 800, 20)},far,3,dwelling",
            $"{Square(90, 20, 30)},shop,9,other").Receptors(out var warnings);
        Assert.Equal([10, 40, 40, 0], homes.Values.Select(home => Math.Round(home.Residents[Dm].Households, 9)));
        Assert.Equal(23.6, homes["low"].Residents[Dm].People, 9);
        Assert.Equal(["far"], warnings.Single(warning => warning.Code == "outside_study_area").Examples);
    }

    [Fact]
    public void Own_households_come_first_and_the_others_share_the_rest()
    {
        var homes = study.Layer("receptors", "x,y,id,households,population", "10,20,own,30,", "20,20,people,,23.6", "30,20,a,,", "40,20,b,,", "-50,20,zoneless,,")
            .Receptors(out var warnings);
        Assert.Equal([30, 10, 25, 25, 1], homes.Values.Select(home => Math.Round(home.Residents[Dm].Households, 9)));
        Assert.Equal(["zoneless"], warnings.Single(warning => warning.Code == "households_assumed").Examples);
    }

    [Fact]
    public void A_demolition_or_a_new_home_moves_no_household_next_door()
    {
        var homes = study.Layer("receptors", "x,y,id,present_dm,present_ds", "10,20,stays,1,1", "20,20,demolished,1,0", "30,20,new1,0,1", "40,20,new2,0,1")
            .Receptors(out var warnings);
        Assert.Equal([45, 45, 0, 0], homes.Values.Select(home => home.Residents[Dm].Households));
        Assert.Equal([45, 0, 45, 45], homes.Values.Select(home => home.Residents[Ds].Households));
        Assert.Contains(warnings, warning => warning.Code == "new_homes_estimated");
    }

    [Theory]
    [InlineData(96, "1,1", new[] { 45.0, 45, 6 }, false)]
    [InlineData(51, "1,0", new[] { 45.0, 0, 6 }, false)]
    [InlineData(80, "1,1", new[] { 45.0, 45, 0 }, true)]
    public void An_options_own_total_fills_the_new_homes_and_leaves_the_standing_ones(
        int total, string second, double[] expected, bool warns)
    {
        var homes = study.Layer("zones", "wkt,households,households_ds", $"{Square(0, 0, 1000)},90,{total}")
            .Layer("receptors", "x,y,present_dm,present_ds", "10,20,1,1", $"20,20,{second}", "30,20,0,1").Receptors(out var warnings);
        Assert.Equal(expected, homes.Values.Select(home => home.Residents[Ds].Households));
        Assert.Equal(warns, warnings.Any(warning => warning.Code == "zone_total_not_met"));
    }

    [Fact]
    public void Households_given_for_one_case_alone_are_refused() => Assert.Contains(
        "households is given for dm_2027 but not for ds_2027",
        study.Layer("receptors", "x,y,households_dm,households_ds", "10,20,40,").Problems().Single(), StringComparison.Ordinal);

    [Fact]
    public void Zones_that_overlap_are_reported_and_neighbours_are_not()
    {
        study.Layer("zones", "wkt,id", $"{Square(0, 0, 100)},a", $"{Square(1, 1, 100)},b", $"{Square(101, 0, 100)},next")
            .Layer("receptors", "x,y", "10,20").Receptors(out var warnings);
        Assert.Equal(["a", "b"], warnings.Single(warning => warning.Code == "zones_overlap").Examples);
    }

    [Fact]
    public void Households_with_no_dwelling_or_too_little_floor_are_reported()
    {
        study.Layer("zones", "wkt,id,households", $"{Square(0, 0, 100)},cramped,90", $"{Square(100, 0, 100)},empty,1234")
            .Layer("receptors", "wkt,height", $"{Square(10, 20, 10)},3").Receptors(out var warnings);
        Assert.Equal(["cramped"], warnings.Single(warning => warning.Code == "zone_floor_area_low").Examples);
        Assert.Contains(
            "1,234 households", warnings.Single(warning => warning.Code == "households_unplaced").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_zone_whose_households_grow_is_spread_again_for_each_year()
    {
        var home = study.Layer("zones", "wkt,households_2027,households_2042,population", $"{Square(0, 0, 1000)},10,20,30")
            .Layer("receptors", "x,y", "10,20", "20,20").Receptors(out _)["1"];
        Assert.Equal([(5, 15), (5, 15), (10, 15), (10, 15)], home.Residents.Select(residents => (residents.Households, residents.People)));
    }
}
