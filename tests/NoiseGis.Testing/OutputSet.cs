using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;

namespace NoiseGis.Testing;

/// <summary>Reads a run's output folder as a user's script would.</summary>
internal sealed class OutputSet(string folder)
{
    public JsonObject Summary => JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "summary.json")))!.AsObject();

    public long RunFigure(string name) => (long)Summary["run"]![name]!;

    /// <summary>
    /// The summary outside <c>run</c>, and a digest of every cell of every layer: all that must be the same for the same inputs.
    /// </summary>
    public string Results()
    {
        var summary = Summary;
        summary.Remove("run");
        return string.Join('\n', LayerDigests().Prepend(summary.ToString()));
    }

    /// <summary>Each layer's name, and a digest of its every cell.</summary>
    public List<string> LayerDigests()
    {
        var layers = Rows("SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles' ORDER BY 1")
            .Select(row => (string)row[0]);
        return [.. layers.Select(layer => $"{layer} {Digest(Rows($"SELECT * FROM \"{layer}\" ORDER BY fid"))}")];
    }

    /// <summary>Each file's name and digest.</summary>
    public List<string> Files() =>
        [.. Directory.GetFiles(folder).Select(path =>
            $"{Path.GetFileName(path)} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}").Order(StringComparer.Ordinal)];

    public double Number(string sql) => Convert.ToDouble(Rows(sql).Single()[0], System.Globalization.CultureInfo.InvariantCulture);

    public List<object[]> Rows(string sql)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = Path.Combine(folder, "noise.gpkg"),
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        using var connection = new SqliteConnection(settings.ToString());
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        using var reader = command.ExecuteReader();
        var rows = new List<object[]>();
        while (reader.Read())
        {
            rows.Add(new object[reader.FieldCount]);
            reader.GetValues(rows[^1]);
        }

        return rows;
    }

    private static string Digest(List<object[]> rows) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(rows))));
}
