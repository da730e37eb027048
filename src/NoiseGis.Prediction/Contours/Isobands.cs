using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Prediction.Contours;

/// <summary>
/// Cuts a surface into bands by marching squares. Neighbouring bands share their rings exactly, and no two rings meet,
/// so the polygons are valid and do not overlap. They are true only from one node inside the surface's edge.
/// </summary>
internal sealed class Isobands(Surface surface)
{
    /// <summary>The edge nodes are sunk below every band, so that every line closes into a ring.</summary>
    private const double Sunk = -2000, BelowEveryValue = -1000;

    /// <summary>Odd thousandths, so that no node lies on an edge given to a hundredth.</summary>
    private readonly double[] values =
        [.. surface.Values.Select((value, i) => IsOnEdge(surface, i) ? Sunk : (Math.Floor(value * 500.0) + 0.5) / 500)];

    /// <summary>The polygons below the first edge, between each pair, and above the last.</summary>
    public IEnumerable<Polygon[]> Between(IReadOnlyList<double> risingEdges)
    {
        var cells = CellsCutBy([BelowEveryValue, .. risingEdges]);
        var lower = RingsAt(BelowEveryValue, cells);
        foreach (var upper in risingEdges.Select(edge => RingsAt(edge, cells)).Append([]))
        {
            yield return Assemble([.. lower, .. upper.Select(ring => (LinearRing)((Geometry)ring).Reverse())]);
            lower = upper;
        }
    }

    private static bool IsOnEdge(Surface surface, int node) =>
        node < surface.Columns || node >= surface.Values.Length - surface.Columns || (node + 1) % surface.Columns < 2;

    /// <summary>Anticlockwise rings are shells. Each other ring is a hole in the smallest shell around it.</summary>
    private static Polygon[] Assemble(LinearRing[] rings)
    {
        var shells = rings.Where(ring => ring.IsCCW).Select(ring => new Shell(ring, new(ring), [])).ToList();
        var index = new STRtree<Shell>();
        shells.ForEach(shell => index.Insert(shell.Ring.EnvelopeInternal, shell));
        foreach (var hole in rings.Where(ring => !ring.IsCCW))
        {
            var around = index.Query(new Envelope(hole.Coordinate))
                .OrderBy(shell => shell.Ring.EnvelopeInternal.Area)
                .First(shell => shell.Inside.Locate(hole.Coordinate) == Location.Interior);
            around.Holes.Add(hole);
        }

        return [.. shells.Select(shell => new Polygon(shell.Ring, [.. shell.Holes]))];
    }

    /// <summary>The south-west nodes of the few cells whose corners are not all in one band.</summary>
    private List<int> CellsCutBy(double[] edges)
    {
        var (bands, width, band) = (new byte[values.Length], surface.Columns, 0);
        for (var node = 0; node < values.Length; node++)
        {
            while (band < edges.Length && values[node] > edges[band])
            {
                band++;
            }

            while (band > 0 && values[node] < edges[band - 1])
            {
                band--;
            }

            bands[node] = (byte)band;
        }

        // A cell that wraps round the end of a row is all edge, and so is never cut.
        return
        [
            .. Enumerable.Range(0, values.Length - width - 1).Where(node => bands[node] != bands[node + 1]
                || bands[node] != bands[node + width] || bands[node] != bands[node + width + 1]),
        ];
    }

    /// <summary>
    /// With higher ground on the left. A cell's side is known by its lower node, doubled, plus one if it runs north.
    /// </summary>
    private List<LinearRing> RingsAt(double level, List<int> cells)
    {
        var (next, width) = (new Dictionary<int, int>(), surface.Columns);
        foreach (var node in cells)
        {
            ReadOnlySpan<double> corners =
                [values[node], values[node + 1], values[node + width + 1], values[node + width]];
            ReadOnlySpan<int> sides = [2 * node, 2 * (node + 1) + 1, 2 * (node + width), 2 * node + 1];
            for (var side = 0; side < 4; side++)
            {
                if (corners[side] > level && corners[(side + 1) % 4] < level)
                {
                    next.Add(sides[side], sides[Exit(corners, side, level)]);
                }
            }
        }

        var rings = new List<LinearRing>();

        // Following a ring removes its sides, so each is started once.
        foreach (var start in next.Keys.ToList().Where(next.ContainsKey))
        {
            var points = new List<Coordinate> { Crossing(start, level) };
            for (var side = start; next.Remove(side, out side);)
            {
                points.Add(Crossing(side, level));
            }

            rings.Add(new LinearRing([.. points]));
        }

        return rings;
    }

    /// <summary>The side by which a line leaves a cell. At a saddle, its mean says which corners join.</summary>
    private static int Exit(ReadOnlySpan<double> corners, int entry, double level)
    {
        var turn = corners[0] + corners[1] + corners[2] + corners[3] > 4 * level ? 1 : 3;
        var side = (entry + turn) % 4;
        while (corners[side] > level || corners[(side + 1) % 4] < level)
        {
            side = (side + turn) % 4;
        }

        return side;
    }

    private Coordinate Crossing(int side, double level)
    {
        var (node, north) = (side / 2, side % 2 == 1);
        var fraction = (level - values[node]) / (values[node + (north ? surface.Columns : 1)] - values[node]);
        return new Coordinate(
            (surface.West + node % surface.Columns + (north ? 0 : fraction)) * surface.SpacingM,
            (surface.South + node / surface.Columns + (north ? fraction : 0)) * surface.SpacingM);
    }

    private sealed record Shell(LinearRing Ring, IndexedPointInAreaLocator Inside, List<LinearRing> Holes);
}
