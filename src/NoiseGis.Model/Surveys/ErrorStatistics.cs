namespace NoiseGis.Model.Surveys;

/// <summary>A range that holds the true median with at least 95% confidence.</summary>
/// <param name="Confidence">The exact figure, 0.95 to 1. It moves in steps, as the ends are errors themselves.</param>
internal sealed record MedianInterval(double LowDb, double HighDb, double Confidence)
{
    /// <summary>With five, even the whole range of errors misses the median one time in 16.</summary>
    public const int FewestLoggers = 6;

    public bool HoldsZero => LowDb <= 0 && HighDb >= 0;
}

/// <summary>The median and scatter of one or more errors, each already rounded to 0.1 dB.</summary>
/// <param name="StandardDeviationDb">Of the sample. Null for one error.</param>
/// <param name="Outliers">The loggers beyond the limit, each once.</param>
/// <param name="Interval">Null for too few loggers, or pooled periods: a logger's errors are not independent.</param>
internal sealed record ErrorStatistics(
    int Count,
    int Loggers,
    double MedianDb,
    double MeanDb,
    double? StandardDeviationDb,
    double RmsDb,
    IReadOnlyList<string> Outliers,
    MedianInterval? Interval = null)
{
    public bool MedianWithinLimit => Math.Abs(MedianDb) <= Guideline.MedianLimitDb;

    public bool Passed => MedianWithinLimit && Outliers.Count == 0;

    /// <summary>The change of source level that would bring the median to zero.</summary>
    public double SuggestedOffsetDb => Guideline.Round(-MedianDb);
}
