// Every table names its formats, so "Whole" and "Pounds" need no prefix anywhere in Reporting.
global using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Documents;

/// <summary>How a number is shown, alike in the workbook, the report and the console, whatever the locale.</summary>
/// <param name="Decimals">Null for as many as the number needs.</param>
/// <param name="Signed">Show a plus sign too, as a change should.</param>
internal sealed record NumberFormat(
    int? Decimals, string Prefix = "", string Suffix = "", bool Signed = false, bool Grouped = true)
{
    public static NumberFormat General { get; } = new(Decimals: null);

    public static NumberFormat Year { get; } = new(0, Grouped: false);

    public static NumberFormat Whole { get; } = new(0);

    public static NumberFormat WholeChange { get; } = new(0, Signed: true);

    public static NumberFormat Tenths { get; } = new(1);

    public static NumberFormat TenthsChange { get; } = new(1, Signed: true);

    public static NumberFormat Hundredths { get; } = new(2);

    public static NumberFormat Thousandths { get; } = new(3);

    public static NumberFormat Factor { get; } = new(4);

    public static NumberFormat Pounds { get; } = new(0, Prefix: "£");

    public static NumberFormat Pence { get; } = new(2, Prefix: "£");

    /// <summary>For a value already in percent: 22 shows as 22.0%.</summary>
    public static NumberFormat Percent { get; } = new(1, Suffix: "%");

    /// <summary>The format code of a spreadsheet cell.</summary>
    public string Code => this == General ? "General" : $"{(Signed ? "+" : "")}{Unsigned};-{Unsigned};{Unsigned}";

    private string Unsigned => Literal(Prefix) + Digits + Literal(Suffix);

    private string Digits => Decimals is { } places
        ? (Grouped ? "#,##0" : "0") + (places > 0 ? "." + new string('0', places) : "")
        : "General";

    public string Show(double value)
    {
        var rounded = Math.Round(value, Decimals ?? 6, MidpointRounding.AwayFromZero);
        var pattern = Decimals is null ? "#,##0.######" : $"{(Grouped ? 'N' : 'F')}{Decimals}";
        var sign = rounded switch { < 0 => "-", > 0 when Signed => "+", _ => "" };
        return sign + Prefix + Math.Abs(rounded).ToString(pattern, CultureInfo.InvariantCulture) + Suffix;
    }

    /// <summary>The value as a cell in this format, whatever its column's.</summary>
    public Cell Of(double? value) => new() { Number = value, Format = this };

    private static string Literal(string text) => text.Length == 0 ? "" : $"\"{text}\"";
}
