using System.CommandLine;
using NoiseGis.Cli.Terminal;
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
        var outFolder = new Option<string?>("--out") { Description = "The folder for the results. Default: out, beside the project file.", HelpName = "DIR" };
        var json = new Option<bool>("--json") { Description = "Print summary.json, and nothing else, on standard output." };
        var (threads, quiet) = (CommonOptions.Threads(), CommonOptions.Quiet());
        Array.ForEach<Option>([outFolder, threads, json, quiet], command.Options.Add);
        command.WithExamples(
            "noisegis run study/project.toml",
            "noisegis run study/project.toml --set acoustics.ground=0.75 --out soft-ground",
            "noisegis run --set scheme.years=[2027,2042] --set receptors.source=levels.csv --json");
        return command.Does((parsed, cancel) =>
        {
            var project = projectOptions.Load(parsed);
            var folder = Path.GetFullPath(parsed.GetValue(outFolder) is { Length: > 0 } given ? given : Path.Combine(project.Document.Folder, "out"));
            Publisher.CheckFolder(project, folder);
            using var display = new ProgressDisplay(parsed.GetValue(quiet));
            var context = new RunContext
            {
                Threads = parsed.GetValue(threads),
                Cancel = cancel,
                StepStarted = display.Show,
                Notify = display.Say,
                TileFolder = Path.Combine(folder, TileFolderName),
            };
            using var results = StudyRun.Execute(project, context);
            var published = Publisher.Publish(results, folder, context);
            WarningList.Show(published.Warnings);
            Console.Write(parsed.GetValue(json) ? published.Summary : parsed.GetValue(quiet) ? "" : ShortSummary(published, folder));
            return ExitCodes.Done;
        });
    }

    private static string ShortSummary(Published published, string folder) => string.Join(Environment.NewLine, [
        .. published.Content.ConsoleLines,
        $"Results are in {folder}. Open {Publisher.ReportFile}, {Publisher.ProjectFile} in QGIS, or {Publisher.WorkbookFile}.",
        "",
    ]);
}
