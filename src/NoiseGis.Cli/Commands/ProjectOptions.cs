namespace NoiseGis.Cli.Commands;

/// <summary>The project file and its overrides, as every command that reads a study takes them.</summary>
internal sealed class ProjectOptions(Verb command)
{
    private readonly Argument<string?> path = AddPath(command);

    private readonly Option<string[]> overrides = command.AddOption<string[]>(
        "--set",
        "KEY=VALUE",
        "Set a dotted key of the project file. May be repeated. Paths here start from the current folder.");

    public ProjectRequest From(ParseResult parsed) => new(parsed.GetValue(path), parsed.GetValue(overrides) ?? []);

    private static Argument<string?> AddPath(Verb command)
    {
        var path = command.AddArgument<string?>(
            "PROJECT.toml",
            $"The project file. With no file and no --set, {ProjectRequest.StandardName} in the current folder.");
        path.Arity = ArgumentArity.ZeroOrOne;

        // Otherwise a mistyped option would be taken for the file's name.
        path.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] option }])
            {
                result.AddError($"{option} is not an option of this command.");
            }
        });
        return path;
    }
}
