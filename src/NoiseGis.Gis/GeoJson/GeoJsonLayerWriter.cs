using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace NoiseGis.Gis.GeoJson;

/// <summary>Streams a layer as RFC 7946 GeoJSON: longitude, latitude, shells anticlockwise, a feature a line.</summary>
internal static class GeoJsonLayerWriter
{
    /// <summary>About a millimetre, so that rounding does not fold thin polygons over.</summary>
    private const int Decimals = 8;

    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="toWgs84">Gives a geometry in longitude and latitude, leaving its argument as it was.</param>
    public static void Write(
        string path, OutputLayer layer, Func<Geometry, Geometry> toWgs84, CancellationToken cancel = default)
    {
        using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
        var line = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(line, Options);
        file.Write(Opening(layer.Name));
        long fid = 0;
        foreach (var row in layer.Rows)
        {
            cancel.ThrowIfCancellationRequested();
            layer.Check(row);
            var geometry = row.Geometry is { IsEmpty: false } shape ? toWgs84(shape) : null;
            WriteFeature(json, ++fid, layer.Columns, row.Values, geometry);
            json.Flush();
            file.Write(fid == 1 ? "\n"u8 : ",\n"u8);
            file.Write(line.WrittenSpan);
            line.ResetWrittenCount();
            json.Reset();
        }

        file.Write("\n]}\n"u8);
    }

    /// <summary>Whether this class wrote the file, under the name that it now has.</summary>
    public static bool Wrote(string path)
    {
        var opening = Opening(Path.GetFileNameWithoutExtension(path));
        var start = new byte[opening.Length];
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start.AsSpan().SequenceEqual(opening);
    }

    private static byte[] Opening(string name) => Encoding.UTF8.GetBytes(
        """{"type":"FeatureCollection","generator":"NoiseGis","name":"""
        + $"\"{JsonEncodedText.Encode(name)}\",\"features\":[");

    private static void WriteFeature(
        Utf8JsonWriter json, long fid, IReadOnlyList<Column> columns, object?[] values, Geometry? geometry)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteNumber("id", fid);
        json.WriteStartObject("properties");
        for (var i = 0; i < values.Length; i++)
        {
            json.WritePropertyName(columns[i].Name);
            WriteValue(json, values[i]);
        }

        json.WriteEndObject();
        json.WritePropertyName("geometry");
        WriteGeometry(json, geometry);
        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case long whole:
                json.WriteNumberValue(whole);
                break;
            case double number when double.IsInteger(number) && Math.Abs(number) < 1e15:
                // With a decimal place, so that GDAL does not take a column of round levels for integers.
                json.WriteNumberValue((decimal)number + 0.0m);
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            default:
                json.WriteNullValue();
                break;
        }
    }

    private static void WriteGeometry(Utf8JsonWriter json, Geometry? geometry)
    {
        if (geometry is null)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartObject();
        json.WriteString("type", geometry switch
        {
            LineString => Geometry.TypeNameMultiLineString,
            Polygon => Geometry.TypeNameMultiPolygon,
            _ => geometry.GeometryType,
        });
        var collection = geometry.OgcGeometryType == OgcGeometryType.GeometryCollection;
        json.WritePropertyName(collection ? "geometries" : "coordinates");
        if (geometry is Point)
        {
            WritePart(json, geometry);
        }
        else
        {
            json.WriteStartArray();
            Action<Utf8JsonWriter, Geometry> write = collection ? WriteGeometry : WritePart;
            var parts = Enumerable.Range(0, geometry.NumGeometries).Select(geometry.GetGeometryN);
            foreach (var part in parts.Where(part => !part.IsEmpty))
            {
                write(json, part);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WritePart(Utf8JsonWriter json, Geometry part)
    {
        switch (part)
        {
            case Point point:
                WritePosition(json, point.CoordinateSequence, 0);
                break;
            case LineString line:
                WritePositions(json, line.CoordinateSequence, reverse: false);
                break;
            case Polygon polygon:
                json.WriteStartArray();
                WritePositions(json, polygon.Shell.CoordinateSequence, reverse: !polygon.Shell.IsCCW);
                foreach (var hole in polygon.Holes)
                {
                    WritePositions(json, hole.CoordinateSequence, reverse: hole.IsCCW);
                }

                json.WriteEndArray();
                break;
        }
    }

    private static void WritePositions(Utf8JsonWriter json, CoordinateSequence points, bool reverse)
    {
        json.WriteStartArray();
        for (var i = 0; i < points.Count; i++)
        {
            WritePosition(json, points, reverse ? points.Count - 1 - i : i);
        }

        json.WriteEndArray();
    }

    private static void WritePosition(Utf8JsonWriter json, CoordinateSequence points, int index)
    {
        json.WriteStartArray();
        json.WriteNumberValue(Math.Round(points.GetX(index), Decimals));
        json.WriteNumberValue(Math.Round(points.GetY(index), Decimals));
        json.WriteEndArray();
    }
}
