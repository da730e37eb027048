using NoiseGis.Inputs.Projects;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Pipeline.Commands;

/// <summary>A project as the command line names it.</summary>
/// <param name="Overrides">Each is <c>KEY=VALUE</c>.</param>
internal sealed record ProjectRequest(string? Path, IReadOnlyList<string> Overrides)
{
    public const string StandardName = "project.toml";

    /// <summary>With no file and no overrides, the one in the current folder.</summary>
    private string? FilePath => Path ?? (Overrides.Count == 0 && File.Exists(StandardName) ? StandardName : null);

    private string? RequiredPath => FilePath is not null || Overrides.Count > 0
        ? FilePath
        : throw new InputException(
            $"There is no {StandardName} here. Name a project file, or make one with \"noisegis init DIR\".");

    public ProjectFile Load() => ProjectFile.Load(RequiredPath, Overrides);

    /// <inheritdoc cref="ProjectFile.LoadToCheck"/>
    public ProjectFile LoadToCheck(out IReadOnlyList<string> problems) =>
        ProjectFile.LoadToCheck(RequiredPath, Overrides, out problems);

    /// <summary>Only the connection and the results schema, for which no project file is needed.</summary>
    public (DatabaseSettings Database, string? Schema) LoadDatabase() => DatabaseSettings.Load(FilePath, Overrides);
}
