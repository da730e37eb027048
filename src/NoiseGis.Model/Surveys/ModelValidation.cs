namespace NoiseGis.Model.Surveys;

/// <summary>The errors of one period, in one catchment or in all.</summary>
/// <param name="Catchment">Null for all the period's loggers.</param>
internal sealed record ErrorGroup(
    string? Period, string? Catchment, IReadOnlyList<Comparison> Comparisons, ErrorStatistics Statistics);

/// <summary>A model's errors against measurement, judged by sections 3 and 4 of the guideline.</summary>
/// <param name="Groups">Each period, followed by each of its catchments.</param>
internal sealed record ModelValidation(
    IReadOnlyList<Comparison> Comparisons, ErrorStatistics Overall, IReadOnlyList<ErrorGroup> Groups)
{
    /// <summary>Those that its levels and loggers can show.</summary>
    public IReadOnlyList<ValidationCheck> Checks { get; init; } = [];

    /// <summary>Every group must pass: errors of opposite sign by day and night would cancel overall.</summary>
    public bool Passed => Overall.Passed && Groups.All(group => group.Statistics.Passed);

    public IEnumerable<LoggerPlace> Loggers =>
        Comparisons.Select(comparison => comparison.Logger).DistinctBy(logger => logger.Id);

    /// <summary>For each logger that has both: its predicted fall from day to night, less its measured fall.</summary>
    public IEnumerable<(Comparison Day, Comparison Night, double MismatchDb)> DayAndNight =>
        Comparisons.Where(comparison => comparison.Period == Comparison.Day).Join(
            Comparisons.Where(comparison => comparison.Period == Comparison.Night),
            day => day.Logger.Id,
            night => night.Logger.Id,
            (day, night) => (day, night, Guideline.Round(day.ErrorDb - night.ErrorDb)));
}
