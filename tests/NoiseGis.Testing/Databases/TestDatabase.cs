using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using NoiseGis.Gis.PostGis;
using Npgsql;

namespace NoiseGis.Testing.Databases;

/// <summary>A fresh database with PostGIS, owned by a new role that is no superuser. Disposal drops both.</summary>
internal sealed class TestDatabase : IDisposable
{
    private readonly TestServer server = TestServer.Shared;
    private readonly List<string> roles = [];

    public TestDatabase(bool withPostGis = true)
    {
        Owner = AddRole();
        server.Execute(null, $"CREATE DATABASE {Name} TEMPLATE {(withPostGis ? server.Template : "template0")} OWNER {Owner.Username}");
        Database = new Database(ConnectionSettings.Resolve(Url, _ => null));
    }

    public string Name { get; } = TestServer.NewName();

    public NpgsqlConnectionStringBuilder Owner { get; }

    public NpgsqlConnectionStringBuilder Admin => server.Admin(Name);

    /// <summary>The owner's connection with its password, as the tool, psql and GDAL all take it.</summary>
    public string Url => UrlOf(Owner);

    public Database Database { get; }

    public static string UrlOf(NpgsqlConnectionStringBuilder role) =>
        $"postgresql://{role.Username}:{role.Password}@{Uri.EscapeDataString(role.Host!)}:{role.Port}/{role.Database}";

    /// <summary>A new role that may connect and has no other right.</summary>
    public NpgsqlConnectionStringBuilder AddRole()
    {
        var role = server.Admin(Name);
        (role.Username, role.Password) = (TestServer.NewName(), RandomNumberGenerator.GetHexString(24));
        server.Execute(null, $"CREATE ROLE {role.Username} LOGIN PASSWORD '{role.Password}'");
        roles.Add(role.Username);
        return role;
    }

    public void Execute(string sql, params object?[] values) => Database.Run("run a test's SQL", session => session.Execute(sql, values));

    public void ExecuteAsAdmin(string sql) => server.Execute(Name, sql);

    public T? Scalar<T>(string sql, params object?[] values) => Database.Run("run a test's SQL", session => session.Scalar<T>(sql, values));

    /// <summary>Each row as its values with | between them.</summary>
    public List<string> Rows(string sql, params object?[] values) => Database.Run("run a test's SQL", session => session.Query(
        sql, row => string.Join('|', Enumerable.Range(0, row.FieldCount)
            .Select(i => Convert.ToString(row[i], CultureInfo.InvariantCulture))), values));

    /// <summary>The built tool, with this database as its NOISEGIS_DATABASE.</summary>
    public ProcessStartInfo ToolStartInfo(params IEnumerable<string> arguments)
    {
        var start = Tool.StartInfo(arguments);
        start.Environment[ConnectionSettings.Variable] = Url;
        return start;
    }

    public ProcessResult RunTool(params IEnumerable<string> arguments) => Processes.Run(ToolStartInfo(arguments));

    public void Dispose()
    {
        Database.Dispose();
        server.Execute(null, $"DROP DATABASE {Name} WITH (FORCE)");
        server.Execute(null, $"DROP ROLE {string.Join(", ", roles)}");
    }
}
