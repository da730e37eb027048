using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseGis.Gis.PostGis.History;
using NoiseGis.Reporting.Documents;
using NoiseGis.Reporting.Topics;

namespace NoiseGis.Pipeline.Databases;

/// <summary>The run history as <c>db runs</c> prints it.</summary>
internal static class RunList
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static string Text(IReadOnlyList<RunRecord> runs)
    {
        if (runs.Count == 0)
        {
            return "No runs are recorded.";
        }

        var table = Table.Of(null, runs, run =>
        [
            new("Schema", run.Schema),
            new("Run", $"{run.Id}"),
            new("Started (UTC)", $"{run.StartedAt:yyyy-MM-dd HH:mm:ss}"),
            new("Ended (UTC)", $"{run.EndedAt:yyyy-MM-dd HH:mm:ss}"),
            new("Status", run.Status),
            new("Version", run.Version),
            new("Fingerprint", run.Fingerprint?[..12]),
            new("Result", Outcome(run)),
        ]);
        return string.Join(Environment.NewLine, ConsoleTable.Aligned(table));
    }

    public static string Json(IEnumerable<RunRecord> runs) => runs.ToJsonArray(run => new JsonObject
    {
        ["schema"] = run.Schema,
        ["id"] = run.Id,
        ["started_at"] = run.StartedAt,
        ["ended_at"] = run.EndedAt,
        ["status"] = run.Status,
        ["version"] = run.Version,
        ["settings"] = JsonNode.Parse(run.Settings),
        ["inputs"] = JsonNode.Parse(run.Inputs ?? "null"),
        ["fingerprint"] = run.Fingerprint,
        ["summary"] = JsonNode.Parse(run.Summary ?? "null"),
        ["error"] = run.Error,
    }).ToJsonString(Indented);

    private static string Outcome(RunRecord run)
    {
        if (JsonNode.Parse(run.Summary ?? "null") is not { } summary)
        {
            return run.Error?.Split('\n')[0].TrimEnd() ?? "";
        }

        var values = (summary["options"] as JsonObject ?? []).Where(option => option.Value?["pv"] is not null)
            .Select(option => $"{option.Key} PV {(double)option.Value!["pv"]!:£#,0;-£#,0}");
        return string.Join("; ", values.Prepend($"{(double?)summary["households"] ?? 0:N0} households"));
    }
}
