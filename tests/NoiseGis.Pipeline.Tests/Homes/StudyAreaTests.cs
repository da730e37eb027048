using NetTopologySuite.Geometries;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>A marked road runs along y = 0. Whatever else changes lies along y = 5000.</summary>
public sealed class StudyAreaTests : IDisposable
{
    private const string South = "\"LINESTRING(-500 0,500 0)\"", North = "\"LINESTRING(-500 5000,500 5000)\"";

    private readonly SmallStudy study = new SmallStudy()
        .Set("appraisal.affected_distance=200")
        .Layer(
            "roads",
            "wkt,scheme,flow_dm,flow_ds,speed,heavy_pct",
            $"{South},1,9000,18000,50,5",
            $"{North},0,9000,9000,50,5")
        .Layer("receptors", "id,x,y", "south,0,50", "n150,0,5150", "n550,0,5550", "n750,0,5750");

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_barrier_is_worth_as_much_beside_a_rival_as_alone()
    {
        var both = Case("barrier-outside-study-area");
        var alone = Case("barrier-outside-study-area", "scheme.options=[\"barrier\"]");

        Assert.InRange(both.Pv(), 2e6, 3e6);
        Assert.Equal(alone.Pv(), both.Pv(), 0.01);
        Assert.Empty(both.CautionCodes());
    }

    [Fact]
    public void A_bypass_is_valued_with_the_street_that_it_relieves()
    {
        var run = Case("relieved-road-left-out");

        Assert.InRange(run.Pv(), 5e5, 1.5e6);
        Assert.Equal(Case("relieved-road-left-out", "appraisal.study_distance=1000").Pv(), run.Pv(), 0.01);
        Assert.Equal(run.Appraisal.Households, run.Appraisal.Corridors.Sum(band => band.Households), 6);
        Assert.True(Case("relieved-road-left-out", "appraisal.affected_distance=0").Pv() < 0);
    }

    /// <summary>A quarter more traffic is 0.97 dB, which is published as 1.0. A fifth more is 0.8 dB.</summary>
    [Theory]
    [InlineData("flow_ds", "9000", "10800", 0)]
    [InlineData("flow_ds", "9000", "11250", 1)]
    [InlineData("flow_ds", "9000", "7200", 1)]
    [InlineData("flow_ds", "9000", "0", 1)]
    [InlineData("flow_dm", "9000", "0", 1)]
    [InlineData("flow_ds_2042", "9000", "18000", 1)]
    [InlineData("flow_2042", "9000", "18000", 0)]
    [InlineData("surface_db_ds", "0", "-3.5", 1)]
    [InlineData("surface_db_ds", "0", "-0.5", 0)]
    [InlineData("gradient_ds", "0", "4", 1)]
    [InlineData("gradient_ds", "0", "2", 0)]
    [InlineData("present_ds", "1", "0", 2)]
    [InlineData("present_dm", "1", "0", 2)]
    [InlineData("tunnel_ds", "0", "1", 2)]
    [InlineData("height_ds", "0", "6", 2)]
    [InlineData("tunnel,flow_ds", "0,9000", "1,30000", 0)]
    [InlineData("tunnel,present_dm", "0,1", "1,0", 0)]
    public void An_unmarked_road_widens_it_by_what_happens_to_it(string columns, string south, string north, int homes)
    {
        study.Layer(
            "roads",
            $"wkt,scheme,flow,speed,heavy_pct,surface_db,{columns}",
            $"{South},1,9000,50,5,0,{south}",
            $"{North},0,9000,50,5,0,{north}");

        Assert.Equal(["south", .. new[] { "n150", "n550" }.Take(homes)], study.Run().Studied());
    }

    [Fact]
    public void A_tunnel_is_not_the_scheme_where_nothing_is_marked()
    {
        study.Layer(
            "roads", "wkt,tunnel,flow_dm,flow_ds,speed", $"{South},0,9000,9100,50", $"{North},1,9000,18000,50");

        Assert.Equal(["south"], study.Run().Studied());
    }

