using System.Text.Encodings.Web;
using System.Text.Json;

namespace NoiseGis.Reporting.Topics;

/// <summary>The shapes that recur in summary.json.</summary>
internal static class SummaryJson
{
    public static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static JsonArray ToJson(this IEnumerable<Warning> warnings) => warnings.ToJsonArray(warning => new JsonObject
    {
        ["code"] = warning.Code,
        ["count"] = warning.Count,
        ["message"] = warning.Message,
        ["examples"] = warning.Examples.ToJsonArray(example => example),
        ["caution"] = warning.IsCaution,
    });

    /// <summary>Reads them back from an earlier run's summary.</summary>
    public static List<Warning> CautionsIn(string summary) =>
    [
        .. from warning in JsonNode.Parse(summary)!["warnings"]!.AsArray()
           where (bool?)warning["caution"] == true
           let examples = warning["examples"]!.AsArray().GetValues<string>()
           select new Warning((string)warning["code"]!, (long)warning["count"]!, (string)warning["message"]!, [.. examples], true),
    ];

    public static JsonObject ToJson(this CasePair people) => new()
    {
        ["dm"] = Rounded.Count(people.DoMinimum),
        ["ds"] = Rounded.Count(people.DoSomething),
        ["change"] = Rounded.Count(people.Change),
    };

    public static JsonArray ToJsonArray<T>(this IEnumerable<T> items, Func<T, JsonNode?> node) => [.. items.Select(node)];

    public static JsonObject ToJsonObject<T>(this IEnumerable<T> items, Func<T, string> key, Func<T, JsonNode?> node) =>
        new(items.Select(item => KeyValuePair.Create(key(item), node(item))));
}
