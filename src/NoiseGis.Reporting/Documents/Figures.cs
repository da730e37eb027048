namespace NoiseGis.Reporting.Documents;

/// <summary>A chart or map. Only the report shows it.</summary>
internal abstract record Figure(string Title) : Block
{
    public string? Note { get; init; }
}

internal sealed record Axis(string Title, NumberFormat Format)
{
    /// <summary>Values that the axis must reach, whatever the data: zero, or a limit.</summary>
    public IReadOnlyList<double> Includes { get; init; } = [];
}

/// <summary>Bars from zero, grouped by category.</summary>
internal sealed record BarChart(
    string Title, IReadOnlyList<string> Categories, Axis Y, IReadOnlyList<BarSeries> Series) : Figure(Title);

/// <param name="Values">One for each category.</param>
internal sealed record BarSeries(string Name, Rgb Colour, IReadOnlyList<double> Values)
{
    /// <summary>A colour for each bar, in place of the series' own.</summary>
    public IReadOnlyList<Rgb>? Colours { get; init; }
}

/// <summary>A line chart, a scatter plot, or both.</summary>
internal sealed record XyChart(string Title, Axis X, Axis Y, IReadOnlyList<XySeries> Series) : Figure(Title);

/// <param name="Name">Empty to keep the series out of the legend.</param>
internal sealed record XySeries(string Name, Rgb Colour, Mark Mark, IReadOnlyList<(double X, double Y)> Points)
{
    public static XySeries Guide(string name, (double X, double Y) from, (double X, double Y) to) =>
        new(name, Palette.Muted, Mark.DashedLine, [from, to]);
}

internal enum Mark
{
    Line,

    /// <summary>For limits and other guides.</summary>
    DashedLine,

    /// <summary>A line, shaded down to zero.</summary>
    Area,
    Dots,
}

/// <summary>A map in metres with north up, its layers drawn first to last.</summary>
internal sealed record Map(string Title, IReadOnlyList<MapLayer> Layers) : Figure(Title)
{
    /// <summary>Null to show every shape, which costs one more pass over them.</summary>
    public Envelope? Extent { get; init; }
}

/// <param name="Label">For the legend: the scale's title, or the one colour's name. Empty for no entry.</param>
/// <param name="Shapes">Lazy and repeatable. A shape with a value takes its colour from <see cref="Scale"/>.</param>
internal sealed record MapLayer(string Label, Rgb Colour, IEnumerable<(Geometry Shape, double? Value)> Shapes)
{
    public ColourScale? Scale { get; init; }

    /// <summary>The legend's name for shapes with no value, which take <see cref="Colour"/>.</summary>
    public string Missing { get; init; } = "No value";

    /// <summary>The width of lines or diameter of points, in pixels of a map 900 wide. Null for the usual.</summary>
    public double? Size { get; init; }

    /// <summary>Draw polygons as their boundaries.</summary>
    public bool Outline { get; init; }

    public bool Dashed { get; init; }

    public static MapLayer Plain(string label, Rgb colour, IEnumerable<Geometry> shapes) =>
        new(label, colour, shapes.Select(shape => (shape, (double?)null)));

    public static MapLayer Scaled(
        string label, ColourScale scale, IEnumerable<(Geometry Shape, double? Value)> shapes) =>
        new(label, Palette.Backdrop, shapes) { Scale = scale };

    /// <summary>An item with no shape is left out.</summary>
    public static MapLayer Scaled<T>(
        string label, ColourScale scale, IEnumerable<T> items, Func<T, Geometry?> shapeOf, Func<T, double?> valueOf) =>
        Scaled(
            label,
            scale,
            from item in items let shape = shapeOf(item) where shape is not null select (shape, valueOf(item)));

    /// <summary>White lines around this layer's polygons, to draw over it.</summary>
    public MapLayer Borders(double size) => new("", Rgb.White, Shapes) { Outline = true, Size = size };
}
