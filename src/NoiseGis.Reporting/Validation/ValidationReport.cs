using static NoiseGis.Reporting.Validation.ValidationText;

namespace NoiseGis.Reporting.Validation;

/// <summary>The outputs of <c>noisegis validate</c>.</summary>
internal sealed class ValidationReport(TableResult<ModelValidation> table) : TableReport(table.Inputs, table.Warnings)
{
    private readonly ModelValidation validation = table.Result;

    public override bool Passed => validation.Passed;

    public override string FileStem => "validation";

    public override IEnumerable<string> ConsoleLines
    {
        get
        {
            foreach (var block in ValidationBlocks.Findings(validation, []).OfType<Table>().Where(each => each.Total is not null))
            {
                foreach (var line in ConsoleTable.Lines(block).Append(""))
                {
                    yield return line;
                }
            }

            foreach (var group in validation.Groups)
            {
                var of = group.Statistics;
                var scatter = of.StandardDeviationDb is { } deviation
                    ? $"standard deviation {ValidationBlocks.Hundredths.Show(deviation)}"
                    : "one logger, so no scatter";
                yield return $"{Name(group)}: median {Signed(of.MedianDb)} dB, mean {Signed(of.MeanDb)}, "
                    + $"{scatter}, rms {ValidationBlocks.Hundredths.Show(of.RmsDb)}";
                yield return $"  {Chance(of)}";
            }

            foreach (var check in validation.Checks.Where(check => check.Met == false))
            {
                yield return $"Not met: {check.Asks}. {check.Finding}";
            }

            yield return Verdict(validation);
        }
    }

    protected override Section Findings =>
        new("Noise model validation", [.. ValidationBlocks.Findings(validation, validation.Checks),
            SuggestedOffsets(validation)])
        { Tab = "Validation" };

    /// <param name="uncalibrated">The model as it stands before any calibration.</param>
    public static Table SuggestedOffsets(ModelValidation uncalibrated) => new(
        "Source offsets that would bring each median to zero",
        [new("Group"), new("Offset (dB)", NumberFormat.TenthsChange), new("Advice")],
        [.. uncalibrated.Groups.Select(group => new Cell[] { Name(group), group.Statistics.SuggestedOffsetDb, Advice(group.Statistics) })])
    {
        Note = "Suggestions only, for the model with no calibration. "
            + "The guideline allows one only with strong justification and a physical cause.",
    };

    protected override JsonObject Keys() => ValidationJson.Of(validation, validation.Checks);

    private static string Advice(ErrorStatistics statistics) => statistics switch
    {
        { MedianWithinLimit: true } => "Not needed: the median is within the limit.",
        { Interval.HoldsZero: false } => "Unlikely to be chance. Check the inputs, then look for a physical cause.",
        _ => "Chance is not ruled out. Check the inputs and the logger data first.",
    };
}
