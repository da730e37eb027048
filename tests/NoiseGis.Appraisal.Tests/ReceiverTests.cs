using NoiseGis.Appraisal.Dwellings;
using static NoiseGis.Appraisal.Tests.Homes;

namespace NoiseGis.Appraisal.Tests;

/// <summary>
/// Dwellings with several receivers. From Table 2, in pounds a year: 60 to 61 dB is 48.0, 61 to 62 is 50.6,
/// 69 to 70 is 71.7, and 55 to 60 is 34.8 + 37.4 + 40.0 + 42.7 + 45.3 = 200.2.
/// </summary>
public sealed class ReceiverTests
{
    private static readonly Appraiser Appraiser = new(Exact);

    [Fact]
    public void Each_receiver_is_valued_for_its_own_share_of_the_households()
    {
        var outcome = Appraiser.Assess(Moving(Block(12, (0.25, 70), (0.75, 61)), Block(12, (0.25, 69), (0.75, 60))));

        Assert.Equal(3 * 71.7 + 9 * 48.0, outcome.AnnualBenefits[0], 1e-9);

        // Table 1: 41% are annoyed at 70 dB, 38% at 69, 19% at 61 and 17% at 60.
        Assert.Equal(2 * (3 * 0.41 + 9 * 0.19), outcome.Annoyed.DoMinimum, 1e-9);
        Assert.Equal(2 * (3 * 0.38 + 9 * 0.17), outcome.Annoyed.DoSomething, 1e-9);
    }

    [Fact]
    public void Cases_that_divide_the_households_differently_are_paired_by_rank()
    {
        var (dm, ds) = (Block(6, (0.5, 62), (0.5, 60)), Block(6, (1 / 3.0, 62), (2 / 3.0, 60)));
        var accumulator = new OptionAccumulator("ds", Appraiser);

        accumulator.Add(Moving(dm, ds));

        // Two households stay at 62 dB, one falls to 60, and three stay at 60.
        var result = accumulator.Result();
        Assert.Equal(48.0 + 50.6, result.AnnualBenefits[0], 1e-9);
        Assert.Equal(
            (0, 1, 5),
            (result.Day.Increased, Math.Round(result.Day.Decreased, 9), Math.Round(result.Day.Unchanged, 9)));
        Assert.Equal(-(48.0 + 50.6), Appraiser.Assess(Moving(ds, dm)).AnnualBenefits[0], 1e-9);
    }

    [Fact]
    public void A_demolished_block_moves_each_share_from_its_own_level()
    {
        var outcome = Appraiser.Assess(Moving(Block(4, (0.5, 61), (0.5, 60)), default));

        Assert.Equal(2 * (200.2 + 48.0) + 2 * 200.2, outcome.AnnualBenefits[0], 1e-9);
    }

    [Theory]
    [InlineData(1.5, 0)]
    [InlineData(4, 1)]
    [InlineData(28.5, 9)]
    public void A_receiver_is_on_the_floor_nearest_its_height(double heightM, int floor) =>
        Assert.Equal(floor, new ReceiverPlace(default, heightM).Floor);

    private static Exposure Block(double households, params (double Share, double Db)[] receivers) => new(
        households,
        2 * households,
        [.. receivers.Select(each => new HouseholdGroup(each.Share, Levels.Of(Mode.Road, At(each.Db))))]);
}
