using System.CommandLine;
using NoiseGis.Cli.Terminal;
using NoiseGis.Pipeline.Explaining;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Reporting;
using NoiseGis.Reporting.Explaining;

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
            var project = projectOptions.Load(parsed);
            using var display = new ProgressDisplay(quiet: false);
            var context = new RunContext { Cancel = cancel, StepStarted = display.Show, Notify = display.Say };
            using var study = StudyReader.Read(project, context);
            var explained = ReceptorExplanation.Of(study, parsed.GetRequiredValue(id));
            WarningList.Show(context.Findings.Warnings);
            Console.WriteLine(parsed.GetValue(json)
                ? ExplanationJson.Of(explained).ToJsonString(Publication.Readable)
                : string.Join(Environment.NewLine, new ExplanationText(explained).Lines()));
            return ExitCodes.Done;
        });
    }
}
