using NetTopologySuite.Algorithm;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;
using NetTopologySuite.IO.Esri.Shp.Readers;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.Shapefiles;

/// <summary>
/// Reads the shapes of a .shp in rising order. The library decodes each, once its counts have been checked: it would
/// set aside memory for any count that a damaged record claimed.
/// </summary>
internal sealed class ShapeReader : IDisposable
{
    private const int HeaderSize = 100, RecordHeaderSize = 8;

    private readonly string name;
    private readonly long count;
    private readonly FileStream shp;
    private readonly long shpLength;
    private readonly FileStream? index;
    private readonly ShpReader asStored, closingRings;
    private readonly byte[] head = new byte[RecordHeaderSize + 48];
    private long passed, nextOffset = HeaderSize;

    public ShapeReader(string path, long count)
    {
        (name, this.count) = (Path.GetFileName(path), count);
        shp = InputFile.Open(path);
        shpLength = shp.Length;
        try
        {
            // Strict mode aborts at one invalid polygon, and the fixing modes can drop one.
            asStored = Open(GeometryBuilderMode.IgnoreInvalidShapes);
            closingRings = Open(GeometryBuilderMode.QuickFixInvalidShapes);
        }
        catch (Exception failure) when (InputFile.IsDamage(failure))
        {
            shp.Dispose();
            throw new InputException(
                $"{name} is damaged, or holds shapes other than points, lines and polygons. Export it again.", failure);
        }

        // An edited shape may be moved to the end of the .shp, and then only the index has the right order.
        index = InputFile.Beside(path, ".shx") is { } shx ? InputFile.Open(shx) : null;
        if (index is not null && index.Length != HeaderSize + count * RecordHeaderSize)
        {
            Dispose();
            throw Mismatch();
        }
    }

    public (Geometry? Geometry, string? Fault) Read(long number)
    {
        var offset = Locate(number);
        if (CheckCounts(nextOffset - offset - RecordHeaderSize) is { } fault)
        {
            return (null, fault);
        }

        try
        {
            var geometry = Decode(asStored, offset);
            return (geometry is MultiPolygon polygons ? Mended(polygons, offset) : geometry, null);
        }
        catch (Exception failure) when (InputFile.IsDamage(failure))
        {
            return (null, GeometryFaults.Damaged);
        }
    }

    /// <summary>Without an index, shapes left over are the only sign that the table is another shapefile's.</summary>
    public void CheckEnd()
    {
        if (index is not null)
        {
            return;
        }

        Locate(count);
        if (nextOffset + RecordHeaderSize < shpLength)
        {
            throw Mismatch();
        }
    }

    public void Dispose()
    {
        asStored.Dispose();
        closingRings.Dispose();
        index?.Dispose();
        shp.Dispose();
    }

    private ShpReader Open(GeometryBuilderMode mode)
    {
        shp.Position = 0;
        return Shp.OpenRead(
            shp, new ShapefileReaderOptions { GeometryBuilderMode = mode, Factory = LenientGeometryFactory.Instance });
    }

    /// <summary>Finds a record, and leaves its first bytes in <see cref="head"/>.</summary>
    private long Locate(long number)
    {
        if (index is not null)
        {
            index.Position = HeaderSize + (number - 1) * RecordHeaderSize;
            index.ReadExactly(head, 0, 4);
            (passed, nextOffset) = (number - 1, 2L * BinaryPrimitives.ReadUInt32BigEndian(head));
        }

        var offset = nextOffset;
        for (; passed < number; passed++)
        {
            shp.Position = offset = nextOffset;
            shp.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            nextOffset = offset + RecordHeaderSize + 2L * BinaryPrimitives.ReadUInt32BigEndian(head.AsSpan(4));
            if (offset < HeaderSize || nextOffset > shpLength)
            {
                throw new InputException(
                    $"{name}, feature {passed + 1}: the file is damaged or cut short. Copy or export it again.");
            }
        }

        return offset;
    }

    private string? CheckCounts(long bytes)
    {
        var content = head.AsSpan(RecordHeaderSize);
        var (type, first, second) = (Number(content), Number(content[36..]), Number(content[40..]));
        var (needed, points) = (type % 10) switch
        {
            0 => (4, 0),
            1 => (20, 1),
            8 => (40 + 16 * first, first),
            _ => (44 + 4 * first + 16 * second, second),
        };
        return needed > bytes || (type % 10 is 3 or 5 && !PartsAreOrdered(first, second)) ? GeometryFaults.Damaged
            : points > Limits.VerticesInFeature || bytes > 40L * Limits.VerticesInFeature ? GeometryFaults.TooLarge
            : null;
    }

    private bool PartsAreOrdered(long parts, long points)
    {
        Span<byte> start = stackalloc byte[4];
        long previous = parts == 0 ? 0 : Number(head.AsSpan(RecordHeaderSize + 44));
        var ordered = previous == 0;
        for (var part = 1; ordered && part < parts; part++)
        {
            shp.ReadExactly(start);
            ordered = Number(start) >= previous && Number(start) <= points;
            previous = Number(start);
        }

        return ordered;
    }

    private Geometry Decode(ShpReader reader, long offset)
    {
        shp.Position = offset;
        return reader.Read() ? reader.Geometry : throw new InvalidDataException();
    }

    private MultiPolygon Mended(MultiPolygon polygons, long offset)
    {
        // The library puts four points at the origin in place of a ring that is open or too short.
        if (polygons.Geometries.Any(part => part is Polygon { Shell: { NumPoints: 4, Length: 0 } })
            && Decode(closingRings, offset) is MultiPolygon { IsEmpty: false } closed)
        {
            ((Polygon)closed[0]).Shell.UserData = LenientGeometryFactory.WasOpen;
            return closed;
        }

        return polygons.Count > 1 || polygons.Geometries is [Polygon { Shell.IsCCW: true, NumInteriorRings: > 0 }]
            ? Regrouped(polygons)
            : polygons;
    }

    /// <summary>Rings may come in any order, but the library gives each hole to the shell just before it.</summary>
    private static MultiPolygon Regrouped(MultiPolygon polygons)
    {
        var rings = polygons.Geometries.Cast<Polygon>().SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell))
            .Where(ring => !ring.IsEmpty).ToList();
        var shells = rings.Where(ring => !ring.IsCCW).OrderBy(ring => ring.EnvelopeInternal.Area).ToList();
        var owners = rings.ToLookup(
            ring => ring.IsCCW ? shells.Find(shell => Encloses(shell, ring)) ?? ring : ring,
            ReferenceEqualityComparer.Instance);
        var regrouped = rings.Where(owners.Contains).Select(shell =>
            polygons.Factory.CreatePolygon(shell, [.. owners[shell].Where(ring => !ReferenceEquals(ring, shell))]));
        return shells.Count == 0 ? polygons : polygons.Factory.CreateMultiPolygon([.. regrouped]);
    }

    private static bool Encloses(LinearRing shell, LinearRing hole) =>
        shell.EnvelopeInternal.Covers(hole.EnvelopeInternal)
        && hole.Coordinates.Take(3).All(point => PointLocation.IsInRing(point, shell.CoordinateSequence));

    private static long Number(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    private InputException Mismatch() => new(
        $"{name} does not have one shape for each of the {count} records in its .dbf. "
        + "Its files do not belong together: export it again.");
}
