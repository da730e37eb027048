using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using NoiseGis.Gis.PostGis;
using NoiseGis.Inputs.Settings;
using NoiseGis.Prediction.Tiles;
using NoiseGis.Reporting.Topics;
using Tomlyn.Model;

namespace NoiseGis.Pipeline.Databases;

/// <summary>What the run history keeps of a run's settings and inputs, and what makes two runs the same.</summary>
internal static class RunIdentity
{
    /// <summary>The project with its overrides as JSON, without the connection or any password.</summary>
    public static string Settings(ProjectDocument project)
    {
        var root = Node(project.Root).AsObject();
        root.Remove("database");
        return root.ToJsonString();
    }

    public static string Inputs(IEnumerable<InputRecord> inputs) => inputs.ToJson().ToJsonString();

    /// <summary>The project file's comments, layout and order of keys do not count.</summary>
    public static string Fingerprint(ProjectDocument project, IEnumerable<InputRecord> inputs) =>
        Convert.ToHexStringLower(SHA256.HashData(
            Encoding.UTF8.GetBytes($"{EngineVersion.Current}\n{Settings(project)}\n{Inputs(inputs)}")));

    private static JsonNode Node(object? value) => value switch
    {
        TomlTable table => table.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .ToJsonObject(entry => entry.Key, entry => Node(entry.Value)),
        IEnumerable<object?> list => list.ToJsonArray(Node),
        bool flag => flag,
        long whole => whole,
        double number when double.IsFinite(number) => number,
        _ => Secrets.Hide(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };
}
