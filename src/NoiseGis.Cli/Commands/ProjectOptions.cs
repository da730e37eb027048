namespace NoiseGis.Cli.Commands;

/// <summary>The project file and its overrides, as every command that reads a study takes them.</summary>
internal sealed class ProjectOptions
{
    private readonly Argument<string?> path = new("PROJECT.toml")
    {
        Description = $"The project file. With no file and no --set, {ProjectRequest.StandardName} in the current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string[]> overrides = new("--set")
    {
        Description = "Set a dotted key of the project file. May be repeated. Paths here start from the current folder.",
        HelpName = "KEY=VALUE",
    };

    public ProjectOptions(Command command)
    {
        // Otherwise a mistyped option would be taken for the file's name.
        path.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] option }])
            {
                result.AddError($"{option} is not an option of this command.");
            }
        });
        command.Arguments.Add(path);
        command.Options.Add(overrides);
    }

    public ProjectRequest From(ParseResult parsed) => new(parsed.GetValue(path), parsed.GetValue(overrides) ?? []);
}
