using NoiseGis.Gis.Crs;
using NoiseGis.Gis.PostGis.Writing;

namespace NoiseGis.Gis.PostGis.History;

/// <summary>
/// One run's hold on a results schema: its lock, its row in the history and the transaction that publishes. All three
/// are on one connection, so that a run which has lost its lock cannot commit. Not thread-safe.
/// </summary>
internal sealed class RecordedRun : IDisposable
{
    // The connection is idle for as long as the calculation takes, and the server must notice if we vanish meanwhile.
    private const string KeepAlive = """
        SELECT set_config(name, value, false) FROM pg_settings JOIN (VALUES
            ('idle_session_timeout', '0'), ('transaction_timeout', '0'),
            ('default_transaction_isolation', 'read committed'),
            ('tcp_keepalives_idle', '60'), ('tcp_keepalives_interval', '10')) AS wanted (name, value) USING (name)
        """;

    private readonly Database database;
    private readonly string schema;
    private readonly Action<string> notify;
    private readonly CancellationToken cancel;
    private Session session;

    /// <summary>Waits for any other run on the schema to end, and records this one's start.</summary>
    /// <param name="settings">JSON.</param>
    public RecordedRun(
        Database database,
        string schema,
        string version,
        string settings,
        Action<string> notify,
        CancellationToken cancel)
    {
        (this.database, this.schema, this.notify, this.cancel) = (database, schema, notify, cancel);
        session = new Session(database, cancel);
        try
        {
            Id = session.Guard($"start a run in the schema {Sql.Name(schema)}", () =>
            {
                TakeTurn();
                Migrations.Results.Apply(session, schema);
                History.CloseKilled();
                return session.Scalar<long>(
                    $"INSERT INTO {History.Table} (version, settings) VALUES ($1, $2::json) RETURNING id",
                    version,
                    settings);
            });
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public long Id { get; }

    /// <summary>How long to wait for another session's lock.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(1);

    private RunHistory History => new(session, schema);

    /// <summary>Records the inputs. Returns the last success if it read the same and its tables still stand.</summary>
    /// <param name="inputs">JSON.</param>
    public RunRecord? RecordInputs(string inputs, string fingerprint) => Step("record the run", () =>
    {
        session.Execute(
            $"UPDATE {History.Table} SET inputs = $2::json, fingerprint = $3 WHERE id = $1", Id, inputs, fingerprint);
        var last = History.LastSuccess();
        return last?.Fingerprint == fingerprint && Writer(rowDone: null).IsWhole() ? last : null;
    });

    public void Skip() => Step("record the run", () => End("skipped", null));

    /// <summary>Does all of the publishing but the commit. Nobody sees any of it yet.</summary>
    /// <param name="summary">JSON.</param>
    public void Prepare(
        CoordinateReference crs, IReadOnlyList<OutputLayer> layers, string summary, Action? rowDone = null) =>
        Step($"publish to the schema {Sql.Name(schema)}", () =>
        {
            session.Execute("BEGIN");
            Migrations.Results.Check(session, schema);
            Writer(rowDone).Write(crs, layers);
            return End("succeeded", summary);
        });

    /// <summary>Not cancellable: by now the result files are in place.</summary>
    public void Commit()
    {
        try
        {
            using var command = new NpgsqlCommand("COMMIT", session.Connection);
            command.ExecuteNonQuery();
        }
        catch (NpgsqlException failure)
        {
            throw database.Failure(
                "commit the results, though the files are new "
                + "(\"noisegis db runs\" shows which run the database holds)",
                failure);
        }
    }

    /// <summary>Undoes any publishing and records why. If the database is lost, the run shows as killed.</summary>
    public void Fail(string error)
    {
        var sql = $"UPDATE {History.Table} SET status = 'failed', ended_at = clock_timestamp(), error = $2 "
            + "WHERE id = $1 AND status <> 'succeeded'";
        Dispose();
        try
        {
            // A commit whose answer was lost may have succeeded, and that record must stand.
            database.Run("record the failure", other => other.Execute(sql, Id, Sql.Storable(database.Redact(error))));
        }
        catch (StorageException failure)
        {
            notify(failure.Message);
        }
    }

    /// <summary>A connection that went back to the pool would keep its lock.</summary>
    public void Dispose()
    {
        database.DataSource.Clear();
        session.Dispose();
    }

    private SchemaWriter Writer(Action? rowDone) => new(session, schema, Patience, notify, rowDone);

    private int End(string status, string? summary) => session.Execute(
        $"UPDATE {History.Table} SET status = $2, ended_at = clock_timestamp(), summary = $3::json, error = NULL "
        + "WHERE id = $1",
        Id,
        status,
        summary);

    private void TakeTurn()
    {
        session.Execute(KeepAlive);
        try
        {
            // Ends a long statement whose client has died. Servers before version 14, and those on Windows, refuse it.
            session.Execute("SET client_connection_check_interval = 1000");
        }
        catch (PostgresException failure)
            when (failure.SqlState is PostgresErrorCodes.UndefinedObject or PostgresErrorCodes.InvalidParameterValue)
        {
        }

        PostGisExtension.Require(session);

        // Waiting inside one statement would hold a snapshot, and hold back vacuum, for as long as the other run takes.
        for (var told = false; !session.Scalar<bool>("SELECT pg_try_advisory_lock($1)", History.LockKey); told = true)
        {
            if (!told)
            {
                notify($"Another run is using the schema {Sql.Name(schema)}. Waiting for it to end.");
            }

            cancel.WaitHandle.WaitOne(250);
        }
    }

    private T Step<T>(string doing, Func<T> work)
    {
        try
        {
            session.Execute("SELECT 1");
        }
        catch (NpgsqlException) when (!cancel.IsCancellationRequested)
        {
            Reconnect();
        }

        return session.Guard(doing, work);
    }

    /// <summary>A server restart need not cost hours of calculation, unless a later run has overtaken this.</summary>
    private void Reconnect()
    {
        Dispose();
        session = new Session(database, cancel);
        session.Guard("resume the run", () =>
        {
            TakeTurn();
            if (History.LastSuccess() is { } last && last.Id > Id)
            {
                throw database.Failure(
                    $"the connection was lost, and run {last.Id} has published since. "
                    + "Its results are newer, and were left as they are.");
            }

            session.Execute(
                $"UPDATE {History.Table} SET status = 'running', error = NULL, backend_pid = pg_backend_pid() "
                + "WHERE id = $1",
                Id);
        });
    }
}
