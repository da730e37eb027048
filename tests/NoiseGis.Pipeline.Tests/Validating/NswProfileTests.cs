using static NoiseGis.Pipeline.Tests.Validating.RoadsideStudy;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class NswProfileTests
{
    private const double Close = 0.1;

    [Fact]
    public void Day_and_night_levels_follow_the_closed_form_and_nothing_is_valued()
    {
        using var study = new RoadsideStudy();

        var results = study.Run();

        var levels = results.Receptors.Single().LevelsIn(0);
        Assert.Equal(HouseDb(), levels.RoadDay!.Value.Db, Close);
        Assert.Equal(Road.LaeqDb(300, 25, 80, 50) + 2.5, levels.RoadNight!.Value.Db, Close);
        Assert.Null(levels.Total);
        Assert.Empty(results.Appraisal.Options);
        Assert.Empty(study.Warned("nsw_departure"));
    }

    [Fact]
    public void An_18_hour_flow_brings_the_TAG_appraisal_back()
    {
        using var study = new RoadsideStudy("surface,flow_dm,flow_ds", "concrete,16000,40000").Set("scheme.years=[2027,2042]");

        Assert.True(study.Run().Appraisal.Options.Single().PresentValue < 0);
    }

    [Theory]
    [InlineData("surface", "Concrete", 3, 3)]
    [InlineData("surface", "open graded asphalt", -2, -2)]
    [InlineData("surface", "14 mm chip seal", 4, 4)]
    [InlineData("surface", "chip_seal_7", 2, 2)]
    [InlineData("surface", "SMA7", -1, -1)]
    [InlineData("surface,surface_db", "OGA,-3.5", -3.5, -3.5)]
    [InlineData("surface,existing_surface", "DGA,chip_seal_14", 4, 4)] // degraded, and left as it is
    [InlineData("surface,existing_surface,replaced", "DGA,chip_seal_14,yes", 0, 0)]
    [InlineData("surface_dm,surface_ds,existing_surface", "DGA,concrete,chip_seal_14", 0, 3)]
    [InlineData("surface,existing_surface,present_ds", "DGA,chip_seal_14,no", 0, double.NaN)]
    [InlineData("surface_dm,surface_db_dm,surface_ds", "worn OGA,2,DGA", -2, 0)]
    [InlineData("surface_dm,surface_ds,existing_surface,existing_surface_db", "OGA,DGA,OGA,-4", -4, 0)] // quiet, so not degraded
    public void Pavements_take_the_guidelines_values_and_a_degraded_one_that_goes_is_not_in_the_no_build_case(
        string columns, string values, double noBuildDb, double buildDb)
    {
        using var study = new RoadsideStudy(columns, values);

        var levels = study.DayLevels();

        Assert.Equal(HouseDb(noBuildDb), levels[0], Close);
        Assert.Equal(HouseDb(buildDb), levels[1], Close);
    }

    [Theory]
    [InlineData("surface", "cobbles", "surface is \"cobbles\" but must be one of dense_graded_asphalt")]
    [InlineData("surface", "worn_open_graded_asphalt", "a range, 0.0 to +2.5 dB. Give this road's value in surface_db")]
    [InlineData("surface,existing_surface", "OGA,OGA", "a range, -4.5 to -2.5 dB. Give this road's value in existing_surface_db")]
    [InlineData("existing_surface", "chip_seal_14", "surface is empty")]
    [InlineData("surface,night_flow_ds", "DGA,", "night_flow_ds is empty")]
    public void A_road_that_leaves_its_level_open_is_refused(string columns, string values, string message)
    {
        using var study = new RoadsideStudy(columns, values);

        Assert.Contains(message, study.Refusal(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_correction_outside_Table_3_is_used_with_a_warning()
    {
        using var study = new RoadsideStudy("surface,existing_surface,existing_surface_db", "OGA,worn OGA,3.5");

        Assert.Equal(HouseDb(3.5), study.DayLevels()[0], Close);
        Assert.Contains("0.0 to +2.5 dB", study.Warned("surface_out_of_range").Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x,y,storeys", "0,50,2", 4.5)]
    [InlineData("x,y,storeys,height", "0,50,2,2.5", 2.5)]
    [InlineData("wkt,height", "\"POLYGON((-4 51,4 51,4 59,-4 59,-4 51))\",5.5", 1.5)]
    [InlineData("wkt,height", "\"POLYGON((-4 51,4 51,4 59,-4 59,-4 51))\",7", 4.5)]
    [InlineData("wkt,height,storeys", "\"POLYGON((-4 51,4 51,4 59,-4 59,-4 51))\",7,1", 1.5)]
    public void A_receptors_height_follows_its_storeys(string columns, string values, double heightM)
    {
        using var study = new RoadsideStudy().With("receptors", $"{columns}\n{values}");

        Assert.Equal(Road.LaeqDb(1000, 12, 80, 50, heightM) + 2.5, study.DayLevels()[0], Close);
    }

    [Theory]
    [InlineData("water", 0)]
    [InlineData("Grass", 0.75)]
    [InlineData("0.65", 0.65)]
    public void A_ground_factor_is_CRTNs_I_itself(string cover, double factor)
    {
        using var study = new RoadsideStudy()
            .With("ground", $"wkt,absorbent\n\"POLYGON((-2100 -99,2100 -99,2100 99,-2100 99,-2100 -99))\",{cover}");

        Assert.Equal((Road with { Ground = factor }).LaeqDb(1000, 12, 80, 50) + 2.5, study.DayLevels()[0], Close);
        Assert.Equal(factor == 0.65 ? 1 : 0, study.Warned("nsw_departure").Count);
    }

    [Theory]
    [InlineData("acoustics.ground=1", "ground factor is 1")]
    [InlineData("acoustics.receptor_height=4", "at 4 m")]
    [InlineData("acoustics.heavy_split.exhaust=-8", "-3, -3.6 and -8")]
    [InlineData("acoustics.risk_allowance=1", "risk allowance of 1 dB")]
    [InlineData("receptors.defaults.facade=false", "free-field")]
    [InlineData("roads.defaults.surface_db=1", "+1.0 dB for dense_graded_asphalt, where the design value is 0.0 dB")]
    public void A_users_own_setting_wins_and_is_listed_as_a_departure(string setting, string listed)
    {
        using var study = new RoadsideStudy().Set(setting);

        Assert.NotEqual(HouseDb(), study.DayLevels()[0], Close);
        Assert.Contains(listed, study.Warned("nsw_departure").Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_site_specific_conversion_is_refused()
    {
        using var study = new RoadsideStudy().Set("acoustics.la10_to_laeq=-2.2");

        Assert.Contains("forbids a site-specific conversion", study.Refusal(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_sensitivity_table_counts_receptors_above_the_criterion_at_each_offset()
    {
        // Houses at 1.5 dB steps about the criterion: +2.25, +0.75, -0.75 and -2.25 dB.
        var distances = new[] { 2.25, 0.75, -0.75, -2.25 }.Select(
            db => Enumerable.Range(20, 400).MinBy(m => Math.Abs(Road.LaeqDb(1000, 12, 80, m) + 2.5 - 62 - db)));
        using var study = new RoadsideStudy("surface_dm,surface_ds", "DGA,chip_seal_14").Set("criteria.day=62", "criteria.increase=2")
            .With("receptors", string.Join('\n', distances.Select(m => $"0,{m},dwelling").Append("0,20,other").Prepend("x,y,use")));

        var day = study.Run().PeriodCounts.Where(count => count.Period.Name == "day").ToList();

        Assert.Equal([1, 1, 2, 3, 3], day[0].Above);
        Assert.Equal((4, 4, 4), (day[1].Receptors, day[1].Increased, day[1].IncreasedAndAbove));
    }

    private static double HouseDb(double surfaceDb = 0) => (Road with { SurfaceDb = surfaceDb }).LaeqDb(1000, 12, 80, 50) + 2.5;
}
