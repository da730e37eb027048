namespace NoiseGis.Validation;

/// <summary>
/// Reduces records to a mean day. Each clock hour is averaged over the days first, so that a survey that starts at
/// noon, or loses a morning to rain, does not lean towards the hours that it has most of.
/// </summary>
internal static class Series
{
    /// <summary>The records that are not excluded, cut to the time that both instruments have.</summary>
    /// <param name="traffic">Null where the logger has no counter.</param>
    public static List<NoiseSample> Simultaneous(IEnumerable<NoiseSample> noise, IEnumerable<TrafficSample>? traffic)
    {
        var valid = noise.Where(sample => !sample.Excluded).ToList();

        // An hourly count goes if any quarter of its hour is lost, and takes the other three quarters with it.
        return traffic is null ? valid : During(valid, During(traffic, valid));
    }

    /// <summary>The records that are not excluded and lie wholly within the others' time.</summary>
    public static List<T> During<T>(IEnumerable<T> samples, IEnumerable<Sample> others)
        where T : Sample
    {
        var minutes = others.SelectMany(other => other.When.EachMinute()).ToHashSet();
        return [.. samples.Where(sample => !sample.Excluded && sample.When.EachMinute().All(minutes.Contains))];
    }

    public static double? LaeqDb(IEnumerable<NoiseSample> samples, ClockPeriod period) =>
        Mean(samples, period, sample => sample.LaeqDb is { } db ? SoundEnergy.FromDb(db) : null) is { } energy
            ? SoundEnergy.ToDb(energy)
            : null;

    /// <summary>The arithmetic mean of the hourly values, as CRTN defines LA10,18h.</summary>
    public static double? La10Db(IEnumerable<NoiseSample> samples, ClockPeriod period) =>
        Mean(samples, period, sample => sample.La10Db);

    /// <summary>The speed is weighted by the vehicles that ran at it.</summary>
    public static CountedTraffic? TrafficIn(IReadOnlyList<TrafficSample> samples, ClockPeriod period)
    {
        double? Total(Func<TrafficSample, double> count) =>
            Mean(samples, period, sample => count(sample) * 60 / sample.When.Minutes) * period.Hours;

        if (Total(sample => sample.Vehicles) is not { } vehicles)
        {
            return null;
        }

        var timed = Total(sample => sample.SpeedKmh is null ? 0 : sample.Vehicles);
        return new CountedTraffic(
            vehicles,
            vehicles > 0 ? 100 * Total(sample => sample.Heavies)!.Value / vehicles : 0,
            timed > 0 ? Total(sample => sample.Vehicles * (sample.SpeedKmh ?? 0)) / timed : null);
    }

    /// <param name="recorded">At least one.</param>
    public static Coverage CoverageOf(IReadOnlyList<Sample> recorded, IReadOnlyList<Sample> used, ClockPeriod period)
    {
        double HoursIn(IEnumerable<Sample> samples) =>
            samples.Where(sample => period.Holds(sample.When.Hour)).Sum(sample => sample.When.Minutes) / 60;

        var span = new Interval(recorded.Min(sample => sample.When.Start), recorded.Max(sample => sample.When.End));
        return new Coverage(
            Math.Max(span.EachMinute().Count(minute => period.Holds(minute.Hour)) / 60.0, HoursIn(recorded)),
            HoursIn(used),
            HoursIn(recorded) - HoursIn(used),
            used.Select(sample => sample.When.Hour).Distinct().Count(period.Holds));
    }

    /// <summary>Null unless more than half of the period's clock hours have a record with a value (ours).</summary>
    private static double? Mean<T>(IEnumerable<T> samples, ClockPeriod period, Func<T, double?> value)
        where T : Sample
    {
        var hours = samples.Where(sample => period.Holds(sample.When.Hour) && value(sample) is not null)
            .GroupBy(sample => sample.When.Hour)
            .Select(hour => hour.Sum(each => value(each) * each.When.Minutes) / hour.Sum(each => each.When.Minutes))
            .ToList();
        return hours.Count * 2 > period.Hours ? hours.Average() : null;
    }
}
