namespace NoiseGis.Gis;

/// <summary>Bounds on input, far above real use, so that a damaged file is refused and exhausts no machine.</summary>
internal static class Limits
{
    /// <summary>Any one file. Readers stream, so this bounds time and not memory.</summary>
    public const long FileBytes = 64L << 30;

    /// <summary>A file inside a zip, once unpacked.</summary>
    public const long UnzippedBytes = 8L << 30;

    /// <summary>How many times larger than its zip a big file may be. Padded DBF tables reach about 200.</summary>
    public const int ZipRatio = 500;

    /// <summary>The texts of a workbook, and the whole of an old .xls, are held in memory.</summary>
    public const long WorkbookTextBytes = 256L << 20;

    /// <summary>The rectangle in use, empty cells included. Excel's last row with 200 columns is within it.</summary>
    public const long SheetCells = 250_000_000;

    /// <summary>One cell or property. A WKT column may hold a detailed boundary.</summary>
    public const int FieldCharacters = 16 << 20;

    /// <summary>One GeoJSON feature, or one row of a table.</summary>
    public const int FeatureCharacters = 48 << 20;

    public const int Columns = 16_384;

    /// <summary>Levels of JSON, WKT or geometry collections.</summary>
    public const int Nesting = 32;

    public const int VerticesInFeature = 1_000_000;

    /// <summary>A surface's vertices or faces. Its triangles are held in memory.</summary>
    public const int VerticesInSurface = 4_000_000;

    /// <summary>One elevation file. It is decoded to a temporary file, so this bounds time and disk.</summary>
    public const long GridCells = 1_000_000_000;

    /// <summary>Some dozens of a grid's rows are held in memory at once.</summary>
    public const int GridColumns = 1_000_000;
}
