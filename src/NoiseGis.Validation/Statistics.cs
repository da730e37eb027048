namespace NoiseGis.Validation;

/// <summary>Works out a model's errors against measurement, by sections 3 and 4 of the guideline.</summary>
internal static class Statistics
{
    /// <param name="comparisons">At least one, and at most one for each logger and period.</param>
    public static ModelValidation Of(IReadOnlyList<Comparison> comparisons)
    {
        var groups = comparisons.GroupBy(comparison => comparison.Period)
            .OrderBy(period => period.Key, StringComparer.Ordinal)
            .SelectMany(GroupsOf);
        var validation = new ModelValidation(comparisons, ErrorsOf(comparisons), [.. groups]);
        return validation with { Checks = [.. ValidationChecks.Of(validation)] };
    }

    public static ErrorStatistics ErrorsOf(IReadOnlyList<Comparison> comparisons)
    {
        var errors = comparisons.Select(comparison => comparison.ErrorDb).Order().ToArray();
        var count = errors.Length;
        var loggers = comparisons.LoggerIds().Count;
        return new ErrorStatistics(
            count,
            loggers,
            Math.Round((errors[(count - 1) / 2] + errors[count / 2]) / 2, 2) + 0.0,
            errors.Average(),
            count > 1 ? Math.Sqrt(SumOfSquares(errors) / (count - 1)) : null,
            Math.Sqrt(errors.Average(error => error * error)),
            comparisons.Where(comparison => comparison.IsOutlier).LoggerIds(),
            loggers == count ? IntervalOf(errors) : null);
    }

    /// <summary>About their mean.</summary>
    public static double SumOfSquares(IEnumerable<double> errors)
    {
        var mean = errors.Average();
        return errors.Sum(error => (error - mean) * (error - mean));
    }

    /// <summary>The sign test's interval, which assumes no distribution of errors. Null for too few.</summary>
    public static MedianInterval? IntervalOf(double[] sortedDb)
    {
        var count = sortedDb.Length;
        MedianInterval? interval = null;

        // The binomial term is kept as its logarithm, since 2^-n underflows on a large survey.
        var logTerm = -count * Math.Log(2);
        var tail = Math.Exp(logTerm);
        for (var outside = 0; tail <= 0.025; outside++)
        {
            interval = new MedianInterval(sortedDb[outside], sortedDb[count - 1 - outside], 1 - 2 * tail);
            logTerm += Math.Log((count - outside) / (outside + 1.0));
            tail += Math.Exp(logTerm);
        }

        return interval;
    }

    /// <summary>A period's loggers together, unless all share one catchment, and then each catchment's.</summary>
    private static IEnumerable<ErrorGroup> GroupsOf(IGrouping<string?, Comparison> period)
    {
        var catchments = period.GroupBy(comparison => comparison.Logger.Catchment)
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .ToList();
        var named = catchments.Where(group => group.Key is not null).Select(group => Group(group.Key, [.. group]));
        return catchments is [{ Key: not null }] ? named : named.Prepend(Group(null, [.. period]));

        ErrorGroup Group(string? catchment, List<Comparison> comparisons) =>
            new(period.Key, catchment, comparisons, ErrorsOf(comparisons));
    }
}
