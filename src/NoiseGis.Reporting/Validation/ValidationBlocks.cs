namespace NoiseGis.Reporting.Validation;

/// <summary>The tables of a validation, for <c>validate</c> and for a study with loggers.</summary>
internal sealed class ValidationBlocks(ModelValidation validation)
{
    /// <summary>Marks a value beyond its limit.</summary>
    public static Cell Flagged(Cell cell, bool beyond) =>
        beyond ? cell with { Bold = true, Fill = Palette.WorseBy(0) } : cell;

    public Paragraph Verdict() =>
        new(ValidationText.Verdict(validation), validation.Passed ? Tone.Lead : Tone.Caution);

    public IEnumerable<Block?> Evidence(IEnumerable<ValidationCheck> checks) =>
    [
        Statistics(),
        .. Levels(),
        .. new ValidationCharts(validation).All(),
        DayAndNight().UnlessEmpty(),
        Checks(checks),
    ];

    /// <summary>A table for each period, whose first group is all of it.</summary>
    public IEnumerable<Table> Levels() => validation.Groups.DistinctBy(group => group.Period).Select(Levels);

    private static Table Levels(ErrorGroup group)
    {
        const string error = "ROUND(ROUND({predicted}-{measured},6),1)";
        var title = group.Period is null ? "Validation table" : $"Validation table: {group.Period}";
        var table = Table.Of(title, group.Comparisons, each =>
        [
            new("Logger", each.Logger.Id),
            new("Catchment", each.Logger.Catchment),
            new("From road (m)", each.Logger.DistanceM, Whole),
            new("Measured (dB)", each.MeasuredDb, Tenths, "measured"),
            new("Predicted (dB)", each.PredictedDb, Tenths, "predicted"),
            new(
                "Predicted minus measured",
                Flagged(Cell.Calculated(each.ErrorDb, error), each.IsOutlier),
                TenthsChange,
                "error"),
            new("Note", each.Logger.Note),
        ]).WithoutEmptyColumns();
        var median = Cell.Calculated(group.Statistics.MedianDb, "MEDIAN({above})");
        var totals = table.Columns.Skip(1).Select(column => column.Key == "error" ? median : Cell.Empty);
        return table with { Total = ["Median", .. totals] };
    }

    private Table Statistics()
    {
        var rows = validation.Groups.Select(group =>
            Row(ValidationText.Name(group), group.Statistics, ValidationText.BriefChance(group.Statistics)));
        if (validation.Groups.All(group => group.Comparisons.Count < validation.Comparisons.Count))
        {
            rows = rows.Append(Row("all periods", validation.Overall, null));
        }

        return Table.Of("Median and scatter of the errors (dB)", rows, row => row).WithNote(
            "Error is predicted minus measured, to 0.1 dB, so a positive error is an over-prediction. "
            + "The median's interval is the sign test's, at 95% confidence or more, and takes six loggers.");

        static HeadedCell[] Row(string name, ErrorStatistics of, string? chance) =>
        [
            new("Group", name),
            new("Levels", of.Count, Whole),
            new("Median", Flagged(of.MedianDb, !of.MedianWithinLimit), TenthsChange),
            new("Mean", of.MeanDb, TenthsChange),
            new("Standard deviation", of.StandardDeviationDb, Hundredths),
            new("RMS", of.RmsDb, Hundredths),
            new("Beyond ±2 dB", Flagged(of.Outliers.Count, of.Outliers.Count > 0), Whole),
            new("Could the median be chance?", chance),
        ];
    }

    private Table DayAndNight() => Table.Of("Day minus night (dB)", validation.DayAndNight, pair =>
    [
        new("Logger", pair.Day.Logger.Id),
        new("Measured", pair.Day.MeasuredDb - pair.Night.MeasuredDb, Tenths),
        new("Predicted", pair.Day.PredictedDb - pair.Night.PredictedDb, Tenths),
        new("Mismatch", Flagged(pair.MismatchDb, Math.Abs(pair.MismatchDb) > Guideline.DayNightLimitDb), TenthsChange),
    ]);

    private static Table Checks(IEnumerable<ValidationCheck> all) => Table.Of("Checks on the survey", all, check =>
    [
        new("Check", check.Asks),
        new("Result", check.Met switch { true => "Met", false => Flagged("Not met", true), null => "Not known" }),
        new("Finding", check.Finding),
    ]).WithNote(
        "From section 4, which gives no figure for the range of distances or the day-night difference: "
        + "those two are NoiseGis's. The checks do not decide the verdict. "
        + "Auditing the inputs, and judging whether the loggers are representative, are left to the modeller.");
}
