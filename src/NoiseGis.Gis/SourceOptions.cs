namespace NoiseGis.Gis;

/// <summary>What the user says about a file, where the file cannot say it for itself.</summary>
internal sealed record SourceOptions
{
    /// <summary>The GeoPackage layer, the workbook sheet, or the file inside a zip.</summary>
    public string? Layer { get; init; }

    /// <summary>The name or number of the text's code page. A byte-order mark overrides it.</summary>
    public string? Encoding { get; init; }

    public DecimalMark DecimalMark { get; init; }

    /// <summary>The names of the columns of a table that has no header.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>Names that the header is likely to hold, to find it under title rows and to choose a sheet.</summary>
    public IReadOnlyList<string> ExpectedColumns { get; init; } = [];
}
