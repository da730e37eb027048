using NoiseGis.Gis.Formats;
using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.Reading;

namespace NoiseGis.Inputs.Sources;

/// <summary>Opens a project's sources, closes them all at the end, and keeps the list of what was read.</summary>
internal sealed class InputSet(Project project, DatabaseSettings connection, RunContext context) : IDisposable
{
    private readonly List<IFeatureSource> open = [];
    private Database? database;

    /// <summary>All of a project's database sources share it. A project with none never connects.</summary>
    private Snapshot? snapshot;

    public Project Project => project;

    public RunContext Context => context;

    public Findings Findings => context.Findings;

    public List<InputRecord> Records { get; } = [];

    /// <summary>Call it after a whole read.</summary>
    public void Record(string section, IFeatureSource source, long count) =>
        Records.Add(new(section, source.Name, source.Fingerprint(), count));

    public IFeatureSource Open(SourceSettings source, IEnumerable<string> expectedColumns)
    {
        var options = source.Options with { ExpectedColumns = [.. expectedColumns] };
        if (source.Database is { } table)
        {
            database ??= connection.Resolve();
            snapshot ??= new Snapshot(database, context.Cancel);
            return snapshot.Open(table, options);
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
        snapshot?.Dispose();
        database?.Dispose();
    }
}
