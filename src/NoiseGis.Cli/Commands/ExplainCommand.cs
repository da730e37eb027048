namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis explain</c>: one receptor's calculation sheet.</summary>
internal static class ExplainCommand
{
    public static Command Create()
    {
        var command = new Command("explain", "Show how one receptor's levels, annoyance and pounds come about. Writes nothing.");
        var projectOptions = new ProjectOptions(command);
        var id = new Argument<string>("ID") { Description = "The receptor's id, as in the receptors layer." };
        var json = new Option<bool>("--json") { Description = "Print the sheet as JSON, with every link and obstacle." };
        command.Arguments.Add(id);
        command.Options.Add(json);
        command.WithExamples("noisegis explain study/project.toml 1042", "noisegis explain study/project.toml 1042 --json");
        return command.Does((parsed, cancel) =>
        {
            using var display = new ProgressDisplay(quiet: false);
            var context = display.Context(cancel);
            var sheet = StudyCommands.Explain(
                projectOptions.From(parsed), parsed.GetRequiredValue(id), parsed.GetValue(json), context);
            WarningList.Show(context.Findings.Warnings);
            Console.WriteLine(sheet);
            return ExitCodes.Done;
        });
    }
}
