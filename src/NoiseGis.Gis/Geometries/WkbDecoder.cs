using NetTopologySuite.IO;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Geometries;

/// <summary>Decodes ISO WKB. The library reads the six simple types. Not thread-safe.</summary>
/// <remarks>
/// Collections, which it would follow to any depth, and the curved types, which it does not know and which layers
/// from CAD and ArcGIS often have, are taken apart here.
/// </remarks>
internal sealed class WkbDecoder
{
    private const int Collection = 7, CircularString = 8, CompoundCurve = 9, CurvePolygon = 10, MultiSurface = 12;

    /// <summary>How far a chord may lie from its arc, as a share of the radius: 5 cm at a radius of 500 m.</summary>
    private const double ChordError = 1e-4;

    private static readonly GeometryFactory Factory = LenientGeometryFactory.Instance;

    private readonly WKBReader simple = new(LenientGeometryFactory.Services) { IsStrict = true };

    public (Geometry? Geometry, string? Fault) Decode(byte[] bytes, int start)
    {
        try
        {
            var geometry = Read(new KeptOpen(bytes, start), 0);
            return GeometryFaults.OfSize(geometry) is { } fault ? (null, fault) : (geometry, null);
        }
        catch (Exception failure) when (InputFile.IsDamage(failure))
        {
            return (null, failure is NotSupportedException ? failure.Message : GeometryFaults.Damaged);
        }
    }

    private Geometry Read(Stream stream, int depth)
    {
        var bigEndian = stream.ReadByte() == 0;
        var code = ReadCount(stream, bigEndian);
        var type = (int)((code & 0xFFFF) % 1000);
        if (type < Collection)
        {
            stream.Position -= 5;
            return simple.Read(stream);
        }

        if (type > MultiSurface || depth >= Limits.Nesting)
        {
            throw new NotSupportedException(depth >= Limits.Nesting
                ? GeometryFaults.TooDeep
                : "its geometry is a 3D surface or is damaged. Export the layer as points, lines or polygons.");
        }

        var count = ReadCount(stream, bigEndian);
        if (type == CircularString)
        {
            var (hasZ, hasM) = (code / 1000 is 1 or 3, code / 1000 >= 2);
            return Arcs(Repeat(count, () => ReadPoint(stream, bigEndian, hasZ, hasM)));
        }

        var parts = Repeat(count, () => Read(stream, depth + 1));
        return type switch
        {
            CompoundCurve => Factory.CreateLineString(
                CoordinateArrays.RemoveRepeatedPoints([.. parts.SelectMany(part => part.Coordinates)])),
            CurvePolygon when count > 0 => Factory.CreatePolygon(Ring(parts[0]), [.. parts.Skip(1).Select(Ring)]),
            _ => Factory.CreateGeometryCollection([.. parts]),
        };
    }

    private static LinearRing Ring(Geometry curve) => Factory.CreateLinearRing(curve.Coordinates);

    private static LineString Arcs(List<Coordinate> points)
    {
        var line = new List<Coordinate>(points.Take(1));
        for (var index = 2; index < points.Count; index += 2)
        {
            line.AddRange(InsideArc(points[index - 2], points[index - 1], points[index]));
            line.Add(line.Count <= Limits.VerticesInFeature
                ? points[index]
                : throw new NotSupportedException(GeometryFaults.TooLarge));
        }

        return Factory.CreateLineString([.. line]);
    }

    /// <summary>Points along the arc that runs through three points, without its ends.</summary>
    private static IEnumerable<Coordinate> InsideArc(Coordinate start, Coordinate middle, Coordinate end)
    {
        var isCircle = start.Equals2D(end);
        var turn = (middle.X - start.X) * (end.Y - start.Y) - (middle.Y - start.Y) * (end.X - start.X);
        if (!isCircle && !(Math.Abs(turn) > 1e-9 * start.Distance(end) * start.Distance(end)))
        {
            return [middle];
        }

        var centre = isCircle ? new LineSegment(start, middle).MidPoint : Triangle.Circumcentre(start, middle, end);
        var from = Math.Atan2(start.Y - centre.Y, start.X - centre.X);
        var anticlockwise = (Math.Atan2(end.Y - centre.Y, end.X - centre.X) - from + Math.Tau) % Math.Tau;
        var sweep = isCircle ? Math.Tau
            : turn > 0 ? anticlockwise
            : anticlockwise - Math.Tau;
        var steps = Math.Max(2, (int)Math.Ceiling(Math.Abs(sweep) / Math.Sqrt(8 * ChordError)));
        var radius = centre.Distance(start);
        var toMiddle = ((Math.Atan2(middle.Y - centre.Y, middle.X - centre.X) - from) * Math.Sign(sweep) + 2 * Math.Tau)
            % Math.Tau / Math.Abs(sweep);
        return Enumerable.Range(1, steps - 1).Select(step =>
        {
            var (angle, share) = (from + sweep * step / steps, (double)step / steps);
            var (x, y) = (centre.X + radius * Math.Cos(angle), centre.Y + radius * Math.Sin(angle));
            var z = share < toMiddle
                ? double.Lerp(start.Z, middle.Z, share / toMiddle)
                : double.Lerp(middle.Z, end.Z, (share - toMiddle) / (1 - toMiddle));
            return start is CoordinateZ ? new CoordinateZ(x, y, z) : new Coordinate(x, y);
        });
    }

    /// <summary>Grows as it reads, so that a false count runs out of bytes and not of memory.</summary>
    private static List<T> Repeat<T>(uint count, Func<T> read)
    {
        var items = new List<T>();
        while (items.Count < count)
        {
            items.Add(read());
        }

        return items;
    }

    private static uint ReadCount(Stream stream, bool bigEndian)
    {
        Span<byte> bytes = stackalloc byte[4];
        stream.ReadExactly(bytes);
        return bigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
    }

    private static Coordinate ReadPoint(Stream stream, bool bigEndian, bool hasZ, bool hasM)
    {
        Span<byte> bytes = stackalloc byte[16 + (hasZ ? 8 : 0) + (hasM ? 8 : 0)];
        stream.ReadExactly(bytes);
        var (x, y) = (Ordinate(bytes), Ordinate(bytes[8..]));
        return hasZ ? new CoordinateZ(x, y, Ordinate(bytes[16..])) : new Coordinate(x, y);

        double Ordinate(ReadOnlySpan<byte> at) =>
            bigEndian ? BinaryPrimitives.ReadDoubleBigEndian(at) : BinaryPrimitives.ReadDoubleLittleEndian(at);
    }

    /// <summary>The library closes the stream after each part that it reads.</summary>
    private sealed class KeptOpen(byte[] bytes, int start)
        : MemoryStream(bytes, start, bytes.Length - start, writable: false)
    {
        public override void Close()
        {
        }
    }
}
