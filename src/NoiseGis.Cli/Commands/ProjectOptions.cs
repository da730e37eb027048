using System.CommandLine;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Cli.Commands;

/// <summary>The project file and its overrides, as every command that reads a study takes them.</summary>
internal sealed class ProjectOptions
{
    private const string StandardName = "project.toml";

    private readonly Argument<string?> path = new("PROJECT.toml")
    {
        Description = $"The project file. With no file and no --set, {StandardName} in the current folder.",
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

    /// <summary>Only the connection and the results schema, for which no project file is needed.</summary>
    public (DatabaseSettings Database, string? Schema) LoadDatabase(ParseResult parsed)
    {
        var sets = parsed.GetValue(overrides) ?? [];
        return DatabaseSettings.Load(parsed.GetValue(path) ?? (sets.Length == 0 && File.Exists(StandardName) ? StandardName : null), sets);
    }

    public Project Load(ParseResult parsed) => Project.Load(FileOf(parsed), parsed.GetValue(overrides) ?? []);

    /// <inheritdoc cref="Project.LoadToCheck"/>
    public Project LoadToCheck(ParseResult parsed, out IReadOnlyList<string> problems) =>
        Project.LoadToCheck(FileOf(parsed), parsed.GetValue(overrides) ?? [], out problems);

    private string? FileOf(ParseResult parsed)
    {
        if (parsed.GetValue(path) is not null || parsed.GetValue(overrides) is { Length: > 0 })
        {
            return parsed.GetValue(path);
        }

        return File.Exists(StandardName)
            ? StandardName
            : throw new InputException($"There is no {StandardName} here. Name a project file, or make one with \"noisegis init DIR\".");
    }
}
