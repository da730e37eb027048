using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace NoiseGis.Gis.Overlay;

/// <summary>The land between two distances from a set of lines.</summary>
internal sealed record Corridor(double FromM, double ToM, Geometry Shape);

/// <summary>Buffers and dissolves lines, so that no land counts twice where they meet or run side by side.</summary>
internal static class Corridors
{
    // Round ends then fall short of the true distance by at most 0.12%.
    private const int QuadrantSegments = 16;

    private const int LinesBufferedTogether = 2;
    private const int ZonesMeasuredTogether = 3;

    /// <summary>One corridor for each distance, from the one before it or from zero. They do not overlap.</summary>
    /// <param name="distancesM">Ascending.</param>
    public static IReadOnlyList<Corridor> Build(
        IEnumerable<Geometry> lines,
        IReadOnlyList<double> distancesM,
        int threads = 1,
        CancellationToken cancel = default)
    {
        var buffers = ForEachBuffer(lines, distancesM, buffer => buffer, threads, cancel);
        return
        [
            .. buffers.Select((buffer, i) => i == 0
                ? new Corridor(0, distancesM[0], buffer)
                : new Corridor(distancesM[i - 1], distancesM[i], Beyond(buffer, buffers[i - 1]))),
        ];

        static Geometry Beyond(Geometry outer, Geometry inner) => Overlay(outer, inner, SpatialFunction.Difference);
    }

    /// <summary>The shape of some <see cref="Surroundings"/>.</summary>
    public static Geometry Around(
        IEnumerable<(IReadOnlyList<Geometry> Shapes, double DistanceM)> parts, CancellationToken cancel) => parts
        .Select(part => Build(part.Shapes, [part.DistanceM], cancel: cancel)[0].Shape)
        .Aggregate((all, next) => Overlay(all, next, SpatialFunction.Union));

    /// <summary>The square metres of each corridor that lie in each zone: by zone, then corridor.</summary>
    public static double[][] AreasIn(
        IReadOnlyList<Geometry> zones,
        IEnumerable<Geometry> lines,
        IReadOnlyList<double> distancesM,
        int threads = 1,
        CancellationToken cancel = default)
    {
        (int Index, Geometry Shape)[] placed = [.. zones.Index().Where(zone => !zone.Item.IsEmpty)
            .OrderBy(zone => zone.Item, ShapeOrder.Comparer)];
        var within = ForEachBuffer(lines, distancesM, AreaInEachZone, threads, cancel);
        return [.. Enumerable.Range(0, zones.Count).Select(AreaOfEachCorridor)];

        double[] AreaOfEachCorridor(int zone) =>
            [.. within.Select((areas, i) => Math.Max(0, areas[zone] - (i == 0 ? 0 : within[i - 1][zone])))];

        double[] AreaInEachZone(Geometry buffer)
        {
            var areas = new double[zones.Count];
            Measure(buffer, placed, areas, cancel);
            return areas;
        }
    }

    private static T[] ForEachBuffer<T>(
        IEnumerable<Geometry> lines,
        IReadOnlyList<double> distancesM,
        Func<Geometry, T> use,
        int threads,
        CancellationToken cancel)
    {
        var parts = lines.Where(line => !line.IsEmpty).Order(ShapeOrder.Comparer).ToArray();
        var results = new T[distancesM.Count];
        Parallel.For(
            0,
            results.Length,
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancel },
            i => results[i] = use(parts.Length == 0 ? MultiPolygon.Empty : Dissolve(parts, distancesM[i], cancel)));
        return results;
    }

    // Cutting the shape down as the zones are halved spares each zone an overlay with the whole of it.
    private static void Measure(
        Geometry shape, (int Index, Geometry Shape)[] zones, double[] areas, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (shape.IsEmpty || zones.Length <= ZonesMeasuredTogether)
        {
            Array.ForEach(
                zones, zone => areas[zone.Index] = Overlay(shape, zone.Shape, SpatialFunction.Intersection).Area);
            return;
        }

        foreach (var half in Halves(zones, zone => zone.Shape))
        {
            var box = half.Aggregate(new Envelope(), (all, zone) => all.ExpandedBy(zone.Shape.EnvelopeInternal));
            Measure(Overlay(shape, shape.Factory.ToGeometry(box), SpatialFunction.Intersection), half, areas, cancel);
        }
    }

    /// <summary>Splits across the longer side of the items' spread.</summary>
    private static T[][] Halves<T>(T[] items, Func<T, Geometry> shapeOf)
    {
        var centres = items.Select(item => shapeOf(item).EnvelopeInternal.Centre).ToArray();
        var box = new Envelope(centres);
        var sorted = items.Zip(centres).OrderBy(each => box.Width > box.Height ? each.Second.X : each.Second.Y)
            .Select(each => each.First).ToArray();
        return [sorted[..(items.Length / 2)], sorted[(items.Length / 2)..]];
    }

    // Halving by position joins neighbours first, which discards most vertices early. One buffer of a whole network has
    // to node every offset curve against every other, and takes far longer.
    private static Geometry Dissolve(Geometry[] parts, double distanceM, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (parts.Length <= LinesBufferedTogether)
        {
            return parts[0].Factory.CreateGeometryCollection(parts).Buffer(distanceM, QuadrantSegments);
        }

        var halves = Array.ConvertAll(Halves(parts, part => part), half => Dissolve(half, distanceM, cancel));
        return Overlay(halves[0], halves[1], SpatialFunction.Union);
    }

    private static Geometry Overlay(Geometry a, Geometry b, SpatialFunction operation)
    {
        var result = OverlayNGRobust.Overlay(a, b, operation);
        return result is IPolygonal
            ? result
            : result.Factory.CreateMultiPolygon([.. PolygonExtracter.GetPolygons(result).Cast<Polygon>()]);
    }
}
