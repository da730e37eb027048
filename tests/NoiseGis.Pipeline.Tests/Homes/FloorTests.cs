using static System.FormattableString;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>At which heights a home is assessed.</summary>
public sealed class FloorTests : IDisposable
{
    private const string Tower = "\"POLYGON((-10 30,10 30,10 45,-10 45,-10 30))\"";

    private readonly SmallStudy study = new SmallStudy().Layer("roads", Road)
        .Layer("barriers", "wkt,height_dm,height_ds", "\"LINESTRING(-1000 8,1000 8)\",0,3");

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_tower_behind_a_barrier_is_worth_what_its_flats_are_floor_by_floor()
    {
        const string Name = "tower-valued-at-first-floor";

        var (tower, flats) = (Case(Name), Case(Name, $"receptors.source={PathOf(Name, "flats.csv")}"));

        // The flats all face the road, where a third of the tower's households are at its ends.
        Assert.Equal(1, tower.Pv() / flats.Pv(), 0.05);
        Assert.InRange(tower.Appraisal.Options[0].Above68.DoSomething, 80, 120);
        Assert.Equal(2_266_766, Case(Name, "acoustics.households_at=loudest", "acoustics.search_radius=600").Pv(), 1.0);
    }

    [Theory]
    [InlineData("height", "10", new[] { 4.0 })]
    [InlineData("height", "10.5", new[] { 1.5, 4.5, 7.5, 9.5 })]
    [InlineData("storeys", "5", new[] { 1.5, 4.5, 7.5, 10.5, 13.5 })]
    [InlineData("height,storeys", "20,4", new[] { 1.5, 4.5, 7.5, 10.5 })]
    [InlineData("height,storeys", "9,4", new[] { 1.5, 4.5, 7.5, 8 })]
    [InlineData("height,storeys", "20,3", new[] { 4.0 })]
    [InlineData("height,floor", "30,6", new[] { 19.5 })]
    [InlineData("height,floor", "12,4", new[] { 1.5, 4.5, 7.5, 10.5 })]
    [InlineData("floor", "85", new[] { 4.0 })]
    public void An_outline_has_the_floors_that_its_storeys_or_height_give(string columns, string values, double[] heightsM)
    {
        var home = study.Layer("receptors", $"wkt,households,{columns}", $"{Tower},12,{values}").Run().Receptors.Single();

        var floors = home.Receivers[0].Zip(home.Shares(0))
            .GroupBy(each => each.First.Place!.Value.HeightM, each => each.Second).ToList();

        Assert.Equal(heightsM, floors.Select(floor => floor.Key));
        Assert.All(floors, floor => Assert.Equal(1.0 / heightsM.Length, floor.Sum(), 1e-12));
    }

    [Fact]
    public void Households_keep_their_floor_so_that_only_the_screened_ones_gain()
    {
        var option = study.Layer("receptors", "wkt,households,height", $"{Tower},150,45").Run().Appraisal.Options[0];

        // The line from the source over the barrier reaches the front wall 9.6 m up, and Chart 9 tails off above that.
        Assert.Equal(0, option.Day.Increased);
        Assert.InRange(option.Day.Decreased, 40, 70);
    }

    [Fact]
    public void A_tall_house_is_at_its_loudest_point_on_any_floor()
    {
        var home = study.Layer("receptors", "wkt,households,storeys", $"{Tower},1,5").Run().Receptors.Single();

        Assert.Equal((0, 4), (home.Loudest(0).Place!.Value.Floor, home.Loudest(1).Place!.Value.Floor));
        Assert.Equal(1, home.Shares(1).Max());
    }

    [Fact]
    public void A_flats_own_height_raises_a_building_whose_height_was_only_assumed()
    {
        var levels = La10(Case("flat-height-clamped"));

        Assert.Equal(La10(Twin("flat-height-clamped")), levels);
        Assert.Equal([60.4, 64.7, 71.3, 71.5], La10(Case("flat-height-clamped", "acoustics.search_radius=600")));
    }

