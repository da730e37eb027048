namespace NoiseGis.Gis.PostGis.Reading;

/// <summary>A read-only transaction in which all sources see the database at one moment. Not thread-safe.</summary>
internal sealed class Snapshot : IDisposable
{
    private const int RowsInFetch = 2000;

    // Text and row order must not follow the server's settings, and the transaction is idle while files are read.
    private const string Begin = """
        BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
        SET LOCAL DateStyle = ISO; SET LOCAL TimeZone = UTC; SET LOCAL extra_float_digits = 3;
        SET LOCAL synchronize_seqscans = off; SET LOCAL cursor_tuple_fraction = 1;
        SET LOCAL idle_in_transaction_session_timeout = 0; SET LOCAL jit = off
        """;

    // pg_relation_filenode reads today's catalogue, and pg_class the snapshot's.
    private const string AnyReplaced = """
        SELECT EXISTS (
            SELECT FROM pg_locks l LEFT JOIN pg_class c ON c.oid = l.relation
            WHERE l.pid = pg_backend_pid() AND l.locktype = 'relation' AND (
                c.oid IS NULL OR (c.relkind IN ('r', 'm') AND c.relfilenode NOT IN (0, pg_relation_filenode(c.oid)))))
        """;

    private readonly List<Relation> held = [];
    private int cursors;

    public Snapshot(Database database, CancellationToken cancel)
    {
        Session = new Session(database, cancel);
        Session.Guard("start reading", () =>
        {
            PostGisExtension.Use(Session);
            Session.Execute(Begin);
        });
    }

    public Session Session { get; }

    public PostGisSource Open(DatabaseSource source, SourceOptions options)
    {
        var relation = Try(source.Where, () => Relation.Find(Session, source));
        return Try(relation.Name, () =>
        {
            Hold(relation);
            return new PostGisSource(this, relation, source, options);
        });
    }

    /// <summary>Streams a query through a cursor, so that several can be under way and any can be abandoned.</summary>
    public IEnumerable<T> Stream<T>(string name, string sql, Func<NpgsqlDataReader, T> read, params object?[] values)
    {
        var cursor = FormattableString.Invariant($"noisegis_{++cursors}");
        var fetch = FormattableString.Invariant($"FETCH {RowsInFetch} FROM {cursor}");
        Try(name, () => Session.Execute($"DECLARE {cursor} NO SCROLL CURSOR FOR {sql}", values));
        List<T> rows;
        do
        {
            rows = Try(name, () => Session.Query(fetch, read));
            foreach (var row in rows)
            {
                yield return row;
            }
        }
        while (rows.Count == RowsInFetch);
        Try(name, () => Session.Execute($"CLOSE {cursor}"));
    }

    /// <summary>A mistake in a source is an input error that leaves the snapshot usable, so all are listed.</summary>
    public T Try<T>(string name, Func<T> work) => Session.Guard($"read {name}", () =>
    {
        try
        {
            Session.Execute("SAVEPOINT attempt");
            var result = work();
            Session.Execute("RELEASE attempt");
            return result;
        }
        catch (PostgresException failure) when (IsUsersMistake(failure))
        {
            Session.Execute("ROLLBACK TO attempt");
            throw new InputException(
                $"PostgreSQL cannot read {name}: {Session.Database.Explain(failure)} "
                + "A source must be a table, a view or one SELECT that changes nothing. Try it in psql or QGIS.");
        }
    });

    public void Dispose() => Session.Dispose();

    /// <summary>SQL and data errors, writes, and PostGIS's own. A lack of rights is the database's failure.</summary>
    private static bool IsUsersMistake(PostgresException failure) =>
        failure.SqlState is not PostgresErrorCodes.InsufficientPrivilege
        && (failure.SqlState is PostgresErrorCodes.ReadOnlySqlTransaction
                or PostgresErrorCodes.InternalError
                or PostgresErrorCodes.ProtocolViolation
            || failure.SqlState[..2] is "42" or "22" or "21" or "0A" or "3F" or "P0");

    /// <summary>
    /// Locks a source's tables against being replaced. One that a loader truncated or made anew since the snapshot
    /// began would look empty in it, so the snapshot is taken again.
    /// </summary>
    private void Hold(Relation relation)
    {
        Touch(relation);
        held.Add(relation);
        for (var attempt = 1; Session.Scalar<bool>(AnyReplaced); attempt++)
        {
            if (cursors > 0 || attempt > 3)
            {
                throw Session.Database.Failure(
                    $"{relation.Name} was being reloaded while the inputs were read. Run again.");
            }

            Session.Execute($"ROLLBACK; {Begin}; SAVEPOINT attempt");
            held.ForEach(Touch);
        }
    }

    // With a numbered parameter Npgsql sends the text as it stands, and the server takes only one statement.
    private void Touch(Relation relation) => Session.Execute($"SELECT FROM {relation.From} AS source LIMIT $1", 0L);
}
