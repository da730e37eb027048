namespace NoiseGis.Reporting.Validation;

/// <summary>The sentences of a validation, shared by the console, the summary and the report.</summary>
internal static class ValidationText
{
    public static string Signed(double db) => TenthsChange.Show(db);

    public static string Name(ErrorGroup group) => (group.Period, group.Catchment) switch
    {
        (null, null) => "all loggers",
        ({ } period, { } catchment) => $"{period}, {catchment}",
        _ => group.Period ?? group.Catchment!,
    };

    /// <summary>One figure, in decibels, for each of the first few groups.</summary>
    public static string ByGroup(ModelValidation validation, Func<ErrorStatistics, double> db) => string.Join(
        "; ", validation.Groups.Take(8).Select(group => $"{Name(group)} {Signed(db(group.Statistics))} dB"));

    public static string Verdict(ModelValidation validation)
    {
        var (count, outliers) = (validation.Overall.Loggers, validation.Overall.Outliers);
        var medians = validation.Groups.Where(group => !group.Statistics.MedianWithinLimit)
            .Select(group => $"{Name(group)} ({Signed(group.Statistics.MedianDb)})");
        string?[] faults =
        [
            medians.Any() ? $"the median error is beyond ±1 dB for {string.Join("; ", medians.Take(10))}" : null,
            outliers.Count > 0 ? $"the error is beyond ±2 dB at {Wording.List(outliers)}" : null,
        ];
        return validation.Passed
            ? $"Within the limits at {(count == 1 ? "the one logger" : $"{count} loggers")}: "
                + "every median error is within ±1 dB, and every error within ±2 dB."
            : $"Outside the limits: {string.Join(", and ", faults.OfType<string>())}.";
    }

    public static string Chance(ErrorStatistics statistics) => statistics.Interval is not { } interval
        ? $"Too few loggers to say whether the median is chance: that takes {MedianInterval.FewestLoggers}."
        : $"The median {(interval.HoldsZero ? "could be" : "is unlikely to be")} chance: "
            + $"its {Math.Floor(interval.Confidence * 100)}% confidence interval is {Span(interval)} dB.";

    public static string BriefChance(ErrorStatistics statistics) => statistics.Interval is { } interval
        ? $"{(interval.HoldsZero ? "Yes" : "Unlikely")}: {Span(interval)}"
        : "Too few loggers";

    private static string Span(MedianInterval interval) => $"{Signed(interval.LowDb)} to {Signed(interval.HighDb)}";
}
