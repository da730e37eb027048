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
        ["examples"] = warning.Examples.ToJson(),
        ["caution"] = warning.IsCaution,
    });

    /// <summary>Reads them back from an earlier run's summary.</summary>
    public static List<Warning> CautionsIn(string summary) =>
    [
        .. from warning in JsonNode.Parse(summary)!["warnings"]!.AsArray()
           where (bool?)warning["caution"] == true
           let examples = warning["examples"]!.AsArray().GetValues<string>()
           select new Warning(
               (string)warning["code"]!, (long)warning["count"]!, (string)warning["message"]!, [.. examples], true),
    ];

    public static JsonArray ToJson(this IEnumerable<InputRecord> inputs) => inputs.ToJsonArray(input => new JsonObject
    {
        ["name"] = input.Name,
        ["source"] = input.Source,
        ["sha256"] = input.Sha256,
        ["features"] = input.Features,
    });

    public static JsonArray ToJson(this IEnumerable<string> texts) => texts.ToJsonArray(text => text);

    public static JsonObject ToJson(this CasePair people) => people.ToJson(Rounded.Count);

    public static JsonObject ToJson(this CasePair people, Func<double, double> round) => new()
    {
        ["dm"] = round(people.DoMinimum),
        ["ds"] = round(people.DoSomething),
        ["change"] = round(people.Change),
    };

    public static JsonObject ToJson(this Shift shift) => new()
    {
        ["increased"] = Rounded.Count(shift.Increased),
        ["decreased"] = Rounded.Count(shift.Decreased),
        ["unchanged"] = Rounded.Count(shift.Unchanged),
    };

    /// <param name="pounds">One for each of the years.</param>
    public static JsonObject ByYear(IEnumerable<int> years, IEnumerable<double> pounds, Func<double, double> round) =>
        years.Zip(pounds).ToJsonObject(year => Year.Show(year.First), year => round(year.Second));

    public static JsonArray ToJsonArray<T>(this IEnumerable<T> items, Func<T, JsonNode?> node) =>
        [.. items.Select(node)];

    public static JsonObject ToJsonObject<T>(
        this IEnumerable<T> items, Func<T, string> key, Func<T, JsonNode?> node) =>
        new(items.Select(item => KeyValuePair.Create(key(item), node(item))));
}
