using NoiseGis.Acoustics.CrtnCrn;
using NoiseGis.Validation;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class ComplianceTests
{
    private static readonly OpenedReceptor House = new("A", null, 62.4) { DesignDb = 62.4 };

    [Theory]
    [InlineData(64.4, false)]
    [InlineData(64.5, true)]
    public void Two_decibels_above_the_design_passes_and_more_does_not(double level, bool review) =>
        Assert.Equal(review, Judge(House with { LevelDb = level }).NeedsReview);

    [Fact]
    public void A_measured_level_is_raised_for_flow_speed_and_mix()
    {
        var result = Judge(House with { LevelDb = 63, Flow = new(20_000, 17_000), SpeedKmh = new(100, 90), HeavyPercent = new(12, 10) });

        // 10 lg(20/17) = 0.706; 33 lg(145/135.56) = 0.965; 10 lg(1.6/1.556) = 0.122.
        Assert.Equal(1.793, result.TrafficDifferenceDb, 0.002);
        Assert.Equal((64.8, 2.4), (result.AdjustedDb, result.AboveDesignDb));
        Assert.True(result.NeedsReview);
        Assert.Empty(result.TrafficDifferences);
    }

    [Fact]
    public void A_level_is_never_lowered_and_a_modelled_one_is_never_adjusted()
    {
        Assert.Equal(0, Judge(House with { Flow = new(20_000, 23_000) }).AdjustmentDb);
        Assert.Equal(0, Judge(House with { Flow = new(20_000, 17_000), Modelled = true }).AdjustmentDb);
    }

    [Theory]
    [InlineData(12_000, 10, "")]
    [InlineData(8_000, 12, "")]
    [InlineData(12_001, 10, "flow")]
    [InlineData(7_999, 12.1, "flow heavy_pct")]
    public void Traffic_beyond_the_tolerance_either_way_calls_for_reassessment(double flow, double heavy, string differs)
    {
        var result = Judge(House with { Flow = new(10_000, flow), SpeedKmh = new(80, 80), HeavyPercent = new(10, heavy) });

        Assert.Equal(differs, string.Join(' ', result.TrafficDifferences));
        Assert.Equal(differs.Length == 0, result.Passed);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(5, true)]
    public void Heavy_vehicles_where_the_design_had_none_count_past_one_point(double counted, bool differs) =>
        Assert.Equal(differs, Judge(House with { SpeedKmh = new(60, 60), HeavyPercent = new(0, counted) }).TrafficDifferences.Count > 0);

    [Fact]
    public void The_increase_trigger_is_tested_on_the_adjusted_level()
    {
        var measured = new OpenedReceptor("A", null, 62) { BeforeDb = 60 };

        Assert.False(Judge(measured, trigger: 2).NeedsReview);
        Assert.True(Judge(measured with { Flow = new(10_000, 9_000) }, trigger: 2).NeedsReview);
    }

    private static Compliance Judge(OpenedReceptor receptor, double? trigger = null) =>
        ComplianceCheck.Of(receptor, new ComplianceSettings(IncreaseTriggerDb: trigger), new CrtnMethod());
}
