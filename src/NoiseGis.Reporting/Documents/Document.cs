namespace NoiseGis.Reporting.Documents;

/// <summary>The content of a report or a workbook. Both writers take it, so a table is described once.</summary>
/// <param name="Title">The subject, such as the scheme's name.</param>
/// <param name="Subtitle">What kind of document it is.</param>
internal sealed record Document(string Title, string Subtitle, IReadOnlyList<Section> Sections);

/// <summary>A section of the report, or a sheet of the workbook. A sheet leaves out charts and maps.</summary>
internal sealed record Section(string Title, IReadOnlyList<Block> Blocks)
{
    /// <summary>A shorter name for the sheet's tab. It is cut to Excel's 31 characters and made unique.</summary>
    public string? Tab { get; init; }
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

internal sealed record Bullets(IReadOnlyList<string> Items) : Block
{
    public string? Title { get; init; }
}

/// <summary>A few headline numbers: cards in the report, rows in the workbook.</summary>
internal sealed record KeyFigures(IReadOnlyList<KeyFigure> Figures) : Block
{
    public string? Title { get; init; }
}

/// <param name="Better">Colours the figure as good or bad news; null for neither.</param>
internal sealed record KeyFigure(string Label, Cell Value, string? Note = null, bool? Better = null);

/// <param name="Format">Null for a column of text.</param>
/// <param name="Key">What formulas call the column.</param>
internal sealed record TableColumn(string Heading, NumberFormat? Format = null, string? Key = null)
{
    /// <summary>Long unbroken text, such as a fingerprint. The report sets it small and breaks it anywhere.</summary>
    public bool IsCode { get; init; }
}

/// <summary>With fills and <see cref="Across"/>, a heat map. The report shows only a table's first rows.</summary>
internal sealed record Table(string? Title, IReadOnlyList<TableColumn> Columns, IReadOnlyList<Cell[]> Rows) : Block
{
    public Cell[]? Total { get; init; }

    /// <summary>A heading over every column but the first, which makes the table a matrix.</summary>
    public string? Across { get; init; }

    public string? Note { get; init; }

    public bool HasHeadings => Columns.Any(column => column.Heading.Length > 0);

    /// <summary>With a total row that sums every column of numbers.</summary>
    public Table WithSums(string label) => this with
    {
        Total =
        [
            label,
            .. Columns.Index().Skip(1).Select(column =>
                column.Item.Format is null
                    ? Cell.Empty
                    : Cell.Calculated(Rows.Sum(row => row[column.Index].Number ?? 0), "SUM({above})")),
        ],
    };

    /// <summary>Labels and their values, with no headings.</summary>
    public static Table Facts(string? title, IEnumerable<(string Label, Cell Value)> facts) =>
        new(title, [new(""), new("")], [.. facts.Select(fact => new[] { fact.Label, fact.Value })]);
}
