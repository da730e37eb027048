using DocumentFormat.OpenXml.Spreadsheet;

namespace NoiseGis.Reporting.Workbook;

/// <summary>Numbers the looks that a workbook uses, and builds its stylesheet.</summary>
internal sealed class StyleCatalogue
{
    private const uint FirstCustomFormat = 164;

    /// <summary>Excel keeps the first two fills for itself.</summary>
    private const uint FirstCustomFill = 2;

    private readonly Dictionary<CellLook, uint> looks = [];
    private readonly Dictionary<(double Points, bool Bold, Rgb Ink), uint> fonts = new()
    {
        [(CellLook.BodyPoints, false, Palette.Ink)] = 0,
    };
    private readonly Dictionary<Rgb, uint> fills = [];
    private readonly Dictionary<string, uint> codes = [];

    /// <summary>Style 0 is that of cells that we never wrote.</summary>
    public uint IndexOf(CellLook look) => Number(looks, look) + 1;

    public Stylesheet Build()
    {
        List<CellFormat> formats = [Unstyled(), .. looks.Keys.Select(FormatOf)];
        return new Stylesheet
        {
            NumberingFormats = codes.Count == 0 ? null : new(codes.Select(code =>
                new NumberingFormat { NumberFormatId = FirstCustomFormat + code.Value, FormatCode = code.Key })),
            Fonts = new(fonts.Keys.Select(font => new Font
            {
                Bold = font.Bold ? new() : null,
                FontSize = new() { Val = font.Points },
                Color = ColourOf(font.Ink),
                FontName = new() { Val = "Arial" },
            })),
            Fills = new(
                [
                    Fill(PatternValues.None),
                    Fill(PatternValues.Gray125),
                    .. fills.Keys.Select(fill => Fill(PatternValues.Solid, fill)),
                ]),
            Borders = new(
                new Border(),
                new Border(new BottomBorder { Style = BorderStyleValues.Thin, Color = ColourOf(new Rgb(0xD5DAE0)) })),
            CellStyleFormats = new(new[] { Unstyled() }),
            CellFormats = new(formats),
            CellStyles = new(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }),
        };
    }

    private static CellFormat Unstyled() => new() { NumberFormatId = 0, FontId = 0, FillId = 0, BorderId = 0 };

    private static uint Number<T>(Dictionary<T, uint> known, T item)
        where T : notnull
    {
        known.TryAdd(item, (uint)known.Count);
        return known[item];
    }

    private static string Hex(Rgb colour) => $"FF{colour.Value:X6}";

    private static Color ColourOf(Rgb colour) => new() { Rgb = Hex(colour) };

    private static Rgb InkOf(CellLook look) => look.Fill is { IsDark: true } ? Rgb.White : look.Ink ?? Palette.Ink;

    private static Fill Fill(PatternValues pattern, Rgb? colour = null) => new(new PatternFill
    {
        PatternType = pattern,
        ForegroundColor = colour is { } rgb ? new() { Rgb = Hex(rgb) } : null,
    });

    private CellFormat FormatOf(CellLook look) => new()
    {
        NumberFormatId = look.Format is null || look.Format == General
            ? 0
            : FirstCustomFormat + Number(codes, look.Format.Code),
        FontId = Number(fonts, (look.Points, look.Bold, InkOf(look))),
        FillId = look.Fill is { } fill ? FirstCustomFill + Number(fills, fill) : 0,
        BorderId = look.Ruled ? 1u : 0,
        FormatId = 0,

        // Text then stays text even after somebody edits the cell and presses Enter.
        QuotePrefix = look.Format is null,
        ApplyNumberFormat = true,
        ApplyFont = true,
        ApplyFill = true,
        ApplyBorder = true,
        ApplyAlignment = true,
        Alignment = new()
        {
            Horizontal = look.AlignRight ? HorizontalAlignmentValues.Right : HorizontalAlignmentValues.Left,
            Indent = look.Indented ? 1u : 0,
            Vertical = VerticalAlignmentValues.Center,
            WrapText = look.Format is null,
        },
    };
}
