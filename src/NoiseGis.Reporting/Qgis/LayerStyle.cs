namespace NoiseGis.Reporting.Qgis;

/// <summary>How a layer is drawn in QGIS. Whether as markers, lines or fills follows from its geometry.</summary>
internal abstract record LayerStyle
{
    /// <summary>The width of lines or outlines, or the diameter of markers. Null for the usual.</summary>
    public double? SizeMm { get; init; }

    /// <summary>Of markers and fills. Null for a darker shade of each colour, which suits small shapes.</summary>
    public Rgb? Edge { get; init; }

    /// <summary>Draw polygons as a marker at their centre, to be found at any scale.</summary>
    public bool AsMarker { get; init; }

    public double Opacity { get; init; } = 1;

    /// <summary>The column to label features with.</summary>
    public string? Label { get; init; }
}

internal sealed record SingleStyle(Rgb Colour) : LayerStyle;

/// <summary>Colour by the class that a number falls in.</summary>
/// <param name="Missing">The legend's name for features with no value. Null to leave them out.</param>
/// <param name="MissingColour">Null for the backdrop's.</param>
internal sealed record GraduatedStyle(
    string Column, ColourScale Scale, string? Missing = null, Rgb? MissingColour = null) : LayerStyle;

/// <summary>Colour by a column's exact value. Features with any other are not drawn.</summary>
internal sealed record CategorisedStyle(string Column, IReadOnlyList<Category> Categories) : LayerStyle;

/// <param name="Value">A string, long, double or bool, as the column holds.</param>
internal sealed record Category(object Value, string Label, Rgb Colour);
