namespace NoiseGis.Gis.PostGis.History;

/// <summary>Reads the run history of a results schema.</summary>
internal sealed class RunHistory(Session session, string schema)
{
    public const string TableName = "noisegis_runs";

    private const string KilledError =
        "The run ended without a word: it was killed, or lost its connection. The earlier results stand.";

    /// <summary>A live run holds the advisory lock $1, which the server frees however the run ends.</summary>
    private const string Killed = """
        (status = 'running' AND NOT EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND granted
            AND pid = backend_pid AND (classid::bigint << 32 | objid::bigint) = $1))
        """;

    public string Table { get; } = Sql.Name(schema, TableName);

    public long LockKey { get; } = Sql.LockKey("run", schema);

    /// <summary>The schemas that have a history which this role may read.</summary>
    public static List<string> Schemas(Session session) => session.Query(
        """
        SELECT n.nspname::text FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
        WHERE c.relname = $1 AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')
        ORDER BY 1
        """,
        row => row.GetString(0),
        TableName);

    /// <summary>Newest first. It writes nothing, so a role that may only read sees killed runs as failed too.</summary>
    public List<RunRecord> Latest(int count) =>
        Migrations.Results.Check(session, schema) == 0 ? [] : Select("true", count);

    public RunRecord? LastSuccess() => Select("status = 'succeeded'", 1).FirstOrDefault();

    /// <summary>Call it with the lock held, when no other run can be alive.</summary>
    public void CloseKilled() =>
        session.Execute($"UPDATE {Table} SET status = 'failed', error = $1 WHERE status = 'running'", KilledError);

    private List<RunRecord> Select(string condition, int count) => session.Query(
        $"""
        SELECT id, started_at, ended_at, CASE WHEN {Killed} THEN 'failed' ELSE status END,
            version, settings, inputs, fingerprint, summary, CASE WHEN {Killed} THEN $2 ELSE error END
        FROM {Table} WHERE {condition} ORDER BY id DESC LIMIT $3
        """,
        row => new RunRecord(
            schema,
            Id: row.GetInt64(0),
            StartedAt: row.GetDateTime(1),
            EndedAt: row[2] as DateTime?,
            Status: row.GetString(3),
            Version: row.GetString(4),
            Settings: row.GetString(5),
            Inputs: row[6] as string,
            Fingerprint: row[7] as string,
            Summary: row[8] as string,
            Error: row[9] as string),
        LockKey,
        KilledError,
        count);
}
