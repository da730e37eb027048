using static NoiseGis.Gis.Rasters.ChunkStore;

namespace NoiseGis.Gis.Rasters;

/// <summary>One file's heights, decoded into chunks when they are first needed. Thread-safe.</summary>
internal sealed class ElevationFile
{
    /// <summary>No ground lies outside these, so other values are undeclared no-data marks.</summary>
    public const float LowestM = -450, HighestM = 9000;

    private readonly ChunkStore store;
    private readonly int across;

    /// <summary>Each chunk's number in the store, row by row from the north-west.</summary>
    private readonly Lazy<int[]> chunks;

    /// <param name="unitM">Metres in one unit of its heights.</param>
    public ElevationFile(IRasterFile raster, ChunkStore store, double unitM)
    {
        (Raster, Extent, this.store) = (raster, raster.Extent, store);
        across = (Extent.Columns + Mask) >> Shift;
        chunks = new(() => Decode(unitM));
    }

    public IRasterFile Raster { get; }

    public GridExtent Extent { get; }

    public bool HasAnyData => chunks.Value.AsSpan().ContainsAnyExcept(0);

    /// <summary>Whether a node in a box, or next to it, has a height.</summary>
    public bool HasDataAround(double west, double east, double south, double north)
    {
        var (left, right) = Span(west - Extent.West, east - Extent.West, Extent.SpacingX, Extent.Columns);
        var (top, bottom) = Span(Extent.North - north, Extent.North - south, Extent.SpacingY, Extent.Rows);
        for (var down = top >> Shift; down <= bottom >> Shift; down++)
        {
            for (var along = left >> Shift; along <= right >> Shift; along++)
            {
                if (chunks.Value[down * across + along] is not (> 0 and var number))
                {
                    continue;
                }

                var heights = store.Read(number);
                var (first, last) = (Math.Max(left - along * Side, 0), Math.Min(right - along * Side, Mask));
                for (var row = Math.Max(top - down * Side, 0); row <= Math.Min(bottom - down * Side, Mask); row++)
                {
                    if (HasData(heights.AsSpan(row * Side + first, last - first + 1)))
                    {
                        return true;
                    }
                }
            }
        }

        return false;

        static (int, int) Span(double from, double to, double spacing, int count) => (
            (int)Math.Clamp(Math.Floor(from / spacing), 0, count - 1),
            (int)Math.Clamp(Math.Ceiling(to / spacing), 0, count - 1));
    }

    /// <summary>An even sample of the nodes that have a height and lie beside one that has none.</summary>
    public IEnumerable<(double X, double Y, double BeyondX, double BeyondY)> Edge()
    {
        var (cursor, stride) = (new Cursor(this), Extent.Nodes > 100_000 ? 16 : 1);
        foreach (var (index, _) in chunks.Value.Index().Where(chunk => chunk.Item > 0))
        {
            for (var at = 0; at < Side * Side / stride * 2; at++)
            {
                // Along some of the rows, and then down some of the columns.
                var (line, place) = (at / Side * stride % Side, at % Side);
                var (east, south) = at < Side * Side / stride ? (1, 0) : (0, 1);
                var column = index % across * Side + east * place + south * line;
                var row = Extent.Rows - 1 - (index / across * Side + south * place + east * line);
                for (var way = -1; way <= 1 && !float.IsNaN(cursor.Node(column, row)); way += 2)
                {
                    if (float.IsNaN(cursor.Node(column + way * east, row + way * south)))
                    {
                        var (x, y) = (Extent.West + column * Extent.SpacingX, Extent.South + row * Extent.SpacingY);
                        yield return (x, y, x + way * east * Extent.SpacingX, y + way * south * Extent.SpacingY);
                    }
                }
            }
        }
    }

    private int[] Decode(double unitM)
    {
        var (numbers, band, row) = (new List<int>(), new float[across * Side * Side], 0);
        Array.Fill(band, float.NaN);
        Raster.ReadRows(values =>
        {
            var start = (row & Mask) * Side;
            for (var column = 0; column < values.Length; column++)
            {
                var height = (float)(values[column] * unitM);
                if (height is >= LowestM and <= HighestM && values[column] is not (-99 or -99.9f or -99.99f or -9999))
                {
                    band[(column >> Shift) * Side * Side + start + (column & Mask)] = height;
                }
            }

            if (++row % Side == 0 || row == Extent.Rows)
            {
                numbers.AddRange(Enumerable.Range(0, across)
                    .Select(each => store.Add(band.AsSpan(each * Side * Side, Side * Side))));
                Array.Fill(band, float.NaN);
            }
        });
        return [.. numbers];
    }

    /// <summary>Reads nodes for one thread, holding on to the last chunk.</summary>
    internal sealed class Cursor(ElevationFile file)
    {
        private readonly int columns = file.Extent.Columns, rows = file.Extent.Rows, across = file.across;
        private int held = -1;
        private float[] heights = [];

        /// <summary>Counted from the south-west. NaN off the grid or on no-data.</summary>
        public float Node(long column, long row)
        {
            if ((ulong)column >= (ulong)columns || (ulong)row >= (ulong)rows)
            {
                return float.NaN;
            }

            var (along, down) = ((int)column, rows - 1 - (int)row);
            var chunk = (down >> Shift) * across + (along >> Shift);
            if (chunk != held)
            {
                (held, heights) = (chunk, file.store.Read(file.chunks.Value[chunk]));
            }

            return heights[(down & Mask) * Side + (along & Mask)];
        }
    }
}
