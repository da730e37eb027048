using NoiseGis.Appraisal.Plans;

namespace NoiseGis.Appraisal.Tests;

public sealed class BandTests
{
    [Theory]
    [InlineData(null, "<45")]
    [InlineData(44.94, "<45")]
    [InlineData(44.95, "45-47.9")]
    [InlineData(47.94, "45-47.9")]
    [InlineData(47.95, "48-50.9")]
    [InlineData(47.94999999999999, "48-50.9")]
    [InlineData(80.94, "78-80.9")]
    [InlineData(81.0, "81+")]
    [InlineData(120.0, "81+")]
    public void A_level_is_rounded_halves_up_and_then_banded(double? db, string band) =>
        Assert.Equal(band, BandSet.ThreeDb.LabelOf(db));

    [Theory]
    [InlineData(59.44, 59.4, 59, 58.5, 57.5)]
    [InlineData(59.45, 59.5, 60, 58.5, 57.5)]
    [InlineData(60, 60, 60, 61.5, 62.5)]
    [InlineData(95, 95, 95, 82.5, 82.5)]
    public void Each_resolution_has_its_own_level_for_a_dwelling(double db, double exact, double one, double three, double five) =>
        Assert.Equal([exact, one, three, five], Resolutions.Selectable.Select(resolution => resolution.Represent(db)));

    [Fact]
    public void Open_bands_are_as_wide_as_their_neighbours_unless_they_are_below_the_cut_off()
    {
        var bands = new BandSet([new(double.NegativeInfinity, 55), new(55, 60), new(60, 70), new(70, double.PositiveInfinity)]);
        Assert.Equal([52.5, 57.5, 65, 75], Enumerable.Range(0, 4).Select(bands.Midpoint));
        Assert.Null(BandSet.ThreeDb.Midpoint(0));
        Assert.Equal(82.5, BandSet.ThreeDb.Midpoint(13));
    }

    [Fact]
    public void Bands_can_be_regrouped_only_where_none_is_split()
    {
        Assert.True(new BandSet([new(47, 48), new(48, 49)]).CanBeReadAt(Resolution.ThreeDb));
        Assert.True(new BandSet([new(double.NegativeInfinity, 44.5), new(47.5, 48.5)]).CanBeReadAt(Resolution.FiveDb));
        Assert.False(BandSet.FiveDb.CanBeReadAt(Resolution.ThreeDb));
        Assert.False(BandSet.ThreeDb.CanBeReadAt(Resolution.OneDb));
    }

    [Fact]
    public void The_cascade_fills_the_lowest_bands_first_and_moves_households_least() =>
        Assert.Equal([[10, 10, 0], [0, 20, 10], [0, 0, 5]], Cascade.Rebuild([20, 30, 5], [10, 30, 15]));
}
