namespace NoiseGis.Gis.PostGis;

/// <summary>
/// One numbered series of the scripts in sql/, which make the tool's own tables. A script names no schema: it runs
/// with the target schema as its search path.
/// </summary>
internal sealed class Migrations
{
    private const string TableName = "noisegis_migrations";

    private readonly string series;
    private readonly List<(int Version, string Resource)> scripts;

    private Migrations(string series)
    {
        this.series = series;
        var prefix = $"sql/{series}/";
        scripts = [.. typeof(Migrations).Assembly.GetManifestResourceNames()
            .Where(name => name.Replace('\\', '/').StartsWith(prefix, StringComparison.Ordinal))
            .Select(name => (int.Parse(name.AsSpan(prefix.Length, 3), CultureInfo.InvariantCulture), name))
            .Order()];
    }

    /// <summary>Kept in each results schema, so that a role needs rights on that schema alone.</summary>
    public static Migrations Results { get; } = new("results");

    /// <summary>What distributed runs share with their workers.</summary>
    public static Migrations Workers { get; } = new("workers");

    public int Latest => scripts.LastOrDefault().Version;

    /// <summary>The schema's version, or 0 if it has none. Throws if it is newer than this tool knows.</summary>
    public int Check(Session session, string schema)
    {
        var table = Sql.Name(schema, TableName);
        var version = Catalogue.Exists(session, schema, TableName)
            ? session.Scalar<int>($"SELECT max(version) FROM {table} WHERE series = $1", series)
            : 0;
        return version <= Latest ? version : throw session.Database.Failure(
            $"the schema {Sql.Name(schema)} is at version {version}, from a newer NoiseGis; "
            + $"this one knows up to {Latest}. Upgrade NoiseGis, or use another schema.");
    }

    /// <summary>Creates the schema if need be and applies what it lacks, all or none. Safe across processes.</summary>
    /// <returns>The number of scripts applied.</returns>
    public int Apply(Session session, string schema) => session.Guard($"prepare the schema {Sql.Name(schema)}", () =>
    {
        if (Check(session, schema) == Latest)
        {
            return 0;
        }

        using var transaction = session.Connection.BeginTransaction();
        session.Execute("SELECT pg_advisory_xact_lock($1)", Sql.LockKey("migrate", schema));
        Catalogue.EnsureSchema(session, schema);
        var table = Sql.Name(schema, TableName);
        session.Execute("SELECT set_config('search_path', $1, true)", Sql.Name(schema));
        session.Execute($"""
            CREATE TABLE IF NOT EXISTS {table} (series text, version integer,
                applied_at timestamptz NOT NULL DEFAULT now(), PRIMARY KEY (series, version))
            """);
        var current = Check(session, schema);
        var missing = scripts.FindAll(script => script.Version > current);
        foreach (var (version, resource) in missing)
        {
            using var script = new StreamReader(typeof(Migrations).Assembly.GetManifestResourceStream(resource)!);
            session.Execute(script.ReadToEnd());
            session.Execute($"INSERT INTO {table} (series, version) VALUES ($1, $2)", series, version);
        }

        transaction.Commit();
        return missing.Count;
    });
}
