using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>A JSON document as lines, so that one can be said to hold all that another does.</summary>
internal static class JsonFacts
{
    /// <summary>Every key path, as <c>.warnings[].count</c>, and the code of every warning and check.</summary>
    public static IEnumerable<string> Names(JsonNode? node, string path = "") => node switch
    {
        JsonObject members => members.SelectMany(member =>
            Names(member.Value, $"{path}.{member.Key}").Prepend($"{path}.{member.Key}")),
        JsonArray items => items.SelectMany(item => Names(item, $"{path}[]")),
        JsonValue code when path.EndsWith(".code", StringComparison.Ordinal) => [$"{path} {code}"],
        _ => [],
    };

    /// <summary>Every value outside <c>run</c>. Warnings are told apart by code, so that new ones may join.</summary>
    public static IEnumerable<string> SummaryValues(JsonNode summary)
    {
        var results = summary.AsObject()
            .Where(member => member.Key is not ("run" or "warnings"))
            .SelectMany(member => Values(member.Value, $".{member.Key}"));
        var warnings = summary["warnings"]!.AsArray()
            .GroupBy(warning => (string?)warning!["code"])
            .SelectMany(alike => alike.SelectMany((warning, i) => Values(warning, $".warnings[{alike.Key} {i}]")));
        return results.Concat(warnings);
    }

    /// <summary>Every value with its path, and the length of every list.</summary>
    public static IEnumerable<string> Values(JsonNode? node, string path = "") => node switch
    {
        JsonObject members => members.SelectMany(member => Values(member.Value, $"{path}.{member.Key}")),
        JsonArray items => items.SelectMany((item, i) => Values(item, $"{path}[{i}]"))
            .Append($"{path} has {items.Count} items"),
        JsonValue number when number.GetValueKind() == JsonValueKind.Number =>
            [string.Create(CultureInfo.InvariantCulture, $"{path} = {(double)number}")],
        _ => [$"{path} = {node?.ToJsonString() ?? "null"}"],
    };
}
