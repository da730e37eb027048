using NoiseGis.Appraisal.Distribution;
using static NoiseGis.Appraisal.Tests.Homes;

namespace NoiseGis.Appraisal.Tests;

public sealed class DistributionTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(6_568, 1)]
    [InlineData(6_569, 2)]
    [InlineData(26_275, 4)]
    [InlineData(26_276, 5)]
    [InlineData(32_844, 5)]
    public void Quintiles_are_national(int rank, int quintile) => Assert.Equal(quintile, Quintiles.FromRank(rank));

    [Fact]
    public void Two_deciles_make_a_quintile() =>
        Assert.Equal([1, 1, 2, 2, 3, 3, 4, 4, 5, 5], Enumerable.Range(1, 10).Select(Quintiles.FromDecile));

    [Theory]
    [InlineData(63.4, 64.4, 0)]
    [InlineData(60.0, 61.04, 0)]
    [InlineData(60.0, 61.05, 1)]
    [InlineData(61.1, 60.0, -1)]
    [InlineData(30.0, 44.9, 0)]
    [InlineData(43.9, 45.0, 1)]
    [InlineData(null, 50.0, 1)]
    [InlineData(null, null, 0)]
    public void A_change_counts_over_one_decibel_where_the_louder_level_reaches_45(double? dm, double? ds, int direction) =>
        Assert.Equal(direction, Decibels.Direction(dm, ds, Decibels.CutOff));

    [Fact]
    public void A_scheme_that_is_adverse_overall_mirrors_the_grades() => Assert.Equal(
        ["Large Beneficial", "Slight Adverse", "Moderate Adverse", "Large Adverse", "Neutral"],
        Table(10, -15, -24, -71, 0).Rows.Select(row => row.Assessment));

    [Fact]
    public void When_winners_equal_losers_shares_are_of_their_absolute_sum()
    {
        var table = Table(50, -10, -20, -20, 0);
        Assert.True(table.NetWinnersCancel);
        Assert.Equal([50, -10, -20, -20, 0], table.Rows.Select(row => row.ShareOfNetPercent));
        Assert.Equal(
            ["Large Beneficial", "Slight Adverse", "Moderate Adverse", "Moderate Adverse", "Neutral"],
            table.Rows.Select(row => row.Assessment));
    }

    [Fact]
    public void A_dwelling_with_no_quintile_is_unassigned_and_still_valued()
    {
        var result = Appraise(Exact, Moving(62, 60, 100));
        Assert.False(result.Distribution.IsAssessed);
        Assert.Equal(236, result.Distribution.Unassigned.Decreased, 1e-9);
        Assert.Equal(100 * (48.0 + 50.6), result.AnnualBenefits[0], 1e-9);
        Assert.All(result.Distribution.Rows, row =>
            Assert.Equal((0, 0, Grade.Neutral), (row.ShareOfNetPercent, row.ShareOfPopulationPercent, row.Grade)));
    }

    private static DistributionTable Table(params double[] netWinners) =>
        Grading.Table([.. netWinners.Select(net => new Shift(100, 100 + net, 0))], default, [1, 1, 1, 1, 1]);
}
