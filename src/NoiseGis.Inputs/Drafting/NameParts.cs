namespace NoiseGis.Inputs.Drafting;

/// <summary>A column's or file's name taken apart: "AADT_DS27" is the stem "aadt", the case ds and 2027.</summary>
/// <param name="Words">What is left, in lower case.</param>
internal sealed partial record NameParts(IReadOnlyList<string> Words, string? Case, int? Year)
{
    public string Stem => string.Concat(Words);

    /// <summary>As in <c>dm_2027</c>, <c>dm</c> or <c>2027</c>; null if the name has neither.</summary>
    public string? Scenario => Case is null && Year is null ? null : $"{Case}_{Year}".Trim('_');

    /// <param name="mayBeCut">Two digits at its end may be the start of a year and not the end.</param>
    public static NameParts Of(string name, bool mayBeCut = false)
    {
        name = WithScheme().Replace(WithoutScheme().Replace(name, " dm "), " ds ").Replace("%", " pct ");
        var words = Word().Matches(name).Select(word => word.Value.ToLowerInvariant()).ToList();
        var caseAt = words.FindIndex(word => word is "dm" or "ds" or "dn");
        var yearAt = words.FindIndex(word => word is ['2', '0', >= '0' and <= '9', _]);
        if (yearAt < 0 && caseAt >= 0 && !mayBeCut && words.ElementAtOrDefault(caseAt + 1) is [>= '1' and <= '9', _])
        {
            yearAt = caseAt + 1;
        }

        var caseName = words.ElementAtOrDefault(caseAt);
        return new NameParts(
            [.. words.Where((_, index) => index != caseAt && index != yearAt)],
            caseName == "dn" ? ScenarioSet.DoMinimum : caseName,
            yearAt < 0 ? null : 2000 + int.Parse(words[yearAt], CultureInfo.InvariantCulture) % 100);
    }

    [GeneratedRegex(@"[Ll][Aa]?(10|[Ee][Qq])|18 ?[Hh][Rr]?|[0-9]+|[A-Z]?[a-z]+|[A-Z]+(?![a-z])")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"do.?(minimum|min|nothing)|without(.?scheme)?|no.?build",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WithoutScheme();

    [GeneratedRegex(@"do.?some(thing)?|with.?scheme", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WithScheme();
}
