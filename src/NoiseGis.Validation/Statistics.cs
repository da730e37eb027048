namespace NoiseGis.Validation;

/// <summary>Works out a model's errors against measurement, by sections 3 and 4 of the guideline.</summary>
internal static class Statistics
{
    /// <param name="comparisons">At least one, and at most one for each logger and period.</param>
    public static ModelValidation Of(IReadOnlyList<Comparison> comparisons)
    {
        var groups = comparisons.GroupBy(comparison => comparison.Period)
            .OrderBy(period => period.Key, StringComparer.Ordinal)
            .SelectMany(period => GroupsOf(period.Key, [.. period]));
        var validation = new ModelValidation(comparisons, ErrorsOf(comparisons), [.. groups]);
        return validation with { Checks = [.. ValidationChecks.Of(validation)] };
    }

    public static ErrorStatistics ErrorsOf(IReadOnlyList<Comparison> comparisons)
    {
        var errors = comparisons.Select(comparison => comparison.ErrorDb).Order().ToArray();
        var (count, mean) = (errors.Length, errors.Average());
        var loggers = comparisons.DistinctBy(comparison => comparison.Logger.Id).Count();
        return new ErrorStatistics(
            count,
            loggers,
            Math.Round((errors[(count - 1) / 2] + errors[count / 2]) / 2, 2) + 0.0,
            mean,
            count > 1 ? Math.Sqrt(errors.Sum(error => (error - mean) * (error - mean)) / (count - 1)) : null,
            Math.Sqrt(errors.Average(error => error * error)),
            [.. comparisons.Where(comparison => comparison.IsOutlier).Select(comparison => comparison.Logger.Id).Distinct()])
        {
            Interval = loggers == count ? IntervalOf(errors) : null,
        };
    }

    /// <summary>The sign test's interval, which assumes nothing about the errors' distribution. Null for too few.</summary>
    public static MedianInterval? IntervalOf(double[] sortedDb)
    {
        var count = sortedDb.Length;
        MedianInterval? interval = null;

        // The binomial term is kept as its logarithm, since 2^-n underflows on a large survey.
        var (logTerm, tail) = (-count * Math.Log(2), 0.0);
        for (var outside = 0; (tail += Math.Exp(logTerm)) <= 0.025; outside++)
        {
            interval = new MedianInterval(sortedDb[outside], sortedDb[count - 1 - outside], 1 - 2 * tail);
            logTerm += Math.Log((count - outside) / (outside + 1.0));
        }

        return interval;
    }

    private static IEnumerable<ErrorGroup> GroupsOf(string? period, List<Comparison> comparisons)
    {
        var catchments = comparisons.GroupBy(comparison => comparison.Logger.Catchment)
            .OrderBy(group => group.Key, StringComparer.Ordinal).ToList();
        var named = catchments.Where(group => group.Key is not null).Select(group => Group(period, group.Key, [.. group]));
        return catchments is [{ Key: not null }] ? named : named.Prepend(Group(period, null, comparisons));
    }

    private static ErrorGroup Group(string? period, string? catchment, List<Comparison> comparisons) =>
        new(period, catchment, comparisons, ErrorsOf(comparisons));
}
