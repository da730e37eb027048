using NoiseGis.Gis;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Input;

/// <summary>Opens a project's sources, closes them all at the end, and keeps the list of what was read.</summary>
internal sealed class InputSet(Project project, RunContext context) : IDisposable
{
    private readonly List<IFeatureSource> open = [];
    private readonly DatabaseInputs database = new(project.Database, context.Cancel);

    public Project Project => project;

    public RunContext Context => context;

    public List<InputRecord> Records { get; } = [];

    /// <summary>Null if the project has no such layer, or if it cannot be opened, which is recorded as a problem.</summary>
    public LayerReader? OpenLayer(string section, LayerSchema schema) =>
        project.Layer(section) is { } settings ? context.Findings.Attempt(() => new LayerReader(this, settings, schema)) : null;

    public IFeatureSource Open(SourceSettings source, IEnumerable<string> expectedColumns)
    {
        if (source.Database is { } table)
        {
            return database.Open(table, source.Options with { ExpectedColumns = [.. expectedColumns] });
        }

        if (source.Paths is not [var path])
        {
            throw new InputException($"{source.Where} lists several files. Give one.");
        }

        if (!Path.Exists(path))
        {
            throw new InputException($"{source.Where} is {path}, which does not exist. Paths in a project file start from its folder.");
        }

        open.Add(FeatureFiles.Open(path, source.Options with { ExpectedColumns = [.. expectedColumns] }));
        return open[^1];
    }

    public void Dispose()
    {
        open.ForEach(source => source.Dispose());
        database.Dispose();
    }
}
