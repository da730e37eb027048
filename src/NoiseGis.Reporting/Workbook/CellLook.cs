namespace NoiseGis.Reporting.Workbook;

/// <summary>The appearance of a spreadsheet cell.</summary>
/// <param name="Format">Null for text.</param>
/// <param name="Ruled">With a line beneath.</param>
/// <param name="Indented">Clear of a number in the cell to its left.</param>
internal sealed record CellLook(
    double Points = CellLook.BodyPoints,
    bool Bold = false,
    Rgb? Ink = null,
    Rgb? Fill = null,
    bool Ruled = false,
    bool AlignRight = false,
    bool Indented = false,
    NumberFormat? Format = null)
{
    public const double BodyPoints = 10;

    public static Rgb Grey { get; } = new(0x59636E);

    public static CellLook Note { get; } = new(Points: 9, Ink: Grey);

    public static CellLook Heading { get; } = new(Bold: true, Fill: new Rgb(0x1F3A5F));

    public static CellLook Total { get; } = new(Bold: true, Fill: new Rgb(0xE8EDF3), Ruled: true);

    /// <summary>The look of a cell in a table's column.</summary>
    public CellLook For(Cell cell, Table table, int column) => this with
    {
        Bold = Bold || cell.Bold,
        Fill = cell.Fill ?? Fill,
        Ink = table.Across is not null && cell.Number == 0 ? Palette.Road : Ink,
        AlignRight = column > 0 && table.Columns[column].Format is not null,
        Indented = column > 0 && table.Columns[column].Format is null,
        Format = cell.Number is null ? null : cell.Format ?? table.Columns[column].Format ?? General,
    };
}
