namespace NoiseGis.Reporting.Validation;

/// <summary>The tables of a validation, for <c>validate</c> and for a study with loggers.</summary>
internal static class ValidationBlocks
{
    public static NumberFormat Hundredths { get; } = new(2);

    /// <summary>Marks a value beyond its limit.</summary>
    public static Cell Flagged(Cell cell, bool beyond) =>
        beyond ? cell with { Bold = true, Fill = Palette.Change(better: false, 0) } : cell;

    /// <summary>A table with only the columns that some row fills.</summary>
    public static Table Filled(string? title, TableColumn[] columns, IEnumerable<Cell[]> allRows)
    {
        var rows = allRows.ToList();
        var kept = Enumerable.Range(0, columns.Length)
            .Where(column => rows.Exists(row => row[column] is { Text: not null } or { Number: not null })).ToArray();
        return new Table(title, [.. kept.Select(column => columns[column])],
            [.. rows.Select(row => Array.ConvertAll(kept, column => row[column]))]);
    }

    public static IEnumerable<Block> Findings(ModelValidation validation, IEnumerable<ValidationCheck> checks) =>
    [
        new Paragraph(ValidationText.Verdict(validation), validation.Passed ? Tone.Lead : Tone.Caution),
        Statistics(validation),
        // Each period's first group is all of it.
        .. validation.Groups.DistinctBy(group => group.Period).Select(Levels),
        .. ValidationCharts.Of(validation),
        .. DayAndNight(validation),
        new Table(
            "Checks on the survey",
            [new("Check"), new("Result"), new("Finding")],
            [.. checks.Select(check => new[] { check.Asks, Flagged(ValidationText.Result(check), check.Met == false), check.Finding })])
        {
            Note = "From section 4, which gives no figure for the range of distances or the day-night difference: "
                + "those two are NoiseGis's. The checks "
                + "do not decide the verdict. Auditing the inputs, "
                + "and judging whether the loggers are representative, are left to the modeller.",
        },
    ];

    private static Table Statistics(ModelValidation validation)
    {
        var rows = validation.Groups.Select(
            group => Row(ValidationText.Name(group), group.Statistics, ValidationText.BriefChance(group.Statistics)));
        var pooled = validation.Groups.All(group => group.Comparisons.Count < validation.Comparisons.Count);
        return new Table(
            "Median and scatter of the errors (dB)",
            [
                new("Group"), new("Levels", NumberFormat.Whole),
                new("Median", NumberFormat.TenthsChange), new("Mean", NumberFormat.TenthsChange),
                new("Standard deviation", Hundredths), new("RMS", Hundredths),
                new("Beyond ±2 dB", NumberFormat.Whole), new("Could the median be chance?"),
            ],
            [.. pooled ? rows.Append(Row("all periods", validation.Overall, null)) : rows])
        {
            Note = "Error is predicted minus measured, to 0.1 dB, "
                + "so a positive error is an over-prediction. "
                + "The median's interval is the sign test's, at 95% confidence or more, and takes six loggers.",
        };

        static Cell[] Row(string name, ErrorStatistics of, string? chance) =>
        [
            name, of.Count, Flagged(of.MedianDb, !of.MedianWithinLimit), of.MeanDb, of.StandardDeviationDb, of.RmsDb,
            Flagged(of.Outliers.Count, of.Outliers.Count > 0), chance,
        ];
    }

    private static Table Levels(ErrorGroup group)
    {
        var (period, _, comparisons, statistics) = group;
        var table = Filled(
            period is null ? "Validation table" : $"Validation table: {period}",
            [
                new("Logger"), new("Catchment"), new("From road (m)", NumberFormat.Whole),
                new("Measured (dB)", NumberFormat.Tenths, "measured"),
                new("Predicted (dB)", NumberFormat.Tenths, "predicted"),
                new("Predicted minus measured", NumberFormat.TenthsChange, "error"), new("Note"),
            ],
            comparisons.Select(each => new[]
            {
                each.Logger.Id, each.Logger.Catchment, each.Logger.DistanceM, each.MeasuredDb, each.PredictedDb,
                Flagged(Cell.Calculated(each.ErrorDb, "ROUND(ROUND({predicted}-{measured},6),1)"), each.IsOutlier), each.Logger.Note,
            }));
        var median = Cell.Calculated(statistics.MedianDb, "MEDIAN({above})");
        return table with
        {
            Total = [.. table.Columns.Select(
            (column, index) => index == 0 ? "Median" : column.Key == "error" ? median : Cell.Empty)]
        };
    }

    private static IEnumerable<Table> DayAndNight(ModelValidation validation)
    {
        List<Cell[]> rows = [.. validation.DayAndNight.Select(pair => new[]
        {
            pair.Day.Logger.Id, pair.Day.MeasuredDb - pair.Night.MeasuredDb, pair.Day.PredictedDb - pair.Night.PredictedDb,
            Flagged(pair.MismatchDb, Math.Abs(pair.MismatchDb) > Guideline.DayNightLimitDb),
        })];
        if (rows.Count > 0)
        {
            yield return new Table(
                "Day minus night (dB)",
                [new("Logger"), new("Measured", NumberFormat.Tenths),
                    new("Predicted", NumberFormat.Tenths), new("Mismatch", NumberFormat.TenthsChange)],
                rows);
        }
    }
}
