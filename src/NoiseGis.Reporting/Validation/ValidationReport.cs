using static NoiseGis.Reporting.Validation.ValidationText;

namespace NoiseGis.Reporting.Validation;

/// <summary>The outputs of <c>noisegis validate</c>.</summary>
internal sealed class ValidationReport(TableResult<ModelValidation> table)
    : TableReport("validation", table.Inputs, table.Warnings)
{
    private readonly ModelValidation validation = table.Result;
    private readonly ValidationBlocks blocks = new(table.Result);

    public override bool Passed => validation.Passed;

    public override IEnumerable<string> ConsoleLines =>
    [
        .. blocks.Levels().SelectMany(levels => ConsoleTable.Lines(levels).Append("")),
        .. validation.Groups.SelectMany(LinesOf),
        .. validation.Checks.Where(check => check.Met == false)
            .Select(check => $"Not met: {check.Asks}. {check.Finding}"),
        Verdict(validation),
    ];

    protected override Section Findings => new(
        "Noise model validation",
        [blocks.Verdict(), .. blocks.Evidence(validation.Checks), CalibrationBlocks.Offsets(validation)],
        Tab: "Validation");

    protected override JsonObject Keys() => ValidationJson.Of(validation, validation.Checks);

    private static string[] LinesOf(ErrorGroup group)
    {
        var of = group.Statistics;
        var scatter = of.StandardDeviationDb is { } deviation
            ? $"standard deviation {Hundredths.Show(deviation)}"
            : "one logger, so no scatter";
        return
        [
            $"{Name(group)}: median {Signed(of.MedianDb)} dB, mean {Signed(of.MeanDb)}, "
                + $"{scatter}, rms {Hundredths.Show(of.RmsDb)}",
            $"  {Chance(of)}",
        ];
    }
}
