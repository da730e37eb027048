using System.Globalization;

namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis comply</c>: the check after a road opens.</summary>
internal sealed class ComplyCommand : Verb
{
    public ComplyCommand() : base(
        "comply",
        "Check levels and traffic after opening against the design, by the NSW guideline.",
        "noisegis comply opening.csv",
        "noisegis comply opening.csv --increase-trigger 2 --tolerance 15 --out compliance")
    {
        var tolerance = AddOption<double?>(
            "--tolerance",
            "PERCENT",
            "How far counted flow, speed or heavy share may differ from the design's before reassessment is due. "
            + $"Default: {ComplianceSettings.StandardTolerancePercent}.");
        var trigger = AddOption<double?>(
            "--increase-trigger",
            "DB",
            "The rise over before_level above which mitigation is reviewed. It has no default.");
        Limit(tolerance, most: 100);
        Limit(trigger, most: 30);
        var table = new TableOptions(
            this,
            columns: "id, level and design_level, "
                + "and optionally flow, speed and heavy_pct with design_flow, design_speed and design_heavy_pct",
            failure: "mitigation must be reviewed anywhere, or reassessment is due");
        Does((parsed, cancel) =>
        {
            var settings = new ComplianceSettings(
                parsed.GetValue(tolerance) ?? ComplianceSettings.StandardTolerancePercent, parsed.GetValue(trigger));
            return table.Show(parsed, TableCommands.Comply(table.From(parsed), settings, new() { Cancel = cancel }));
        });
    }

    private static void Limit(Option<double?> option, int most) => option.CustomParser = result =>
    {
        var isNumber = double.TryParse(
            result.Tokens[0].Value, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value);
        if (!(isNumber && value >= 0 && value <= most))
        {
            result.AddError($"{option.Name} must be a number from 0 to {most}, with a decimal point if it needs one.");
        }

        return value;
    };
}
