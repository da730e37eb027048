namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// Reads the ground along a packet's paths. Positions are in grid spacings from the node south-west of the receptor, so
/// they are the same in every window on the grid. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class TerrainTracer<T>(Terrain terrain)
    where T : struct, IFloats<T>
{
    /// <summary>Ground is an edge only this far above the chord, so that even slopes screen nothing.</summary>
    private const float LowestCrestM = 0.5f;

    /// <summary>
    /// Gradients are measured over twice this length, and capped: steeper ground is a bridge or a bank, not the road.
    /// </summary>
    private const float GradientReachM = 10, SteepestPercent = 15;

    private readonly float perMetre = (float)(1 / terrain.SpacingM);
    private readonly int[] columns = new int[Floats.Padding], rows = new int[Floats.Padding];
    private readonly int[] strides = new int[Floats.Padding];
    private readonly float[] staging = new float[4 * Floats.Padding];
    private long baseColumn, baseRow;
    private float startEast, startNorth;

    /// <summary>The ground at the receptor; NaN where unknown.</summary>
    public float GroundM { get; private set; }

    public void MoveTo(PlanPoint receptor)
    {
        var (x, y) =
            ((receptor.X - terrain.Origin.X) / terrain.SpacingM, (receptor.Y - terrain.Origin.Y) / terrain.SpacingM);
        (baseColumn, baseRow) = ((long)Math.Floor(x), (long)Math.Floor(y));
        (startEast, startNorth) = ((float)(x - baseColumn), (float)(y - baseRow));
        GroundM = (float)terrain.HeightAt(receptor);
    }

    [MethodImpl(Floats.Hot)]
    public void Trace(Packet<T> packet)
    {
        var dx = packet.X * perMetre;
        var dy = packet.Y * perMetre;
        TraceEnds(packet);
        packet.GradientPercent = packet.IsRail ? 0f : GradientPercent(packet, startEast + dx, startNorth + dy);
        Profile(packet, dx, dy);
    }

    /// <summary>Reads the ground at the source alone.</summary>
    [MethodImpl(Floats.Hot)]
    public void TraceEnds(Packet<T> packet)
    {
        var rise = Height(startEast + packet.X * perMetre, startNorth + packet.Y * perMetre) - GroundM;
        packet.OnTerrain = Floats.IsNumber(rise);
        (packet.RiseM, packet.CrestCount, packet.BulgeM) = (packet.OnTerrain & rise, 0, 0f);
        packet.OffTerrain = ~T.Bits(packet.OnTerrain);
    }

    /// <summary>
    /// Finds the crests and the bulge. A bilinear surface bends only on the grid's columns and rows, so it is read
    /// where a path crosses them, and taken as straight between.
    /// </summary>
    [MethodImpl(Floats.Hot)]
    private void Profile(Packet<T> packet, T dx, T dy)
    {
        var (columnStep, rowStep) = (T.Select(dx < 0f, -1f, 1f), T.Select(dy < 0f, -1f, 1f));
        var (column, row) = (T.Max(columnStep, 0f), T.Max(rowStep, 0f));
        var (perColumn, perRow) = (columnStep / T.Max(T.Abs(dx), 1e-20f), rowStep / T.Max(T.Abs(dy), 1e-20f));
        T area = 0f, lastAt = 0f, lastBulge = 0f;
        for (var more = true; more;)
        {
            var (toColumn, toRow) = ((column - startEast) * perColumn, (row - startNorth) * perRow);
            var onColumn = toColumn < toRow;
            var at = T.Min(T.Min(toColumn, toRow), 1f);
            var within = (at < 1f) & packet.OnTerrain;
            T bulge = 0f;
            more = T.Bits(within) != 0;
            if (more)
            {
                var x = within & T.Select(onColumn, column, startEast + at * dx);
                var y = within & T.Select(onColumn, startNorth + at * dy, row);
                bulge = within & (OnGridLine(x, y, onColumn) - GroundM - at * packet.RiseM);
                packet.OffTerrain |= ~T.Bits(Floats.IsNumber(bulge));
                bulge &= Floats.IsNumber(bulge);
            }

            AddCrests(packet, lastAt, lastBulge, at, bulge);
            area += (bulge + lastBulge) * (at - lastAt);
            (lastAt, lastBulge) = (at, bulge);
            column += onColumn & columnStep;
            row += T.Select(onColumn, 0f, rowStep);
        }

        packet.BulgeM = area * 0.5f;
    }

    /// <summary>On straight ground, only the end and the point that passes the least height can be the edge.</summary>
    [MethodImpl(Floats.Inline)]
    private static void AddCrests(Packet<T> packet, T lastAt, T lastBulge, T at, T bulge)
    {
        var spare = bulge - at * packet.SurfaceM - LowestCrestM;
        var lastSpare = lastBulge - lastAt * packet.SurfaceM - LowestCrestM;
        if (T.Bits(spare >= 0f) != 0)
        {
            AddCrest(packet, spare >= 0f, at, bulge);
        }

        if (T.Bits(spare * lastSpare < 0f) != 0)
        {
            var passing = Between(lastAt, at, lastSpare / (lastSpare - spare));
            AddCrest(packet, spare * lastSpare < 0f, passing, passing * packet.SurfaceM + LowestCrestM);
        }
    }

    [MethodImpl(Floats.Hot)]
    private static void AddCrest(Packet<T> packet, T lanes, T at, T bulge)
    {
        Floats.Reserve(ref packet.Crests, packet.CrestCount);
        ref var crest = ref packet.Crests[packet.CrestCount++];
        crest.AtM = at * packet.SectionM;
        crest.HeightM = T.Select(lanes, bulge + at * packet.RiseM, float.NaN);
    }

    [MethodImpl(Floats.Hot)]
    private T GradientPercent(Packet<T> packet, T x, T y)
    {
        var dx = packet.AlongX * (GradientReachM * perMetre);
        var dy = packet.AlongY * (GradientReachM * perMetre);
        var percent = T.Abs(Height(x + dx, y + dy) - Height(x - dx, y - dy)) * (50 / GradientReachM);
        return T.Min(Floats.IsNumber(percent) & percent, SteepestPercent);
    }

    [MethodImpl(Floats.Hot)]
    private T Height(T x, T y)
    {
        var column = T.Floor(x);
        var row = T.Floor(y);
        var lanes = staging;
        var heights = terrain.HeightsM;
        Locate(column, row);
        for (var lane = 0; lane < T.Count; lane++)
        {
            var node = NodeOf(lane);
            (lanes[lane], lanes[T.Count + lane], lanes[2 * T.Count + lane], lanes[3 * T.Count + lane]) = node < 0
                ? (float.NaN, 0, 0, 0)
                : (heights[node], heights[node + 1],
                    heights[node + terrain.Columns], heights[node + terrain.Columns + 1]);
        }

        var south = Between(T.Load(in lanes[0]), T.Load(in lanes[T.Count]), x - column);
        var north = Between(T.Load(in lanes[2 * T.Count]), T.Load(in lanes[3 * T.Count]), x - column);
        return MendEdges(Between(south, north, y - row), x, y);
    }

    /// <summary>On a column or row, the height depends on two nodes alone.</summary>
    [MethodImpl(Floats.Hot)]
    private T OnGridLine(T x, T y, T onColumn)
    {
        var column = T.Floor(x);
        var row = T.Floor(y);
        var lanes = staging;
        var heights = terrain.HeightsM;
        Locate(column, row);
        T.Select(onColumn, terrain.Columns, 1f).StoreTruncated(ref strides[0]);
        for (var lane = 0; lane < T.Count; lane++)
        {
            var node = NodeOf(lane);
            (lanes[lane], lanes[T.Count + lane]) = node < 0
                ? (float.NaN, 0)
                : (heights[node], heights[node + strides[lane]]);
        }

        var height = Between(T.Load(in lanes[0]), T.Load(in lanes[T.Count]), T.Select(onColumn, y - row, x - column));
        return MendEdges(height, x, y);
    }

    /// <summary>Beside no-data and at the grid's edge, a slower rule shares the weight among known nodes.</summary>
    [MethodImpl(Floats.Inline)]
    private T MendEdges(T height, T x, T y) =>
        BitOperations.PopCount(T.Bits(Floats.IsNumber(height))) == T.Count ? height : Reinterpolate(height, x, y);

    private T Reinterpolate(T height, T x, T y)
    {
        for (var lane = 0; lane < T.Count; lane++)
        {
            var (column, row) = (MathF.Floor(x[lane]), MathF.Floor(y[lane]));
            staging[lane] = float.IsNaN(height[lane])
                ? (float)terrain.Interpolate(
                    baseColumn + (long)column, baseRow + (long)row, x[lane] - column, y[lane] - row)
                : height[lane];
        }

        return T.Load(in staging[0]);
    }

    [MethodImpl(Floats.Inline)]
    private void Locate(T column, T row)
    {
        (column + (baseColumn - terrain.FirstColumn)).StoreTruncated(ref columns[0]);
        (row + (baseRow - terrain.FirstRow)).StoreTruncated(ref rows[0]);
    }

    /// <summary>The index of a lane's south-west node, or -1 if its cell is not wholly in the window.</summary>
    [MethodImpl(Floats.Inline)]
    private int NodeOf(int lane) =>
        (uint)columns[lane] < terrain.Columns - 1 && (uint)rows[lane] < terrain.Rows - 1
            ? rows[lane] * terrain.Columns + columns[lane]
            : -1;

    [MethodImpl(Floats.Inline)]
    private static T Between(T from, T to, T fraction) => from + (to - from) * fraction;
}
