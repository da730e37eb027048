using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseGis.Gis.PostGis.History;

namespace NoiseGis.Pipeline.Databases;

/// <summary>The run history as <c>db runs</c> prints it.</summary>
internal static class RunList
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static string Text(IReadOnlyList<RunRecord> runs)
    {
        string[][] rows =
        [
            ["Schema", "Run", "Started (UTC)", "Ended (UTC)", "Status", "Version", "Fingerprint", "Result"],
            .. runs.Select(run => new[]
            {
                run.Schema, $"{run.Id}", $"{run.StartedAt:yyyy-MM-dd HH:mm:ss}", $"{run.EndedAt:yyyy-MM-dd HH:mm:ss}", run.Status,
                run.Version, run.Fingerprint?[..12] ?? "", Outcome(run),
            }),
        ];
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        return runs.Count == 0
            ? "No runs are recorded."
            : string.Join(Environment.NewLine,
                rows.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()));
    }

    public static string Json(IEnumerable<RunRecord> runs) => new JsonArray([.. runs.Select(run => new JsonObject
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
    })]).ToJsonString(Indented);

    private static string Outcome(RunRecord run)
    {
        if (run.Summary is null || JsonNode.Parse(run.Summary) is not { } summary)
        {
            return run.Error?.Split('\n')[0].TrimEnd() ?? "";
        }

        var values = (summary["options"] as JsonObject ?? []).Where(option => option.Value?["pv"] is not null)
            .Select(option => $"{option.Key} PV {(double)option.Value!["pv"]!:£#,0;-£#,0}");
        return string.Join("; ", values.Prepend($"{(double?)summary["households"] ?? 0:N0} households"));
    }
}
