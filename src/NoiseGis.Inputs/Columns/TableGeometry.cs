using NetTopologySuite.IO;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Inputs.Columns;

/// <summary>The geometry that a plain table gives in two coordinate columns or one of WKT.</summary>
internal sealed class TableGeometry
{
    private static readonly string[] WktNames = ["wkt", "geometry", "geom", "wkt_geom", "the_geom"];

    private static readonly (string X, string Y, bool Degrees)[] Pairs =
    [
        ("x", "y", false), ("easting", "northing", false), ("eastings", "northings", false), ("x_coordinate", "y_coordinate", false),
        ("x_coord", "y_coord", false), ("point_x", "point_y", false),
        ("longitude", "latitude", true), ("lon", "lat", true), ("long", "lat", true), ("lng", "lat", true),
    ];

    private readonly WKTReader wktReader = new(LenientGeometryFactory.Services) { IsStrict = true };
    private int? wkt;
    private int x;
    private int y;

    public static IReadOnlyList<string> FieldNames { get; } = [.. Pairs.SelectMany(pair => new[] { pair.X, pair.Y }).Concat(WktNames)
        .Distinct()];

    /// <summary>The columns' names say that they hold degrees.</summary>
    public bool IsLongitudeLatitude { get; private init; }

    /// <summary>Columns that the project maps come first; then, where a table has both kinds, those that suit its stated CRS.</summary>
    public static TableGeometry? Find(Func<string, int?> columnFor, Func<string, bool> isMapped, bool inDegrees)
    {
        var texts = WktNames.Where(name => columnFor(name) is not null)
            .Select(name => (Mapped: isMapped(name), Suits: name == "wkt", Found: new TableGeometry { wkt = columnFor(name) }));
        var points = Pairs.Where(pair => columnFor(pair.X) is not null && columnFor(pair.Y) is not null)
            .Select(pair => (Mapped: isMapped(pair.X), Suits: pair.Degrees == inDegrees, Found: new TableGeometry
            {
                x = columnFor(pair.X)!.Value,
                y = columnFor(pair.Y)!.Value,
                IsLongitudeLatitude = pair.Degrees,
            }));
        return texts.Concat(points).OrderBy(each => (!each.Mapped, !each.Suits)).FirstOrDefault().Found;
    }

    /// <summary>The feature with its geometry, or with a fault.</summary>
    public Feature Locate(Feature feature, DecimalMark mark) => wkt is { } column ? FromWkt(feature, column) : FromPoint(feature, mark);

    private Feature FromWkt(Feature feature, int column)
    {
        if (Cells.Text(feature.Values[column]) is not { } text || Cells.IsPlaceholder(text))
        {
            return feature;
        }

        if (ExceededLimit(text) is { } fault)
        {
            return feature with { Fault = fault };
        }

        try
        {
            return feature with { Geometry = wktReader.Read(text) };
        }
        catch (Exception cause) when (InputFile.IsDamage(cause))
        {
            return feature with
            {
                Fault = $"wkt is not the well-known text of a point, line or polygon ({cause.Message}). "
                + "Export the geometry again."
            };
        }
    }

    /// <summary>Checked on the text, since the parser would follow any nesting until the stack ran out.</summary>
    private static string? ExceededLimit(string text)
    {
        var depth = 0;
        return text.AsSpan().Count(',') >= Limits.VerticesInFeature ? GeometryFaults.TooLarge
            : text.Any(letter => (depth += letter == '(' ? 1 : letter == ')' ? -1 : 0) > Limits.Nesting) ? GeometryFaults.TooDeep
            : null;
    }

    private Feature FromPoint(Feature feature, DecimalMark mark)
    {
        var (east, north) = (feature.Values[x], feature.Values[y]);
        if ((Cells.IsEmpty(east) || Cells.IsPlaceholder(east)) && (Cells.IsEmpty(north) || Cells.IsPlaceholder(north)))
        {
            return feature;
        }

        string[] units = IsLongitudeLatitude ? ["°"] : ["m"];
        return Cells.TryNumber(east, mark, units, out var eastValue, out var why) && Cells.TryNumber(north, mark, units, out var northValue, out why)
            ? feature with { Geometry = new Point(eastValue, northValue) }
            : feature with
            {
                Fault = $"x and y are \"{Cells.Text(east)}\" and \"{Cells.Text(north)}\" but must both be numbers"
                    + (why is null ? "." : $": {why}."),
            };
    }
}
