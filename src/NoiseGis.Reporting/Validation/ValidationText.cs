namespace NoiseGis.Reporting.Validation;

/// <summary>The sentences of a validation, shared by the console, the summary and the report.</summary>
internal static class ValidationText
{
    public static string Signed(double db) => NumberFormat.TenthsChange.Show(db);

    public static string Name(ErrorGroup group) => (group.Period, group.Catchment) switch
    {
        (null, null) => "all loggers",
        ({ } period, { } catchment) => $"{period}, {catchment}",
        _ => group.Period ?? group.Catchment!,
    };

    public static string Verdict(ModelValidation validation)
    {
        List<string> medians = [.. validation.Groups.Where(group => !group.Statistics.MedianWithinLimit)
            .Select(group => $"{Name(group)} ({Signed(group.Statistics.MedianDb)})")];
        string?[] faults =
        [
            medians.Count > 0 ? $"the median error is beyond ±1 dB for {string.Join("; ", medians.Take(10))}" : null,
            validation.Overall.Outliers.Count > 0
                ? $"the error is beyond ±2 dB at {Wording.List(validation.Overall.Outliers)}"
                : null,
        ];
        var count = validation.Overall.Loggers;
        return validation.Passed
            ? $"Within the limits at {(count == 1 ? "the one logger" : $"{count} loggers")}: "
                + "every median error is within ±1 dB, and every error within ±2 dB."
            : $"Outside the limits: {string.Join(", and ", faults.OfType<string>())}.";
    }

    public static string Chance(ErrorStatistics statistics) => statistics.Interval is not { } interval
        ? $"Too few loggers to say whether the median is chance: that takes {MedianInterval.FewestLoggers}."
        : $"The median {(interval.HoldsZero ? "could be" : "is unlikely to be")} chance: its {Math.Floor(interval.Confidence * 100)}% "
            + $"confidence interval is {Signed(interval.LowDb)} to {Signed(interval.HighDb)} dB.";

    public static string BriefChance(ErrorStatistics statistics) => statistics.Interval is { } interval
        ? $"{(interval.HoldsZero ? "Yes" : "Unlikely")}: {Signed(interval.LowDb)} to {Signed(interval.HighDb)}"
        : "Too few loggers";

    public static string Result(ValidationCheck check) => check.Met switch { true => "Met", false => "Not met", null => "Not known" };
}
