using static NoiseGis.Reporting.Documents.NumberFormat;
using static NoiseGis.Reporting.Validation.ValidationBlocks;

namespace NoiseGis.Reporting.Validation;

/// <summary>What the loggers suggest about calibration. Nothing here is ever applied.</summary>
internal static class CalibrationBlocks
{
    public static IEnumerable<Block> Suggestions(LoggerStatistics of, Project project)
    {
        yield return new Heading("Does the model need calibration?");
        if (project.Validation.Calibrations.Count > 0)
        {
            yield return new Table(
                "Errors before and after the project's calibration (dB)",
                [new("Group"), new("Median before", TenthsChange), new("Median after", TenthsChange),
                    new("Deviation before", Hundredths), new("Deviation after", Hundredths)],
                [.. of.Uncalibrated.Groups.Zip(of.Model.Groups, (before, after) => new Cell[]
                {
                    ValidationText.Name(before), before.Statistics.MedianDb, after.Statistics.MedianDb,
                    before.Statistics.StandardDeviationDb, after.Statistics.StandardDeviationDb,
                })]);
        }

        yield return ValidationReport.SuggestedOffsets(of.WithoutOffsets);
        foreach (var block in Ground(of.Ground, project.Acoustics.Prediction.AbsorbentShare))
        {
            yield return block;
        }
    }

    private static IEnumerable<Block> Ground(GroundFit fit, double currentShare)
    {
        if (fit.Best is not { } best)
        {
            return [new Paragraph(fit.WhyNone!)];
        }

        var offsets = best.Validation.Groups.Take(8)
            .Select(group => $"{ValidationText.Name(group)} {ValidationText.Signed(group.Statistics.SuggestedOffsetDb)} dB");
        return
        [
            new Paragraph($"A ground share of {Hundredths.Show(best.Share)} gives least scatter, "
                + $"{Hundredths.Show(best.ScatterDb!.Value)} dB. The model has "
                + $"{Hundredths.Show(currentShare)}. With the suggested share, the source offsets would be: {string.Join("; ", offsets)}."),
            new XyChart(
                "Scatter against the ground share",
                new Axis("Absorbent share, where no ground polygon says otherwise", Hundredths),
                new Axis("Standard deviation within each period and catchment (dB)", Hundredths) { Includes = [0] },
                [
                    new XySeries("", Palette.Series[0], Mark.Line, [.. fit.Trials.Select(trial => (trial.Share, trial.ScatterDb!.Value))]),
                    new XySeries("Least scatter", Palette.Series[1], Mark.Dots, [(best.Share, best.ScatterDb.Value)]),
                ]),
            new Table(
                "The validation at other ground shares, with no source offset (dB)",
                [new("Ground share", Hundredths), new("Scatter", Hundredths), new("Median error", TenthsChange)],
                [.. fit.Trials.Where(trial => double.IsInteger(trial.Share * 4) || trial == best)
                    .Select(trial => new Cell[] { trial.Share, trial.ScatterDb, trial.Validation.Overall.MedianDb })]),
        ];
    }
}
