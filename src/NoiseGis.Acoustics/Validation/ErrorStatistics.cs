namespace NoiseGis.Acoustics.Validation;

/// <summary>A range that holds the true median with at least 95% confidence.</summary>
/// <param name="Confidence">The exact figure, 0.95 to 1, which moves in steps since the ends are errors themselves.</param>
internal sealed record MedianInterval(double LowDb, double HighDb, double Confidence)
{
    /// <summary>With five, even the whole range of errors misses the median one time in 16.</summary>
    public const int FewestLoggers = 6;

    public bool HoldsZero => LowDb <= 0 && HighDb >= 0;

    /// <summary>The sign test's interval, which assumes nothing about the errors' distribution. Null for too few.</summary>
    public static MedianInterval? Of(double[] sortedDb)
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
}

/// <summary>The median and scatter of one or more errors, each already rounded to 0.1 dB.</summary>
/// <param name="StandardDeviationDb">Of the sample. Null for one error.</param>
/// <param name="Outliers">The loggers beyond the limit, each once.</param>
internal sealed record ErrorStatistics(
    int Count, int Loggers, double MedianDb, double MeanDb, double? StandardDeviationDb, double RmsDb, IReadOnlyList<string> Outliers)
{
    /// <summary>Null for too few loggers, and where periods are pooled, since one logger's errors are not independent.</summary>
    public MedianInterval? Interval { get; private init; }

    public bool MedianWithinLimit => Math.Abs(MedianDb) <= Guideline.MedianLimitDb;

    public bool Passed => MedianWithinLimit && Outliers.Count == 0;

    /// <summary>The change of source level that would bring the median to zero.</summary>
    public double SuggestedOffsetDb => Guideline.Round(-MedianDb);

    public static ErrorStatistics Of(IReadOnlyList<Comparison> comparisons)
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
            Interval = loggers == count ? MedianInterval.Of(errors) : null,
        };
    }
}
