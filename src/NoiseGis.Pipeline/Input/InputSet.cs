using NoiseGis.Gis.Formats;
using NoiseGis.Gis.Sources;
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
        var options = source.Options with { ExpectedColumns = [.. expectedColumns] };
        if (source.Database is { } table)
        {
            return database.Open(table, options);
        }

        var first = open.Count;
        foreach (var path in source.Files())
        {
            open.Add(FeatureFiles.Open(path, options));
        }

        return open.Count == first + 1 ? open[first] : new CombinedSource(open[first..]);
    }

    public void Dispose()
    {
        open.ForEach(source => source.Dispose());
        database.Dispose();
    }
}
