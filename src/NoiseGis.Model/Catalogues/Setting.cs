using System.Reflection;

namespace NoiseGis.Model.Catalogues;

/// <summary>A key of the project file. Checks, suggestions, the manual and the JSON Schema come from these.</summary>
/// <param name="Otherwise">What holds without it, in words, where that is not one value.</param>
/// <param name="IsList">It takes a list, or one value alone.</param>
internal abstract record Setting(
    string Key, string Meaning, string? Otherwise = null, bool IsRequired = false, bool IsList = false)
{
    /// <summary>Other kinds of value that it takes.</summary>
    public IReadOnlyList<Setting> Or { get; init; } = [];

    /// <summary>It may be given again with a scenario after it, as a field may.</summary>
    public bool Varies { get; init; }
}

internal sealed record TextSetting(string Key, string Meaning, string? Default = null) : Setting(Key, Meaning);

internal sealed record FlagSetting(string Key, string Meaning, bool Default = false) : Setting(Key, Meaning);

/// <param name="Unit">Empty for a plain number.</param>
internal sealed record NumberSetting(
    string Key, string Unit, double Min, double Max, double? Default, string Meaning, bool Whole = false)
    : Setting(Key, Meaning)
{
    /// <summary>The default, of a setting that has one.</summary>
    public double Standard => Default ?? throw new InvalidOperationException($"{Key} has no default.");
}

/// <param name="Names">They match without regard to case. The first is the default, unless it says otherwise.</param>
internal abstract record ChoiceSetting(string Key, string Meaning, IReadOnlyList<string> Names) : Setting(Key, Meaning);

internal sealed record ChoiceSetting<T>(string Key, string Meaning, params (string Name, T Value)[] Choices)
    : ChoiceSetting(Key, Meaning, [.. Choices.Select(choice => choice.Name)]);

/// <summary>A section, or a table inside one.</summary>
internal sealed record TableSetting(string Key, string Meaning, params IReadOnlyList<Setting> Members)
    : Setting(Key, Meaning)
{
    /// <summary>What each value is, in a table whose keys are the user's own.</summary>
    public Setting? Each { get; init; }
}

internal static class Entries
{
    /// <summary>The entries that a class declares, in its order, so that a new one need not be listed again.</summary>
    public static List<T> In<T>(Type entries) =>
    [
        .. entries.GetFields(BindingFlags.Public | BindingFlags.Static)
            .OrderBy(entry => entry.MetadataToken)
            .Select(entry => entry.GetValue(null))
            .OfType<T>(),
    ];
}
