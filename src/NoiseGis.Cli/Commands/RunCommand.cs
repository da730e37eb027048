namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis run</c>: the whole pipeline.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var command = new Command("run", "Appraise a study, and write its layers, QGIS project, workbook and report.");
        var projectOptions = new ProjectOptions(command);
        var outFolder = new Option<string?>("--out")
        {
            Description = "The folder for the results. Default: out, beside the project file.",
            HelpName = "DIR",
        };
        var json = new Option<bool>("--json") { Description = "Print summary.json, and nothing else, on standard output." };
        var distributed = new Option<bool>("--distributed")
        {
            Description = "Give the tiles to \"noisegis worker\" processes, through the database.",
        };
        var ifChanged = new Option<bool>("--if-changed")
        {
            Description = "Skip the run if its inputs and settings equal the last success in output.postgis.",
        };
        var strict = new Option<bool>("--strict")
        {
            Description = $"Publish as usual, then exit with code {ExitCodes.InDoubt} if there is a caution.",
        };
        var (threads, quiet) = (CommonOptions.Threads(), CommonOptions.Quiet());
        Array.ForEach<Option>([outFolder, threads, distributed, ifChanged, strict, json, quiet], command.Options.Add);
        command.WithExamples(
            "noisegis run study/project.toml",
            "noisegis run study/project.toml --set acoustics.ground=0.75 --out soft-ground",
            "noisegis run --set scheme.years=[2027,2042] --set receptors.source=levels.csv --json");
        return command.Does((parsed, cancel) =>
        {
            using var display = new ProgressDisplay(parsed.GetValue(quiet));
            var context = display.Context(cancel) with
            {
                Threads = parsed.GetValue(threads),
                Distributed = parsed.GetValue(distributed),
            };
            var outcome = StudyCommands.Run(
                projectOptions.From(parsed), parsed.GetValue(outFolder), parsed.GetValue(ifChanged), context);
            WarningList.Show(outcome.Warnings);
            if (parsed.GetValue(json))
            {
                Console.Write(outcome.Summary);
            }
            else if (!parsed.GetValue(quiet))
            {
                Console.WriteLine(string.Join(Environment.NewLine, outcome.Lines));
            }

            var isInDoubt = parsed.GetValue(strict) && outcome.Warnings.Any(warning => warning.IsCaution);
            return isInDoubt ? ExitCodes.InDoubt : ExitCodes.Done;
        });
    }
}
