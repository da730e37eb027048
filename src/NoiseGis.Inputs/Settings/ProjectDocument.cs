using System.Text;
using Tomlyn;
using Tomlyn.Model;
using Tomlyn.Parsing;

namespace NoiseGis.Inputs.Settings;

/// <summary>A project file's TOML with the <c>--set</c> overrides applied. It knows where each key came from.</summary>
internal sealed class ProjectDocument(string? filePath, TomlTable root)
{
    /// <summary>Each key that <c>--set</c> gave, with what the file had there.</summary>
    private readonly Dictionary<string, object?> overridden = [];

    /// <summary>Null when the whole project comes from <c>--set</c>.</summary>
    public string? FilePath => filePath;

    public string Folder => FilePath is null ? Environment.CurrentDirectory : Path.GetDirectoryName(FilePath)!;

    public TomlTable Root => root;

    public static ProjectDocument Load(string? path, IEnumerable<string> overrides)
    {
        ProjectDocument document = path is null ? new(null, []) : new(Path.GetFullPath(path), ReadFile(path));
        foreach (var assignment in overrides)
        {
            document.Override(assignment);
        }

        return document;
    }

    /// <summary>What a message should blame for a key: the project file or <c>--set</c>.</summary>
    public string OriginOf(string dottedKey) =>
        FilePath is null || IsOverridden(dottedKey) ? "--set" : Path.GetFileName(FilePath);

    /// <summary>The folder that a relative path under this key starts from.</summary>
    public string FolderFor(string dottedKey) => IsOverridden(dottedKey) ? Environment.CurrentDirectory : Folder;

    /// <summary>What the file gave for a key that <c>--set</c> has changed, or null.</summary>
    public object? Replaced(string dottedKey) => overridden.GetValueOrDefault(dottedKey);

    private bool IsOverridden(string dottedKey) =>
        overridden.Keys.Any(key => dottedKey == key || dottedKey.StartsWith(key + ".", StringComparison.Ordinal));

    private static TomlTable ReadFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path)
                ? $"{path} is a folder. Give the project file in it, such as {Path.Combine(path, "project.toml")}."
                : $"{path}: there is no such project file. "
                    + "Check the path, or make a study with \"noisegis init DIR\".");
        }

        var name = Path.GetFileName(path);
        var text = ReadText(path);
        var syntax = SyntaxParser.Parse(text, name, validate: true);
        if (syntax.HasErrors)
        {
            // Later errors usually follow from the first. The parser's words may quote a password, so none are shown.
            var line = syntax.Diagnostics[0].Span.Start.Line;
            var hasBackslash = text.Split('\n').ElementAtOrDefault(line)?.Contains('\\') == true;
            var remedy = hasBackslash
                ? "Write a Windows path with forward slashes, or in single quotes."
                : "Write key = value with text in straight quotes, close each quote and bracket, "
                    + "and give each key and [section] once.";
            throw new InputException($"{name}, line {line + 1}: this is not valid TOML. {remedy}");
        }

        return TomlSerializer.Deserialize<TomlTable>(text)!;
    }

    private static string ReadText(string path)
    {
        try
        {
            return File.ReadAllText(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException cause)
        {
            throw new InputException(
                $"{Path.GetFileName(path)} is not UTF-8 text, as TOML must be. Save it again as UTF-8.", cause);
        }
    }

    private void Override(string assignment)
    {
        var equals = assignment.IndexOf('=');
        var keys = equals > 0 ? SplitKey(assignment[..equals]) : [];
        if (keys.Count == 0)
        {
            throw new InputException("--set takes KEY=VALUE, for example --set acoustics.ground=0.75.");
        }

        object? parent = Root;
        foreach (var key in keys.SkipLast(1))
        {
            parent = Child(parent, key);
        }

        var dottedKey = string.Join('.', keys);
        var section = parent as TomlTable ?? throw new InputException(
            $"--set {dottedKey}: there is no section there to set a key in. "
            + "Items of a list count from 1, as in tables.1.year.");
        overridden.TryAdd(dottedKey, section.TryGetValue(keys[^1], out var before) ? before : null);
        section[keys[^1]] = ParseValue(assignment[(equals + 1)..].Trim());
    }

    private static object? Child(object? parent, string key)
    {
        if (parent is TomlTable table)
        {
            table.TryAdd(key, new TomlTable());
            return table[key];
        }

        return parent is IEnumerable<object?> list && int.TryParse(key, CultureInfo.InvariantCulture, out var number)
            ? list.ElementAtOrDefault(number - 1)
            : null;
    }

    private static List<string> SplitKey(string dotted)
    {
        // Shells strip quotes, so a key such as values.use.* arrives bare.
        if (TryParse($"{dotted} = 0") is not { } table)
        {
            var parts = dotted.Split('.', StringSplitOptions.TrimEntries);
            return parts.Contains("") ? [] : [.. parts];
        }

        var keys = new List<string>();
        for (object level = table; level is TomlTable { Count: 1 } next; level = next.Values.First())
        {
            keys.Add(next.Keys.First());
        }

        return keys;
    }

    private static object ParseValue(string text)
    {
        // In "Option #2" or "3 # east" the hash is text, not a comment.
        var bareComment = text.Contains('#') && text[0] is not ('"' or '\'' or '[' or '{');
        if (!bareComment && TryParse($"value = {text}") is { Count: 1 } table && table["value"] is not TomlDateTime)
        {
            return table["value"];
        }

        if (text is not ['[', .., ']'])
        {
            return text;
        }

        var words = text[1..^1].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        TomlArray list = [.. words.Select(ParseValue)];
        return list;
    }

    private static TomlTable? TryParse(string toml) =>
        SyntaxParser.Parse(toml, "--set", validate: true).HasErrors
            ? null
            : TomlSerializer.Deserialize<TomlTable>(toml);
}