    [Fact]
    public void A_flats_floor_does_the_same_but_a_given_roof_stands_and_is_a_caution()
    {
        study.Layer("receptors", "x,y,floor", "0,35,9", "0,35,-1").Layer("buildings", "wkt", Tower);
        Assert.Equal([28.5, 1.5], study.Run().Receptors.Select(home => home.Loudest(0).Place!.Value.HeightM));

        var run = study.Layer("buildings", "wkt,height", $"{Tower},12").Run();

        Assert.Equal(11, run.Receptors.First().Loudest(0).Place!.Value.HeightM);
        Assert.Contains("point_above_roof", run.CautionCodes());
    }

    [Theory]
    [InlineData(150, 1, "")]
    [InlineData(150, 1, "15")]
    [InlineData(7, 21.428571428571427, "")]
    [InlineData(1, 150, "")]
    public void Flats_at_one_place_are_worth_what_their_building_would_be(int points, double each, string storeys)
    {
        var whole = study.Layer("receptors", "wkt,households,height", $"{Tower},150,45").Run().Appraisal.Options[0];

        var flats = study.Layer("receptors", [
                "id,x,y,households,storeys", .. Enumerable.Range(0, points).Select(i => Invariant($"f{i},2,40,{each},{storeys}"))])
            .Layer("buildings", "wkt,height", $"{Tower},45").Run();

        Assert.Equal(whole.PresentValue, flats.Pv(), 1e-3);
        Assert.Equal(whole.Day.Decreased, flats.Appraisal.Options[0].Day.Decreased, 1e-6);
        Assert.DoesNotContain("floor_unknown", flats.CautionCodes());
    }

    [Fact]
    public void An_outline_with_no_height_takes_that_of_the_same_footprint_in_the_buildings_layer()
    {
        var own = study.Layer("receptors", "wkt,households,height", $"{Tower},150,45").Run().Pv();

        var run = study.Layer("receptors", "wkt,households", $"{Tower},150").Layer("buildings", "wkt,height", $"{Tower},45").Run();

        Assert.Equal(own, run.Pv());
        Assert.DoesNotContain("height_too_low", run.CautionCodes());
    }

    [Theory]
    [InlineData("30,10,", false)]
    [InlineData("11,2,", false)]
    [InlineData("8,10,", true)]
    [InlineData("30,2,", true)]
    [InlineData("30,,10", true)]
    [InlineData("200,,45", true)]
    public void A_height_storeys_and_floor_that_cannot_all_be_right_are_a_caution(string values, bool raised)
    {
        var run = study.Layer("receptors", "wkt,height,storeys,floor", $"{Tower},{values}").Run();

        Assert.Equal(raised, run.CautionCodes().Contains("floors_implausible"));
    }

    [Fact]
    public void Many_flats_at_one_place_in_a_building_with_no_height_are_a_caution()
    {
        study.Layer("receptors", ["id,x,y", .. Enumerable.Range(0, 120).Select(i => $"f{i},2,40")]).Layer("buildings", "wkt", Tower);

        Assert.Contains("height_too_low", study.Run().CautionCodes());
    }

    [Fact]
    public void Flats_scattered_over_a_tower_with_no_floor_are_a_caution()
    {
        study.Layer("receptors", "x,y", "-5,35", "5,35", "0,40").Layer("buildings", "wkt,height", $"{Tower},45");

        Assert.Contains("floor_unknown", study.Run().CautionCodes());
    }

    [Theory]
    [InlineData(150, true)]
    [InlineData(12, false)]
    public void A_block_with_no_height_and_too_many_households_for_the_default_is_a_caution(int households, bool raised)
    {
        var run = study.Layer("receptors", "wkt,households", $"{Tower},{households}").Run();

        Assert.Equal(raised, run.CautionCodes().Contains("height_too_low"));
    }

    [Fact]
    public void Floors_in_words_are_a_caution_and_no_refusal_until_they_are_mapped()
    {
        study.Layer("receptors", "x,y,floor,storeys", "0,30,Second,2-3");
        Assert.Equal(2, study.Run().Warnings.Count(warning => warning is { Code: "floor_unread", IsCaution: true }));

        var home = study.Set("receptors.values.floor={Second=2}").Run().Receptors.Single();

        Assert.Equal(7.5, home.Loudest(0).Place!.Value.HeightM);
    }
}
