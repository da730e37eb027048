namespace NoiseGis.Acoustics.Tracing;

/// <summary>Terrain that is the same in every scenario, filed by place. Immutable, so threads share it.</summary>
internal sealed class Relief
{
    private readonly Terrain terrain;
    private readonly TerrainBlock[] blocks;
    private readonly TerrainBlock beyond;
    private readonly long firstColumn, firstRow, columns, rows;

    public Relief(Terrain terrain)
    {
        this.terrain = terrain;
        var beyondM = terrain.IsLevelBeyond ? 0 : float.NaN;
        beyond = new TerrainBlock(0, 0, 1, [beyondM, beyondM, beyondM, beyondM], [], ScenarioMask.All);
        var all = terrain.Blocks.DefaultIfEmpty(beyond).ToList();
        (firstColumn, firstRow) = (all.Min(block => block.Column), all.Min(block => block.Row));
        columns = all.Max(block => block.Column) + 1 - firstColumn;
        rows = all.Max(block => block.Row) + 1 - firstRow;
        blocks = [.. Enumerable.Repeat(beyond, (int)(columns * rows))];
        all.ForEach(block => blocks[(block.Row - firstRow) * columns + block.Column - firstColumn] = block);
    }

    public double BlockM => terrain.BlockM;

    [MethodImpl(Floats.Inline)]
    public TerrainBlock BlockAt(long column, long row) =>
        (ulong)(column - firstColumn) < (ulong)columns && (ulong)(row - firstRow) < (ulong)rows
            ? blocks[(row - firstRow) * columns + column - firstColumn]
            : beyond;

    /// <summary>The block that holds a point, and the fractions of the way across it.</summary>
    [MethodImpl(Floats.Inline)]
    public (long Column, long Row, float East, float North) Locate(PlanPoint point)
    {
        var (x, y) = ((point.X - terrain.Origin.X) / terrain.BlockM, (point.Y - terrain.Origin.Y) / terrain.BlockM);
        var (column, row) = (Math.Floor(x), Math.Floor(y));
        return ((long)column, (long)row, (float)(x - column), (float)(y - row));
    }

    /// <summary>NaN where it is not known.</summary>
    [MethodImpl(Floats.Hot)]
    public float AltitudeM(PlanPoint point)
    {
        var (column, row, east, north) = Locate(point);
        return BlockAt(column, row).AltitudeM(east, north);
    }
}
