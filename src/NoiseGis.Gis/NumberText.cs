using System.Buffers;

namespace NoiseGis.Gis;

/// <summary>Numbers as people and spreadsheets type them: either decimal mark, grouped thousands, and a unit.</summary>
internal static partial class NumberText
{
    private const int LongestNumber = 400;
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("0123456789.-");

    public static bool TryRead(string text, DecimalMark mark, out double value, out string? unit, out string? why)
    {
        (value, unit, why) = (0, null, null);
        if (mark == DecimalMark.Point && !text.AsSpan().ContainsAnyExcept(PlainCharacters) && TryParse(text, out value))
        {
            return true;
        }

        if (!TrySplit(text, out var digits, out unit))
        {
            return false;
        }

        var withPoint = TryReadAs(digits, '.', out var pointValue);
        var withComma = TryReadAs(digits, ',', out var commaValue);
        if (withPoint && withComma && pointValue != commaValue && mark == DecimalMark.Unknown)
        {
            why = FormattableString.Invariant(
                $"it could mean {pointValue} or {commaValue}; set decimal = \"point\" or \"comma\" for this source");
            return false;
        }

        if (withPoint && mark != DecimalMark.Comma)
        {
            value = pointValue;
            return true;
        }

        if (withComma && mark != DecimalMark.Point)
        {
            value = commaValue;
            return true;
        }

        why = withComma ? "it has a decimal comma, and this source uses decimal points"
            : withPoint ? "it has a decimal point, and this source uses decimal commas"
            : null;
        return false;
    }

    /// <summary>Whether the text is a number under either mark, with no unit or a known one.</summary>
    public static bool LooksNumeric(string text) =>
        TrySplit(text, out var digits, out var unit) && (unit is null || UnitNames.IsKnown(unit))
        && (TryReadAs(digits, '.', out _) || TryReadAs(digits, ',', out _));

    /// <summary>The mark that these cells prove, or Unknown if they prove neither or both.</summary>
    /// <param name="usual">The mark to take unless the cells prove only the other.</param>
    public static DecimalMark DetectMark(IEnumerable<object?> cells, DecimalMark usual = DecimalMark.Unknown)
    {
        var proved = cells.OfType<string>()
            .Select(MarkProvedBy)
            .Where(mark => mark != DecimalMark.Unknown)
            .Distinct()
            .ToList();
        return proved.Count == 1 ? proved[0] : usual;
    }

    public static DecimalMark MarkProvedBy(string text)
    {
        if (!text.AsSpan().ContainsAny('.', ',') || !TrySplit(text, out var digits, out var unit)
            || (unit is not null && !UnitNames.IsKnown(unit)))
        {
            return DecimalMark.Unknown;
        }

        return (Point: TryReadAs(digits, '.', out _), Comma: TryReadAs(digits, ',', out _)) switch
        {
            (Point: true, Comma: false) => DecimalMark.Point,
            (Point: false, Comma: true) => DecimalMark.Comma,
            _ => DecimalMark.Unknown,
        };
    }

    private static bool TrySplit(string text, out string digits, out string? unit)
    {
        var match = text.Length <= LongestNumber ? Quantity().Match(text.Trim().Replace('−', '-')) : Match.Empty;
        digits = match.Groups[1].Value;
        unit = match.Groups[2].Length > 0 ? match.Groups[2].Value : null;
        return match.Success;
    }

    private static bool TryReadAs(string digits, char mark, out double value)
    {
        var end = digits.AsSpan().IndexOfAny(mark, 'e', 'E');
        var (whole, rest) = end < 0 ? (digits, "") : (digits[..end], digits[end..]);
        if (Grouped().IsMatch(whole))
        {
            whole = string.Concat(whole.Where(letter => letter == '-' || char.IsAsciiDigit(letter)));
        }

        value = 0;
        var other = mark == '.' ? ',' : '.';
        return !whole.Contains(other) && !rest.Contains(other) && TryParse(whole + rest.Replace(mark, '.'), out value);
    }

    private static bool TryParse(string text, out double value) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    [GeneratedRegex(@"^([-+]?[.,]?[0-9](?:[0-9.,]|[\s'’](?=[0-9]))*(?:[eE][-+]?[0-9]+)?)\s*([^0-9].*)?$")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([.,\s'’])[0-9]{3}(?:\1[0-9]{3})*$")]
    private static partial Regex Grouped();
}
