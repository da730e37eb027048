using NetTopologySuite;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace NoiseGis.Gis.Geometries;

/// <summary>What was done to make a geometry usable, or why it could not be.</summary>
[Flags]
internal enum Repairs
{
    None = 0,

    /// <summary>It was null or empty.</summary>
    Missing = 1,

    /// <summary>Z or M values were dropped.</summary>
    Flattened = 2,

    /// <summary>An open or self-crossing ring, a stray hole or overlapping parts were mended.</summary>
    MadeValid = 4,

    /// <summary>Parts of another dimension were dropped. If none is left, it was wholly of the wrong kind.</summary>
    OtherPartsDropped = 8,

    /// <summary>A line with no length or a polygon with no area was dropped.</summary>
    Collapsed = 16,

    /// <summary>It has a coordinate that is not a finite number, or is far beyond any on Earth.</summary>
    BadCoordinates = 32,
}

/// <param name="Geometry">Null when nothing usable is left.</param>
internal readonly record struct CleanedGeometry(Geometry? Geometry, Repairs Repairs);

/// <summary>Makes a geometry flat, valid and of one dimension: single if one part is left, else multi-part.</summary>
internal static class GeometryCleaner
{
    public const double LargestCoordinate = 1e9;

    private static readonly GeometryFactory Factory = NtsGeometryServices.Instance.CreateGeometryFactory();

    public static CleanedGeometry Clean(Geometry? geometry, Dimension wanted)
    {
        if (geometry is null || geometry.IsEmpty)
        {
            return new(null, Repairs.Missing);
        }

        var repairs = Repairs.None;
        var parts = new List<Geometry>(1);
        AddParts(geometry, wanted, parts, ref repairs);
        if (parts.Count == 0 || repairs.HasFlag(Repairs.BadCoordinates))
        {
            return new(null, repairs);
        }

        var whole = parts.Count == 1 ? parts[0] : Factory.BuildGeometry(parts);
        return wanted == Dimension.Surface && !whole.IsValid ? Mend(parts, repairs) : new(whole, repairs);
    }

    private static CleanedGeometry Mend(List<Geometry> polygons, Repairs repairs)
    {
        var mended = polygons.Select(polygon => GeometryFixer.Fix(polygon)).Where(polygon => polygon.Area > 0).ToList();
        if (mended.Count == 0)
        {
            return new(null, repairs | Repairs.Collapsed);
        }

        var whole = mended.Count == 1 ? mended[0] : OverlayNGRobust.Union(mended);
        return new(whole.NumGeometries == 1 ? whole.GetGeometryN(0) : whole, repairs | Repairs.MadeValid);
    }

    private static void AddParts(Geometry geometry, Dimension wanted, List<Geometry> parts, ref Repairs repairs)
    {
        if (geometry is GeometryCollection collection)
        {
            foreach (var part in collection.Geometries.Where(part => !part.IsEmpty))
            {
                AddParts(part, wanted, parts, ref repairs);
            }
        }
        else if (geometry.Dimension != wanted)
        {
            repairs |= Repairs.OtherPartsDropped;
        }
        else if (geometry is LineString { Length: 0 })
        {
            repairs |= Repairs.Collapsed;
        }
        else
        {
            parts.Add(geometry switch
            {
                Point point => Factory.CreatePoint(Flat(point.CoordinateSequence, ref repairs)[0]),
                LineString line => Factory.CreateLineString(Flat(line.CoordinateSequence, ref repairs)),
                _ => Flat((Polygon)geometry, ref repairs),
            });
        }
    }

    private static Polygon Flat(Polygon polygon, ref Repairs repairs)
    {
        var holes = new LinearRing[polygon.NumInteriorRings];
        for (var index = 0; index < holes.Length; index++)
        {
            holes[index] = Flat(polygon.Holes[index], anticlockwise: false, ref repairs);
        }

        return Factory.CreatePolygon(Flat(polygon.Shell, anticlockwise: true, ref repairs), holes);
    }

    /// <summary>Shapefiles run their rings the other way, and the last bits of an area depend on the way.</summary>
    private static LinearRing Flat(LinearRing ring, bool anticlockwise, ref Repairs repairs)
    {
        repairs |= ring.UserData == LenientGeometryFactory.WasOpen ? Repairs.MadeValid : Repairs.None;
        var points = Flat(ring.CoordinateSequence, ref repairs);
        if (points.Length > 3 && Orientation.IsCCW(points) != anticlockwise)
        {
            Array.Reverse(points);
        }

        return Factory.CreateLinearRing(points);
    }

    private static Coordinate[] Flat(CoordinateSequence sequence, ref Repairs repairs)
    {
        var points = new Coordinate[sequence.Count];
        for (var index = 0; index < points.Length; index++)
        {
            var (x, y) = (sequence.GetX(index), sequence.GetY(index));
            var sound = Math.Abs(x) < LargestCoordinate && Math.Abs(y) < LargestCoordinate;
            points[index] = sound ? new Coordinate(x, y) : new Coordinate(0, 0);
            repairs |= sound ? Repairs.None : Repairs.BadCoordinates;

            // Many programs write a Z of zero, which says nothing.
            if (sequence.Dimension > 2 && (Math.Abs(sequence.GetZ(index)) > 0 || Math.Abs(sequence.GetM(index)) > 0))
            {
                repairs |= Repairs.Flattened;
            }
        }

        return points;
    }
}
