namespace NoiseGis.Gis;

/// <summary>Reads a <see cref="Feature"/>'s values alike, whatever their format and whatever the locale.</summary>
internal static class Cells
{
    /// <summary>Above this a double no longer holds every whole number.</summary>
    private const double LargestExactWhole = 9007199254740992;

    public static bool IsEmpty(object? cell) =>
        cell is null || (cell is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>True for the words that spreadsheets, R and databases write where a value is missing.</summary>
    public static bool IsPlaceholder(object? cell) =>
        cell is string text
        && text.Trim().ToUpperInvariant() is "NA" or "N/A" or "#N/A" or "NULL" or "<NULL>" or "-" or "–" or "\\N";

    /// <summary>The trimmed text, or null if there is none. Whole numbers keep every digit and gain no ".0".</summary>
    public static string? Text(object? cell) => cell switch
    {
        null => null,
        string text => string.IsNullOrWhiteSpace(text) ? null : text.Trim(),
        bool flag => flag ? "true" : "false",
        double number when double.IsInteger(number) && Math.Abs(number) < 1e21 =>
            (number + 0.0).ToString("F0", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
    };

    /// <summary>A key that 7 and the texts "7", "007" and "7.0" share. Other text must match exactly.</summary>
    public static string? JoinKey(object? cell)
    {
        var text = Text(cell);
        if (text is null)
        {
            return null;
        }

        var digits = text.AsSpan();
        var point = digits.IndexOfAny('.', ',');
        var couldBeThousands = digits.Length - point == ".000".Length;
        if (point > 0 && !digits[(point + 1)..].ContainsAnyExcept('0') && !couldBeThousands)
        {
            digits = digits[..point];
        }

        if (digits.ContainsAnyExceptInRange('0', '9'))
        {
            return text;
        }

        digits = digits.TrimStart('0');
        return digits.IsEmpty ? "0"
            : digits.Length == text.Length ? text
            : digits.ToString();
    }

    /// <summary>True for a long id whose last digits a spreadsheet has already lost, such as 1.00023E+11.</summary>
    public static bool HasLostDigits(object? cell) => cell switch
    {
        double number => Math.Abs(number) > LargestExactWhole,
        string text => text.Contains("E+", StringComparison.OrdinalIgnoreCase)
            && double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _),
        _ => false,
    };

    /// <summary>Yes or no in any usual spelling; null for anything else.</summary>
    public static bool? Flag(object? cell) => cell as bool? ?? Text(cell)?.ToUpperInvariant() switch
    {
        "TRUE" or "T" or "YES" or "Y" or "1" or "1.0" or "1,0" or "WAHR" or "VRAI" => true,
        "FALSE" or "F" or "NO" or "N" or "0" or "0.0" or "0,0" or "FALSCH" or "FAUX" => false,
        _ => null,
    };

    /// <summary>Reads a finite number, which may be followed by one of <paramref name="units"/>.</summary>
    /// <param name="why">On failure, the cause, where there is more to say than "not a number".</param>
    public static bool TryNumber(
        object? cell, DecimalMark mark, IReadOnlyList<string> units, out double value, out string? why)
    {
        if (!TryQuantity(cell, mark, out value, out var unit, out why))
        {
            return false;
        }

        if (unit is null || units.Any(allowed => UnitNames.Same(allowed, unit)))
        {
            return true;
        }

        why = UnitNames.IsKnown(unit) ? $"it is in {unit}" : null;
        value = 0;
        return false;
    }

    /// <summary>Reads a finite number and whatever follows it, which the caller must check.</summary>
    public static bool TryQuantity(object? cell, DecimalMark mark, out double value, out string? unit, out string? why)
    {
        (value, unit, why) = (0, null, null);
        switch (cell)
        {
            case long whole:
                value = whole;
                return true;
            case double number when double.IsFinite(number):
                value = number;
                return true;
            case string text:
                return NumberText.TryRead(text, mark, out value, out unit, out why);
            default:
                return false;
        }
    }

    /// <summary>A name with its case and spaces removed. An underscore counts as a space.</summary>
    public static string ColumnKey(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (var letter in name)
        {
            if (!char.IsWhiteSpace(letter) && letter is not ('_' or '\uFEFF' or '\u200B'))
            {
                // Headers that were upper-cased or lower-cased on a Turkish machine have these in place of i.
                key.Append(letter is 'İ' or 'ı' ? 'i' : char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }
}
