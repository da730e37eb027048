using System.Diagnostics;
using System.Text.Json.Nodes;
using NoiseGis.Testing.Databases;
using Npgsql;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>A release's dump in a fresh database, with what a user might have added to it since.</summary>
internal sealed class RestoredDatabase : IDisposable
{
    private readonly TempFolder folder;
    private readonly NpgsqlConnectionStringBuilder reader;

    public RestoredDatabase(StoredRelease release)
    {
        var psql = Needs.Program("psql");
        Db = new TestDatabase();
        folder = release.Unpack();
        reader = Db.AddRole();

        string[] restore = ["-X", "-v", "ON_ERROR_STOP=1", "-f", release.Recorded("database.sql"), "-d", Db.Url];
        Processes.Run(new ProcessStartInfo(psql, restore).WithoutDatabase()).Succeeded();
        Db.Execute($"""
            CREATE VIEW results.my_homes AS
            SELECT id, r.level_ds_2042, v.pv, r.geom FROM results.receptors r JOIN results.valuation v USING (id);
            CREATE VIEW results.my_runs AS SELECT id, status, summary FROM results.noisegis_runs;
            CREATE INDEX my_index ON results.receptors (level_ds_2042);
            GRANT USAGE ON SCHEMA results, noisegis, noisegis_hangfire TO {reader.Username};
            GRANT SELECT ON ALL TABLES IN SCHEMA results, noisegis, noisegis_hangfire TO {reader.Username};
            """);
    }

    public TestDatabase Db { get; }

    /// <summary>Every column of a schema, with its type.</summary>
    public List<string> Columns(string schema) => Db.Rows(
        """
        SELECT table_name, column_name, udt_name FROM information_schema.columns WHERE table_schema = $1
        """,
        schema);

    /// <summary>The user's views and index, and each right that the reader has on a table.</summary>
    public List<string> UsersObjects() => Db.Rows(
        """
        SELECT definition FROM pg_views WHERE schemaname = 'results' AND viewname LIKE 'my%'
        UNION ALL SELECT indexdef FROM pg_indexes WHERE indexname = 'my_index'
        UNION ALL SELECT concat_ws(' ', privilege_type, table_schema, table_name)
        FROM information_schema.table_privileges WHERE grantee = $1
        """,
        reader.Username);

    /// <summary>Every cell of a table, each with its row's id and its column's name.</summary>
    public List<string> Cells(string table) =>
        Db.Rows($"SELECT t.id, cell.key, cell.value FROM {table} t, json_each_text(to_json(t)) cell");

    public T AsReader<T>(string sql)
    {
        using var connection = new NpgsqlConnection(reader.ConnectionString);
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        return (T)command.ExecuteScalar()!;
    }

    public ProcessStartInfo StartInfo(params string[] arguments) =>
        CurrentBuild.In(folder, Db.ToolStartInfo(arguments));

    public string Run(params string[] arguments) => Processes.Run(StartInfo(arguments)).Succeeded().Output;

    /// <summary>Runs the stored project with its connection in the key alone, and returns the summary.</summary>
    public JsonNode Publish(params string[] options)
    {
        string[] arguments = ["run", "database.toml", "--json", "--set", $"database.connection={Db.Url}", .. options];
        return JsonNode.Parse(CurrentBuild.Run(folder, arguments).Succeeded().Output)!;
    }

    public void Dispose()
    {
        Db.Dispose();
        folder.Dispose();
    }
}
