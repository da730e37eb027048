namespace NoiseGis.Validation;

/// <summary>Reduces one logger's readings, and the counts on its roads, over the same times.</summary>
internal sealed class LoggerReduction(Project project, Survey survey, Findings findings)
{
    /// <summary>The survey, with each logger's levels and the traffic of the roads that it hears.</summary>
    public Survey Reduced() => survey with { Loggers = [.. survey.Loggers.Select(Complete)] };

    private Logger Complete(Logger logger)
    {
        var (id, recorded) = (logger.Place.Id, logger.Readings.ToList());
        var radiusM = project.Acoustics.Prediction.SearchRadiusM;
        var roads = survey.Roads
            .Where(road => logger.Position is { } at && RoadView.DistanceToEdgeM(at, road.Link) <= radiusM)
            .ToList();
        var counter = logger.Counter
            ?? roads.Where(road => road.Counter is not null)
                .MinBy(road => RoadView.DistanceToEdgeM(logger.Position!.Value, road.Link))?.Counter;
        var used = recorded.Count == 0 ? null : Series.Simultaneous(Marked(recorded, id), counter is null ? null : CountsOf(counter, id));
        var traffic = roads.Select(road => road.Counter).OfType<Counter>().DistinctBy(each => each.Key).ToDictionary(
            each => each.Key, each => survey.Periods.Select(period => Reduce(each, period, used, id)).ToArray());
        List<ReducedLevel> levels = used is null ? [] : Reduce(recorded, used, id);
        return logger with
        {
            Counter = counter,
            DayDb = logger.DayDb ?? levels.Find(level => level.Index == survey.Indices.Day.Name)?.Db,
            NightDb = logger.NightDb ?? levels.Find(level => level.Index == survey.Indices.Night.Name)?.Db,
            Levels = levels,
            Traffic = [.. traffic.Values.SelectMany(each => each)],
            Roads = roads.ConvertAll(road => WithTraffic(road, traffic.GetValueOrDefault(road.Counter?.Key ?? ""))),
        };
    }

    private List<T> Marked<T>(IEnumerable<T> samples, string logger)
        where T : Sample =>
        [.. samples.Select(sample => project.Validation.Exclusions.Any(exclusion => exclusion.Drops(sample.When, logger))
            ? sample with { Excluded = true }
            : sample)];

    private List<TrafficSample> CountsOf(Counter counter, string logger) => Marked(counter.Counts, logger);

    private List<ReducedLevel> Reduce(List<NoiseSample> recorded, List<NoiseSample> used, string logger)
    {
        var levels = new List<ReducedLevel>();
        LoggerIndex[] always = [LoggerIndex.Laeq15Hour, LoggerIndex.Laeq9Hour, LoggerIndex.La10EighteenHour];
        foreach (var index in new[] { survey.Indices.Day, survey.Indices.Night }.Union(always))
        {
            Predicate<NoiseSample> has = index == LoggerIndex.La10EighteenHour ? sample =>
                sample.La10Db is not null : sample => sample.LaeqDb is not null;
            if (recorded.Exists(has))
            {
                var level = Measured(index, used) is { } db ? Guideline.Round(db) : (double?)null;
                levels.Add(new ReducedLevel(index.Name, level, Series.CoverageOf(recorded, used.FindAll(has), index.Period)));
            }
        }

        foreach (var index in new[] { survey.Indices.Day, survey.Indices.Night })
        {
            if (levels.Find(level => level.Index == index.Name) is not { } level)
            {
                findings.Warn(Codes.LoggerCoverage, "loggers: the records have no "
                    + $"{(index == LoggerIndex.La10EighteenHour ? "la10" : "laeq")}, so there is no {index.Name}.", logger);
            }
            else if (level.Coverage.ClockHours < index.Period.Hours)
            {
                findings.Warn(Codes.LoggerCoverage, level.Db is null
                    ? $"loggers: half or more of the hours of {index.Name} have no record left with a count beside it, "
                        + "so there is no such level."
                    : $"loggers: some clock hours of {index.Name} have no record left, "
                        + "so level and traffic stand for the other hours.", logger);
            }
        }

        return levels;
    }

    /// <param name="noise">The logger's records that are used; null if it has none.</param>
    private ReducedTraffic Reduce(Counter counter, TrafficPeriod period, List<NoiseSample>? noise, string logger)
    {
        var recorded = CountsOf(counter, logger);
        var valid = recorded.FindAll(sample => !sample.Excluded);
        var used = noise is null ? valid : Series.During(valid, noise);
        if (Series.TrafficIn(used, period.Clock) is null && noise is not null && Series.TrafficIn(valid, period.Clock) is not null)
        {
            findings.Warn(Codes.CountNotSimultaneous, "traffic_counts: counters have too few records at the same times as a logger, "
                + "so their whole count was used.", counter.Name);
            used = valid;
        }

        return new ReducedTraffic(counter.Name, period.Name, Series.TrafficIn(used, period.Clock), recorded.Count > 0
            ? Series.CoverageOf(recorded, used, period.Clock)
            : default);
    }

    /// <param name="counted">One for each period; null where the road has no counter.</param>
    private LoggedRoad WithTraffic(SurveyedRoad road, ReducedTraffic[]? counted)
    {
        var logged = project.Validation.Logged;
        var forecast = road.Link.Scenarios[logged.Index]!;
        var conditions = new RoadConditions { GradientPercent = forecast.GradientPercent };
        var complete = true;
        foreach (var (index, period) in survey.Periods.Index())
        {
            var count = road.Counts[index].Else(counted?[index].Traffic);
            var traffic = count.Else(forecast.In(period) ?? new Traffic(0, 0, 0));
            conditions = conditions.With(period, traffic) with { SurfaceDb = road.Surface.DbAt(traffic.SpeedKmh) };
            complete &= count.IsComplete;
        }

        var link = road.Link with { Scenarios = Array.ConvertAll(road.Link.Scenarios, each => each is null ? null : conditions) };
        var (dayDb, nightDb) = project.Validation.OffsetsIn(logged, road.Calibrations);
        return new LoggedRoad(link, complete, dayDb, nightDb);
    }

    private static double? Measured(LoggerIndex index, List<NoiseSample> samples) =>
        index == LoggerIndex.La10EighteenHour
            ? Series.La10Db(samples, index.Period)
            : Series.LaeqDb(samples, index.Period);
}
