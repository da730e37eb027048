using System.CommandLine;
using NoiseGis.Cli.Terminal;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis check</c>: the read stage alone.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var command = new Command("check", "Read every input and list every problem. Calculates nothing and writes nothing.");
        var projectOptions = new ProjectOptions(command);
        return command.WithExamples("noisegis check study/project.toml").Does((parsed, cancel) =>
        {
            var project = projectOptions.LoadToCheck(parsed, out var badKeys);
            using var display = new ProgressDisplay(quiet: false);
            var context = new RunContext { Cancel = cancel, StepStarted = display.Show, Notify = display.Say };
            foreach (var problem in badKeys)
            {
                context.Findings.Problem(problem);
            }

            try
            {
                using var study = StudyReader.Read(project, context);
                foreach (var input in study.Inputs)
                {
                    Console.WriteLine($"{input.Name,-16} {input.Features,12:N0}  {input.Source}");
                }

                Console.WriteLine($"Working CRS: {study.Crs}");
                Console.WriteLine($"No errors. Warnings: {context.Findings.Warnings.Count}.");
                return ExitCodes.Done;
            }
            finally
            {
                WarningList.Show(context.Findings.Warnings);
            }
        });
    }
}
