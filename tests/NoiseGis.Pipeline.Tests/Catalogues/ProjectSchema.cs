using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseGis.Reporting.Topics;

namespace NoiseGis.Pipeline.Tests.Catalogues;

/// <summary>Writes the JSON Schema of project.toml from the catalogue, in the draft that editors take.</summary>
internal static class ProjectSchema
{
    public static string Text()
    {
        var schema = Of(ProjectKeys.Root);
        var layers = LayerKind.Mapped.Concat(LayerKind.Series).ToList();
        foreach (var layer in layers)
        {
            var section = Repeatable(ProjectKeys.Of(layer), () => new JsonObject { ["$ref"] = "#/definitions/layer" });
            section["description"] = layer.Meaning;
            schema["properties"]![layer.Name] = section;
        }

        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema["definitions"] = new JsonObject { ["layer"] = Single(ProjectKeys.Of(layers[0])) };
        return schema.ToJsonString(SummaryJson.Readable) + "\n";
    }

    private static JsonObject Of(Setting setting)
    {
        var schema = setting.IsList || setting.Or.Count > 0
            ? Repeatable(setting, () => Single(setting))
            : Single(setting);
        var unit = setting is NumberSetting { Unit.Length: > 0 } number ? $" In {number.Unit}." : "";
        var otherwise = setting.Otherwise is null ? "" : $" Default: {setting.Otherwise}.";
        if (setting.Meaning.Length > 0)
        {
            schema.Insert(0, "description", $"{setting.Meaning}.{unit}{otherwise}");
        }

        if (ReferencePages.DefaultOf(setting) is { } standard)
        {
            schema["default"] = JsonSerializer.SerializeToNode(standard);
        }

        return schema;
    }

    private static JsonObject Repeatable(Setting setting, Func<JsonObject> single)
    {
        // Text that also took numbers would cancel the range of the number that it stands beside.
        JsonObject Other(Setting kind) => kind is TextSetting ? new() { ["type"] = "string" } : Single(kind);
        IEnumerable<JsonObject> Kinds() => setting.Or.Select(Other).Prepend(single());
        var items = setting.Or.Count == 0 ? single() : new JsonObject { ["anyOf"] = new JsonArray([.. Kinds()]) };
        JsonObject[] list = setting.IsList ? [new() { ["type"] = "array", ["items"] = items }] : [];
        return new JsonObject { ["anyOf"] = new JsonArray([.. list, .. Kinds()]) };
    }

    private static JsonObject Table(TableSetting table)
    {
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = table.Members.ToJsonObject(member => member.Key, Of),
            ["required"] = table.Members.Where(member => member.IsRequired).ToJsonArray(member => member.Key),
            ["additionalProperties"] = table.Each is null ? false : Of(table.Each),
        };
        if (table.Members.Where(member => member.Varies).ToList() is { Count: > 0 } varying)
        {
            schema["patternProperties"] = varying.ToJsonObject(member => $"^{member.Key}_[A-Za-z0-9_]+$", Of);
        }

        return schema;
    }

    private static JsonObject Single(Setting setting) => setting switch
    {
        NumberSetting number => new()
        {
            ["type"] = number.Whole ? "integer" : "number",
            ["minimum"] = number.Min,
            ["maximum"] = number.Max,
        },
        FlagSetting => new() { ["type"] = "boolean" },
        ChoiceSetting choice => new() { ["enum"] = choice.Names.ToJsonArray(name => name) },
        TableSetting table => Table(table),

        // A number is read as its text. An exclusion's time may be TOML's own, which editors give as text.
        _ => new() { ["type"] = new JsonArray("string", "number") },
    };
}