    [Fact]
    public void A_change_by_night_alone_counts_on_a_road()
    {
        study.Set("acoustics.profile=nsw").Layer(
            "roads",
            "wkt,scheme,day_flow,night_flow_dm,night_flow_ds,speed,heavy_pct",
            $"{South},1,9000,900,900,50,5",
            $"{North},0,9000,900,1800,50,5");

        Assert.Equal(["south", "n150"], study.Run().Studied());
    }

    [Fact]
    public void A_change_by_night_alone_counts_on_a_railway()
    {
        study.Layer("railways", "wkt,id", $"{North},line").Layer(
            "trains",
            "railway,vehicle_db,vehicles,speed,trains,night_trains_dm,night_trains_ds",
            "line,6,8,100,80,0,6");

        Assert.Equal(["south", "n150"], study.Run().Studied());
    }

    [Theory]
    [InlineData("barriers", "height,height_ds", "2,4", true)]
    [InlineData("barriers", "height,absorbent_ds", "2,1", true)]
    [InlineData("barriers", "height,height_2042", "2,4", false)]
    [InlineData("buildings", "height,present_ds", "9,0", true)]
    [InlineData("buildings", "height,height_ds", "9,20", true)]
    [InlineData("buildings", "height,height_ds", "9,9", false)]
    [InlineData("ground", "absorbent,absorbent_ds", "1,0", true)]
    public void An_obstacle_that_an_option_changes_widens_it(string layer, string columns, string values, bool widens)
    {
        study.Layer(layer, $"wkt,{columns}", $"{(layer == "barriers" ? North : Square(-5, 5010, 10))},{values}");

        Assert.Equal(widens ? ["south", "n150", "n550"] : ["south"], study.Run().Studied());
    }

    [Fact]
    public void A_home_deep_inside_changed_ground_is_in()
    {
        study.Layer("ground", "wkt,absorbent,absorbent_ds", $"{Square(-2000, 3000, 4000)},1,0");

        Assert.Equal(4, study.Run().Studied().Length);
    }

    [Fact]
    public void A_demolished_or_new_home_is_in_wherever_it_is_and_an_outline_brings_its_neighbours()
    {
        study.Layer(
            "receptors",
            "id,wkt,present_dm,present_ds",
            "gone,POINT(0 5100),1,0",
            "built,POINT(50 5100),0,1",
            "beside,POINT(25 5100),1,1",
            $"block,{Square(0, 3000, 10)},1,0",
            "behind,POINT(0 3500),1,1");

        var run = study.Run();

        Assert.Equal(["gone", "built", "block", "behind"], run.Studied());
        Assert.Equal(new CasePair(2, 1), run.Appraisal.Options[0].Relocated);
    }

    [Fact]
    public void Distances_stay_those_from_the_scheme_and_contours_cover_the_whole_area()
    {
        study.Set("output.contours=true", "appraisal.study_distance=100", "appraisal.affected_distance=50")
            .Layer("receptors", "id,x,y", "by,0,1030")
            .Layer(
                "roads",
                "wkt,scheme,flow_dm,flow_ds,speed",
                $"{South},1,9000,18000,50",
                "\"LINESTRING(-500 1000,500 1000)\",0,18000,9000,50");

        var run = study.Run();

        Assert.Equal(
            (true, 1030.0), run.Study.Receptors.Select(home => (home.InStudyArea, home.DistanceM!.Value)).Single());
        var drawn = run.Contours!.Bands.Where(band => band.Map is { IsChange: false, Scenario.Index: 0 }).ToList();
        Assert.Equal(1000 * 300 + Math.PI * (100 * 100 + 50 * 50), drawn.Sum(band => band.Shape.Area), 200.0);
        Assert.Contains(drawn, band => band.Shape.Covers(new Point(0, 1030)));
    }

    [Fact]
    public void A_barrier_alone_is_the_scheme()
    {
        study.Layer("roads", "wkt,flow,speed", $"{South},9000,50", $"{North},9000,50")
            .Layer("barriers", "wkt,height_dm,height_ds", "\"LINESTRING(-100 5010,100 5010)\",0,3");

        var run = study.Run();

        Assert.Equal(["n150", "n550"], run.Studied());
        Assert.Equal(140, run.Study.Receptors.Single(home => home.Id == "n150").DistanceM);
        Assert.Equal(["south", "n150", "n550"], study.Set("appraisal.affected_distance=0").Run().Studied());
    }
}
