using NoiseGis.Pipeline.Tests.Homes;
using static NoiseGis.Pipeline.Tests.Shaping.ShapeStudy;

namespace NoiseGis.Pipeline.Tests.Shaping;

public sealed class ObstacleLevelTests
{
    private const string Fence = "\"LINESTRING(-1000 6,1000 6)\"";

    /// <summary>δ = √(6² + 2.5²) + √(44² + 1.5²) - √(50² + 1²) = 0.516, which is -13.24 dB.</summary>
    [Fact]
    public void A_barrier_three_metres_high_is_the_same_however_it_is_given()
    {
        SmallStudy[] ways =
        [
            Road().Layer("barriers", "wkt,height,base", $"{Fence},1,2"),
            Road().Layer("barriers", "wkt", Along(6, 3)).Set("barriers.z=height"),
            Road().On(90).Layer("barriers", "wkt", Along(6, 93)).Set("barriers.z=altitude"),
            Road().Layer("barriers", "wkt,height", $"{HomeCases.Box(-1000, 5.8, 1000, 6.2)},3"),
            Road().Grid("source", (_, y) => y == 6 ? 89.6 : 90, cellM: 2, halfM: 60).Layer("barriers", "wkt,height,base", $"{Fence},3,road"),
        ];

        Assert.All(ways, way => Assert.Equal(69.11 - 5.69 - 0.14 - 13.24, way.Once().La10(), 0.1));
    }

    [Fact]
    public void A_barrier_whose_height_varies_equals_one_built_in_short_steps()
    {
        var steps = Enumerable.Range(-100, 200).Select(x => FormattableString.Invariant($"\"LINESTRING({x} 6,{x + 1} 6)\",{2.51 + x * 0.02}"));

        Assert.Equal(
            Road().Layer("barriers", ["wkt,height", .. steps]).Once().La10(),
            Road().Layer("barriers", "wkt", Line(-100, 6, 0.5, 100, 6, 4.5)).Set("barriers.z=height").Once().La10(),
            0.03);
    }

    [Theory]
    [InlineData("2,road")]
    [InlineData("2,8")]
    [InlineData("2,")]
    public void A_parapet_screens_its_own_deck_but_not_the_street_beneath(string heightAndBase)
    {
        RunResults Run(int upper, int lower, string barrier) => At(50, 1.5).Layer(
            "roads", "wkt,flow,speed,heavy_pct,height", $"{Flat},{upper},75,0,8", $"\"LINESTRING(-1000 -20,1000 -20)\",{lower},75,0,0")
            .Layer("barriers", "wkt,height,base,present_dm", $"{Fence},{barrier},false").Once();
        var street = Run(0, 10_000, heightAndBase);

        Assert.Equal(Run(10_000, 0, "10,ground").La10(), Run(10_000, 0, heightAndBase).La10(), 0.01);
        Assert.Equal(street.La10(0), street.La10(), 0.01);
    }

    [Theory]
    [InlineData("\"LINESTRING(-1000 9,1000 9)\",,true", true)]
    [InlineData($"{Fence},ground,true", true)]
    [InlineData("\"LINESTRING(0 -100,0 -1)\",,true", true)]
    [InlineData($"{Fence},,true", false)]
    public void A_barrier_stays_on_the_ground_unless_it_can_only_be_on_the_deck(string barrier, bool deckIsOld) => Assert.False(
        At(50, 1.5).Roads("height,present_dm", $"{Flat},8,{deckIsOld}").Layer("barriers", "wkt,base,present,height", $"{barrier},2")
            .Once().Warns("barrier_on_deck"));

    [Fact]
    public void A_parapet_that_is_raised_stays_on_its_deck()
    {
        double Level(string on) => At(40, 1.5).Roads("height", $"{Flat},4")
            .Layer("barriers", "wkt,height_dm,height_ds,base", $"{Fence},2,4.5,{on}").Once().La10();

        Assert.Equal(Level("road"), Level(""));
    }

    [Fact]
    public void A_barrier_stays_with_its_own_road_when_a_viaduct_is_built_beside_it()
    {
        double Level(string on) => At(40, 1.5).Roads("height,present_dm", $"{Flat},0,true", "\"LINESTRING(-1000 -2,1000 -2)\",8,false")
            .Layer("barriers", "wkt,height,base", $"{Fence},3,{on}").Once().La10();

        Assert.Equal(Level("ground"), Level("road"));
    }

    [Fact]
    public void A_barrier_whose_Z_is_its_foot_is_a_caution() => Assert.Contains("level_implausible", Road().On(90)
        .Layer("barriers", "wkt,present_dm", $"{Along(6, 90.4)},false").Set("barriers.z=altitude").Once().CautionCodes());

    [Theory]
    [InlineData(1.5, true)]
    [InlineData(20, false)]
    public void Sound_passes_beneath_a_building_that_is_open_there(double heightM, bool passes)
    {
        double Level(int openM) => At(50, heightM).Roads("id", $"{Flat},a")
            .Layer("buildings", "wkt,height,min_height", $"{HomeCases.Box(-1000, 20, 1000, 30)},15,{openM}").Once().La10();

        Assert.Equal(passes ? 69.11 - 5.69 - 0.14 : Level(0), Level(5), 0.02);
    }

    [Fact]
    public void A_roof_may_be_an_altitude_or_a_height()
    {
        static string Roof(int z) => $"\"POLYGON Z((-90 20 {z},90 20 {z},90 30 {z},-90 30 {z},-90 20 {z}))\"";
        var expected = Road().Layer("buildings", "wkt,height", $"{HomeCases.Box(-90, 20, 90, 30)},3").Once().La10();

        Assert.Equal(expected, Road().On(90).Layer("buildings", "wkt", Roof(93)).Set("buildings.z=altitude").Once().La10(), 0.01);
        Assert.Equal(expected, Road().Layer("buildings", "wkt", Roof(3)).Set("buildings.z=height").Once().La10(), 0.01);
        Assert.Contains("z_ignored", Road().On(90).Layer("buildings", "wkt", Roof(120)).Once().CautionCodes());
    }

    private static SmallStudy Road() => At(50, 1.5).Roads("id", $"{Flat},a");
}
