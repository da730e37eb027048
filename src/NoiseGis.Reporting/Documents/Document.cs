namespace NoiseGis.Reporting.Documents;

/// <summary>The content of a report or a workbook. Both writers take it, so a table is described once.</summary>
/// <param name="Title">The subject, such as the scheme's name.</param>
/// <param name="Subtitle">What kind of document it is.</param>
internal sealed record Document(string Title, string Subtitle, IReadOnlyList<Section> Sections);

/// <summary>A section of the report, or a sheet of the workbook. A sheet leaves out charts and maps.</summary>
/// <param name="Content">Its blocks, with null for any that does not apply.</param>
/// <param name="Tab">A shorter name for the sheet's tab. It is cut to Excel's 31 characters and made unique.</param>
internal sealed record Section(string Title, IReadOnlyList<Block?> Content, string? Tab = null)
{
    public IEnumerable<Block> Blocks => Content.OfType<Block>();
}

internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block;

internal enum Tone
{
    Plain,

    /// <summary>The finding, in larger type.</summary>
    Lead,

    /// <summary>Small print.</summary>
    Note,

    /// <summary>Something that the reader must not miss.</summary>
    Caution,
}

internal sealed record Bullets(IReadOnlyList<string> Items, string? Title = null) : Block;

/// <summary>A few headline numbers: cards in the report, rows in the workbook.</summary>
internal sealed record KeyFigures(IReadOnlyList<KeyFigure> Figures, string? Title = null) : Block;

/// <param name="Better">Colours the figure as good or bad news; null for neither.</param>
internal sealed record KeyFigure(string Label, Cell Value, string? Note = null, bool? Better = null);
