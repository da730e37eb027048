namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis check</c>: reading and scoping alone.</summary>
internal sealed class CheckCommand : Verb
{
    public CheckCommand() : base(
        "check",
        "Read every input and list every problem. Calculates nothing and writes nothing.",
        "noisegis check study/project.toml")
    {
        var project = new ProjectOptions(this);
        Does((parsed, cancel) =>
        {
            using var display = new ProgressDisplay(quiet: false);
            var context = display.Context(cancel);
            try
            {
                var (inputs, crs) = StudyCommands.Check(project.From(parsed), context);
                Output.Print(inputs.Select(input => $"{input.Name,-16} {input.Features,12:N0}  {input.Source}"));
                Console.WriteLine($"Working CRS: {crs}");
                var warnings = context.Findings.Warnings;
                var cautions = warnings.Count(warning => warning.IsCaution);
                Console.WriteLine($"No errors. Warnings: {warnings.Count}. Cautions among them: {cautions}.");
                return ExitCodes.Done;
            }
            finally
            {
                Output.Warn(context.Findings.Warnings);
            }
        });
    }
}
