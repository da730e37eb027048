using System.Data.Common;

namespace NoiseGis.Gis.PostGis;

/// <summary>A PostgreSQL database: its connections, and its failures in words with no password. Thread-safe.</summary>
internal sealed class Database : IDisposable
{
    private readonly string[] secrets;

    public Database(NpgsqlConnectionStringBuilder settings)
    {
        secrets =
            [.. new[] { settings.Password, settings.SslPassword }.OfType<string>().Where(secret => secret.Length > 0)];
        var user = settings.Username ?? Environment.UserName;
        Description = $"{user}@{settings.Host}:{settings.Port}/{settings.Database ?? user}";
        try
        {
            var builder = new NpgsqlDataSourceBuilder(settings.ConnectionString);
            builder.UseNetTopologySuite(handleOrdinates: NetTopologySuite.Geometries.Ordinates.XY);
            DataSource = builder.Build();
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InputException($"The database connection is not valid: {Redact(failure.Message)}");
        }
    }

    public NpgsqlDataSource DataSource { get; }

    /// <summary><c>user@host:port/database</c>.</summary>
    public string Description { get; }

    /// <summary>The waits between attempts to connect, long enough in all for a server to restart.</summary>
    public IReadOnlyList<TimeSpan> RetryDelays { get; init; } =
        [TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(4)];

    /// <summary>Connects to nothing yet.</summary>
    /// <param name="fromProject">The project's <c>database.connection</c>, if it has one.</param>
    public static Database Resolve(string? fromProject) =>
        new(ConnectionSettings.Resolve(fromProject, Environment.GetEnvironmentVariable));

    /// <summary>Opens a connection, trying again after a failure that may pass.</summary>
    public NpgsqlConnection Open(CancellationToken cancel = default)
    {
        for (var attempt = 0; ; attempt++)
        {
            cancel.ThrowIfCancellationRequested();
            try
            {
                return DataSource.OpenConnection();
            }
            catch (Exception failure) when (IsTransient(failure) && attempt < RetryDelays.Count)
            {
                cancel.WaitHandle.WaitOne(RetryDelays[attempt]);
            }
            catch (Exception failure)
            {
                // Besides Npgsql's own, these come from name look-up, TLS and the certificate files.
                throw Failure(attempt == 0 ? "connect" : $"connect in {attempt + 1} attempts", failure);
            }
        }
    }

    /// <summary>Does some work on a connection of its own. Cancelling stops the statement under way.</summary>
    /// <param name="doing">Completes "could not ...".</param>
    public T Run<T>(string doing, Func<Session, T> work, CancellationToken cancel = default)
    {
        using var session = new Session(this, cancel);
        return session.Guard(doing, () => work(session));
    }

    /// <summary>The cause is quoted but not attached, so that nothing unredacted can be printed.</summary>
    /// <param name="doing">Completes "could not ...".</param>
    public StorageException Failure(string doing, Exception cause) => Failure($"could not {doing}: {Explain(cause)}");

    public StorageException Failure(string what) => new($"Database {Description}: {what}");

    public string Explain(Exception cause)
    {
        var parts = cause is PostgresException server
            ? [server.MessageText, server.Hint]
            : new[] { cause.Message, cause.InnerException is null ? null : cause.GetBaseException().Message };
        return Redact(string.Join(" ", parts.OfType<string>().Select(part => part.TrimEnd('.') + ".")));
    }

    public string Redact(string text) => secrets.Aggregate(
        Secrets.Hide(text), (rest, secret) => rest.Replace(secret, Secrets.Mask, StringComparison.Ordinal));

    public void Dispose() => DataSource.Dispose();

    private static bool IsTransient(Exception failure) =>
        failure is DbException { IsTransient: true } or System.Net.Sockets.SocketException or TimeoutException;
}
