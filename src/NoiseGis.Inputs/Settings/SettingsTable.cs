using Tomlyn.Model;

namespace NoiseGis.Inputs.Settings;

/// <param name="KeyIgnored">The key was passed over, and the other settings still hold.</param>
internal sealed record SettingProblem(string Where, string Text, bool KeyIgnored);

/// <summary>
/// Reads one table of a project against the catalogue. A value that is wrong is recorded and read as absent, so that
/// every problem is listed at once.
/// </summary>
internal sealed class SettingsTable(
    ProjectDocument document, TableSetting catalogue, TomlTable table, string prefix, List<SettingProblem> problems)
{
    private readonly OrderedDictionary<string, SettingsTable> children = [];
    private readonly List<string> known = [.. catalogue.Members.Select(member => member.Key)];

    public SettingsTable(ProjectDocument document, TableSetting catalogue)
        : this(document, catalogue, document.Root, "", [])
    {
    }

    /// <summary>Whether the settings still hold together, each problem being a key that was passed over.</summary>
    public bool IsCoherent => problems.TrueForAll(problem => problem.KeyIgnored);

    /// <summary>False when the whole project comes from <c>--set</c>.</summary>
    public bool HasFile => document.FilePath is not null;

    /// <summary>What the user gave that the catalogue does not name: all of a table whose keys are their own.</summary>
    public IEnumerable<Setting> Entries => table.Keys
        .Except(known)
        .Select(key => (catalogue.Each ?? new TextSetting("", "")) with { Key = key });

    public bool Has(Setting key) => table.ContainsKey(key.Key);

    /// <summary>As TOML holds it (string, long, double, bool, list or table), for a key of several types.</summary>
    public object? Value(Setting key) => table.TryGetValue(key.Key, out var value) ? value : null;

    /// <summary>A list's values. One value alone is a list of one.</summary>
    public List<object>? Items(Setting key) => Value(key) is { } value ? ItemsOf(value) : null;

    /// <summary>The values that the file gave for a key that <c>--set</c> has changed.</summary>
    public List<object> Replaced(Setting key) => document.Replaced(prefix + key.Key) is { } value ? ItemsOf(value) : [];

    /// <summary>Takes more keys than the catalogue names, as for this study's scenarios.</summary>
    public void Allow(IEnumerable<string> keys) => known.AddRange(keys);

    public string? Text(TextSetting key) => AsText(key, Value(key)) ?? key.Default;

    public IReadOnlyList<string>? Texts(TextSetting key) =>
        Items(key)?.Select(item => AsText(key, item)).OfType<string>().ToList();

    /// <summary>Null unless the project gives it.</summary>
    public double? Given(NumberSetting key) => Value(key) is { } value ? AsNumber(key, value) : null;

    public double Number(NumberSetting key) => Given(key) ?? key.Standard;

    public IReadOnlyList<double>? Numbers(NumberSetting key) =>
        Items(key)?.Select(item => AsNumber(key, item)).OfType<double>().ToList();

    public bool Flag(FlagSetting key)
    {
        var value = Value(key);
        if (value is not (null or bool))
        {
            Ignore(key, $"is {Show(value)} but must be true or false, without quotes.");
        }

        return value as bool? ?? key.Default;
    }

    /// <summary>Null unless the project gives it.</summary>
    public T? Given<T>(ChoiceSetting<T> key)
        where T : struct => PlaceOf(key) is { } place ? key.Choices[place].Value : null;

    public T Choice<T>(ChoiceSetting<T> key) => key.Choices[PlaceOf(key) ?? 0].Value;

    /// <summary>A full path: from the project's folder, or the current one if it came from <c>--set</c>.</summary>
    public string? FilePath(TextSetting key) => Text(key) is { } text ? Resolve(key, text) : null;

    /// <inheritdoc cref="FilePath"/>
    public string Resolve(Setting key, string path)
    {
        // A project written on Windows must run on a Linux server too.
        var portable = path.Replace('\\', Path.DirectorySeparatorChar).Replace('\0', '?');
        return Path.GetFullPath(portable, document.FolderFor(prefix + key.Key));
    }

    /// <summary>The table under a key; an empty one if it is absent.</summary>
    public SettingsTable Table(TableSetting key)
    {
        var value = Value(key);
        ProblemIf(
            value is not (null or TomlTable),
            key,
            $"must be a table: a [{prefix}{key.Key}] section, or {key.Key} = {{ ... }}.");
        return Child(key, value as TomlTable ?? [], key.Key);
    }

    public IReadOnlyList<SettingsTable> Tables(TableSetting key)
    {
        var items = Items(key) ?? [];
        ProblemIf(
            !items.TrueForAll(item => item is TomlTable),
            key,
            $"must be a list of tables: [[{prefix}{key.Key}]] sections, or {key.Key} = [{{ ... }}].");
        return [.. items.OfType<TomlTable>().Select((item, index) => Child(key, item, $"{key.Key}.{index + 1}"))];
    }

    /// <summary>The file and dotted key, to start a message with.</summary>
    public string Where(Setting key) => $"{document.OriginOf(prefix + key.Key)}: {prefix}{key.Key}";

    /// <param name="text">Continues a sentence whose subject is the key, and ends with the remedy.</param>
    public void Problem(Setting key, string text) => problems.Add(new(Where(key), text, KeyIgnored: false));

    /// <inheritdoc cref="Problem"/>
    public void ProblemIf(bool wrong, Setting key, string text)
    {
        if (wrong)
        {
            Problem(key, text);
        }
    }

    /// <summary>Records a problem if the key is absent.</summary>
    public void Require(Setting key, string remedy) => ProblemIf(!Has(key), key, $"is missing. {remedy}");

    /// <summary>Every problem so far, with this table's and its children's unknown keys. Call it once.</summary>
    public IReadOnlyList<string> Finish()
    {
        var unknown = catalogue.Each is null ? Entries : [];
        foreach (var key in unknown.Where(key => !problems.Exists(each => each.Where == Where(key))))
        {
            var suggestion = Spelling.Suggest(key.Key, known);
            Ignore(key, $"is not a known key. {suggestion}");
        }

        foreach (var child in children.Values)
        {
            child.Finish();
        }

        return problems.ConvertAll(problem => $"{problem.Where} {problem.Text}");
    }

    private static List<object> ItemsOf(object value) =>
        value is IEnumerable<object?> list ? [.. list.OfType<object>()] : [value];

    private void Ignore(Setting key, string text) => problems.Add(new(Where(key), text, KeyIgnored: true));

    private int? PlaceOf(ChoiceSetting key)
    {
        if (AsText(key, Value(key)) is not { } text)
        {
            return null;
        }

        var place = key.Names.ToList().FindIndex(name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (place < 0)
        {
            Ignore(key, $"is \"{text}\" but must be one of {string.Join(", ", key.Names.Select(Show))}.");
        }

        return place < 0 ? null : place;
    }

    private SettingsTable Child(TableSetting entry, TomlTable values, string name)
    {
        children.TryAdd(name, new(document, entry, values, $"{prefix}{name}.", problems));
        return children[name];
    }

    private string? AsText(Setting key, object? value)
    {
        if (value is null or string or long or double)
        {
            return value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture);
        }

        Problem(key, $"is {Show(value)} but must be text in quotes.");
        return null;
    }

    private double? AsNumber(NumberSetting key, object value)
    {
        var number = value switch { long integer => integer, double real => real, _ => double.NaN };
        if (number >= key.Min && number <= key.Max && (!key.Whole || double.IsInteger(number)))
        {
            return number;
        }

        var kind = key.Whole ? "a whole number" : "a number";
        Ignore(key, $"is {Show(value)} but must be {kind} from {Show(key.Min)} to {Show(key.Max)}.");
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
}
