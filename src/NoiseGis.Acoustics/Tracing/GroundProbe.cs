using System.Runtime.Intrinsics;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// Reads the ground along one path. It is read at each block's border, and then in eighths only where it is rough
/// enough to hide a better edge or to move the mean. So fine grids cost little. Places are shares of the way to the
/// source, and heights are above the straight line between the ground at the two ends. Not thread-safe.
/// </summary>
internal sealed class GroundProbe(Relief? relief)
{
    /// <summary>Ground is an edge only this far above the chord, so that even slopes screen nothing.</summary>
    private const float LowestCrestM = 0.5f;

    /// <summary>What a stretch may hide at worst: a share of the edge, and a change in the mean height.</summary>
    private const float EdgeSlack = 0.04f, MeanSlackM = 0.1f;

    private const int Parts = 8, HalvingsInParts = 3;

    private readonly float perMetre = (float)(1 / relief?.BlockM ?? 0);

    // By stretch, of which the path has one in each block. The first two have the receptor in front.
    private float[] borders = [], heightsM = [], roughM = [];
    private Stretch[] stretches = [];

    private long baseColumn, baseRow;
    private float startEast, startNorth, east, north;
    private float riseM, surfaceM, receptorM, climbM, spreadM, slack;
    private float bestM, bestAt, bestOverM, areaM;
    private bool hasGap;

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
        hasGap = float.IsNaN(riseM);
        (riseM, surfaceM, receptorM, slack) = (hasGap ? 0 : riseM, end.SurfaceM, heights.ReceptorM, coarseness);
        climbM = surfaceM + (aim.Link.IsRail ? heights.RailM : heights.RoadM) - receptorM;
        var (widthM, dropM) = (aim.SectionM, riseM + climbM);
        var slantM = MathF.Sqrt(widthM * widthM + dropM * dropM);
        (spreadM, bestM, bestAt, areaM) = (2 * slantM * (slantM / widthM) * (slantM / widthM), -1, -1, 0);
        if (relief is not null && !hasGap)
        {
            (east, north) = (aim.X * perMetre, aim.Y * perMetre);
            Read(Walk(relief));
        }

        var profile = new Profile
        {
            Edge = bestAt < 0 ? Profile.NoEdge : EdgeOf(bestAt, bestOverM),
            EdgeAt = MathF.Max(bestAt, 0),
            BulgeM = areaM,
            Notes = hasGap ? PathNotes.OffTerrain : 0,
        };
        var (deckAt, deckM) = (MathF.Max(1 - aim.ToEdgeM / widthM, 0.01f), riseM + surfaceM - aim.Link.DeckBelowM);
        if (surfaceM >= Decks.LowestM && deckM > receptorM
            && EdgeOf(deckAt, deckM - receptorM - deckAt * dropM) is var edge && edge > profile.Edge)
        {
            (profile.Edge, profile.EdgeAt, profile.Notes) = (edge, deckAt, profile.Notes | PathNotes.OverDeck);
        }

        return profile;

