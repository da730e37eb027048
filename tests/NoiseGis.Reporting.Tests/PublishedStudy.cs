using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Reporting.Tests;

/// <summary>A study that has been run and published to a scratch folder.</summary>
internal sealed class PublishedStudy : IDisposable
{
    private readonly TempFolder folder = new();

    public PublishedStudy(string project, params string[] overrides)
    {
        var context = new RunContext();
        var (results, crs) = Runs.WithCrs(ProjectFile.Load(project, overrides), context);
        Publisher.Publish(results, crs, folder.Root, context);
        Summary = JsonNode.Parse(File.ReadAllText(PathOf("summary.json")))!;
    }

    public JsonNode Summary { get; }

    public string Root => folder.Root;

    public static PublishedStudy Sample(string name, params string[] overrides) =>
        new(Repository.PathOf($"data-samples/{name}/project.toml"), overrides);

    public string PathOf(string name) => folder.PathOf(name);

    /// <summary>The rows of a query on noise.gpkg, with null for NULL.</summary>
    public List<object?[]> Query(string sql)
    {
        using var database = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = PathOf("noise.gpkg"), Pooling = false }.ToString());
        database.Open();
        using var command = new SqliteCommand(sql, database);
        using var reader = command.ExecuteReader();
        var rows = new List<object?[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? null : reader.GetValue(i))]);
        }

        return rows;
    }

    public double Total(string column, string rows) => (double)Query($"SELECT total({column}) FROM {rows}")[0][0]!;

    public void Dispose() => folder.Dispose();
}
