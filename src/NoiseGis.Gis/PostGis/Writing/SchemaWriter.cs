using System.Diagnostics;
using NoiseGis.Gis.Crs;

namespace NoiseGis.Gis.PostGis.Writing;

/// <summary>Makes a schema's published tables equal to a set of layers, within the caller's transaction.</summary>
internal sealed class SchemaWriter(
    Session session, string schema, TimeSpan patience, Action<string> notify, Action? rowDone)
{
    private const string Absent =
        "Not in the latest NoiseGis run, and so empty. It is kept for the views that may use it.";

    /// <summary>Room in each page for the next run's rows, which spares a rerun the spatial index.</summary>
    private const string Storage = "WITH (fillfactor = 45)";

    private readonly string register = Sql.Name(schema, "noisegis_layers");

    /// <summary>Registered tables still standing under their names. A user's replacement has another OID.</summary>
    private string Standing => $"FROM {register} WHERE relation = to_regclass(format('%I.%I', $1::text, name))";

    /// <summary>Whether every table that the last run published is still there.</summary>
    public bool IsWhole() => session.Scalar<bool>(
        $"SELECT (SELECT count(*) {Standing} AND published) = count(*) FROM {register} WHERE published", schema);

    public void Write(CoordinateReference crs, IReadOnlyList<OutputLayer> layers)
    {
        SetLockTimeout(patience);

        // The transaction is idle while files are swapped. Compiling such simple statements costs more than it saves.
        session.Execute(
            "SET LOCAL idle_in_transaction_session_timeout = 0; SET LOCAL jit = off; SET LOCAL work_mem = '64MB'");
        var ours = session.Query($"SELECT name {Standing}", row => row.GetString(0), schema);
        layers = [.. layers.Where(layer => ours.Contains(layer.Name) || !GivesWay(layer))];
        RefuseOthers(layers.Select(layer => layer.Name).Except(ours));
        var srid = LayerCopy.SridOf(session, crs);
        if (srid == 0 && !crs.IsLocal)
        {
            notify(
                $"The database has no SRID for {crs}, so the published geometry has SRID 0. "
                + "Set the layers' CRS in QGIS.");
        }

        // All rows are loaded before any standing table is touched, so that locks are held as briefly as can be.
        var copies = layers.Select(layer => new LayerCopy(layer, srid)).ToList();
        var staged = copies.Where(copy => ours.Contains(copy.Layer.Name)).Select(Stage).ToList();
        foreach (var copy in copies.Where(copy => !ours.Contains(copy.Layer.Name)))
        {
            copy.Create(session, TableOf(copy.Layer.Name), Storage, rowDone);
        }

        LockAgainstReaders([.. staged.Where(each => each.Target.NeedsAltering).Select(each => each.Target.Table)]);
        foreach (var (target, staging, rows) in staged)
        {
            target.Update(staging, rows);
            session.Execute($"DROP TABLE {staging}");
        }

        session.Execute($"DELETE FROM {register}");
        copies.ForEach(Finish);
        ours.Except(layers.Select(layer => layer.Name)).ToList().ForEach(Empty);
        new LayerStyles(session, schema, notify).Save(layers);
    }

    private string TableOf(string layer) => Sql.Name(schema, layer);

    private bool GivesWay(OutputLayer layer)
    {
        var isTaken = layer.GivesWay && Catalogue.Exists(session, schema, layer.Name);
        if (isTaken)
        {
            notify($"{TableOf(layer.Name)} is not NoiseGis's, so it is untouched and that layer is in the files only.");
        }

        return isTaken;
    }

    private void RefuseOthers(IEnumerable<string> names)
    {
        var others = names.Where(name => Catalogue.Exists(session, schema, name)).Select(TableOf).ToList();
        if (others.Count > 0)
        {
            throw session.Database.Failure(
                $"NoiseGis did not publish {string.Join(", ", others)}, and never overwrites what it did not. "
                + "Rename or drop that, or set output.postgis to another schema.");
        }
    }

    private (ResultTable Target, string Staging, long Rows) Stage(LayerCopy copy)
    {
        // A temporary table would need a right on the whole database. Nobody sees this one: it is gone by the commit.
        var staging = TableOf($"noisegis_new_{Guid.NewGuid():N}");
        session.Execute($"CREATE UNLOGGED TABLE {staging} ({copy.Definition})");
        var rows = copy.Fill(session, staging, rowDone);
        session.Execute($"ANALYZE {staging} ({LayerCopy.Key})");
        return (new ResultTable(session, TableOf(copy.Layer.Name), copy), staging, rows);
    }

    /// <summary>In short tries: new readers queue behind a waiting request, and one could deadlock with it.</summary>
    private void LockAgainstReaders(List<string> tables)
    {
        var clock = Stopwatch.StartNew();
        for (var attempt = 0; tables.Count > 0 && !TryLock(tables, attempt); attempt++)
        {
            if (attempt == 0)
            {
                notify($"The columns of {string.Join(", ", tables)} must change. Waiting for {Holders(tables)}.");
            }

            if (clock.Elapsed > patience)
            {
                throw session.Database.Failure(
                    $"the columns of {string.Join(", ", tables)} must change, "
                    + $"but {Holders(tables)} kept a transaction open on them. "
                    + "Close those layers or end that transaction, and run again.");
            }

            session.Cancel.WaitHandle.WaitOne(300);
        }

        SetLockTimeout(patience);
    }

    private bool TryLock(List<string> tables, int attempt)
    {
        session.Execute("SAVEPOINT locking");
        try
        {
            // Autovacuum gives way only to a request that has waited for a second.
            SetLockTimeout(TimeSpan.FromMilliseconds(attempt % 5 == 4 ? 1500 : 200));
            session.Execute($"LOCK TABLE {string.Join(", ", tables)}");
            return true;
        }
        catch (PostgresException failure)
            when (failure.SqlState is PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.DeadlockDetected)
        {
            session.Execute("ROLLBACK TO locking");
            return false;
        }
    }

    private string Holders(List<string> tables) => session.Scalar<string>(
        """
        SELECT string_agg(DISTINCT format('%s (%s, server process %s)',
            a.usename, coalesce(nullif(a.application_name, ''), 'unnamed'), a.pid), ', ')
        FROM pg_locks l JOIN pg_stat_activity a USING (pid)
        WHERE l.relation = ANY ($1::regclass[]) AND a.datname = current_database() AND l.pid <> pg_backend_pid()
        """,
        tables) ?? "other sessions";

    private void SetLockTimeout(TimeSpan limit) =>
        session.Execute("SELECT set_config('lock_timeout', $1::text, true)", (long)limit.TotalMilliseconds);

    private void Finish(LayerCopy copy)
    {
        var table = TableOf(copy.Layer.Name);
        Catalogue.Comment(session, $"TABLE {table}", $"{copy.Layer.Title}. {copy.Layer.Description}");
        var wanted = copy.Columns.ToDictionary(column => column.Name, column => column.Comment);
        foreach (var column in Catalogue.ColumnsOf(session, table))
        {
            var comment = wanted.GetValueOrDefault(column.Name) ?? Absent;
            if (comment != column.Comment)
            {
                Catalogue.Comment(session, $"COLUMN {table}.{Sql.Name(column.Name)}", comment);
            }
        }

        // QGIS takes a layer's extent from these statistics. Autovacuum sees to the other columns.
        var analysed = copy.HasShape ? $"{LayerCopy.Key}, {LayerCopy.Shape}" : LayerCopy.Key;
        session.Execute($"ANALYZE {table} ({analysed})");
        Register(copy.Layer.Name, published: true);
    }

    private void Empty(string layer)
    {
        session.Execute($"DELETE FROM {TableOf(layer)}");
        Catalogue.Comment(session, $"TABLE {TableOf(layer)}", Absent);
        Register(layer, published: false);
    }

    private void Register(string layer, bool published) => session.Execute(
        $"INSERT INTO {register} (name, relation, published) VALUES ($1, $2::regclass, $3)",
        layer,
        TableOf(layer),
        published);
}
