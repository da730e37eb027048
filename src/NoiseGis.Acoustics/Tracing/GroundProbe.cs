namespace NoiseGis.Acoustics.Tracing;

/// <summary>What the ground does to one path, for one receptor height and one source height.</summary>
internal struct Profile
{
    /// <summary>The <see cref="Edge"/> of a path with none. Further below the line of sight, none screens.</summary>
    public const float NoEdge = -1.01f;

    /// <summary>The root of the best edge's path difference, with its sign. It varies evenly along a source.</summary>
    public float Edge;

    /// <summary>That edge's share of the way to the source.</summary>
    public float EdgeAt;

    /// <summary>The mean height of the ground above the straight line between the path's ends.</summary>
    public float BulgeM;

    public PathNotes Notes;
}

[Flags]
internal enum PathNotes
{
    None = 0,

    /// <summary>It lacks terrain somewhere.</summary>
    OffTerrain = 1,

    /// <summary>Its edge is that of the source's own deck.</summary>
    OverDeck = 2,

    /// <summary>Its source is a ballasted track, and another is nearer.</summary>
    BehindTrack = 4,
}

/// <summary>
/// Reads the ground along one path. It is read at each block's border, and then in halves only where it is rough enough
/// to hide a better edge or to move the mean. So fine grids cost little. Reused from path to path; not thread-safe.
/// </summary>
internal sealed class GroundProbe(Relief? relief)
{
    /// <summary>Ground is an edge only this far above the chord, so that even slopes screen nothing.</summary>
    private const float LowestCrestM = 0.5f;

    /// <summary>What a stretch may hide at worst: a share of the edge, and a change in the mean height.</summary>
    private const float EdgeSlack = 0.05f, MeanSlackM = 0.05f;

    private readonly float perMetre = (float)(1 / relief?.BlockM ?? 0);
    private Stretch[] stretches = [];
    private long baseColumn, baseRow;
    private float startEast, startNorth, east, north;

    // Heights are above the straight line between the ground at the two ends, unless they say otherwise.
    private float riseM, surfaceM, widthM, receptorM, sourceM, dropM, slantM, slack;
    private Profile found;

    /// <summary>The altitude of the ground at the receptor; NaN where unknown.</summary>
    public float GroundM { get; private set; }

    public void MoveTo(PlanPoint receptor)
    {
        (baseColumn, baseRow, startEast, startNorth) = relief?.Locate(receptor) ?? default;
        GroundM = relief?.AltitudeM(receptor) ?? 0;
    }

    /// <param name="coarseness">1, or more for a path that matters less.</param>
    [MethodImpl(Floats.Hot)]
    public Profile Trace(in Aim aim, in SourceEnd end, Heights heights, float coarseness)
    {
        riseM = end.GroundM - GroundM;
        var isOnTerrain = !float.IsNaN(riseM);
        found = new Profile { Edge = Profile.NoEdge, Notes = isOnTerrain ? 0 : PathNotes.OffTerrain };
        (riseM, surfaceM, widthM, slack) = (isOnTerrain ? riseM : 0, end.SurfaceM, aim.SectionM, coarseness);
        (receptorM, sourceM) = (heights.ReceptorM, surfaceM + (aim.Link.IsRail ? heights.RailM : heights.RoadM));
        dropM = riseM + sourceM - receptorM;
        slantM = MathF.Sqrt(widthM * widthM + dropM * dropM);
        if (relief is not null && isOnTerrain)
        {
            (east, north) = (aim.X * perMetre, aim.Y * perMetre);
            var count = Walk(relief);
            foreach (ref readonly var stretch in stretches.AsSpan(0, count))
            {
                Read(in stretch, stretch.From, stretch.FromM, stretch.To, stretch.ToM, stretch.Halvings);
            }
        }

        var deckM = surfaceM - aim.Link.DeckBelowM;
        if (surfaceM >= Decks.LowestM && riseM + deckM > receptorM)
        {
            var (before, at) = (found.Edge, MathF.Max(1 - aim.ToEdgeM / widthM, 0.01f));
            Consider(at, deckM + riseM * (1 - at));
            found.Notes |= found.Edge > before ? PathNotes.OverDeck : 0;
        }

        return found;
    }

    /// <summary>Cuts the path into a stretch for each block, and tries their ends.</summary>
    [MethodImpl(Floats.Hot)]
    private int Walk(Relief ground)
    {
        var (columnStep, rowStep) = (east < 0 ? -1 : 1, north < 0 ? -1 : 1);
        var perColumn = 1 / MathF.Max(MathF.Abs(east), 1e-20f);
        var perRow = 1 / MathF.Max(MathF.Abs(north), 1e-20f);
        var toColumn = (east < 0 ? startEast : 1 - startEast) * perColumn;
        var toRow = (north < 0 ? startNorth : 1 - startNorth) * perRow;
        var blocksLong = MathF.Sqrt(east * east + north * north);
        Floats.Reserve(ref stretches, 2 * (int)blocksLong);
        var (column, row, count, from, fromM) = (0, 0, 0, 0f, 0f);
        while (from < 1)
        {
            var to = float.MinNative(float.MinNative(toColumn, toRow), 1);
            ref var stretch = ref stretches[count++];
            (stretch.Column, stretch.Row) = (column, row);
            var block = ground.BlockAt(baseColumn + column, baseRow + row);
            var toM = to < 1 ? HeightM(block, in stretch, to) : 0;
            (stretch.From, stretch.FromM, stretch.To, stretch.ToM) = (from, fromM, to, toM);
            stretch.Halvings = Math.Max(0, 126 - (BitConverter.SingleToInt32Bits((to - from) * blocksLong) >> 23));
            Consider(to, toM);
            (from, fromM) = (to, toM);
            var onColumn = toColumn < toRow;
            (column, toColumn) = onColumn ? (column + columnStep, toColumn + perColumn) : (column, toColumn);
            (row, toRow) = onColumn ? (row, toRow) : (row + rowStep, toRow + perRow);
        }

        return count;
    }

