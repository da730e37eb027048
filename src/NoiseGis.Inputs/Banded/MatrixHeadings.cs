using NoiseGis.Gis.Tables;

namespace NoiseGis.Inputs.Banded;

/// <summary>Reads which case a matrix's own headings put on which axis.</summary>
internal static partial class MatrixHeadings
{
    private const string Without = @"\b(do[\W_]?min(imum)?|dm)\b", With = @"\b(do[\W_]?something|ds)\b";

    /// <summary>True for a corner such as "DS \ DM", or "DS" in the corner with "DM" alone over the bands.</summary>
    /// <param name="above">The row over the header. Empty if there is none.</param>
    /// <param name="firstBand">The header's first column of bands.</param>
    public static bool AreTransposed(TableRow above, TableRow header, int firstBand)
    {
        var corner = TextOf(header.Values.Take(firstBand));
        var over = TextOf(above.Values.Skip(firstBand));
        var cornerIsWith = DoSomething().IsMatch(corner) && !DoMinimum().IsMatch(corner);
        var overIsWithout = DoMinimum().IsMatch(over) && !DoSomething().IsMatch(over);
        return DoSomethingThenDoMinimum().IsMatch(corner) || (cornerIsWith && overIsWithout);
    }

    private static string TextOf(IEnumerable<object?> cells) => string.Join(' ', cells.Select(Cells.Text));

    [GeneratedRegex(Without, RegexOptions.IgnoreCase)]
    private static partial Regex DoMinimum();

    [GeneratedRegex(With, RegexOptions.IgnoreCase)]
    private static partial Regex DoSomething();

    [GeneratedRegex(With + @"\s*[\\/]\s*" + Without, RegexOptions.IgnoreCase)]
    private static partial Regex DoSomethingThenDoMinimum();
}
