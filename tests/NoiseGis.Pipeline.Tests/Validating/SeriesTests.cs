using NoiseGis.Validation;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class SeriesTests
{
    private static readonly DateTime Monday = new(2026, 3, 16);

    [Fact]
    public void Each_index_takes_its_own_hours_by_its_own_kind_of_mean()
    {
        // 70 dB from 07:00 to 12:00, 60 until 22:00, and 50 otherwise.
        var day = Noise(24, 15, at => at.Hour switch { >= 7 and < 12 => 70, >= 12 and < 22 => 60, _ => 50 });

        Assert.Equal(10 * Math.Log10((5e7 + 10e6) / 15), Series.LaeqDb(day, ClockPeriod.Day15)!.Value, 1e-9);
        Assert.Equal(50, Series.LaeqDb(day, ClockPeriod.Night9)!.Value, 1e-9);
        Assert.Equal((5 * 73 + 10 * 63 + 3 * 53) / 18.0, Series.La10Db(day, ClockPeriod.Day18)!.Value, 1e-9);
    }

    [Fact]
    public void An_extra_morning_does_not_lean_the_level_towards_mornings()
    {
        static double Level(DateTime at) => at.Hour < 12 ? 70 : 60;

        Assert.Equal(Series.LaeqDb(Noise(24, 60, Level), ClockPeriod.Day15)!.Value,
            Series.LaeqDb(Noise(36, 60, Level), ClockPeriod.Day15)!.Value, 1e-9);
    }

    [Fact]
    public void Half_a_period_gives_no_level()
    {
        Assert.Null(Series.LaeqDb(Noise(14, 60, _ => 60), ClockPeriod.Day15));
        Assert.NotNull(Series.LaeqDb(Noise(15, 60, _ => 60), ClockPeriod.Day15));
    }

    [Fact]
    public void What_is_excluded_from_either_instrument_is_dropped_from_both()
    {
        var noise = Noise(24, 15, _ => 60).ConvertAll(sample => sample with { Excluded = sample.When.Start == Monday.AddHours(9.25) });
        var counts = Intervals(24, 60).Select(when => new TrafficSample(when, 100, 10, 80) { Excluded = when.Hour == 17 }).ToList();

        var usedNoise = Series.Simultaneous(noise, counts);

        int[] hours = [.. Enumerable.Range(0, 24).Except([9, 17])];
        Assert.Equal(hours, usedNoise.Select(sample => sample.When.Hour).Distinct());
        Assert.Equal(hours, Series.During(counts, usedNoise).Select(sample => sample.When.Hour));
        Assert.Equal(new Coverage(15, 13, 2, 13), Series.CoverageOf(noise, usedNoise, ClockPeriod.Day15));
    }

    [Fact]
    public void Traffic_is_scaled_to_the_period_and_its_speed_is_weighted_by_vehicles()
    {
        var counts = Intervals(24, 15).Select(when => when.Start.Minute < 30
            ? new TrafficSample(when, 30, 6, 100)
            : new TrafficSample(when, 10, 0, 60)).ToList();

        Assert.Equal(new CountedTraffic(80 * 15, 15, 90), Series.TrafficIn(counts, ClockPeriod.Day15));
    }

    private static IEnumerable<Interval> Intervals(int hours, int minutes) =>
        Enumerable.Range(0, hours * 60 / minutes)
            .Select(index => new Interval(Monday.AddMinutes(index * minutes), Monday.AddMinutes((index + 1) * minutes)));

    private static List<NoiseSample> Noise(int hours, int minutes, Func<DateTime, double> level) =>
        [.. Intervals(hours, minutes).Select(when => new NoiseSample(when, level(when.Start), level(when.Start) + 3))];
}
