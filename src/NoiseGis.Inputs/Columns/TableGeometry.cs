using NetTopologySuite.IO;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Inputs.Columns;

/// <summary>The geometry that a plain table gives in coordinate columns or one of WKT.</summary>
internal sealed class TableGeometry(int[] columns, bool isLongitudeLatitude, int? zColumn)
{
    private static readonly string[][] Texts = [["wkt"], ["geometry"], ["geom"], ["wkt_geom"], ["the_geom"]];

    private static readonly string[][] Metres =
    [
        ["x", "y"], ["easting", "northing"], ["eastings", "northings"], ["x_coordinate", "y_coordinate"],
        ["x_coord", "y_coord"], ["point_x", "point_y"],
    ];

    private static readonly string[][] Degrees =
        [["longitude", "latitude"], ["lon", "lat"], ["long", "lat"], ["lng", "lat"]];

    private static readonly string[] Heights = ["z", "z_coordinate", "z_coord", "point_z", "elevation"];

    private readonly WKTReader wktReader = new(LenientGeometryFactory.Services) { IsStrict = true };

    public static IEnumerable<string> FieldNames =>
        Metres.Concat(Degrees).Concat(Texts).SelectMany(names => names).Append(Heights[0]).Distinct();

    /// <summary>The columns' names say that they hold degrees.</summary>
    public bool IsLongitudeLatitude => isLongitudeLatitude;

    /// <summary>Columns that the project maps come first, then those that suit the table's stated CRS.</summary>
    public static TableGeometry? Find(
        Func<string, int?> columnFor, Func<string, bool> isMapped, bool inDegrees, bool withZ = false)
    {
        var z = withZ ? Heights.Select(columnFor).FirstOrDefault(column => column is not null) : null;
        var suited = inDegrees ? Degrees : Metres;
        return Texts.Concat(Metres).Concat(Degrees)
            .Where(names => names.All(name => columnFor(name) is not null))
            .OrderByDescending(names => isMapped(names[0]))
            .ThenByDescending(names => names is ["wkt"] || suited.Contains(names))
            .Select(names => new TableGeometry([.. names.Select(columnFor).OfType<int>()], Degrees.Contains(names), z))
            .FirstOrDefault();
    }

    /// <summary>The feature with its geometry, or with a fault.</summary>
    public Feature Locate(Feature feature, DecimalMark mark)
    {
        if (Array.TrueForAll(columns, column => IsMissing(feature.Values[column])))
        {
            return feature;
        }

        return columns is [var wkt] ? FromWkt(feature, Cells.Text(feature.Values[wkt])!) : FromPoint(feature, mark);
    }

    /// <summary>Whether a cell is empty, or holds a word for no value.</summary>
    public static bool IsMissing(object? cell) => Cells.IsEmpty(cell) || Cells.IsPlaceholder(cell);

    private Feature FromWkt(Feature feature, string text)
    {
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
                    + "Export the geometry again.",
            };
        }
    }

    /// <summary>Checked on the text, since the parser would follow any nesting until the stack ran out.</summary>
    private static string? ExceededLimit(string text)
    {
        if (text.AsSpan().Count(',') >= Limits.VerticesInFeature)
        {
            return GeometryFaults.TooLarge;
        }

        var depth = 0;
        for (var index = 0; index < text.Length && depth <= Limits.Nesting; index++)
        {
            depth += text[index] switch { '(' => 1, ')' => -1, _ => 0 };
        }

        return depth > Limits.Nesting ? GeometryFaults.TooDeep : null;
    }

    private Feature FromPoint(Feature feature, DecimalMark mark)
    {
        var (east, north) = (feature.Values[columns[0]], feature.Values[columns[1]]);
        string[] units = isLongitudeLatitude ? ["°"] : ["m"];
        if (Cells.TryNumber(east, mark, units, out var x, out var why)
            && Cells.TryNumber(north, mark, units, out var y, out why))
        {
            var up = zColumn is { } column ? feature.Values[column] : null;
            return IsMissing(up) ? feature with { Geometry = new Point(x, y) }
                : Cells.TryNumber(up, mark, ["m"], out var z, out _) ? feature with { Geometry = new Point(x, y, z) }
                : feature with { Fault = $"z is \"{Cells.Text(up)}\" but must be a number." };
        }

        return feature with
        {
            Fault = $"x and y are \"{Cells.Text(east)}\" and \"{Cells.Text(north)}\" but must both be numbers"
                + (why is null ? "." : $": {why}."),
        };
    }
}
