using NoiseGis.Gis.PostGis;
using NoiseGis.Testing.Databases;

namespace NoiseGis.Gis.Tests.PostGis;

public sealed class MigrationTests : IDisposable
{
    private readonly TestDatabase db = new();

    public void Dispose() => db.Dispose();

    [Fact]
    public async Task Several_processes_at_once_apply_each_script_once()
    {
        var applied = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Apply("Odd \"name\""))));

        Assert.Equal([0, 0, 0, Migrations.Results.Latest], applied.Order());
        Assert.Equal(0, db.Scalar<long>(""""SELECT count(*) FROM "Odd ""name""".noisegis_runs""""));
        Assert.False(db.Scalar<bool>("SELECT rolsuper FROM pg_roles WHERE rolname = current_user"));
    }

    [Fact]
    public void A_schema_from_a_newer_tool_is_refused()
    {
        Apply("results");
        db.Execute("INSERT INTO results.noisegis_migrations VALUES ('results', 999)");

        Assert.Contains("version 999, from a newer NoiseGis", Assert.Throws<StorageException>(() => Apply("results")).Message);
    }

    private int Apply(string schema) => db.Database.Run("migrate", session => Migrations.Results.Apply(session, schema));
}
