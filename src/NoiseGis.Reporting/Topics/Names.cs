using System.Text.Json;

namespace NoiseGis.Reporting.Topics;

/// <summary>What the outputs call things.</summary>
internal static class Names
{
    /// <summary>As layers spell it: <c>care_home</c>.</summary>
    public static string Key<T>(T value)
        where T : struct, Enum => Keys<T>.All[value];

    /// <summary>As prose does: "Care home".</summary>
    public static string Label<T>(T value)
        where T : struct, Enum => Capitalised(Key(value).Replace('_', ' '));

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Such as "Do-Minimum 2027", "Do-Something 2042" or "option north 2042".</summary>
    public static string Of(Scenario scenario) => scenario.Case switch
    {
        ScenarioSet.DoMinimum => $"Do-Minimum {scenario.Year}",
        "ds" => $"Do-Something {scenario.Year}",
        var option => $"option {option} {scenario.Year}",
    };

    private static class Keys<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> All = Enum.GetValues<T>()
            .ToDictionary(value => value, value => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));
    }
}
