using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Gis.Overlay;

/// <summary>Finds the one zone that holds a point. Thread-safe.</summary>
/// <remarks>
/// Where several do, on a shared boundary or an overlap, their shapes decide and not their order: the zone with the
/// smaller bounding box wins, so a zone drawn inside another keeps its points.
/// </remarks>
internal sealed class ZoneLocator
{
    // Testing every edge of a smaller polygon is as quick as indexing it, and costs no memory.
    private const int FewestVerticesWorthIndexing = 48;

    private readonly STRtree<Entry> tree = new();

    /// <param name="zones">Polygons. Empty geometries hold no point.</param>
    public ZoneLocator(IReadOnlyList<Geometry> zones)
    {
        foreach (var (index, zone) in zones.Index().Where(zone => !zone.Item.IsEmpty))
        {
            tree.Insert(zone.EnvelopeInternal, new Entry(index, zone));
        }

        tree.Build();
    }

    /// <summary>The zone's index in the list given, or null if the point is in none.</summary>
    public int? Find(double x, double y)
    {
        var point = new Coordinate(x, y);
        Entry? best = null;
        foreach (var entry in tree.Query(new Envelope(point)))
        {
            if (entry.Covers(point) && (best is null || ShapeOrder.Compare(entry.Shape, best.Shape) < 0))
            {
                best = entry;
            }
        }

        return best?.Index;
    }

    /// <summary>How many zones hold the point.</summary>
    public int CountAt(double x, double y) =>
        tree.Query(new Envelope(x, x, y, y)).Count(entry => entry.Covers(new Coordinate(x, y)));

    private sealed class Entry(int index, Geometry shape)
    {
        private readonly Lazy<IndexedPointInAreaLocator>? locator =
            shape.NumPoints >= FewestVerticesWorthIndexing ? new(() => Indexed(shape)) : null;

        public int Index => index;

        public Geometry Shape => shape;

        public bool Covers(Coordinate point) =>
            (locator?.Value.Locate(point) ?? SimplePointInAreaLocator.Locate(point, shape)) != Location.Exterior;

        private static IndexedPointInAreaLocator Indexed(Geometry shape)
        {
            // The locator builds its index on first use, so use it once before other threads can see it.
            var built = new IndexedPointInAreaLocator(shape);
            built.Locate(shape.Coordinate);
            return built;
        }
    }
}
