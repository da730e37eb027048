namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis validate</c>: a model's levels against loggers.</summary>
internal static class ValidateCommand
{
    public static Command Create()
    {
        var command = new Command("validate", "Compare measured and predicted levels from any noise software, by the NSW guideline.");
        var table = new TableOptions(
            command, "id, measured and predicted, and optionally period and catchment",
            "a median error is beyond 1 dB, or any error beyond 2 dB");
        command.WithExamples(
            "noisegis validate levels.csv",
            "noisegis validate levels.csv --out validation --strict",
            "noisegis validate survey.xlsx --set table.layer=Day --set table.fields.measured=LAeq --json");
        return command.Does((parsed, cancel) =>
            table.Report(parsed, request => TableCommands.Validate(request, new RunContext { Cancel = cancel })));
    }
}
