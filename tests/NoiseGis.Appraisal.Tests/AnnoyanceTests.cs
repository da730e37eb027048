using NoiseGis.Appraisal.Annoyance;
using NoiseGis.Appraisal.Dwellings;
using static NoiseGis.Appraisal.Tests.Homes;

namespace NoiseGis.Appraisal.Tests;

public sealed class AnnoyanceTests
{
    [Theory]
    [InlineData(44.9, 0, 0)]
    [InlineData(45, 3, 3)]
    [InlineData(55, 10, 9)]
    [InlineData(61.5, 20, 16.5)]
    [InlineData(70, 41, 30)]
    [InlineData(81, 72, 52)]
    [InlineData(81.1, 75, 55)]
    public void Table_1_is_interpolated(double db, double road, double rail) =>
        Assert.Equal((road, rail), (AnnoyanceCurve.Percent(Mode.Road, new(db)), AnnoyanceCurve.Percent(Mode.Rail, new(db))));

    [Fact]
    public void Bands_use_their_midpoint_and_the_top_band_the_highest_rate()
    {
        var annoyed = Appraise(Banded, Moving(81, 60, 100)).Annoyed;
        Assert.Equal(236 * 0.75, annoyed.DoMinimum, 1e-9);
        Assert.Equal(236 * 0.20, annoyed.DoSomething, 1e-9);
    }

    [Fact]
    public void Year_15_is_interpolated_when_it_is_not_modelled()
    {
        var home = new Dwelling([Road(60, 100), Road(70, 100)], [Road(60, 100), Road(60, 100)]);
        var result = Appraise(Exact with { Years = [2012, 2032] }, home);
        Assert.Equal(236 * (0.25 * 0.17 + 0.75 * 0.41), result.Annoyed.DoMinimum, 1e-9);
        Assert.Equal(75, result.Above68.DoMinimum);
    }

    [Fact]
    public void Road_with_rail_takes_the_more_annoying_source_and_values_their_sum_once()
    {
        // Rail is louder, but road annoys more: 41% against 32%.
        var home = Moving(Homes.Hearing(1, 100, Homes.At(70), Homes.At(71)), Homes.Hearing(1, 100, Homes.At(60), Homes.At(71)));

        var result = Appraise(Exact, home);

        Assert.Equal(new CasePair(41, 32), result.Annoyed);
        Assert.Equal([(Mode.Road, new CasePair(41, 17)), (Mode.Rail, new CasePair(32, 32))], result.AnnoyedByMode);
        Assert.Equal(new CasePair(73, 49), Appraise(Exact with { Combination = ModeCombination.Sum }, home).Annoyed);

        // The sums are 73.5 and 71.3 dB.
        Assert.Equal(0.7 * 76.9 + 79.6 + 0.5 * 82.2, result.AnnualBenefits[0], 1e-9);
    }

    [Fact]
    public void Health_effects_follow_each_modes_curve_above_its_threshold()
    {
        var result = Appraise(Exact, Moving(
            Homes.Hearing(1, 100, Homes.At(60, null, 60, 50), Homes.At(60, null, 60, 50)),
            Homes.Hearing(1, 100, Homes.At(45, null, 44.9, 39.9), Homes.At(45, null, 44.9, 39.9))));

        Assert.Equal([15.075, 17.4368], result.Health.Select(mode => Math.Round(mode.HighlyAnnoyed!.Value.DoMinimum, 6)));
        Assert.Equal([4.2512, 6.0306], result.Health.Select(mode => Math.Round(mode.HighlySleepDisturbed!.Value.DoMinimum, 6)));
        Assert.All(result.Health, mode =>
            Assert.Equal(0, mode.HighlyAnnoyed!.Value.DoSomething + mode.HighlySleepDisturbed!.Value.DoSomething));
    }

    [Fact]
    public void A_demolition_does_not_invent_night_levels_for_a_study_with_none()
    {
        var result = Appraise(Exact, Moving(Road(70), default));
        Assert.Null(result.Night);
        Assert.Empty(result.Health);
    }
}
