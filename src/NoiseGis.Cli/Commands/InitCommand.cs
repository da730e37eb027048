namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis init</c>: starts a study.</summary>
internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write to. No file in it is overwritten." };
        var sample = new Option<string?>("--sample")
        {
            Description = $"The sample to write: {string.Join(", ", NewStudy.Samples)}. Default: {NewStudy.StandardSample}.",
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
        command.Validators.Add(result =>
        {
            if (result.GetResult(sample) is not null && result.GetResult(from) is not null)
            {
                result.AddError("Give --sample or --from, not both.");
            }
        });
        command.WithExamples(
            "noisegis init study", "noisegis init study --sample hindhead", "noisegis init study --from layers");
        return command.Does((parsed, cancel) =>
        {
            var target = parsed.GetRequiredValue(folder);
            var path = Path.Combine(target, ProjectRequest.StandardName);
            if (parsed.GetValue(from) is not { } layers)
            {
                NewStudy.FromSample(parsed.GetValue(sample) ?? NewStudy.StandardSample, target);
                Console.WriteLine($"Wrote the study. Run it with:{Environment.NewLine}  noisegis run \"{path}\"");
                return ExitCodes.Done;
            }

            foreach (var (section, source) in NewStudy.FromLayers(layers, target, cancel))
            {
                Console.WriteLine($"{section,-10} {source}");
            }

            Console.WriteLine("Wrote a draft. Read the lines marked GUESS and TO DO, then try it with:");
            Console.WriteLine($"  noisegis check \"{path}\"");
            return ExitCodes.Done;
        });
    }
}
