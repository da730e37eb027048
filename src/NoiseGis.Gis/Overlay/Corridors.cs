using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace NoiseGis.Gis.Overlay;

/// <summary>The land between two distances from a set of lines.</summary>
internal sealed record Corridor(double FromM, double ToM, Geometry Shape);

/// <summary>Buffers lines and dissolves them, so that no land is counted twice where lines meet or run side by side.</summary>
internal static class Corridors
{
    // Round ends then fall short of the true distance by at most 0.12%.
    private const int QuadrantSegments = 16;

    private const int LinesBufferedTogether = 8;

    /// <summary>One corridor for each distance, from the one before it or from zero. They do not overlap.</summary>
    /// <param name="distancesM">Ascending.</param>
    public static IReadOnlyList<Corridor> Build(
        IEnumerable<Geometry> lines, IReadOnlyList<double> distancesM, CancellationToken cancellation = default)
    {
        var all = lines.ToArray();
        var buffers = new Geometry[distancesM.Count];
        Parallel.For(
            0, buffers.Length, new ParallelOptions { CancellationToken = cancellation },
            i => buffers[i] = Buffer(all, distancesM[i], cancellation));
        return
        [
            .. buffers.Select((buffer, i) => i == 0
                ? new Corridor(0, distancesM[0], buffer)
                : new Corridor(distancesM[i - 1], distancesM[i], Overlay(buffer, buffers[i - 1], SpatialFunction.Difference))),
        ];
    }

    /// <summary>All the land within a distance of any of the lines.</summary>
    public static Geometry Buffer(IEnumerable<Geometry> lines, double distanceM, CancellationToken cancellation = default)
    {
        var parts = lines.Where(line => !line.IsEmpty).Order(Comparer<Geometry>.Create(ShapeOrder.Compare)).ToArray();
        return parts.Length == 0 ? MultiPolygon.Empty : Dissolve(parts, distanceM, cancellation);
    }

    /// <summary>The part of a shape that lies in an area.</summary>
    public static Geometry Clip(Geometry shape, Geometry area) => OverlayNGRobust.Overlay(shape, area, SpatialFunction.Intersection);

    // Halving by position joins neighbours first, which discards most vertices early. One buffer of a whole network has
    // to node every offset curve against every other, and takes far longer.
    private static Geometry Dissolve(Geometry[] parts, double distanceM, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (parts.Length <= LinesBufferedTogether)
        {
            return parts[0].Factory.CreateGeometryCollection(parts).Buffer(distanceM, QuadrantSegments);
        }

        var centres = parts.Select(part => part.EnvelopeInternal.Centre).ToArray();
        var box = new Envelope(centres);
        var sorted = parts.Zip(centres).OrderBy(part => box.Width > box.Height ? part.Second.X : part.Second.Y)
            .Select(part => part.First).ToArray();
        var half = sorted.Length / 2;
        return Overlay(
            Dissolve(sorted[..half], distanceM, cancellation), Dissolve(sorted[half..], distanceM, cancellation), SpatialFunction.Union);
    }

    private static Geometry Overlay(Geometry a, Geometry b, SpatialFunction operation)
    {
        var result = OverlayNGRobust.Overlay(a, b, operation);
        return result is IPolygonal ? result : result.Factory.CreateMultiPolygon([.. PolygonExtracter.GetPolygons(result).Cast<Polygon>()]);
    }
}
