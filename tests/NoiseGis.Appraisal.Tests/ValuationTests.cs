using NoiseGis.Appraisal.Dwellings;
using NoiseGis.Appraisal.Valuation;
using static NoiseGis.Appraisal.Tests.Homes;

namespace NoiseGis.Appraisal.Tests;

public sealed class ValuationTests
{
    private static readonly AppraisalSettings NoGrowth = Exact with { Growth = GrowthSeries.Constant(0), BaseYear = 2012 };

    [Theory]
    [InlineData(44.0, 30.0, 0)]
    [InlineData(45.5, null, 4.2)]
    [InlineData(60.5, 59.8, 0.5 * 48.0 + 0.2 * 45.3)]
    [InlineData(84.0, 80.0, 4 * 98.0)]
    [InlineData(60.0, 61.0, -48.0)]
    public void Value_is_pro_rata_within_a_decibel_zero_below_45_and_constant_above_81(double dm, double? ds, double pounds) =>
        Assert.Equal(pounds, Appraise(Exact, Moving(dm, ds)).AnnualBenefits[0], 1e-9);

    [Fact]
    public void Steps_of_any_width_are_summed()
    {
        var curve = new ValueCurve([new(40, 40.5, 2), new(40.5, 50, 10), new(50, 51, 20), new(51, 56, 30)]);
        Assert.Equal([0, 0.5, 16, 106, 386], new[] { 39, 40.25, 42, 50.5, 60 }.Select(curve.Cost));
    }

    [Fact]
    public void A_demolished_or_new_home_takes_55_decibels_in_the_other_case()
    {
        const double From55To57 = 34.8 + 37.4;
        var result = Appraise(
            Exact, Moving(Road(57, 10), Road(57, 4)), Moving(default, Road(57, 2)), Moving(default(Exposure), default));
        Assert.Equal((6 - 2) * From55To57, result.AnnualBenefits[0], 1e-9);
        Assert.Equal(new CasePair(6, 2), result.Relocated);
        Assert.Equal(12, result.CrossTabulations[0].Households.Sum(row => row.Sum()));
        Assert.Equal(-2, new Appraiser(Exact).Assess(Moving(Road(57), default)).ChangeDb);
    }

    [Fact]
    public void Households_may_change_over_time()
    {
        var estate = new Dwelling([default, Road(61, 50)], [default, Road(60, 50)]);
        Assert.Equal([0, 50 * 48.0], Appraise(Exact, estate).AnnualBenefits.Select(pounds => Math.Round(pounds, 6)));
    }

    [Fact]
    public void Local_income_and_rebasing_scale_the_money()
    {
        var result = Appraise(Exact with { Gdhi = 120, PriceFactor = 1.5 }, Moving(61, 60), Moving(61, 60) with { Gdhi = 80 });
        Assert.Equal(48.0 * (1.2 + 0.8) * 1.5, result.AnnualBenefits[0], 1e-9);
    }

    [Fact]
    public void The_stream_is_straight_between_modelled_years_and_flat_after_the_last()
    {
        var settings = NoGrowth with { Years = [2012, 2014, 2018], Period = 9 };
        var stream = new BenefitStream(settings, DiscountSchedule.Standard).Years([100, 200, 0]);
        Assert.Equal([100, 150, 200, 150, 100, 50, 0, 0, 0], stream.Select(year => year.Benefit));
        Assert.Equal(2020, stream[^1].Year);
    }

    [Fact]
    public void Discount_rates_step_down_from_the_current_year()
    {
        Assert.Equal(Math.Pow(1.035, -40) / 1.03, DiscountSchedule.Standard.Factor(2051, 2010, 2020), 1e-12);
        Assert.Equal(1.035 * 1.035, DiscountSchedule.Standard.Factor(2008, 2010, 2020), 1e-12);
        Assert.Equal([3.0, 2.5, 2.5, 2.0], new[] { 75, 76, 125, 126 }.Select(year => DiscountSchedule.Standard.Percent(year, 0)));
        Assert.Equal([1.5, 1.29, 1.07, 0.86], new[] { 30, 31, 76, 200 }.Select(year => DiscountSchedule.Health.Percent(year, 0)));
    }

    [Fact]
    public void Each_effect_has_its_own_metric_and_discount_schedule()
    {
        var table = new ValueTable("mine", "", 2012, false,
        [
            new("amenity", Metric.Laeq16Hour, DiscountSchedule.Standard, new([new(45, 46, 1)])),
            new("sleep", Metric.Lnight, DiscountSchedule.Health, new([new(40, 41, 10)])),
        ]);
        var home = Moving(Homes.Hearing(1, 2, Homes.At(60, 63, null, 44), default), Homes.Hearing(1, 2, Homes.At(60, 61, null, 41), default));

        var result = Appraise(NoGrowth with { Values = table, Period = 2 }, home);

        Assert.Equal(2 + 2 / 1.035, result.Effects[0].PresentValue, 1e-9);
        Assert.Equal(30 + 30 / 1.015, result.Effects[1].PresentValue, 1e-9);
        Assert.Equal(1, result.Night!.Value.Decreased);
        Assert.Equal(1, result.Day.Unchanged);
    }

    [Fact]
    public void Sensitivities_are_what_other_resolutions_and_shifted_levels_would_give()
    {
        // One year at the base year, so that present value is the annual benefit of 61.4 to 59.6 dB.
        var result = Appraise(NoGrowth with { Period = 1 }, Moving(61.4, 59.6));
        Assert.Equal(
            [
                (Resolution.Exact, 0, 86.36), (Resolution.OneDb, 0, 48.0), (Resolution.ThreeDb, 0, 139.95),
                (Resolution.FiveDb, 0, 233.2), (Resolution.Exact, 2, 95.8), (Resolution.Exact, -2, 76.82),
            ],
            result.Sensitivities.Select(s => (s.Resolution, s.OffsetDb, Math.Round(s.PresentValue, 6))));
    }
}
