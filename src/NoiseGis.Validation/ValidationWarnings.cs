namespace NoiseGis.Validation;

/// <summary>Says what a set of loggers is too thin to show.</summary>
internal static class ValidationWarnings
{
    private const int FewestLoggers = 3;

    public static void Add(ModelValidation validation, string section, Findings findings)
    {
        foreach (var group in validation.Groups.Where(group => group.Statistics.Count < FewestLoggers))
        {
            findings.Warn(
                Codes.FewLoggers,
                $"{section}: a period or catchment has under three loggers, "
                + "so its median and scatter say little about the model.",
                group is { Period: null, Catchment: null }
                    ? null
                    : string.Join(" in ", new[] { group.Period, group.Catchment }.OfType<string>()));
        }

        foreach (var period in validation.Comparisons.GroupBy(each => each.Period, each => each.Logger.Id))
        {
            findings.WarnOfEach(
                Codes.PeriodMissing,
                $"{section}: loggers have no {period.Key} level, and are left out of that period.",
                validation.Comparisons.LoggerIds().Except(period));
        }

        if (validation.Loggers.Any(logger => logger.Catchment is not null))
        {
            findings.WarnOfEach(
                Codes.CatchmentMissing,
                $"{section}: loggers have no catchment, and count only in their period as a whole.",
                validation.Loggers.Where(logger => logger.Catchment is null).Select(logger => logger.Id));
        }
    }
}
