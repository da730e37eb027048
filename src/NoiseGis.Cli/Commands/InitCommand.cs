using System.CommandLine;

namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis init</c>: starts a study.</summary>
internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write to. No file in it is overwritten." };
        var sample = new Option<string?>("--sample")
        {
            Description = $"The sample to write: {string.Join(", ", Samples.Names)}. Default: {Samples.Standard}.",
            HelpName = "NAME",
        };
        var command = new Command("init", "Write a commented sample study that is ready to run.") { folder, sample };
        return command.WithExamples("noisegis init study", "noisegis init study --sample hindhead").Does((parsed, _) =>
        {
            var target = parsed.GetRequiredValue(folder);
            Samples.Write(parsed.GetValue(sample) ?? Samples.Standard, target);
            Console.WriteLine($"Wrote the study. Run it with:{Environment.NewLine}  noisegis run \"{Path.Combine(target, "project.toml")}\"");
            return ExitCodes.Done;
        });
    }
}
