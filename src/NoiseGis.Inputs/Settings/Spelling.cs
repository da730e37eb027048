namespace NoiseGis.Inputs.Settings;

/// <summary>Suggests what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>A sentence that offers the nearest of the known names, and lists them if none is close.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        const int MostListed = 30;
        var names = known.Distinct(StringComparer.Ordinal).ToList();
        if (names.Count == 0)
        {
            return "Remove it.";
        }

        var nearest = names.MinBy(name => Distance(typed, name))!;
        var listed = string.Join(", ", names.Take(MostListed)) + (names.Count > MostListed ? ", ..." : "");
        return Distance(typed, nearest) <= Math.Max(2, typed.Length / 2)
            ? $"Did you mean \"{nearest}\"?"
            : $"The nearest is \"{nearest}\". Choose from: {listed}.";
    }

    /// <summary>Levenshtein distance, without regard to case.</summary>
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var replace = diagonal + (char.ToUpperInvariant(a[i - 1]) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[b.Length];
    }
}
