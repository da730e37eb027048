namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis run</c>: the whole pipeline.</summary>
internal sealed class RunCommand : Verb
{
    public RunCommand() : base(
        "run",
        "Appraise a study, and write its layers, QGIS project, workbook and report.",
        "noisegis run study/project.toml",
        "noisegis run study/project.toml --set acoustics.ground=0.75 --out soft-ground",
        "noisegis run --set scheme.years=[2027,2042] --set receptors.source=levels.csv --json")
    {
        var project = new ProjectOptions(this);
        var outFolder = AddOption<string?>(
            "--out", "DIR", "The folder for the results. Default: out, beside the project file.");
        var threads = AddThreads();
        var distributed = AddFlag(
            "--distributed", "Give the tiles to \"noisegis worker\" processes, through the database.");
        var ifChanged = AddFlag(
            "--if-changed", "Skip the run if its inputs and settings equal the last success in output.postgis.");
        var strict = AddFlag(
            "--strict", $"Publish as usual, then exit with code {ExitCodes.InDoubt} if there is a caution.");
        var json = AddFlag("--json", "Print summary.json, and nothing else, on standard output.");
        var quiet = AddQuiet();
        Does((parsed, cancel) =>
        {
            using var display = new ProgressDisplay(parsed.GetValue(quiet));
            var context = display.Context(cancel) with
            {
                Threads = parsed.GetValue(threads),
                Distributed = parsed.GetValue(distributed),
            };
            var outcome = StudyCommands.Run(
                project.From(parsed), parsed.GetValue(outFolder), parsed.GetValue(ifChanged), context);
            Output.Warn(outcome.Warnings);
            if (parsed.GetValue(json))
            {
                Console.Write(outcome.Summary);
            }
            else if (!parsed.GetValue(quiet))
            {
                Output.Print(outcome.Lines);
            }

            var isInDoubt = parsed.GetValue(strict) && outcome.Warnings.Any(warning => warning.IsCaution);
            return isInDoubt ? ExitCodes.InDoubt : ExitCodes.Done;
        });
    }
}
