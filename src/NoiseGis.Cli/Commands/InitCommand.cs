namespace NoiseGis.Cli.Commands;

/// <summary><c>noisegis init</c>: starts a study.</summary>
internal sealed class InitCommand : Verb
{
    public InitCommand() : base(
        "init",
        "Write a commented sample study that is ready to run, or draft one for your own layers.",
        "noisegis init study",
        "noisegis init study --sample hindhead",
        "noisegis init study --from layers")
    {
        var folder = AddArgument<string>("DIR", "The folder to write to. No file in it is overwritten.");
        var sample = AddOption<string?>(
            "--sample",
            "NAME",
            $"The sample to write: {string.Join(", ", NewStudy.Samples)}. Default: {NewStudy.StandardSample}.");
        var from = AddOption<string?>(
            "--from",
            "FOLDER",
            "Draft a project file for the layers in this folder, in place of a sample. Its guesses are marked.");
        Validators.Add(result =>
        {
            if (result.GetResult(sample) is not null && result.GetResult(from) is not null)
            {
                result.AddError("Give --sample or --from, not both.");
            }
        });
        Does((parsed, cancel) =>
        {
            var target = parsed.GetRequiredValue(folder);
            var path = Path.Combine(target, ProjectRequest.StandardName);
            if (parsed.GetValue(from) is { } layers)
            {
                var sections = NewStudy.FromLayers(layers, target, cancel);
                Output.Print(sections.Select(each => $"{each.Section,-10} {each.Source}"));
                Output.Print(
                    "Wrote a draft. Read the lines marked GUESS and TO DO, then try it with:",
                    $"  noisegis check \"{path}\"");
            }
            else
            {
                NewStudy.FromSample(parsed.GetValue(sample) ?? NewStudy.StandardSample, target);
                Output.Print("Wrote the study. Run it with:", $"  noisegis run \"{path}\"");
            }

            return ExitCodes.Done;
        });
    }
}
