using System.Text;

namespace NoiseGis.Reporting.Documents;

internal static class XmlText
{
    /// <summary>The text with U+FFFD for each character, such as a control code, that XML cannot even escape.</summary>
    public static string Clean(string text) => text.All(letter => letter is >= ' ' and < '\uD800')
        ? text
        : string.Concat(text.EnumerateRunes().Select(rune =>
            rune.Value is < ' ' and not ('\t' or '\n' or '\r') or 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    /// <summary>The same, cut short with an ellipsis where it is longer than the limit.</summary>
    public static string Clean(string text, int limit) =>
        Clean(text.Length <= limit ? text : text[..(limit - 1)] + "…");
}
