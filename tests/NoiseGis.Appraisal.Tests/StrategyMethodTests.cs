using NoiseGis.Appraisal.Strategy;

namespace NoiseGis.Appraisal.Tests;

public sealed class StrategyMethodTests
{
    [Fact]
    public void Corridors_without_shapes_are_length_times_width_until_the_zone_is_full()
    {
        Assert.Equal([1, 1, 2, 4], ZoneNetwork.CorridorAreasKm2(10, [50, 100, 200, 400], null));
        Assert.Equal([1, 1, 1, 0], ZoneNetwork.CorridorAreasKm2(10, [50, 100, 200, 400], 3));
    }

    [Fact]
    public void The_response_is_a_straight_line_above_65_decibels_and_table_1_below()
    {
        // The corridors are at 71, 68, 65 and 62 dB, and each falls by 2.
        var road = Assess(Mode.Road, 71, 69);
        Assert.Equal(8000, road.Exposed.DoMinimum);
        Assert.Equal(440 + 350 + 2 * 270 + 4 * 210, road.Annoyed.DoMinimum, 1e-9);
        Assert.Equal(-60 - 60 - 2 * 40 - 4 * 40, road.Annoyed.Change, 1e-9);
        Assert.Equal(-40 - 40 - 2 * 30 - 4 * 20, Assess(Mode.Rail, 71, 69).Annoyed.Change, 1e-9);
    }

    [Fact]
    public void The_share_annoyed_stays_between_nobody_and_everybody()
    {
        Assert.Equal(0, Assess(Mode.Road, 71, 40).Annoyed.DoSomething);
        Assert.Equal(8000, Assess(Mode.Road, 80, 110).Annoyed.DoSomething);
    }

    [Fact]
    public void A_network_that_opens_or_closes_takes_its_annoyance_from_table_1()
    {
        Assert.Equal(new CasePair(0, 2170), Assess(Mode.Road, null, 71).Annoyed);
        Assert.Equal(new CasePair(2170, 0), Assess(Mode.Road, 71, null).Annoyed);
    }

    private static ZoneOutcome Assess(Mode mode, double? dm, double? ds) =>
        StrategyMethod.Assess(mode, 1000, new(dm, [1, 1, 2, 4]), new(ds, [1, 1, 2, 4]));
}
