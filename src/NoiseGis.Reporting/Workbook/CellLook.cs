using NoiseGis.Reporting.Colours;
using NoiseGis.Reporting.Documents;

namespace NoiseGis.Reporting.Workbook;

/// <summary>The appearance of a spreadsheet cell.</summary>
/// <param name="Format">Null for text.</param>
/// <param name="Ruled">With a line beneath.</param>
internal sealed record CellLook(
    double Points = CellLook.BodyPoints,
    bool Bold = false,
    Rgb? Ink = null,
    Rgb? Fill = null,
    bool Ruled = false,
    bool AlignRight = false,
    NumberFormat? Format = null)
{
    public const double BodyPoints = 10;

    public static Rgb Grey { get; } = new(0x59636E);

    public static CellLook Note { get; } = new(Points: 9, Ink: Grey);

    public static CellLook Heading { get; } = new(Bold: true, Fill: new Rgb(0x1F3A5F));

    public static CellLook Total { get; } = new(Bold: true, Fill: new Rgb(0xE8EDF3), Ruled: true);

    public CellLook For(Cell cell, TableColumn column) => this with
    {
        Bold = Bold || cell.Bold,
        Fill = cell.Fill ?? Fill,
        AlignRight = column.Format is not null,
        Format = cell.Number is null ? null : cell.Format ?? column.Format ?? NumberFormat.General,
    };
}
