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
        var counts = counter is null ? null : Marked(counter.Counts, id);
        var used = recorded.Count == 0 ? null : Series.Simultaneous(Marked(recorded, id), counts);
        var traffic = roads.Select(road => road.Counter).OfType<Counter>()
            .DistinctBy(each => each.Key)
            .ToDictionary(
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
    [
        .. samples.Select(sample => project.Validation.Exclusions.Any(each => each.Drops(sample.When, logger))
            ? sample with { Excluded = true }
            : sample),
    ];

    private List<ReducedLevel> Reduce(List<NoiseSample> recorded, List<NoiseSample> used, string logger)
    {
        LoggerIndex[] compared = [survey.Indices.Day, survey.Indices.Night];
        LoggerIndex[] always = [LoggerIndex.Laeq15Hour, LoggerIndex.Laeq9Hour, LoggerIndex.La10EighteenHour];
        var levels = new List<ReducedLevel>();
        foreach (var index in compared.Union(always))
        {
            var isLa10 = index == LoggerIndex.La10EighteenHour;
            bool Has(NoiseSample sample) => (isLa10 ? sample.La10Db : sample.LaeqDb) is not null;

            if (!recorded.Exists(Has))
            {
                Warn($"the records have no {(isLa10 ? "la10" : "laeq")}, so there is no {index.Name}.");
                continue;
            }

            var db = isLa10 ? Series.La10Db(used, index.Period) : Series.LaeqDb(used, index.Period);
            var coverage = Series.CoverageOf(recorded, used.FindAll(Has), index.Period);
            levels.Add(new ReducedLevel(index.Name, Guideline.Round(db), coverage));
            if (coverage.ClockHours < index.Period.Hours)
            {
                Warn(db is null
                    ? $"half or more of the hours of {index.Name} have no record left with a count beside it, "
                        + "so there is no such level."
                    : $"some clock hours of {index.Name} have no record left, "
                        + "so level and traffic stand for the other hours.");
            }

            void Warn(string text)
            {
                if (compared.Contains(index))
                {
                    findings.Warn(Codes.LoggerCoverage, $"loggers: {text}", logger);
                }
            }
        }

        return levels;
    }

    /// <param name="noise">The logger's records that are used; null if it has none.</param>
    private ReducedTraffic Reduce(Counter counter, TrafficPeriod period, List<NoiseSample>? noise, string logger)
    {
        var recorded = Marked(counter.Counts, logger);
        var valid = recorded.FindAll(sample => !sample.Excluded);
        var used = noise is null ? valid : Series.During(valid, noise);
        var traffic = Series.TrafficIn(used, period.Clock);
        if (traffic is null && Series.TrafficIn(valid, period.Clock) is { } whole)
        {
            findings.Warn(
                Codes.CountNotSimultaneous,
                "traffic_counts: counters have too few records at the same times as a logger, "
                + "so their whole count was used.",
                counter.Name);
            (used, traffic) = (valid, whole);
        }

        var coverage = recorded.Count > 0 ? Series.CoverageOf(recorded, used, period.Clock) : default;
        return new ReducedTraffic(counter.Name, period.Name, traffic, coverage);
    }

    /// <param name="counted">One for each period; null where the road has no counter.</param>
    private LoggedRoad WithTraffic(SurveyedRoad road, ReducedTraffic[]? counted)
    {
        var logged = project.Validation.Logged;
        var forecast = road.Link.Scenarios[logged.Index]!;
        var conditions = new RoadConditions(GradientPercent: forecast.GradientPercent);
        var complete = true;
        foreach (var (index, period) in survey.Periods.Index())
        {
            var count = road.Counts[index].Else(counted?[index].Traffic);
            var traffic = count.Else(forecast.In(period) ?? new Traffic(0, 0, 0));
            conditions = conditions.With(period, traffic) with { SurfaceDb = road.Surface.DbAt(traffic.SpeedKmh) };
            complete &= count.IsComplete;
        }

        var scenarios = Array.ConvertAll(road.Link.Scenarios, each => each is null ? null : conditions);
        var (dayDb, nightDb) = project.Validation.OffsetsIn(logged, road.Calibrations);
        return new LoggedRoad(road.Link with { Scenarios = scenarios }, complete, dayDb, nightDb);
    }
}
