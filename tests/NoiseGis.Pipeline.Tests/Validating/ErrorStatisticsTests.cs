using NoiseGis.Validation;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class ErrorStatisticsTests
{
    [Fact]
    public void Table_1_of_the_guideline_is_reproduced()
    {
        var validation = Statistics.Of([At("NM1", 66.1, 66.9), At("NM2", 68.0, 67.0), At("NM3", 55.0, 56.3)]);

        Assert.Equal([0.8, -1.0, 1.3], validation.Comparisons.Select(each => each.ErrorDb));
        Assert.Equal(0.8, validation.Overall.MedianDb);
        Assert.Equal(1.1 / 3, validation.Overall.MeanDb, 1e-9);
        Assert.Equal(1.210, validation.Overall.StandardDeviationDb!.Value, 0.0005);
        Assert.Equal(1.054, validation.Overall.RmsDb, 0.0005);
        Assert.True(validation.Passed);
        Assert.Null(validation.Overall.Interval);
    }

    [Theory]
    [InlineData(62.4, 64.4, false)] // 2.000000000000007 in binary
    [InlineData(64.4, 62.4, false)]
    [InlineData(60, 62.04, false)]
    [InlineData(60, 62.05, true)]
    [InlineData(62.1, 60, true)]
    public void The_limit_at_a_logger_is_inclusive_on_the_rounded_error(double measured, double predicted, bool outlier) =>
        Assert.Equal(outlier, At("A", measured, predicted).IsOutlier);

    [Fact]
    public void The_limit_on_the_median_is_inclusive()
    {
        Assert.True(Of(0.9, 1.1).MedianWithinLimit);
        Assert.True(Of(-1, -1, 0).MedianWithinLimit);
        Assert.False(Of(1.0, 1.1).MedianWithinLimit);
    }

    [Fact]
    public void One_logger_has_no_scatter_rather_than_a_NaN() => Assert.Null(Of(0.4).StandardDeviationDb);

    // From tables of the sign test: the rank of the lower end, and 1 - 2 P(X < rank).
    [Theory]
    [InlineData(6, 1, 0.96875)]
    [InlineData(9, 2, 0.9609)]
    [InlineData(12, 3, 0.9614)]
    [InlineData(20, 6, 0.9586)]
    [InlineData(100, 40, 0.9648)]
    public void The_interval_of_the_median_is_the_sign_tests(int count, int rank, double confidence)
    {
        var interval = Statistics.IntervalOf([.. Enumerable.Range(1, count).Select(value => (double)value)])!;

        Assert.Equal((rank, count + 1 - rank), (interval.LowDb, interval.HighDb));
        Assert.Equal(confidence, interval.Confidence, 0.0001);
    }

    [Fact]
    public void A_survey_of_thousands_still_has_an_interval() =>
        Assert.InRange(Statistics.IntervalOf([.. Enumerable.Range(1, 2064).Select(value => (double)value)])!.LowDb,
            986, 989); // n/2 - 0.98 sqrt(n)

    [Fact]
    public void Six_errors_of_one_sign_are_not_chance_but_five_are_too_few_to_tell()
    {
        Assert.False(Of(0.2, 0.4, 0.5, 0.9, 1.1, 1.3).Interval!.HoldsZero);
        Assert.True(Of(-0.2, 0.4, 0.5, 0.9, 1.1, 1.3).Interval!.HoldsZero);
        Assert.Null(Of(0.4, 0.5, 0.9, 1.1, 1.3).Interval);
    }

    [Fact]
    public void Errors_that_cancel_between_periods_do_not_pass()
    {
        var validation = Statistics.Of([At("A", 60, 61.5, "day"), At("A", 55, 53.5, "night")]);

        Assert.True(validation.Overall.Passed);
        Assert.False(validation.Passed);
        Assert.Equal([-1.5, 1.5], validation.Groups.Select(group => group.Statistics.SuggestedOffsetDb));
        Assert.False(Check(validation, "day_night_difference"));
    }

    [Fact]
    public void Each_period_is_followed_by_its_catchments()
    {
        var validation =
            Statistics.Of([At("A", 60, 61, "night", "West"), At("A", 60, 61, "day", "West"), At("B", 60, 59, "day", "East")]);

        Assert.Equal(
            [("day", null, 0), ("day", "East", -1), ("day", "West", 1), ("night", "West", 1)],
            validation.Groups.Select(group => (group.Period, group.Catchment, group.Statistics.MedianDb)));
    }

    [Theory]
    [InlineData(10, 150, false, true)]
    [InlineData(30, 150, false, true)]
    [InlineData(9, 180, false, false)]
    [InlineData(31, 180, false, false)]
    [InlineData(20, 100, false, false)]
    [InlineData(20, 180, true, false)]
    public void A_roadside_logger_is_free_field_near_the_road_and_open_to_it(double distance, double view, bool facade, bool found)
    {
        var validation = Statistics.Of(
            [new(new LoggerPlace("A") { DistanceM = distance, ViewDegrees = view, Facade = facade }, null, 60, 61.6)]);

        Assert.Equal(found, Check(validation, "roadside_logger"));
        Assert.Equal(found ? false : null, Check(validation, "roadside_error"));
    }

    private static bool? Check(ModelValidation validation, string code) =>
        ValidationChecks.Of(validation).Single(check => check.Code == code).Met;

    private static Comparison At(string id, double measured, double predicted, string? period = null, string? catchment = null) =>
        new(new LoggerPlace(id) { Catchment = catchment }, period, measured, predicted);

    private static ErrorStatistics Of(params double[] errors) =>
        Statistics.ErrorsOf([.. errors.Select((error, index) => At($"L{index}", 60, 60 + error))]);
}
