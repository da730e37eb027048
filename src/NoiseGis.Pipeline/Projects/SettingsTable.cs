using System.Globalization;
using Tomlyn.Model;

namespace NoiseGis.Pipeline.Projects;

/// <summary>
/// Typed access to one table of a project. A getter returns null for a key that is absent or wrong, and records what was
/// wrong, so that every problem is listed at once. A key that no getter asks for is unknown: so ask for every key, always.
/// </summary>
internal sealed class SettingsTable
{
    private readonly ProjectDocument document;
    private readonly TomlTable table;
    private readonly string prefix;
    private readonly List<SettingProblem> problems;
    private readonly List<string> known = [];
    private readonly List<SettingsTable> children = [];

    public SettingsTable(ProjectDocument document)
        : this(document, document.Root, "", [])
    {
    }

    private SettingsTable(ProjectDocument document, TomlTable table, string prefix, List<SettingProblem> problems) =>
        (this.document, this.table, this.prefix, this.problems) = (document, table, prefix, problems);

    /// <summary>The keys that the user gave, for tables whose keys are the user's own.</summary>
    public IReadOnlyList<string> Keys => [.. table.Keys];

    /// <summary>Whether the settings still hold together, each problem being a key that was passed over for its default.</summary>
    public bool IsCoherent => problems.TrueForAll(problem => problem.KeyIgnored);

    /// <summary>False when the whole project comes from <c>--set</c>.</summary>
    public bool HasFile => document.FilePath is not null;

    public bool Has(string key) => table.ContainsKey(key);

    /// <summary>The value as TOML holds it (string, long, double, bool, a list or a table), for keys that take several types.</summary>
    public object? Value(string key)
    {
        known.Add(key);
        return table.TryGetValue(key, out var value) ? value : null;
    }

    public string? Text(string key) => Value(key) is { } value ? AsText(key, value) : null;

    /// <summary>A list of texts. One text alone is a list of one.</summary>
    public IReadOnlyList<string>? Texts(string key) => Items(key)?.Select(item => AsText(key, item)).OfType<string>().ToList();

    public double? Number(string key, double min, double max) => Value(key) is { } value
        ? AsNumber(key, value, min, max, whole: false)
        : null;

    public IReadOnlyList<double>? Numbers(string key, double min, double max) =>
        Items(key)?.Select(item => AsNumber(key, item, min, max, whole: false)).OfType<double>().ToList();

    public int? Integer(string key, int min, int max) => Value(key) is { } value ? (int?)AsNumber(key, value, min, max, whole: true) : null;

    public IReadOnlyList<int>? Integers(string key, int min, int max) =>
        Items(key)?.Select(item => (int?)AsNumber(key, item, min, max, whole: true)).OfType<int>().ToList();

    public bool? Flag(string key)
    {
        var value = Value(key);
        if (value is not (null or bool))
        {
            Ignore(key, $"is {Show(value)} but must be true or false, without quotes.");
        }

        return value as bool?;
    }

    public T? Choice<T>(string key, params (string Name, T Value)[] choices)
        where T : struct
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        foreach (var choice in choices.Where(choice => string.Equals(choice.Name, text, StringComparison.OrdinalIgnoreCase)))
        {
            return choice.Value;
        }

        Ignore(key, $"is \"{text}\" but must be one of {string.Join(", ", choices.Select(choice => $"\"{choice.Name}\""))}.");
        return null;
    }

    /// <summary>A full path: from the project's folder, or from the current folder if it came from <c>--set</c>.</summary>
    public string? FilePath(string key) => Text(key) is { } text ? Resolve(key, text) : null;

    /// <inheritdoc cref="FilePath"/>
    public string Resolve(string key, string path)
    {
        // A project written on Windows must run on a Linux server too.
        var portable = path.Replace('\\', Path.DirectorySeparatorChar).Replace('\0', '?');
        return Path.GetFullPath(portable, document.FolderFor(prefix + key));
    }

    /// <summary>The table under a key; an empty one if it is absent.</summary>
    public SettingsTable Table(string key)
    {
        var value = Value(key);
        if (value is not (null or TomlTable))
        {
            Problem(key, $"must be a table: a [{prefix}{key}] section, or {key} = {{ ... }}.");
        }

        return Child(value as TomlTable ?? [], key);
    }

    /// <summary>A list of tables. One table alone is a list of one.</summary>
    public IReadOnlyList<SettingsTable> Tables(string key)
    {
        var items = Items(key) ?? [];
        if (!items.TrueForAll(item => item is TomlTable))
        {
            Problem(key, $"must be a list of tables: [[{prefix}{key}]] sections, or {key} = [{{ ... }}].");
        }

        return [.. items.OfType<TomlTable>().Select((item, index) => Child(item, $"{key}.{index + 1}"))];
    }

    /// <summary>The file and dotted key, to start a message with.</summary>
    public string Where(string key) => $"{document.OriginOf(prefix + key)}: {prefix}{key}";

    /// <param name="text">Continues a sentence whose subject is the key, and ends with the remedy.</param>
    public void Problem(string key, string text) => problems.Add(new SettingProblem($"{Where(key)} {text}", KeyIgnored: false));

    /// <summary>Every problem so far, with this table's and its children's unknown keys. Call it once, on the root.</summary>
    public IReadOnlyList<string> Finish()
    {
        foreach (var key in table.Keys.Except(known))
        {
            Ignore(key, $"is not a known key. {Spelling.Suggest(key, known)}");
        }

        children.ForEach(child => child.Finish());
        return problems.ConvertAll(problem => problem.Message);
    }

    private void Ignore(string key, string text) => problems.Add(new SettingProblem($"{Where(key)} {text}", KeyIgnored: true));

    private SettingsTable Child(TomlTable values, string key)
    {
        var childPrefix = $"{prefix}{key}.";
        if (children.Find(child => child.prefix == childPrefix) is not { } found)
        {
            children.Add(found = new SettingsTable(document, values, childPrefix, problems));
        }

        return found;
    }

    private List<object>? Items(string key) => Value(key) switch
    {
        null => null,
        IEnumerable<object?> list => [.. list.OfType<object>()],
        var single => [single],
    };

    private string? AsText(string key, object value)
    {
        if (value is string or long or double)
        {
            return Convert.ToString(value, CultureInfo.InvariantCulture);
        }

        Problem(key, $"is {Show(value)} but must be text in quotes.");
        return null;
    }

    private double? AsNumber(string key, object value, double min, double max, bool whole)
    {
        var number = value switch { long integer => integer, double real => real, _ => double.NaN };
        if (number >= min && number <= max && (!whole || double.IsInteger(number)))
        {
            return number;
        }

        Ignore(key, $"is {Show(value)} but must be a {(whole ? "whole " : "")}number from {Show(min)} to {Show(max)}.");
        return null;
    }

    private static string Show(object value) => value switch
    {
        string text => $"\"{text}\"",
        bool flag => flag ? "true" : "false",
        TomlTable => "a table",
        IEnumerable<object?> => "a list",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private sealed record SettingProblem(string Message, bool KeyIgnored);
}
