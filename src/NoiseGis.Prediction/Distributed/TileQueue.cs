using Hangfire;
using Hangfire.Common;
using Hangfire.PostgreSql;
using Hangfire.States;
using NoiseGis.Gis.PostGis;
using Npgsql;

namespace NoiseGis.Prediction.Distributed;

/// <summary>Hangfire on the user's PostgreSQL. Each engine has a queue, so no worker gets another's tiles.</summary>
internal sealed class TileQueue
{
    public const string Schema = "noisegis";
    private const string HangfireSchema = "noisegis_hangfire";

    /// <summary>A worker that has been silent this long is dead, and its tile goes to another.</summary>
    private static readonly TimeSpan DeadAfter = TimeSpan.FromSeconds(15);

    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(0.25);

    private readonly Database database;
    private readonly PostgreSqlStorage storage;

    public TileQueue(Database database, CancellationToken cancel)
    {
        this.database = database;
        TypeHelper.CurrentTypeSerializer =
            type => type == typeof(TileTask) ? TileTask.StoredName : TypeHelper.DefaultTypeSerializer(type);
        TypeHelper.CurrentTypeResolver = name => name.StartsWith(TileTask.StoredName, StringComparison.Ordinal)
            ? typeof(TileTask)
            : TypeHelper.DefaultTypeResolver(name);
        Prepare(database, cancel);
        storage = new PostgreSqlStorage(new Connections(database), new PostgreSqlStorageOptions
        {
            SchemaName = HangfireSchema,
            PrepareSchemaIfNecessary = false,
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = DeadAfter,
            QueuePollInterval = Poll,
        });
    }

    /// <summary>Creates or upgrades the staging table and Hangfire's own.</summary>
    public static void Prepare(Database database, CancellationToken cancel) => database.Run(
        "prepare for workers",
        session =>
        {
            Migrations.Workers.Apply(session, Schema);

            // Workers often start together, and Hangfire's installer does not expect company.
            var key = Sql.LockKey("migrate", HangfireSchema);
            session.Execute("SELECT pg_advisory_lock($1)", key);
            PostgreSqlObjectsInstaller.Install(session.Connection, HangfireSchema);
            return session.Execute("SELECT pg_advisory_unlock($1)", key);
        },
        cancel);

    /// <returns>Hangfire's id for the job.</returns>
    public string Enqueue(long tile, string engine) => Guard("queue a tile", () =>
        new BackgroundJobClient(storage)
            .Enqueue<TileTask>(task => task.Calculate(tile, QueueOf(engine), CancellationToken.None)));

    /// <summary>The cause, once a job has failed for the last time; otherwise null.</summary>
    public string? FailureOf(string jobId) => Guard("look up a tile", () =>
    {
        using var connection = storage.GetConnection();
        var state = connection.GetStateData(jobId);
        if (state is null || state.Name == DeletedState.StateName)
        {
            return "its job was deleted from the queue.";
        }

        return state.Name == FailedState.StateName ? state.Data["ExceptionMessage"] : null;
    });

    /// <summary>The engine of each worker that is alive.</summary>
    public List<string> WorkerEngines(CancellationToken cancel)
    {
        // Heartbeats are in the database's time, which need not be this machine's.
        var now = database.Run("read the time", session => session.Scalar<DateTime>("SELECT now()"), cancel);
        return Guard("list the workers", () => storage.GetMonitoringApi().Servers()
            .Where(server => now - (server.Heartbeat ?? server.StartedAt) < DeadAfter)
            .Select(server => EngineOf(server.Queues[0]))
            .ToList());
    }

    /// <summary>Takes one tile at a time until it is disposed of.</summary>
    public IDisposable Serve(TileTask task) => new BackgroundJobServer(
        new BackgroundJobServerOptions
        {
            Queues = [QueueOf(task.Engine)],
            WorkerCount = 1,
            Activator = new OneTask(task),
            HeartbeatInterval = DeadAfter / 5,
            SchedulePollingInterval = 4 * Poll,
        },
        storage);

    /// <summary>Hangfire takes no full stop in a queue's name.</summary>
    public static string QueueOf(string engine) => engine.Replace('.', '_');

    public static string EngineOf(string queue) => queue.Replace('_', '.');

    private T Guard<T>(string doing, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is NpgsqlException or BackgroundJobClientException)
        {
            throw database.Failure(doing, failure);
        }
    }

    private sealed class Connections(Database database) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => database.Open();
    }

    private sealed class OneTask(TileTask task) : JobActivator
    {
        public override object ActivateJob(Type jobType) => jobType == typeof(TileTask)
            ? task
            : throw new InvalidOperationException($"This worker calculates tiles, and does not run {jobType.Name}.");
    }
}
