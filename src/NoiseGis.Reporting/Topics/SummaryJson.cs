using System.Text.Json.Nodes;
using NoiseGis.Appraisal;

namespace NoiseGis.Reporting.Topics;

/// <summary>The shapes that recur in summary.json.</summary>
internal static class SummaryJson
{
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
