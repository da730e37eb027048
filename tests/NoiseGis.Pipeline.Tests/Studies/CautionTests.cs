using NoiseGis.Pipeline.Tests.Appraising;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Studies;

public sealed class CautionTests : IDisposable
{
    private const string Line = "\"LINESTRING(-1000 0,1000 0)\"";
    private const string Bypass = "\"LINESTRING(-1000 -200,1000 -200)\"";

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

    [Theory]
    [InlineData(",10000,20000,75,5", "no_geometry")]
    [InlineData($"{Line},10000,20000,75,5", "duplicate_link")]
    [InlineData($"{Bypass},10000,20000,75,", "value_defaulted")]
    [InlineData($"{Bypass},40000,20000,7.5,5", "low_speed")]
    [InlineData("\"LINESTRING(5 5,5 5)\",10000,20000,75,5", null)]
    [InlineData("\"LINESTRING(0 -9,0 -19)\",500,500,10,5", null)]
    public void One_link_among_many_is_one_if_it_could_matter(string link, string? code)
    {
        var streets = Enumerable.Range(1, 20).Select(x => $"\"LINESTRING({x}0 300,{x}0 320)\",2000,2000,40,2");
        study.Layer("roads", ["wkt,flow_dm,flow_ds,speed,heavy_pct", $"{Line},10000,20000,75,5", .. streets, link]);

        Assert.NotEmpty(study.Run().Warnings);
        Assert.Equal(code is null ? [] : [code], Cautions());
    }

    [Fact]
    public void Flows_below_the_range_of_the_method_are_one_where_they_make_the_noise()
    {
        study.Layer("roads", "wkt,flow_dm,flow_ds,speed,heavy_pct", $"{Line},400,900,75,5");

        Assert.Equal(["low_flow"], Cautions());
    }

    [Theory]
    [InlineData("main,5000\nbypass,15000\nconnector,10")]
    [InlineData("bypass,20000", "join_unmatched")]
    [InlineData("main,5000\nbypas,15000", "join_rows_unmatched", "join_unmatched")]
    public void A_join_is_one_where_it_takes_links_out_of_an_option(string withScheme, params string[] codes)
    {
        string Join(string scenario, string rows) =>
            $"{{ source = '{study.Folder.Write($"{scenario}.csv", $"id,flow\n{rows}")}', key = 'id', "
            + $"scenario = '{scenario}', unmatched = 'absent' }}";
        study.Layer("roads", "wkt,id,speed,heavy_pct", $"{Line},main,75,5", $"{Bypass},bypass,75,5")
            .Set($"roads.join=[{Join("dm", "main,20000\nconnector,10")}, {Join("ds", withScheme)}]");

        Assert.Equal(codes, Cautions());
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(2, false)]
    public void Households_outside_dwellings_are_one_from_a_tenth_of_all(int households, bool isCaution)
    {
        var homes = Enumerable.Range(1, 20).Select(x => $"{x},50,dwelling,1");
        study.Layer("receptors", ["x,y,use,households", .. homes, $"0,60,other,{households}"]);

        Assert.Equal(isCaution ? ["households_not_in_dwelling"] : [], Cautions());
    }

    [Theory]
    [InlineData(55, true)]
    [InlineData(50, false)]
    public void An_option_that_is_valued_at_nothing_is_none_if_it_changes_the_night(int nightDb, bool isCaution)
    {
        study.Layer("receptors", "x,y,level,night_level_dm,night_level_ds", $"0,50,65,55,{nightDb}");

        Assert.Equal(isCaution, study.Run().Warnings.Single(each => each.Code == "option_changes_nothing").IsCaution);
    }

    public void Dispose() => study.Dispose();

    private IEnumerable<string> Cautions() =>
        study.Run().Warnings.Where(warning => warning.IsCaution).Select(warning => warning.Code);
}
