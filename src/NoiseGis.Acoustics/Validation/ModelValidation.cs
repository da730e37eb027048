namespace NoiseGis.Acoustics.Validation;

/// <summary>The errors of one period, in one catchment or in all.</summary>
/// <param name="Catchment">Null for all the period's loggers.</param>
internal sealed record ErrorGroup(string? Period, string? Catchment, IReadOnlyList<Comparison> Comparisons)
{
    public ErrorStatistics Statistics { get; } = ErrorStatistics.Of(Comparisons);
}

/// <summary>A model's errors against measurement, judged by sections 3 and 4 of the guideline.</summary>
internal sealed class ModelValidation
{
    /// <param name="comparisons">At least one, and at most one for each logger and period.</param>
    public ModelValidation(IReadOnlyList<Comparison> comparisons)
    {
        Comparisons = comparisons;
        Overall = ErrorStatistics.Of(comparisons);
        Groups = [.. comparisons.GroupBy(comparison => comparison.Period).OrderBy(period => period.Key, StringComparer.Ordinal)
            .SelectMany(period => GroupsOf(period.Key, [.. period]))];
    }

    public IReadOnlyList<Comparison> Comparisons { get; }

    public ErrorStatistics Overall { get; }

    /// <summary>Each period, followed by each of its catchments.</summary>
    public IReadOnlyList<ErrorGroup> Groups { get; }

    /// <summary>Every group must pass: errors of opposite sign by day and night would cancel in the overall median.</summary>
    public bool Passed => Overall.Passed && Groups.All(group => group.Statistics.Passed);

    public IEnumerable<LoggerPlace> Loggers => Comparisons.Select(comparison => comparison.Logger).DistinctBy(logger => logger.Id);

    /// <summary>For each logger that has both: its predicted fall from day to night, less its measured fall.</summary>
    public IEnumerable<(Comparison Day, Comparison Night, double MismatchDb)> DayAndNight =>
        Comparisons.Where(comparison => comparison.Period == Comparison.Day).Join(
            Comparisons.Where(comparison => comparison.Period == Comparison.Night),
            day => day.Logger.Id,
            night => night.Logger.Id,
            (day, night) => (day, night, Guideline.Round(day.ErrorDb - night.ErrorDb)));

    private static IEnumerable<ErrorGroup> GroupsOf(string? period, List<Comparison> comparisons)
    {
        var catchments = comparisons.GroupBy(comparison => comparison.Logger.Catchment)
            .OrderBy(group => group.Key, StringComparer.Ordinal).ToList();
        var named = catchments.Where(group => group.Key is not null).Select(group => new ErrorGroup(period, group.Key, [.. group]));
        return catchments is [{ Key: not null }] ? named : named.Prepend(new ErrorGroup(period, null, comparisons));
    }
}
