using MemoryPack;

namespace NoiseGis.Gis.Spools;

/// <summary>Features on disk, fetched by box. Each is kept whole, once, in a cell of at least its size.</summary>
internal sealed class SpatialSpool<T> : IDisposable
{
    private const double FinestCellM = 250;
    private const double Coarsening = 4;
    private readonly RecordFile<(int Level, long Column, long Row)> cells = new();
    private int levels;
    private long count;

    public void Add(T item, Box box)
    {
        var level = 0;
        while (CellM(level) < Math.Max(box.East - box.West, box.North - box.South))
        {
            level++;
        }

        levels = Math.Max(levels, level + 1);
        var cell = (level, Index(box.West, level), Index(box.South, level));
        cells.Add(cell, count++, box, MemoryPackSerializer.Serialize(item));
    }

    /// <summary>The features that meet a box, in input order, still serialised.</summary>
    public StoredRecord[] Meeting(Box box)
    {
        var found = Enumerable.Range(0, levels)
            .SelectMany(level => CellsMeeting(box, level))
            .SelectMany(cells.Read)
            .Where(record => record.Box.Meets(box))
            .ToArray();
        Array.Sort(Array.ConvertAll(found, record => record.Ordinal), found);
        return found;
    }

    public void Dispose() => cells.Dispose();

    private static double CellM(int level) => FinestCellM * Math.Pow(Coarsening, level);

    private static long Index(double metres, int level) => (long)Math.Floor(metres / CellM(level));

    private IEnumerable<(int Level, long Column, long Row)> CellsMeeting(Box box, int level)
    {
        // A feature is filed under its south-west corner, so it can reach in from one cell further that way.
        var (west, east) = (Index(box.West, level) - 1, Index(box.East, level));
        var (south, north) = (Index(box.South, level) - 1, Index(box.North, level));
        if ((east - west + 1.0) * (north - south + 1.0) > cells.Keys.Count)
        {
            return cells.Keys.Where(cell => cell.Level == level
                && cell.Column >= west && cell.Column <= east && cell.Row >= south && cell.Row <= north);
        }

        return Enumerable.Sequence(west, east, 1)
            .SelectMany(column => Enumerable.Sequence(south, north, 1).Select(row => (level, column, row)));
    }
}
