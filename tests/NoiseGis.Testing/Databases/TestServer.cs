using System.Security.Cryptography;
using NoiseGis.Gis.PostGis;
using Npgsql;

namespace NoiseGis.Testing.Databases;

/// <summary>
/// The server that this process's tests share: the one that NOISEGIS_TEST_DATABASE names, as a superuser, or else a throwaway
/// one. No other is ever used, whatever is running on the machine.
/// </summary>
internal sealed class TestServer
{
    public const string Variable = "NOISEGIS_TEST_DATABASE";

    private static readonly string? Given = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } given ? given : null;
    private static readonly Lazy<string?> Programs = new(ThrowawayServer.FindPrograms);
    private static readonly Lazy<TestServer> Instance = new(() => new TestServer());

    private readonly string admin;

    private TestServer()
    {
        var own = Given is null ? new ThrowawayServer(Programs.Value!) : null;
        admin = (own?.Admin ?? ConnectionSettings.Resolve(Given, _ => null)).ConnectionString;
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (own is null)
            {
                Execute(null, $"DROP DATABASE IF EXISTS {Template}");
            }

            own?.Dispose();
        };
        Execute(null, $"CREATE DATABASE {Template} TEMPLATE template0 ENCODING 'UTF8'");
        Execute(Template, "CREATE EXTENSION postgis");
    }

    public static TestServer Shared
    {
        get
        {
            Needs.That(Given is not null || Programs.Value is not null, $"PostgreSQL with PostGIS installed, or {Variable}");
            return Instance.Value;
        }
    }

    /// <summary>A database with PostGIS in it. Copying it is much faster than creating the extension.</summary>
    public string Template { get; } = NewName();

    public static string NewName() => "noisegis_test_" + RandomNumberGenerator.GetHexString(12, lowercase: true);

    /// <summary>The superuser's connection to a database, or to the server's own for null.</summary>
    public NpgsqlConnectionStringBuilder Admin(string? database)
    {
        var settings = new NpgsqlConnectionStringBuilder(
            admin)
        { Pooling = false, GssEncryptionMode = GssEncryptionMode.Disable, CommandTimeout = 0 };
        settings.Database = database ?? settings.Database;
        return settings;
    }

    public void Execute(string? database, string sql)
    {
        using var connection = new NpgsqlConnection(Admin(database).ConnectionString);
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        command.ExecuteNonQuery();
    }
}
