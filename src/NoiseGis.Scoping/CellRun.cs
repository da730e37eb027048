using NetTopologySuite.Simplify;

namespace NoiseGis.Scoping;

/// <summary>Neighbouring cells of one row, all of cut or all of fill. Runs that touch make an earthwork.</summary>
internal sealed class CellRun(int row, int first, bool isCut)
{
    public const double CellM = 2;

    private readonly (int Row, int First, bool IsCut) start = (row, first, isCut);
    private int cells;
    private double greatestM, sumM;
    private CellRun? parent;

    public HashSet<string> Layers { get; } = [];

    private int End => start.First + cells;

    /// <summary>Adds a cell to the last run, or to a new one.</summary>
    public static CellRun Extend(List<CellRun> runs, int row, int column, double riseM)
    {
        if (runs is not [.., var run] || (run.start.Row, run.End, run.start.IsCut) != (row, column, riseM < 0))
        {
            runs.Add(run = new CellRun(row, column, riseM < 0));
        }

        run.cells++;
        run.sumM += Math.Abs(riseM);
        run.greatestM = Math.Max(run.greatestM, Math.Abs(riseM));
        return run;
    }

    public static IEnumerable<Earthwork> Joined(IEnumerable<CellRun> runs, ScenarioMask present)
    {
        var rows = runs.OrderBy(run => run.start).GroupBy(run => (run.start.Row, run.start.IsCut))
            .ToDictionary(row => row.Key, row => row.ToArray());
        foreach (var ((row, isCut), own) in rows)
        {
            var (below, next) = (rows.GetValueOrDefault((row - 1, isCut), []), 0);
            foreach (var (i, run) in own.Index())
            {
                if (i > 0 && own[i - 1].End == run.start.First)
                {
                    run.Join(own[i - 1]);
                }

                while (next < below.Length && below[next].End <= run.start.First)
                {
                    next++;
                }

                for (var j = next; j < below.Length && below[j].start.First < run.End; j++)
                {
                    run.Join(below[j]);
                }
            }
        }

        return rows.Values.SelectMany(row => row).GroupBy(run => run.Root(), (root, joined) => new Earthwork(
            root.start.IsCut,
            Outline(joined),
            joined.Max(run => run.greatestM),
            joined.Sum(run => run.cells * CellM * CellM),
            joined.Sum(run => run.sumM * CellM * CellM),
            [.. joined.SelectMany(run => run.Layers).Distinct().Order(StringComparer.Ordinal)],
            present));
    }

    /// <summary>Through the middle of each outer side of a cell, so that no ring touches itself or another.</summary>
    /// <param name="runs">From the south-west, so that the first ring is the shell.</param>
    private static Geometry Outline(IEnumerable<CellRun> runs)
    {
        var rows = runs.GroupBy(run => run.start.Row).ToDictionary(row => row.Key, row => row.ToArray());
        var firsts = rows.ToDictionary(row => row.Key, row => Array.ConvertAll(row.Value, run => run.start.First));
        var (rings, passed) = (new List<LinearRing>(), new HashSet<(int, int)>());
        foreach (var run in runs)
        {
            // Walks with the inside on the left, from a cell's west side. (outX, outY) points out of the cell.
            var (x, y, outX, outY) = (run.start.First, run.start.Row, -1, 0);
            var points = new List<Coordinate>();
            while (!Has(x + outX, y + outY) && (outX != -1 || passed.Add((x, y))))
            {
                points.Add(new((x + 0.5 + outX / 2.0) * CellM, (y + 0.5 + outY / 2.0) * CellM));
                (x, y, outX, outY) = !Has(x - outY, y + outX) ? (x, y, -outY, outX)
                    : !Has(x - outY + outX, y + outX + outY) ? (x - outY, y + outX, outX, outY)
                    : (x - outY + outX, y + outX + outY, outY, -outX);
            }

            if (points.Count > 0)
            {
                rings.Add(new LinearRing([.. points, points[0]]));
            }
        }

        var stepped = new Polygon(rings[0], [.. rings.Skip(1)]);

        // Under half a cell, so that a straight side is not swung round to a corner that the walk cut off.
        var smooth = new DouglasPeuckerSimplifier(stepped) { DistanceTolerance = 0.9, EnsureValidTopology = false }
            .GetResultGeometry();
        return smooth is Polygon { IsEmpty: false, IsValid: true } ? smooth : stepped;

        bool Has(int column, int row) => firsts.TryGetValue(row, out var starts)
            && Array.BinarySearch(starts, column) is var found
            && (found >= 0 || (~found > 0 && column < rows[row][~found - 1].End));
    }

    private void Join(CellRun other)
    {
        if (Root() is var own && other.Root() is var theirs && own != theirs)
        {
            own.parent = theirs;
        }
    }

    private CellRun Root()
    {
        var run = this;
        for (; run.parent is { } above; run = run.parent)
        {
            run.parent = above.parent ?? above;
        }

        return run;
    }
}
