using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

public sealed class ShortRadiusTests : IDisposable
{
    private const string Code = "search_radius_short";
    private const string Header = "wkt,scheme,flow_dm,flow_ds,speed,heavy_pct";

    private readonly SmallStudy study = new SmallStudy().Set("acoustics.search_radius=600")
        .Layer("receptors", "x,y", "0,20");

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData(600, true)]
    [InlineData(1900, false)]
    [InlineData(5000, false)]
    public void Hearing_only_a_chord_of_the_scheme_is_a_caution(int radiusM, bool isCaution) => Assert.Equal(
        isCaution,
        Case("search-radius-cuts-study-edge", $"acoustics.search_radius={radiusM}").CautionCodes().Contains(Code));

    [Theory]
    [InlineData(1500, 100_000, true)]
    [InlineData(30_000, 20_000, false)]
    [InlineData(1500, 1500, false)]
    public void A_road_just_out_of_reach_is_one_if_it_is_much_the_louder(int lane, int far, bool isCaution)
    {
        study.Layer(
            "roads",
            Header,
            $"\"LINESTRING(-500 0,500 0)\",1,{lane},{2 * lane},40,2",
            $"\"LINESTRING(-5000 630,5000 630)\",0,{far},{far},110,15");

        Assert.Equal(isCaution ? [Code] : [], study.Run().CautionCodes());
    }

    [Fact]
    public void A_study_that_reaches_further_than_the_radius_is_one()
    {
        study.Set("appraisal.study_distance=1000").Layer("receptors", "x,y", "0,20", "0,800").Layer(
            "roads",
            Header,
            "\"LINESTRING(-500 0,500 0)\",1,9000,18000,50,5",
            "\"LINESTRING(-500 820,500 820)\",0,9000,9000,50,5");

        Assert.Equal(
            ["2"], study.Run().Warnings.Single(warning => warning is { Code: Code, IsCaution: true }).Examples);
    }

    [Fact]
    public void A_main_road_behind_streets_of_houses_is_not()
    {
        var houses = from x in Enumerable.Range(-15, 31)
                     from y in Enumerable.Range(1, 14)
                     select $"{Square(40 * x, 40 * y, 30)},12";
        study.Layer("buildings", ["wkt,height", .. houses]).Layer(
            "roads",
            Header,
            "\"LINESTRING(-500 0,500 0)\",1,1500,3000,40,2",
            "\"LINESTRING(-5000 630,5000 630)\",0,60000,60000,80,10");

        Assert.Empty(study.Run().CautionCodes());
    }
}
