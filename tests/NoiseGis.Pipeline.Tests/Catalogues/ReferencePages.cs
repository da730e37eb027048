using static System.FormattableString;

namespace NoiseGis.Pipeline.Tests.Catalogues;

/// <summary>Writes the manual's reference pages from the catalogues.</summary>
internal static class ReferencePages
{
    private const string Generated = "<!-- Generated from src/NoiseGis.Model/Catalogues. See docs/development.md. -->";

    public static string Settings()
    {
        var layerKeys = ProjectKeys.Of(LayerKind.Receptors).Members;
        var sections = Entries.In<TableSetting>(typeof(ProjectKeys));
        var layers = LayerKind.Mapped.Concat(LayerKind.Series).Select(layer => $"[`{layer}`](fields.md#{layer})");
        return Page(
            "Settings",
            "Every key of the [project file](../project-file.md). A key that takes a list also takes one value alone.",
            [
                .. sections.Select(section =>
                    Section(section.Key, $"{section.Meaning}.", SettingsTable(section.Members))),
                Section(
                    "Layers",
                    $"These sections all take the same keys: {string.Join(", ", layers)}.",
                    SettingsTable(layerKeys)),
            ]);
    }

    public static string Fields()
    {
        LayerKind[] tables = [LayerKind.ValidationTable, LayerKind.ComplianceTable];
        var sections = LayerKind.Mapped.Concat(LayerKind.Series).Concat(tables).Select(layer => Section(
            tables.Contains(layer) ? layer.Meaning : layer.Name,
            tables.Contains(layer) ? "Its keys go under `table` with `--set`." : $"{layer.Meaning}.",
            Table(
                "Field | Type | Unit | Range | Default | Varies | Meaning",
                layer.Fields.GroupBy(field => RowOf(field), field => $"`{field.Name}`")
                    .Select(alike => $"{string.Join(", ", alike)} | {alike.Key}"))));
        return Page(
            "Fields",
            "What each layer may hold. [Layers](../layers.md) says which are needed. One that varies can differ "
            + "[by scenario](../project-file.md#scenarios). Heights are above the ground.",
            sections);
    }

    public static string Warnings()
    {
        var rows = Codes.All.OrderBy(code => code.Name, StringComparer.Ordinal).Select(code =>
            $"`{code.Name}` | {CautionOf(code.Caution)} | {code.Counts} | {code.Meaning}");
        return Page(
            "Warnings",
            "Every code in `warnings`, and when it is a [caution](../commands.md#cautions). "
            + "\"If common\" means that it counts a tenth or more of its layer's features.\n"
            + "\"If weighty\" means that it touches a tenth or more of "
            + "the homes, people, links or traffic noise that are assessed.",
            [Table("Code | Caution | Counts | Meaning", rows)]);
    }

    /// <summary>Null for a key that has no default, or none that is one value.</summary>
    public static object? DefaultOf(Setting setting) => setting switch
    {
        TextSetting text => text.Default,
        NumberSetting number => number.Default,
        FlagSetting flag => flag.Default,
        ChoiceSetting { IsRequired: false, Otherwise: null } choice => choice.Names[0],
        _ => null,
    };

    private static string Page(string title, string lead, IEnumerable<string> sections) =>
        $"{Generated}\n# {title}\n\n{lead}\n\n{string.Join("\n\n", sections)}\n";

    private static string Section(string title, string lead, string table) => $"## {title}\n\n{lead}\n\n{table}";

    private static string Table(string headings, IEnumerable<string> rows)
    {
        var rule = string.Concat(headings.Split('|').Select(_ => "|---")) + "|";
        return string.Join('\n', rows.Select(row => $"| {row} |").Prepend(rule).Prepend($"| {headings} |"));
    }

    private static string SettingsTable(IEnumerable<Setting> keys) =>
        Table("Key | Type | Unit | Range | Default | Meaning", keys.SelectMany(key => RowsOf(key, "")));

    private static IEnumerable<string> RowsOf(Setting setting, string prefix)
    {
        var type = string.Join(" or ", setting.Or.Prepend(setting).Select(TypeOf));
        var range = setting switch
        {
            NumberSetting number => $"{number.Unit} | {Range(number.Min, number.Max)}",
            ChoiceSetting choice => $" | {string.Join(", ", choice.Names.Select(Show))}",
            _ => " | ",
        };
        var standard = setting.IsRequired ? "required" : setting.Otherwise ?? Show(DefaultOf(setting));
        var varied = setting.Varies ? $", `{setting.Key}_SCENARIO`" : "";
        var row = $"`{prefix}{setting.Key}`{varied} | {type}{(setting.IsList ? ", list" : "")} | "
            + $"{range} | {standard} | {setting.Meaning}";
        IEnumerable<string> inner = setting switch
        {
            TableSetting { Each: TableSetting each } =>
                each.Members.SelectMany(key => RowsOf(key, $"{setting.Key}.NAME.")),
            TableSetting table => table.Members.SelectMany(key => RowsOf(key, $"{prefix}{setting.Key}.")),
            _ => [],
        };
        return inner.Prepend(row);
    }

    private static string TypeOf(Setting setting) => setting switch
    {
        NumberSetting number => number.Whole ? "whole number" : "number",
        FlagSetting => "true or false",
        TableSetting => "table",
        _ => "text",
    };

    private static string RowOf(Field field)
    {
        var (type, unit, range, standard) = field switch
        {
            NumberField number => (
                number.Whole ? "whole number" : "number",
                number.Unit,
                string.Join(", ", (number.Names ?? new Dictionary<string, double>())
                    .Select(name => $"`{name.Key}` ({Show(name.Value)})")
                    .Prepend(Range(number.Min, number.Max))),
                Show(number.Default)),
            FlagField flag => ("yes or no", "", "", Show(flag.Default)),
            _ => ("text", "", "", ""),
        };
        return $"{type} | {unit} | {range} | {field.Otherwise ?? standard} | "
            + $"{(field.Varies ? "yes" : "no")} | {field.Meaning}";
    }

    private static string CautionOf(Caution caution) => caution switch
    {
        Caution.Always => "**Always**",
        Caution.IfCommon => "If common",
        Caution.IfWeighty => "If weighty",
        _ => "",
    };

    private static string Range(double min, double max) => $"{Show(min)} to {Show(max)}";

    private static string Show(object? value) => value switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        double number => Math.Abs(number) < 10_000 ? Invariant($"{number:0.######}") : Invariant($"{number:#,0}"),
        _ => $"`{value}`",
    };
}