        float EdgeOf(float at, float overM)
        {
            var (alongM, offM) = (at * slantM + overM * dropM / slantM, overM * widthM / slantM);
            return MathF.CopySign(MathF.Sqrt(ExcessM(alongM, offM) + ExcessM(slantM - alongM, offM) + 1e-9f), overM);
        }
    }

    /// <summary>Of a hypotenuse over a leg: a quotient, since the difference of two floats would lose it.</summary>
    [MethodImpl(Floats.Inline)]
    private static float ExcessM(float legM, float offM) =>
        MathF.Sqrt(legM * legM + offM * offM) is var sideM && legM > 0 ? offM * offM / (sideM + legM) : sideM - legM;

    /// <summary>How many times 1 can be halved and still be more than a fraction. Its exponent says.</summary>
    [MethodImpl(Floats.Inline)]
    private static int HalvingsIn(float fraction) => 126 - (BitConverter.SingleToInt32Bits(fraction) >> 23);

    /// <summary>Cuts the path into a stretch for each block, and reads the ground at their ends.</summary>
    /// <returns>How many there are. They are followed by empty ones, to fill a vector.</returns>
    [MethodImpl(Floats.Hot)]
    private int Walk(Relief ground)
    {
        var blocksLong = MathF.Sqrt(east * east + north * north);
        var count = Cut(2 * (int)blocksLong);
        var (from, ownGroundM) = (0f, GroundM);
        var (startX, startY, towardsX, towardsY, ownRiseM) = (startEast, startNorth, east, north, riseM);
        var places = stretches.AsSpan(0, count);
        ref float border = ref borders[1], heightM = ref heightsM[1], rough = ref roughM[0];
        for (var i = 0; i < places.Length; i++)
        {
            ref var place = ref places[i];
            var to = Unsafe.Add(ref border, i);
            var block = ground.BlockAt(baseColumn + place.Column, baseRow + place.Row);
            place.Halvings = HalvingsIn(float.MinNative((to - from) * blocksLong, 0.9f));
            Unsafe.Add(ref rough, i) = block.RoughAt(place.Halvings);
            var altitudeM = block.AltitudeM(startX + to * towardsX - place.Column, startY + to * towardsY - place.Row);
            Unsafe.Add(ref heightM, i) = altitudeM - ownGroundM - to * ownRiseM;
            from = to;
        }

        Eight.One.StoreUnsafe(ref borders[count + 1]);
        Eight.Zero.StoreUnsafe(ref heightsM[count]);
        Eight.Zero.StoreUnsafe(ref heightsM[count + 1]);
        Eight.Zero.StoreUnsafe(ref roughM[count]);
        return count;
    }

    /// <summary>Lists the blocks that the path crosses, and where it leaves each.</summary>
    [MethodImpl(Floats.Inline)]
    private int Cut(int most)
    {
        Floats.Reserve(ref borders, most);
        Floats.Reserve(ref heightsM, most);
        Floats.Reserve(ref roughM, most);
        Floats.Reserve(ref stretches, most);

        // In fixed point, so that the turns need no branch, since no processor could foresee them.
        const long Whole = 1L << 32;
        var (columnStep, rowStep) = (east < 0 ? -1 : 1, north < 0 ? -1 : 1);
        var perColumn = Whole / float.MaxNative(MathF.Abs(east), 1e-6f);
        var perRow = Whole / float.MaxNative(MathF.Abs(north), 1e-6f);
        var (columnGap, rowGap) = (Fixed(perColumn), Fixed(perRow));
        var toColumn = Fixed((east < 0 ? startEast : 1 - startEast) * perColumn);
        var toRow = Fixed((north < 0 ? startNorth : 1 - startNorth) * perRow);
        var (column, row, count, places, ends) = (0, 0, 0, stretches, borders);
        for (var to = 0L; to < Whole;)
        {
            var onColumn = (toColumn - toRow) >> 63;
            to = toRow + ((toColumn - toRow) & onColumn);
            (places[count].Column, places[count].Row) = (column, row);
            ends[++count] = to * (1f / Whole);
            (column, toColumn) = (column + (columnStep & (int)onColumn), toColumn + (columnGap & onColumn));
            (row, toRow) = (row + (rowStep & ~(int)onColumn), toRow + (rowGap & ~onColumn));
        }

        ends[count] = 1;
        return count;

        static long Fixed(float value) => float.ConvertToIntegerNative<long>(value);
    }

    [MethodImpl(Floats.Hot)]
    private void Read(int count)
    {
        for (var first = 1; first <= count; first += Parts)
        {
            var knownM = Known(Vector256.LoadUnsafe(ref heightsM[first]));
            knownM.StoreUnsafe(ref heightsM[first]);
            Rank(Vector256.LoadUnsafe(ref borders[first]), knownM, Eight.AllBitsSet);
        }

        for (var first = 0; first < count; first += Parts)
        {
            var spans = new Spans(
                Vector256.LoadUnsafe(ref borders[first]),
                Vector256.LoadUnsafe(ref heightsM[first]),
                Vector256.LoadUnsafe(ref borders[first + 1]),
                Vector256.LoadUnsafe(ref heightsM[first + 1]));
            Settle(in spans, Vector256.LoadUnsafe(ref roughM[first]), first, -1);
        }
    }

    /// <summary>Divides the spans that may hide something, and takes the rest as straight.</summary>
    /// <param name="halvings">Of a block's side in each span, if they are all in one stretch. Otherwise -1.</param>
    [MethodImpl(Floats.Hot)]
    private void Settle(in Spans spans, Eight rough, int stretch, int halvings)
    {
        var (from, fromM, to, toM) = spans;
        var (fromSpareM, toSpareM) = (SpareM(from, fromM), SpareM(to, toM));
        var movesMean = Vector256.GreaterThan(rough * (to - from), Vector256.Create(MeanSlackM * slack));
        var mayBeEdge = Vector256.GreaterThan(rough, Eight.Zero)
            & Vector256.GreaterThanOrEqual(Vector256.MaxNative(fromSpareM, toSpareM) + rough, Eight.Zero);
        var divided = Eight.Zero;
        if (Vector256.ExtractMostSignificantBits(movesMean | mayBeEdge) != 0)
        {
            // The most is hidden in the middle, but less beside an end may count for more.
            var middle = (from + to) * 0.5f;
            var boundM = Vector256.MaxNative(DifferenceM(middle, (fromM + toM) * 0.5f + rough), Vector256.MaxNative(
                DifferenceM((from + middle) * 0.5f, fromM * 0.75f + toM * 0.25f + rough * 0.75f),
                DifferenceM((to + middle) * 0.5f, toM * 0.75f + fromM * 0.25f + rough * 0.75f)));
            while (Vector256.ExtractMostSignificantBits(Vector256.AndNot(
                movesMean | (mayBeEdge & Vector256.GreaterThan(boundM, Vector256.Create(BetterM()))), divided))
                is not 0 and var wanted)
            {
                var part = BitOperations.TrailingZeroCount(wanted);
                divided |= Vector256.Equals(Eight.Indices, Vector256.Create((float)part));
                var own = halvings < 0 ? stretch + part : stretch;
                Divide(in spans, part, own, (halvings < 0 ? stretches[own].Halvings : halvings) + HalvingsInParts);
            }
        }

        // On straight ground, only the ends and the point that passes the least height can be the edge.
        var areasM = Vector256.AndNot((fromM + toM) * (to - from), divided);
        var halves = areasM.GetLower() + areasM.GetUpper();
        areaM += (halves[0] + halves[1] + (halves[2] + halves[3])) * 0.5f;
        var passes = Vector256.AndNot(Vector256.LessThan(fromSpareM * toSpareM, Eight.Zero), divided);
        if (Vector256.ExtractMostSignificantBits(passes) != 0)
        {
            var at = from + (to - from) * fromSpareM / (fromSpareM - toSpareM);
            Rank(at, at * surfaceM + Vector256.Create(LowestCrestM + 1e-4f), passes);
        }
    }

    [MethodImpl(Floats.Hot)]
    private void Divide(in Spans spans, int part, int stretch, int halvings)
    {
        var (column, row, _) = stretches[stretch];
        var block = relief!.BlockAt(baseColumn + column, baseRow + row);
        var (start, step) = (spans.From[part], (spans.To[part] - spans.From[part]) * (1f / Parts));
        var from = Vector256.Create(start) + Eight.Indices * step;
        var altitudesM = block.AltitudesAt(
            from * east + Vector256.Create(startEast - column), from * north + Vector256.Create(startNorth - row));
        var fromM = Known(altitudesM - Vector256.Create(GroundM) - from * riseM);
        Rank(from, fromM, Eight.AllBitsSet);
        var toM = Vector256.Shuffle(fromM, Vector256.Create(1, 2, 3, 4, 5, 6, 7, 7)).WithElement(7, spans.ToM[part]);
        var parts = new Spans(from, fromM, from + Vector256.Create(step), toM);
        Settle(in parts, Vector256.Create(block.RoughAt(halvings)), stretch, halvings);
    }

    /// <summary>A gap in the terrain is taken as straight.</summary>
    [MethodImpl(Floats.Inline)]
    private Eight Known(Eight heightM)
    {
        var isKnown = Vector256.Equals(heightM, heightM);
        hasGap |= Vector256.ExtractMostSignificantBits(isKnown) != byte.MaxValue;
        return heightM & isKnown;
    }

    [MethodImpl(Floats.Inline)]
    private void Rank(Eight at, Eight heightM, Eight wanted)
    {
        var differenceM = DifferenceM(at, heightM);
        wanted &= Vector256.GreaterThanOrEqual(SpareM(at, heightM), Eight.Zero)
            & Vector256.GreaterThan(differenceM, Vector256.Create(bestM));
        if (Vector256.ExtractMostSignificantBits(wanted) != 0)
        {
            differenceM = Vector256.ConditionalSelect(wanted, differenceM, Vector256.Create(float.NegativeInfinity));
            var most = Vector128.MaxNative(differenceM.GetLower(), differenceM.GetUpper());
            most = Vector128.MaxNative(most, Vector128.Shuffle(most, Vector128.Create(2, 3, 0, 1)));
            bestM = float.MaxNative(most[0], most[1]);
            var lane = BitOperations.TrailingZeroCount(
                Vector256.ExtractMostSignificantBits(Vector256.Equals(differenceM, Vector256.Create(bestM))));
            (bestAt, bestOverM) = (at[lane], heightM[lane] - receptorM - at[lane] * climbM);
        }
    }

    /// <summary>The least path difference that is worth looking for.</summary>
    [MethodImpl(Floats.Inline)]
    private float BetterM() =>
        bestM + 2 * EdgeSlack * slack * (MathF.Abs(bestM) + 0.1f * MathF.Sqrt(MathF.Abs(bestM)) + 0.0005f);

    /// <summary>Enough to rank edges: one h above a ray of length d, a share t along, adds h²/2dt(1 - t).</summary>
    [MethodImpl(Floats.Inline)]
    private Eight DifferenceM(Eight at, Eight heightM)
    {
        var overM = heightM - Vector256.Create(receptorM) - at * climbM;
        var sizeM = Vector256.Abs(overM);
        return overM * sizeM / (at * (Eight.One - at) * spreadM + sizeM + Vector256.Create(1e-6f));
    }

    [MethodImpl(Floats.Inline)]
    private Eight SpareM(Eight at, Eight heightM) => heightM - at * surfaceM - Vector256.Create(LowestCrestM);

    /// <summary>The part of a path in one block, which is counted from the receptor's.</summary>
    /// <param name="Halvings">How many times a block's side can be halved and still be as long.</param>
    private record struct Stretch(int Column, int Row, int Halvings);

    /// <summary>Eight lengths of a path, and the ground's heights at their ends.</summary>
    private readonly record struct Spans(Eight From, Eight FromM, Eight To, Eight ToM);
}
