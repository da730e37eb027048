using static NoiseGis.Reporting.Validation.ValidationText;

namespace NoiseGis.Reporting.Validation;

/// <summary>What the loggers suggest about calibration. Nothing here is ever applied.</summary>
internal static class CalibrationBlocks
{
    public static IEnumerable<Block?> Suggestions(LoggerStatistics of, Project project) =>
    [
        new Heading("Does the model need calibration?"),
        project.Validation.Calibrations.Count > 0 ? BeforeAndAfter(of) : null,
        Offsets(of.WithoutOffsets),
        .. Ground(of.Ground, project.Acoustics.Prediction.AbsorbentShare),
    ];

    /// <param name="uncalibrated">The model as it stands before any calibration.</param>
    public static Table Offsets(ModelValidation uncalibrated) =>
        Table.Of("Source offsets that would bring each median to zero", uncalibrated.Groups, group =>
        [
            new("Group", Name(group)),
            new("Offset (dB)", group.Statistics.SuggestedOffsetDb, TenthsChange),
            new("Advice", Advice(group.Statistics)),
        ]).WithNote(
            "Suggestions only, for the model with no calibration. "
            + "The guideline allows one only with strong justification and a physical cause.");

    private static string Advice(ErrorStatistics statistics) => statistics switch
    {
        { MedianWithinLimit: true } => "Not needed: the median is within the limit.",
        { Interval.HoldsZero: false } => "Unlikely to be chance. Check the inputs, then look for a physical cause.",
        _ => "Chance is not ruled out. Check the inputs and the logger data first.",
    };

    private static Table BeforeAndAfter(LoggerStatistics of) => Table.Of(
        "Errors before and after the project's calibration (dB)",
        of.Uncalibrated.Groups.Zip(of.Model.Groups),
        group =>
        [
            new("Group", Name(group.First)),
            new("Median before", group.First.Statistics.MedianDb, TenthsChange),
            new("Median after", group.Second.Statistics.MedianDb, TenthsChange),
            new("Deviation before", group.First.Statistics.StandardDeviationDb, Hundredths),
            new("Deviation after", group.Second.Statistics.StandardDeviationDb, Hundredths),
        ]);

    private static IEnumerable<Block> Ground(GroundFit fit, double currentShare)
    {
        if (fit.Best is not { } best)
        {
            return [new Paragraph(fit.WhyNone!)];
        }

        var curve = fit.Trials.Select(trial => (trial.Share, trial.ScatterDb!.Value));
        var quarters = fit.Trials.Where(trial => double.IsInteger(trial.Share * 4) || trial == best);
        return
        [
            new Paragraph(
                $"A ground share of {Hundredths.Show(best.Share)} gives least scatter, "
                + $"{Hundredths.Show(best.ScatterDb!.Value)} dB. The model has {Hundredths.Show(currentShare)}. "
                + "With the suggested share, the source offsets would be: "
                + $"{ByGroup(best.Validation, of => of.SuggestedOffsetDb)}."),
            new XyChart(
                "Scatter against the ground share",
                new Axis("Absorbent share, where no ground polygon says otherwise", Hundredths),
                new Axis("Standard deviation within each period and catchment (dB)", Hundredths) { Includes = [0] },
                [
                    new("", Palette.Series[0], Mark.Line, [.. curve]),
                    new("Least scatter", Palette.Series[1], Mark.Dots, [(best.Share, best.ScatterDb.Value)]),
                ]),
            Table.Of("The validation at other ground shares, with no source offset (dB)", quarters, trial =>
            [
                new("Ground share", trial.Share, Hundredths),
                new("Scatter", trial.ScatterDb, Hundredths),
                new("Median error", trial.Validation.Overall.MedianDb, TenthsChange),
            ]),
        ];
    }
}
