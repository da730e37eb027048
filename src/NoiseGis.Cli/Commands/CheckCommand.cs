namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis check</c>: reading and scoping alone.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command("check", "Read every input and list every problem. Calculates nothing and writes nothing.");
        var projectOptions = new ProjectOptions(command);
        return command.WithExamples("noisegis check study/project.toml").Does((parsed, cancel) =>
        {
            using var display = new ProgressDisplay(quiet: false);
            var context = display.Context(cancel);

            try
            {
                var (inputs, crs) = StudyCommands.Check(projectOptions.From(parsed), context);
                foreach (var input in inputs)
                {
                    Console.WriteLine($"{input.Name,-16} {input.Features,12:N0}  {input.Source}");
                }

                Console.WriteLine($"Working CRS: {crs}");
                var warnings = context.Findings.Warnings;
                var cautions = warnings.Count(warning => warning.IsCaution);
                Console.WriteLine($"No errors. Warnings: {warnings.Count}. Cautions among them: {cautions}.");
                return ExitCodes.Done;
            }
            finally
            {
                WarningList.Show(context.Findings.Warnings);
            }
        });
    }
}
