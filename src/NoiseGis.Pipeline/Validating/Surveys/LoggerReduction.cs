using NoiseGis.Acoustics.Road;
using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Validating.Surveys;

/// <summary>Reduces one logger's readings, and the counts on its roads, over the same times.</summary>
/// <param name="counts">By <see cref="SeriesReader.Key"/>.</param>
internal sealed class LoggerReduction(
    IReadOnlyList<Exclusion> exclusions, LoggerIndices indices,
    CountedFields[] periods, ILookup<string, TrafficSample> counts, Findings findings)
{
    public Logger Complete(Logger logger, List<NoiseSample> recorded, List<SurveyedRoad> roads)
    {
        var id = logger.Place.Id;
        var counter = logger.Counter
            ?? roads.Where(road => road.Counter is not null)
                .MinBy(road => RoadView.DistanceToEdgeM(logger.Position!.Value, road.Link))?.Counter;
        var used = recorded.Count == 0 ? null : Series.Simultaneous(Marked(recorded, id), counter is null ? null : CountsOf(counter, id));
        var traffic = roads.Select(road => road.Counter).OfType<string>().DistinctBy(SeriesReader.Key)
            .ToDictionary(SeriesReader.Key, each => Array.ConvertAll(periods, period => Reduce(each, period, used, id)));
        List<ReducedLevel> levels = used is null ? [] : Reduce(recorded, used, id);
        return logger with
        {
            Counter = counter,
            DayDb = logger.DayDb ?? levels.Find(level => level.Index == indices.Day.Name)?.Db,
            NightDb = logger.NightDb ?? levels.Find(level => level.Index == indices.Night.Name)?.Db,
            Levels = levels,
            Traffic = [.. traffic.Values.SelectMany(each => each)],
            Roads = roads.ConvertAll(road => WithTraffic(road, traffic.GetValueOrDefault(SeriesReader.Key(road.Counter ?? "")))),
        };
    }

    private List<T> Marked<T>(IEnumerable<T> samples, string logger)
        where T : Sample =>
        [.. samples.Select(sample => exclusions.Any(exclusion => exclusion.Drops(sample.When, logger))
            ? sample with { Excluded = true }
            : sample)];

    private List<TrafficSample> CountsOf(string counter, string logger) => Marked(counts[SeriesReader.Key(counter)], logger);

    private List<ReducedLevel> Reduce(List<NoiseSample> recorded, List<NoiseSample> used, string logger)
    {
        var levels = new List<ReducedLevel>();
        LoggerIndex[] always = [LoggerIndices.Laeq15Hour, LoggerIndices.Laeq9Hour, LoggerIndices.La10EighteenHour];
        foreach (var index in new[] { indices.Day, indices.Night }.Union(always))
        {
            Predicate<NoiseSample> has = index == LoggerIndices.La10EighteenHour ? sample =>
                sample.La10Db is not null : sample => sample.LaeqDb is not null;
            if (recorded.Exists(has))
            {
                var level = index.Measured(used, index.Period) is { } db ? Guideline.Round(db) : (double?)null;
                levels.Add(new ReducedLevel(index.Name, level, Series.CoverageOf(recorded, used.FindAll(has), index.Period)));
            }
        }

        foreach (var index in new[] { indices.Day, indices.Night })
        {
            if (levels.Find(level => level.Index == index.Name) is not { } level)
            {
                findings.Warn("logger_coverage", "loggers: the records have no "
                    + $"{(index == LoggerIndices.La10EighteenHour ? "la10" : "laeq")}, so there is no {index.Name}.", logger);
            }
            else if (level.Coverage.ClockHours < index.Period.Hours)
            {
                findings.Warn("logger_coverage", level.Db is null
                    ? $"loggers: half or more of the hours of {index.Name} have no record left with a count beside it, "
                        + "so there is no such level."
                    : $"loggers: some clock hours of {index.Name} have no record left, "
                        + "so level and traffic stand for the other hours.", logger);
            }
        }

        return levels;
    }

    /// <param name="noise">The logger's records that are used; null if it has none.</param>
    private ReducedTraffic Reduce(string counter, CountedFields period, List<NoiseSample>? noise, string logger)
    {
        var recorded = CountsOf(counter, logger);
        var valid = recorded.FindAll(sample => !sample.Excluded);
        var used = noise is null ? valid : Series.During(valid, noise);
        if (Series.TrafficIn(used, period.Period) is null && noise is not null && Series.TrafficIn(valid, period.Period) is not null)
        {
            findings.Warn("count_not_simultaneous", "traffic_counts: counters have too few records at the same times as a logger, "
                + "so their whole count was used.", counter);
            used = valid;
        }

        return new ReducedTraffic(counter, period.Name, Series.TrafficIn(used, period.Period), recorded.Count > 0
            ? Series.CoverageOf(recorded, used, period.Period)
            : default);
    }

    /// <param name="counted">One for each period; null where the road has no counter.</param>
    private LoggedRoad WithTraffic(SurveyedRoad road, ReducedTraffic[]? counted)
    {
        var (conditions, complete) = (new RoadConditions { GradientPercent = road.Forecast.GradientPercent }, true);
        foreach (var (index, period) in periods.Index())
        {
            var count = road.Counts[index].Else(counted?[index].Traffic);
            var traffic = count.Else(period.Forecast(road.Forecast) ?? default);
            conditions = period.With(conditions, traffic) with { SurfaceDb = road.SurfaceDbAt(traffic.SpeedKmh) };
            complete &= count.IsComplete;
        }

        var link = road.Link with { Scenarios = Array.ConvertAll(road.Link.Scenarios, each => each is null ? null : conditions) };
        return new LoggedRoad(link, complete, road.Calibration.DayDb, road.Calibration.NightDb);
    }
}
