using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Gis;

namespace NoiseGis.Pipeline.Input;

/// <summary>The geometry that a plain table gives in two coordinate columns or one of WKT.</summary>
internal sealed class TableGeometry
{
    private static readonly (string X, string Y, bool Degrees)[] Pairs =
        [("x", "y", false), ("easting", "northing", false), ("longitude", "latitude", true), ("lon", "lat", true)];

    private readonly WKTReader wktReader = new();
    private int? wkt;
    private int x;
    private int y;

    public static IEnumerable<string> FieldNames => Pairs.SelectMany(pair => new[] { pair.X, pair.Y }).Append("wkt");

    /// <summary>The columns' names say that they hold degrees.</summary>
    public bool IsLongitudeLatitude { get; private init; }

    public static TableGeometry? Find(Func<string, int?> columnFor)
    {
        if (columnFor("wkt") is { } text)
        {
            return new TableGeometry { wkt = text };
        }

        foreach (var pair in Pairs)
        {
            if (columnFor(pair.X) is { } east && columnFor(pair.Y) is { } north)
            {
                return new TableGeometry { x = east, y = north, IsLongitudeLatitude = pair.Degrees };
            }
        }

        return null;
    }

    /// <summary>The feature with its geometry, or with a fault.</summary>
    public Feature Locate(Feature feature, DecimalMark mark) => wkt is { } column ? FromWkt(feature, column) : FromPoint(feature, mark);

    private Feature FromWkt(Feature feature, int column)
    {
        try
        {
            return Cells.IsEmpty(feature.Values[column]) ? feature : feature with { Geometry = wktReader.Read(Cells.Text(feature.Values[column])) };
        }
        catch (Exception cause) when (cause is ParseException or ArgumentException)
        {
            return feature with { Fault = $"wkt is not well-known text ({cause.Message}). Export the geometry again." };
        }
    }

    private Feature FromPoint(Feature feature, DecimalMark mark)
    {
        var (east, north) = (feature.Values[x], feature.Values[y]);
        if (Cells.IsEmpty(east) && Cells.IsEmpty(north))
        {
            return feature;
        }

        return Cells.TryNumber(east, mark, [], out var eastValue, out var why) && Cells.TryNumber(north, mark, [], out var northValue, out why)
            ? feature with { Geometry = new Point(eastValue, northValue) }
            : feature with { Fault = $"x and y are \"{Cells.Text(east)}\" and \"{Cells.Text(north)}\" but must both be numbers. {why}".TrimEnd() };
    }
}
