namespace NoiseGis.Gis.GeoJson;

/// <summary>
/// The text on its way to the JSON reader. It blanks the separators of an RFC 8142 sequence, and refuses a value
/// such as 050, which JSON forbids and which the reader would take for octal 40.
/// </summary>
internal sealed partial class GeoJsonCharacters(TextReader inner, string name) : TextReader
{
    private const int Overlap = 32;
    private string lastRead = "";

    public override int Read(char[] buffer, int index, int count)
    {
        var text = buffer.AsSpan(index, inner.Read(buffer, index, count));
        text.Replace('\u001E', ' ');

        // A value may straddle two reads.
        var seam = string.Concat(lastRead, text[..Math.Min(Overlap, text.Length)]);
        Check(seam);
        Check(text);
        lastRead = text.Length >= Overlap ? text[^Overlap..].ToString() : seam[Math.Max(0, seam.Length - Overlap)..];
        return text.Length;
    }

    [GeneratedRegex("""(?<=\w)" ?: ?-?0[0-9]+""")]
    private static partial Regex LeadingZero();

    private void Check(ReadOnlySpan<char> text)
    {
        foreach (var match in LeadingZero().EnumerateMatches(text))
        {
            var member = text[Math.Max(0, text[..match.Index].LastIndexOf('"'))..(match.Index + match.Length)];
            throw new InputException(
                $"{name} has {member}, but a JSON number cannot start with a zero. "
                + "Remove the zero, or put the value in quotes.");
        }
    }
}
