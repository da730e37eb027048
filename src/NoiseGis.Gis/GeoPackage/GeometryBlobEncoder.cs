using System.Buffers;

namespace NoiseGis.Gis.GeoPackage;

/// <summary>
/// Encodes geometries as two-dimensional GeoPackage blobs into one reused buffer, since the library's writer allocates
/// for each geometry and takes the SRID from it. Not thread-safe.
/// </summary>
internal sealed class GeometryBlobEncoder(int srsId)
{
    private const byte LittleEndian = 1;
    private const byte HasEnvelope = 2;

    private readonly ArrayBufferWriter<byte> buffer = new();

    /// <summary>
    /// The blob of a geometry that is not empty, a line or polygon as its multi-part kind. Valid until the next call.
    /// </summary>
    public ReadOnlySpan<byte> Encode(Geometry geometry)
    {
        buffer.ResetWrittenCount();
        var flags = geometry is Point ? LittleEndian : (byte)(LittleEndian | HasEnvelope);
        buffer.Write<byte>([(byte)'G', (byte)'P', 0, flags]);
        Write(srsId);
        if (geometry is not Point)
        {
            var box = geometry.EnvelopeInternal;
            Write(box.MinX, box.MaxX);
            Write(box.MinY, box.MaxY);
        }

        if (geometry is LineString or Polygon)
        {
            Start(geometry is Polygon ? OgcGeometryType.MultiPolygon : OgcGeometryType.MultiLineString);
            Write(1);
        }

        Write(geometry);
        return buffer.WrittenSpan;
    }

    private void Write(Geometry geometry)
    {
        Start(geometry.OgcGeometryType);
        switch (geometry)
        {
            case Point point:
                Write(point.IsEmpty ? double.NaN : point.X, point.IsEmpty ? double.NaN : point.Y);
                break;
            case LineString line:
                Write(line.CoordinateSequence);
                break;
            case Polygon polygon:
                Write(1 + polygon.NumInteriorRings);
                Write(polygon.Shell.CoordinateSequence);
                foreach (var hole in polygon.Holes)
                {
                    Write(hole.CoordinateSequence);
                }

                break;
            default:
                Write(geometry.NumGeometries);
                for (var i = 0; i < geometry.NumGeometries; i++)
                {
                    Write(geometry.GetGeometryN(i));
                }

                break;
        }
    }

    private void Start(OgcGeometryType type)
    {
        buffer.Write([LittleEndian]);
        Write((int)type);
    }

    private void Write(CoordinateSequence points)
    {
        Write(points.Count);
        for (var i = 0; i < points.Count; i++)
        {
            Write(points.GetX(i), points.GetY(i));
        }
    }

    private void Write(int value)
    {
        BinaryPrimitives.WriteInt32LittleEndian(buffer.GetSpan(4), value);
        buffer.Advance(4);
    }

    private void Write(double first, double second)
    {
        var span = buffer.GetSpan(16);
        BinaryPrimitives.WriteDoubleLittleEndian(span, first);
        BinaryPrimitives.WriteDoubleLittleEndian(span[8..], second);
        buffer.Advance(16);
    }
}
