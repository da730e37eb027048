using NoiseGis.Testing.Samples;
using static System.FormattableString;
using static NoiseGis.Pipeline.Tests.Validating.RoadsideStudy;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class LoggerTests
{
    private const string CountColumns =
        "surface,counted_day_flow,counted_night_flow,counted_speed,counted_day_heavy_pct,counted_night_heavy_pct";
    private const string CountValues = "DGA,9000,2250,95,20,30";
    private const string Reason = "calibration.reason=Worn pavement";

    [Theory]
    [InlineData(0.75, 1.8, -1.2)]
    [InlineData(0.2, -2.5, 0.6)]
    public void A_planted_offset_and_ground_share_are_recovered_but_not_applied(double ground, double dayDb, double nightDb)
    {
        using var study = Counted(Road with { Ground = ground }, dayDb, nightDb);

        var results = study.Run();

        var best = results.Validation!.Statistics!.Ground.Best!;
        Assert.Equal(ground, best.Share, 1e-9);
        Assert.Equal(dayDb, best.Validation.Groups[0].Statistics.SuggestedOffsetDb, 0.11);
        Assert.Equal(nightDb, best.Validation.Groups[1].Statistics.SuggestedOffsetDb, 0.11);
        Assert.Equal(Road.LaeqDb(1000, 12, 80, 50) + 2.5, study.DayLevels()[0], 0.1);
        Assert.Single(study.Warned("validation_failed"));
    }

    [Fact]
    public void The_recovered_calibration_makes_the_errors_vanish()
    {
        using var study = Counted(Road with { Ground = 0.9 }, 1.8, -1.2)
            .Set("calibration.day=1.8", "calibration.night=-1.2", "calibration.ground=0.9", "calibration.applies_to=both", Reason);

        var statistics = study.Run().Validation!.Statistics!;

        Assert.All(statistics.Model.Comparisons, each => Assert.InRange(each.ErrorDb, -0.1, 0.1));
        Assert.False(statistics.Uncalibrated.Passed);
        Assert.Equal(1.8, statistics.WithoutOffsets.Groups[0].Statistics.SuggestedOffsetDb, 0.11);
    }

    [Fact]
    public void Loggers_hear_the_counted_traffic_and_the_existing_pavement_but_no_risk_allowance()
    {
        using var study = Counted(Road with { SurfaceDb = 4 }, 0, 0)
            .Set("roads.defaults.existing_surface=chip_seal_14", "roads.defaults.replaced=true", "acoustics.risk_allowance=2");

        Assert.All(study.Run().Validation!.Statistics!.Model.Comparisons, each => Assert.InRange(each.ErrorDb, -0.1, 0.1));
        Assert.Empty(study.Warned("logger_traffic_assumed"));
        Assert.All(study.DayLevels(), level => Assert.Equal(Road.LaeqDb(1000, 12, 80, 50) + 2.5 + 2, level, 0.1));
    }

    [Theory]
    [InlineData("no_build", "North", 0)]
    [InlineData("both", "north", 1.5)]
    public void A_calibration_holds_for_the_cases_and_roads_that_it_names(string appliesTo, string catchment, double buildDb)
    {
        using var study = new RoadsideStudy("surface,catchment", "DGA,North");
        var before = study.DayLevels();

        var after = study.Set("calibration.day=1.5", $"calibration.applies_to={appliesTo}",
            $"calibration.catchment={catchment}", Reason).DayLevels();

        Assert.Equal(1.5, after[0] - before[0], 0.001);
        Assert.Equal(buildDb, after[1] - before[1], 0.001);
    }

    [Theory]
    [InlineData("calibration.1.reason is missing", "calibration.day=1", "calibration.applies_to=both")]
    [InlineData("calibration.1.reason is missing", "calibration.ground=1", "calibration.applies_to=both", "calibration.reason=' - '")]
    [InlineData("calibration.1.applies_to is missing", "calibration.day=1", Reason)]
    [InlineData("no road of roads.csv has that catchment", "calibration.day=1", "calibration.applies_to=both",
        "calibration.catchment=South", Reason)]
    [InlineData("needs applies_to = \"both\"", "calibration.ground=1", "calibration.applies_to=no_build", Reason)]
    [InlineData("do not come from there", "acoustics.risk_allowance=1", "receptors.defaults.level=60")]
    public void A_calibration_that_is_not_justified_or_could_not_act_is_refused(string message, params string[] settings)
    {
        using var study = new RoadsideStudy().Set(settings);

        Assert.Contains(message, study.Refusal(), StringComparison.Ordinal);
    }

    [Fact]
    public void Under_the_uk_profile_a_logger_is_compared_in_the_metric_that_its_layer_names()
    {
        // 29.1 + 10 lg 10,000 at 75 km/h, 13.5 m from the source and level with it, over hard ground; 179.2° lie within 2 km.
        using var study = new RoadsideStudy().Without("receptors").Set("acoustics.profile=uk", "acoustics.ground=0")
            .With("roads", $"wkt,flow,speed,heavy_pct,counted_flow,counted_speed,counted_heavy_pct\n{Line},40000,50,20,10000,75,0")
            .With("loggers", "id,x,y,height,measured_day\nA,0,13.5,0.5,68");

        Assert.Equal(69.08 - 2.5, study.Run().Validation!.Loggers[0].PredictedDayDb!.Value, 0.1);
        Assert.Equal(69.08, study.Set("loggers.metric=LA10").Run().Validation!.Loggers[0].PredictedDayDb!.Value, 0.1);
        Assert.Empty(study.Run().Appraisal.Options);
    }

    [Fact]
    public void One_source_line_is_pointed_out_where_heavies_exceed_a_tenth_and_so_is_uncounted_traffic()
    {
        using var study = new RoadsideStudy().Without("receptors").Set("acoustics.profile=uk")
            .With("roads", $"wkt,flow,speed,heavy_pct\n{Line},20000,80,11").With("loggers", "id,x,y,measured_day\nA,0,20,68");

        var unmet = study.Run().Validation!.Statistics!.Checks.Where(check => check.Met == false).Select(check => check.Code);

        Assert.Equal(["distance_spread", "source_heights", "traffic_counted"], unmet);
        Assert.Single(study.Warned("logger_traffic_assumed"));
    }

    [Fact]
    public void A_fence_narrows_the_view_and_the_distance_is_from_the_edge()
    {
        // The fence hides everything to the east of the perpendicular.
        using var study = new RoadsideStudy().With("loggers", "id,x,y,measured_day\nOpen,0,-27,70\nFenced,0,27,67")
            .With("barriers", "wkt,height\n\"LINESTRING(0 20,1500 20)\",2");

        var places = study.Run().Validation!.Loggers.Select(each => each.Logger.Place).ToList();

        Assert.All(places, place => Assert.Equal(20, place.DistanceM));
        Assert.Equal(2 * double.RadiansToDegrees(Math.Acos(27.0 / 600)), places[0].ViewDegrees!.Value, 1.0);
        Assert.Equal(places[0].ViewDegrees / 2, places[1].ViewDegrees);
        Assert.Equal([true, false], places.Select(place => place.IsRoadside));
    }

    [Fact]
    public void After_opening_the_loggers_stand_among_the_built_options_barriers()
    {
        using var study = new RoadsideStudy().With("loggers", "id,x,y,measured_day\nA,0,40,60")
            .With("barriers", "wkt,height,present_dm\n\"LINESTRING(-1500 12,1500 12)\",4,no");

        var before = study.Run().Validation!.Loggers[0].PredictedDayDb;

        Assert.True(study.Set("validation.case=ds").Run().Validation!.Loggers[0].PredictedDayDb < before - 5);
    }

    [Fact]
    public void Loggers_that_cannot_be_compared_are_named_and_leave_no_NaN()
    {
        using var study = new RoadsideStudy().With("buildings", "wkt,height\n\"POLYGON((90 30,110 30,110 50,90 50,90 30))\",6")
            .With("loggers", "id,x,y,measured_day,measured_night\nFar,0,2100,50,45\nIndoors,100,40,60,55\nSilent,0,30,,\nLost,,,60,55");

        var validation = study.Run().Validation!;

        Assert.Equal(
            [LoggerStatus.NoSourceInRange, LoggerStatus.InsideBuilding, LoggerStatus.NoMeasurement, LoggerStatus.NoGeometry],
            validation.Loggers.Select(each => each.Status));
        Assert.Null(validation.Statistics);
        Assert.False(validation.Passed);
        Assert.Equal(3, study.Warned("logger_not_predicted").Count);
        Assert.Single(study.Warned("not_validated"));
    }

    [Fact]
    public void Two_loggers_with_one_night_between_them_say_what_they_cannot_show()
    {
        using var study = new RoadsideStudy().With("loggers", "id,x,y,measured_day,measured_night\nA,0,20,70,66\nB,0,90,61,");

        Assert.Contains("three or more loggers", study.Run().Validation!.Statistics!.Ground.WhyNone, StringComparison.Ordinal);
        Assert.Single(study.Warned("few_loggers"));
        Assert.Contains("no night level", study.Warned("period_missing").Single(), StringComparison.Ordinal);
    }

    /// <summary>Six loggers that measured a road which is louder than the standard by the given amounts.</summary>
    private static RoadsideStudy Counted(StraightRoad truth, double dayDb, double nightDb) =>
        new RoadsideStudy(CountColumns, CountValues).With(
        "loggers",
        string.Join('\n', new[] { 20, 35, 60, 100, 170, 280 }
            .Select(m => Invariant($"L{m},0,{m},{truth.LaeqDb(600, 20, 95, m) + dayDb:0.0},{truth.LaeqDb(250, 30, 95, m) + nightDb:0.0}"))
            .Prepend("id,x,y,measured_day,measured_night")));
}
