using System.CommandLine;
using NoiseGis.Cli.Terminal;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Reporting;

namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis run</c>: the whole pipeline.</summary>
internal static class RunCommand
{
    private const string TileFolderName = ".noisegis-tiles";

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
        var (threads, quiet) = (CommonOptions.Threads(), CommonOptions.Quiet());
        Array.ForEach<Option>([outFolder, threads, distributed, ifChanged, json, quiet], command.Options.Add);
        command.WithExamples(
            "noisegis run study/project.toml",
            "noisegis run study/project.toml --set acoustics.ground=0.75 --out soft-ground",
            "noisegis run --set scheme.years=[2027,2042] --set receptors.source=levels.csv --json");
        return command.Does((parsed, cancel) =>
        {
            var project = projectOptions.Load(parsed);
            var folder = Path.GetFullPath(
                parsed.GetValue(outFolder) is { Length: > 0 } given ? given : Path.Combine(project.Document.Folder, "out"));
            Publisher.CheckFolder(project, folder);
            using var display = new ProgressDisplay(parsed.GetValue(quiet));
            var context = new RunContext
            {
                Threads = parsed.GetValue(threads),
                Distributed = parsed.GetValue(distributed),
                Cancel = cancel,
                StepStarted = display.Show,
                Notify = display.Say,
                TileFolder = Path.Combine(folder, TileFolderName),
            };
            var (published, summary) = WholeRun.Execute(project, folder, parsed.GetValue(ifChanged), context);
            WarningList.Show(published?.Warnings ?? []);
            Console.Write(parsed.GetValue(json) ? summary : parsed.GetValue(quiet) ? "" : ShortSummary(published, project, folder));
            return ExitCodes.Done;
        });
    }

    private static string ShortSummary(Published? published, Project project, string folder) => string.Join(Environment.NewLine, published is null
        ? [$"Skipped: the inputs and settings equal those of the results in the schema {project.Output.PostGisSchema}. No file was written.", ""]
        : [
            .. published.Content.ConsoleLines,
            $"Results are in {folder}. Open {Publisher.ReportFile}, {Publisher.ProjectFile} in QGIS, or {Publisher.WorkbookFile}.",
            project.Output.PostGisSchema is { } schema ? $"The layers are also in the schema {schema}.{Environment.NewLine}" : "",
        ]);
}
