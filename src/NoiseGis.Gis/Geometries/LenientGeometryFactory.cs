using NetTopologySuite;
using NetTopologySuite.Geometries.Implementation;

namespace NoiseGis.Gis.Geometries;

/// <summary>
/// Builds open rings and one-point lines, which the usual factory refuses, so that they reach
/// <see cref="GeometryCleaner"/> to be repaired and counted.
/// </summary>
internal sealed class LenientGeometryFactory : GeometryFactory
{
    /// <summary>The user data of a ring that had to be closed.</summary>
    public static readonly object WasOpen = new();

    public static LenientGeometryFactory Instance { get; } = new();

    /// <summary>For the readers that take their factory from a service.</summary>
    public static NtsGeometryServices Services { get; } = new LenientServices();

    public override LineString CreateLineString(CoordinateSequence coordinates) =>
        base.CreateLineString(coordinates is { Count: 1 } ? Padded(coordinates, 2) : coordinates);

    public override LinearRing CreateLinearRing(CoordinateSequence coordinates)
    {
        if (coordinates is null or { Count: 0 }
            || (coordinates.Count > 3 && coordinates.First.Equals2D(coordinates.Last)))
        {
            return base.CreateLinearRing(coordinates);
        }

        var ring = base.CreateLinearRing(Padded(coordinates, Math.Max(4, coordinates.Count + 1)));
        ring.UserData = WasOpen;
        return ring;
    }

    private static CoordinateArraySequence Padded(CoordinateSequence points, int count) => new(
        [.. Enumerable.Range(0, count).Select(index => points.GetCoordinateCopy(index < points.Count ? index : 0))]);

    private sealed class LenientServices : NtsGeometryServices
    {
        protected override GeometryFactory CreateGeometryFactoryCore(
            PrecisionModel precisionModel, NetTopologySuite.Algorithm.ElevationModel elevationModel, int srid,
            CoordinateSequenceFactory coordinateSequenceFactory) => LenientGeometryFactory.Instance;
    }
}
