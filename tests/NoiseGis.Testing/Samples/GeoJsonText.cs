using System.Globalization;
using System.Text.Json;
using NetTopologySuite.Geometries;

namespace NoiseGis.Testing.Samples;

/// <summary>Writes small GeoJSON layers for samples and tests: a feature to a line, to the centimetre.</summary>
internal static class GeoJsonText
{
    /// <param name="features">Each one's properties are an anonymous object or a dictionary.</param>
    public static string Collection(int? epsg, IEnumerable<(Geometry? Geometry, object Properties)> features)
    {
        var crs = epsg is null ? "" : $"\"crs\":{{\"type\":\"name\",\"properties\":{{\"name\":\"urn:ogc:def:crs:EPSG::{epsg}\"}}}},";
        var lines = features.Select(feature =>
            $"{{\"type\":\"Feature\",\"properties\":{JsonSerializer.Serialize(feature.Properties)},\"geometry\":{Shape(feature.Geometry)}}}");
        return $"{{\"type\":\"FeatureCollection\",{crs}\"features\":[\n{string.Join(",\n", lines)}\n]}}\n";
    }

    private static string Shape(Geometry? geometry) =>
        geometry is null ? "null" : $"{{\"type\":\"{geometry.GeometryType}\",\"coordinates\":{Coordinates(geometry)}}}";

    private static string Coordinates(Geometry geometry) => geometry switch
    {
        Point point => Position(point.Coordinate),
        LineString line => List(line.Coordinates.Select(Position)),
        Polygon polygon => List(polygon.Holes.Prepend(polygon.Shell).Select(Coordinates)),
        _ => List(((GeometryCollection)geometry).Geometries.Select(Coordinates)),
    };

    private static string Position(Coordinate at) =>
        string.Create(CultureInfo.InvariantCulture, $"[{at.X:0.##},{at.Y:0.##}{(double.IsNaN(at.Z) ? "" : $",{Math.Round(at.Z, 2).ToString(CultureInfo.InvariantCulture)}")}]");

    private static string List(IEnumerable<string> items) => $"[{string.Join(',', items)}]";
}
