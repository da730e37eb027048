using NoiseGis.Pipeline.Tests.Appraising;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Studies;

public sealed class CautionTests : IDisposable
{
    private const string Line = "\"LINESTRING(-1000 0,1000 0)\"";

    private readonly SmallStudy study = new SmallStudy()
        .Layer("roads", "wkt,flow_dm,flow_ds,speed,heavy_pct", $"{Line},10000,20000,75,5")
        .Layer("receptors", "x,y", "0,50");

    [Fact]
    public void A_sound_study_has_none() => Assert.Empty(Cautions());

    [Theory]
    [InlineData("market-town")]
    [InlineData("hindhead")]
    [InlineData("strategy")]
    [InlineData("own-values")]
    [InlineData("nsw-highway")]
    public void No_sample_has_one(string name) => Assert.DoesNotContain(
        AppraisalStudy.Sample(name, "output.contours=false").Warnings, warning => warning.IsCaution);

    [Theory]
    [InlineData("flow_dm,flow_ds,speed", "10000,20000,75", "no_heavy_vehicles")]
    [InlineData("flow,flow_sd,speed,heavy_pct", "10000,20000,75,5", "option_changes_nothing")]
    [InlineData("flow_dm,flow_ds,flow_ds_2041,speed,heavy_pct", "10000,20000,30000,75,5", "unused_scenario_column")]
    [InlineData("flow_dm,flow_ds,speed,heavy_pct", "10000,20000,75,", "value_defaulted")]
    public void A_slip_in_the_traffic_is_one(string columns, string values, string code)
    {
        study.Layer("roads", $"wkt,{columns}", $"{Line},{values}");

        Assert.Equal([code], Cautions());
    }

    [Fact]
    public void A_year_that_is_not_being_run_and_a_typical_width_are_only_warnings()
    {
        study.Set("scheme.years=[2027]").Layer(
            "roads",
            "wkt,flow_dm_2027,flow_ds_2027,flow_ds_2042,speed,heavy_pct,width",
            $"{Line},10000,20000,30000,75,5,");

        var warnings = study.Run().Warnings;

        Assert.Equal(
            [("unused_scenario_column", false), ("value_defaulted", false)],
            warnings.Select(each => (each.Code, each.IsCaution)));
    }

    [Theory]
    [InlineData(9, true)]
    [InlineData(10, false)]
    public void Homes_with_no_position_are_one_from_a_tenth_of_the_layer(int placed, bool isCaution)
    {
        study.Layer("receptors", ["id,x,y", "lost,,", .. Enumerable.Range(1, placed).Select(x => $"{x},{x},50")]);

        Assert.Equal(isCaution, study.Run().Warnings.Single(warning => warning.Code == "no_geometry").IsCaution);
    }

    [Theory]
    [InlineData(200, true)]
    [InlineData(5000, false)]
    public void Households_with_no_dwelling_are_one_only_beside_the_scheme(double northM, bool isCaution)
    {
        study.Layer("zones", "wkt,households", $"{Square(-50, 10, 100)},1", $"{Square(-50, northM, 100)},500");

        Assert.Equal(isCaution, study.Run().Warnings.Single(each => each.Code == "households_unplaced").IsCaution);
    }

    [Theory]
    [InlineData(50, true)]
    [InlineData(5000, false)]
    public void Homes_outside_the_zones_are_weighed_within_the_study_area(double northM, bool isCaution)
    {
        study.Layer("receptors", "x,y", "0,50", $"500,{northM}")
            .Layer("zones", "wkt,households,imd_quintile", $"{Square(-50, 10, 100)},1,3");

        Assert.Equal(isCaution ? ["households_assumed", "outside_zones"] : [], Cautions());
    }

    public void Dispose() => study.Dispose();

    private IEnumerable<string> Cautions() =>
        study.Run().Warnings.Where(warning => warning.IsCaution).Select(warning => warning.Code);
}