    [MethodImpl(Floats.Hot)]
    private void Read(in Stretch stretch, float from, float fromM, float to, float toM, int halvings)
    {
        var block = relief!.BlockAt(baseColumn + stretch.Column, baseRow + stretch.Row);
        while (halvings < block.RoughM.Length && MayHide(block.RoughM[halvings++], from, fromM, to, toM))
        {
            var middle = (from + to) * 0.5f;
            var middleM = HeightM(block, in stretch, middle);
            Consider(middle, middleM);
            Read(in stretch, from, fromM, middle, middleM, halvings);
            (from, fromM) = (middle, middleM);
        }

        // On straight ground, only the ends and the point that passes the least height can be the edge.
        found.BulgeM += (fromM + toM) * (to - from) * 0.5f;
        var (fromSpareM, toSpareM) = (SpareM(from, fromM), SpareM(to, toM));
        if (fromSpareM * toSpareM < 0)
        {
            var passing = from + (to - from) * fromSpareM / (fromSpareM - toSpareM);
            Try(passing, passing * surfaceM + LowestCrestM);
        }
    }

    /// <summary>A height h above the ray, a share t along it, adds about h²/2st(1 - t) to its length.</summary>
    [MethodImpl(Floats.Inline)]
    private bool MayHide(float roughM, float from, float fromM, float to, float toM)
    {
        if (roughM * (to - from) > MeanSlackM * slack)
        {
            return true;
        }

        if (float.MaxNative(SpareM(from, fromM), SpareM(to, toM)) + roughM < 0)
        {
            return false;
        }

        var middle = (from + to) * 0.5f;
        var overM = OverRayM(middle, (fromM + toM) * 0.5f) + roughM;
        var betterEdge = found.Edge + EdgeSlack * slack * (0.1f + MathF.Abs(found.Edge));
        var least = betterEdge * MathF.Abs(betterEdge) * 2 * widthM;

        // The most is hidden in the middle, but half of it beside the higher end may count for more.
        var (side, sideM) = OverRayM(from, fromM) > OverRayM(to, toM) ? (from, fromM) : (to, toM);
        var besideM = OverRayM(side, sideM) + roughM * 0.5f;
        side = (side + middle) * 0.5f;
        return overM * MathF.Abs(overM) > least * middle * (1 - middle)
            || besideM * MathF.Abs(besideM) > least * side * (1 - side);
    }

    /// <summary>A gap in the terrain is taken as straight.</summary>
    [MethodImpl(Floats.Inline)]
    private float HeightM(TerrainBlock block, in Stretch stretch, float at)
    {
        var altitudeM = block.AltitudeM(startEast + at * east - stretch.Column, startNorth + at * north - stretch.Row);
        if (float.IsNaN(altitudeM))
        {
            found.Notes |= PathNotes.OffTerrain;
            return 0;
        }

        return altitudeM - GroundM - at * riseM;
    }

    [MethodImpl(Floats.Inline)]
    private float SpareM(float at, float heightM) => heightM - at * surfaceM - LowestCrestM;

    [MethodImpl(Floats.Inline)]
    private float OverRayM(float at, float heightM) => heightM - receptorM - at * (sourceM - receptorM);

    [MethodImpl(Floats.Inline)]
    private void Consider(float at, float heightM)
    {
        if (SpareM(at, heightM) >= 0)
        {
            Try(at, heightM);
        }
    }

    /// <summary>The detour is found as a quotient, since a difference of two long floats would lose it.</summary>
    [MethodImpl(Floats.Inline)]
    private void Try(float at, float heightM)
    {
        var overM = OverRayM(at, heightM);
        var (alongM, offM) = (at * slantM + overM * dropM / slantM, overM * widthM / slantM);
        var (square, restM) = (offM * offM, slantM - alongM);
        var detourM = Excess(alongM, square) + Excess(restM, square);
        var edge = MathF.CopySign(MathF.Sqrt(detourM + 1e-9f), overM);
        if (edge > found.Edge)
        {
            (found.Edge, found.EdgeAt) = (edge, at);
        }

        static float Excess(float leg, float square) =>
            MathF.Sqrt(leg * leg + square) is var side && leg > 0 ? square / (side + leg) : side - leg;
    }

    /// <summary>The part of a path in one block, counted from the receptor's.</summary>
    private struct Stretch
    {
        public int Column, Row;

        /// <summary>Shares of the way to the source, and the ground's heights there.</summary>
        public float From, FromM, To, ToM;

        /// <summary>How many times a block's side can be halved and still be as long.</summary>
        public int Halvings;
    }
}
