namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis explain</c>: one receptor's calculation sheet.</summary>
internal sealed class ExplainCommand : Verb
{
    public ExplainCommand() : base(
        "explain",
        "Show how one receptor's levels, annoyance and pounds come about.",
        "noisegis explain study/project.toml 1042",
        "noisegis explain study/project.toml 1042 --json",
        "noisegis explain study/project.toml 1042 --section 1042.html")
    {
        var project = new ProjectOptions(this);
        var id = AddArgument<string>("ID", "The receptor's id, as in the receptors layer.");
        var json = AddFlag("--json", "Print the sheet as JSON, with every link and obstacle.");
        var section = AddOption<string>(
            "--section", "FILE", "Draw the cross-section to the loudest link: FILE.svg, or FILE.html with the sheet.");
        Does((parsed, cancel) =>
        {
            using var display = new ProgressDisplay(quiet: false);
            var context = display.Context(cancel);
            var sheet = StudyCommands.Explain(
                project.From(parsed),
                parsed.GetRequiredValue(id),
                parsed.GetValue(json),
                parsed.GetValue(section),
                context);
            Output.Warn(context.Findings.Warnings);
            Console.WriteLine(sheet);
            return ExitCodes.Done;
        });
    }
}
