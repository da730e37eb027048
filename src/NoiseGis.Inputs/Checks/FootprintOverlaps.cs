using MemoryPack;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace NoiseGis.Inputs.Checks;

/// <summary>
/// Counts the polygons of a layer that overlap an earlier one. Which of the two is right cannot be told, so both stay.
/// They wait on disk, filed by square, so that memory does not follow the size of the layer.
/// </summary>
internal sealed class FootprintOverlaps(LayerKind section, Findings findings) : IDisposable
{
    private const double SquareM = 1000;
    private const int MostSquares = 64;

    /// <summary>A smaller overlap, as a share of the smaller polygon, is a sliver along a party wall.</summary>
    private const double LeastShare = 0.1;

    private readonly RecordFile<(long Column, long Row)> squares = new();
    private long count;

    public void Add(string id, Geometry polygon, ScenarioMask present)
    {
        var box = Box.Of(polygon.EnvelopeInternal);
        var (west, east, south, north) = (Square(box.West), Square(box.East), Square(box.South), Square(box.North));
        if ((east - west + 1) * (north - south + 1) > MostSquares)
        {
            return;
        }

        var bytes = MemoryPackSerializer.Serialize((id, present.Bits, polygon.AsBinary()));
        count++;
        for (var column = west; column <= east; column++)
        {
            for (var row = south; row <= north; row++)
            {
                squares.Add((column, row), count, box, bytes);
            }
        }
    }

    public void Report(CancellationToken cancel)
    {
        var reported = new HashSet<long>();
        foreach (var square in squares.Keys)
        {
            cancel.ThrowIfCancellationRequested();
            var footprints = squares.Read(square).Select(record => new Footprint(record)).ToList();
            var index = new STRtree<Footprint>();
            footprints.ForEach(footprint => index.Insert(footprint.Box, footprint));
            foreach (var footprint in footprints.Where(footprint => !reported.Contains(footprint.Ordinal)))
            {
                var earlier = index.Query(footprint.Box).Where(other => other.Ordinal < footprint.Ordinal)
                    .OrderBy(other => other.Ordinal);
                if (earlier.Any(other => footprint.ShareOf(other) >= LeastShare))
                {
                    reported.Add(footprint.Ordinal);
                    Warn(footprint.Id, isSame: earlier.Any(footprint.IsSameAs));
                }
            }
        }
    }

    public void Dispose() => squares.Dispose();

    private static long Square(double metres) => (long)Math.Floor(metres / SquareM);

    private void Warn(string id, bool isSame)
    {
        var code = isSame ? Codes.DuplicateFootprint : Codes.OverlappingFootprint;
        var text = isSame
            ? "have the same outline as another, but other values. Each was kept and counted, as flats would be."
            : "overlap another by a tenth or more. Each was kept and counted.";
        findings.Warn(code.Unless(harmless: section != LayerKind.Receptors), $"{section}: polygons {text}", id);
    }

    /// <summary>Decoded only if its box overlaps another's by enough to matter.</summary>
    private sealed class Footprint(StoredRecord record)
    {
        private (string Id, ulong Present, byte[] Wkb)? stored;

        public long Ordinal => record.Ordinal;

        public Envelope Box { get; } = record.Box.ToEnvelope();

        public string Id => Stored.Id;

        private (string Id, ulong Present, byte[] Wkb) Stored => stored ??= record.As<(string, ulong, byte[])>();

        private Geometry Shape => field ??= new WKBReader().Read(Stored.Wkb);

        private Coordinate Middle => field ??= Shape.InteriorPoint.Coordinate;

        public bool IsSameAs(Footprint other) => Box.Equals(other.Box) && Shape.EqualsTopologically(other.Shape);

        public double ShareOf(Footprint other)
        {
            var boxes = Box.Intersection(other.Box).Area;
            if (boxes < 0.01 * Math.Min(Box.Area, other.Box.Area) || (Stored.Present & other.Stored.Present) == 0)
            {
                return 0;
            }

            // Neighbours in a terrace have overlapping boxes, and are told apart without the cost of an overlay.
            var smaller = Math.Min(Shape.Area, other.Shape.Area);
            return boxes >= LeastShare * smaller && (ReachesInto(other.Shape) || other.ReachesInto(Shape))
                ? OverlayNGRobust.Overlay(Shape, other.Shape, SpatialFunction.Intersection).Area / smaller
                : 0;
        }

        /// <summary>Tests the middle, and each corner drawn a little towards it.</summary>
        private bool ReachesInto(Geometry other)
        {
            var corners = Shape.Coordinates;
            var step = 1 + corners.Length / 32;
            return corners.Where((_, index) => index % step == 0)
                .Select(at => new Coordinate(double.Lerp(at.X, Middle.X, 0.05), double.Lerp(at.Y, Middle.Y, 0.05)))
                .Prepend(Middle)
                .Any(point => SimplePointInAreaLocator.Locate(point, other) == Location.Interior);
        }
    }
}
