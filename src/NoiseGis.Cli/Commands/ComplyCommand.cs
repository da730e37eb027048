using System.Globalization;

namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis comply</c>: the check after a road opens.</summary>
internal static class ComplyCommand
{
    public static Command Create()
    {
        var tolerance = Number("--tolerance", "PERCENT", 100,
            "How far counted flow, speed or heavy share may differ from the design's before reassessment is due. "
            + $"Default: {ComplianceSettings.StandardTolerancePercent}.");
        var trigger = Number(
            "--increase-trigger", "DB", 30, "The rise over before_level above which mitigation is reviewed. It has no default.");
        var command = new Command("comply",
            "Check levels and traffic after opening against the design, by the NSW guideline.") { tolerance, trigger };
        var table = new TableOptions(
            command,
            "id, level and design_level, and optionally flow, speed and heavy_pct with design_flow, design_speed and design_heavy_pct",
            "mitigation must be reviewed anywhere, or reassessment is due");
        command.WithExamples(
            "noisegis comply opening.csv", "noisegis comply opening.csv --increase-trigger 2 --tolerance 15 --out compliance");
        return command.Does((parsed, cancel) =>
        {
            var settings = new ComplianceSettings(
                parsed.GetValue(tolerance) ?? ComplianceSettings.StandardTolerancePercent, parsed.GetValue(trigger));
            return table.Report(parsed, request => TableCommands.Comply(request, settings, new RunContext { Cancel = cancel }));
        });
    }

    private static Option<double?> Number(string name, string helpName, int most, string description) => new(name)
    {
        Description = description,
        HelpName = helpName,
        CustomParser = result =>
        {
            if (!double.TryParse(result.Tokens[0].Value, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
                || !(value >= 0 && value <= most))
            {
                result.AddError($"{name} must be a number from 0 to {most}, with a decimal point if it needs one.");
            }

            return value;
        },
    };
}
