using System.CommandLine;
using NoiseGis.Cli.Terminal;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Drafting;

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
        var from = new Option<string?>("--from")
        {
            Description = "Draft a project file for the layers in this folder, in place of a sample. Its guesses are marked.",
            HelpName = "FOLDER",
        };
        var command = new Command("init", "Write a commented sample study that is ready to run, or draft one for your own layers.")
        {
            folder,
            sample,
            from,
        };
        return command.WithExamples("noisegis init study", "noisegis init study --sample hindhead", "noisegis init study --from layers").Does((parsed, cancel) =>
        {
            var target = parsed.GetRequiredValue(folder);
            if (parsed.GetValue(from) is { } layers)
            {
                return parsed.GetValue(sample) is null
                    ? Draft(layers, target, cancel)
                    : throw new InputException("Give --sample or --from, not both.");
            }

            Samples.Write(parsed.GetValue(sample) ?? Samples.Standard, target);
            Console.WriteLine(
                $"Wrote the study. Run it with:{Environment.NewLine}  noisegis run \"{Path.Combine(target, "project.toml")}\"");
            return ExitCodes.Done;
        });
    }

    private static int Draft(string layers, string target, CancellationToken cancel)
    {
        var path = Path.Combine(target, "project.toml");
        if (Path.Exists(path) || File.Exists(target))
        {
            throw new InputException($"{(Path.Exists(path) ? path : target)} already exists, so nothing was written. Choose a new folder.");
        }

        var draft = new ProjectDraft(layers, target, cancel);
        Directory.CreateDirectory(Path.GetFullPath(target));
        File.WriteAllText(path, draft.Toml);
        foreach (var (section, source) in draft.Summary)
        {
            Console.WriteLine($"{section,-10} {source}");
        }

        Console.WriteLine(
            $"Wrote a draft. Read the lines marked GUESS and TO DO, then try it with:{Environment.NewLine}  noisegis check \"{path}\"");
        return ExitCodes.Done;
    }
}
