namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis validate</c>: a model's levels against loggers.</summary>
internal sealed class ValidateCommand : Verb
{
    public ValidateCommand() : base(
        "validate",
        "Compare measured and predicted levels from any noise software, by the NSW guideline.",
        "noisegis validate levels.csv",
        "noisegis validate levels.csv --out validation --strict",
        "noisegis validate survey.xlsx --set table.layer=Day --set table.fields.measured=LAeq --json")
    {
        var table = new TableOptions(
            this,
            columns: "id, measured and predicted, and optionally period and catchment",
            failure: "a median error is beyond 1 dB, or any error beyond 2 dB");
        Does((parsed, cancel) =>
            table.Show(parsed, TableCommands.Validate(table.From(parsed), new() { Cancel = cancel })));
    }
}
