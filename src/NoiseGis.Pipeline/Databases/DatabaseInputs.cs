using NoiseGis.Gis;
using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Gis.Sources;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Databases;

/// <summary>The one snapshot that all of a project's database sources share. A project with none never connects.</summary>
internal sealed class DatabaseInputs(DatabaseSettings settings, CancellationToken cancel) : IDisposable
{
    private Database? database;
    private Snapshot? snapshot;

    public IFeatureSource Open(DatabaseSource source, SourceOptions options)
    {
        database ??= settings.Resolve();
        snapshot ??= new Snapshot(database, cancel);
        return snapshot.Open(source, options);
    }

    public void Dispose()
    {
        snapshot?.Dispose();
        database?.Dispose();
    }
}
