namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// The items around one receptor, binned by bearing and by distance. Each bin is a bit set over the items in range, so
/// a bundle of rays finds its candidates once each, in scene order. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class AngularIndex<T>(Discs discs)
    where T : struct, IFloats<T>
{
    public const int Sectors = 512;

    private const int Rings = 32;

    private int[] items = [], firstSector = [], lastSector = [], nearestRing = [], candidates = [];
    private float[] centreX = [], centreY = [], radii = [];
    private ulong[] sectorBits = [], ringBits = [], unionBits = [];
    private int itemCount, wordsInBin;
    private float ringsPerMetre;

    /// <summary>The scene's index of each item in range. Candidates are positions in this list.</summary>
    public ReadOnlySpan<int> Items => items.AsSpan(0, itemCount);

    /// <summary>A stand-in for the bearing that rises with it, from 0 to just under <see cref="Sectors"/>.</summary>
    [MethodImpl(Floats.Inline)]
    public static T SectorOf(T x, T y)
    {
        var slope = y / (T.Abs(x) + T.Abs(y) + 1e-20f);
        return T.Min(T.Select(x < 0f, 3f - slope, 1f + slope) * (Sectors / 4f), Sectors - 0.5f);
    }

    /// <param name="wanted">In the scene's order.</param>
    /// <param name="marginM">Candidates include all that a ray passes this near.</param>
    [MethodImpl(Floats.Hot)]
    public void Build(PlanPoint receptor, ReadOnlySpan<int> wanted, double rangeM, float marginM = 0)
    {
        itemCount = wanted.Length;
        Floats.Reserve(ref items, itemCount);
        wanted.CopyTo(items);
        wordsInBin = (itemCount / (64 * Vector<ulong>.Count) + 1) * Vector<ulong>.Count;
        ringsPerMetre = (float)(Rings / rangeM);
        Reserve();
        var (x, y) = discs.Local(receptor);
        for (var i = 0; i < itemCount; i++)
        {
            var item = items[i];
            (centreX[i], centreY[i], radii[i]) = (discs.X[item] - x, discs.Y[item] - y, discs.Radius[item] + marginM);
        }

        FindBins();
        FillBins();
    }

    /// <summary>The items that rays in these sectors may meet within a distance. Valid until the next call.</summary>
    [MethodImpl(Floats.Hot)]
    public ReadOnlySpan<int> Candidates(ReadOnlySpan<int> sectors, float distanceM)
    {
        var words = wordsInBin;
        var union = unionBits.AsSpan(0, words);
        var ring = Math.Min((int)(distanceM * ringsPerMetre), Rings - 1);
        ref var bySector = ref sectorBits[0];
        for (var word = 0; word < words; word += Vector<ulong>.Count)
        {
            var bits = Vector<ulong>.Zero;
            foreach (var sector in sectors)
            {
                bits |= Vector.LoadUnsafe(ref bySector, (nuint)(sector * words + word));
            }

            (bits & Vector.LoadUnsafe(ref ringBits[ring * words + word])).StoreUnsafe(ref union[word]);
        }

        var count = 0;
        for (var word = 0; word < union.Length; word++)
        {
            // Writing four at a time, wanted or not, saves a mispredicted branch on most words.
            var (bits, first) = (union[word], word * 64);
            ref var found = ref candidates[count];
            count += BitOperations.PopCount(bits);
            do
            {
                found = first + TakeLowest(ref bits);
                Unsafe.Add(ref found, 1) = first + TakeLowest(ref bits);
                Unsafe.Add(ref found, 2) = first + TakeLowest(ref bits);
                Unsafe.Add(ref found, 3) = first + TakeLowest(ref bits);
                found = ref Unsafe.Add(ref found, 4);
            }
            while (bits != 0);
        }

        return candidates.AsSpan(0, count);
    }

    [MethodImpl(Floats.Inline)]
    private static int TakeLowest(ref ulong bits)
    {
        var lowest = BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return lowest;
    }

    /// <summary>A circle spans the sectors between its tangents, or all of them if it holds the receptor.</summary>
    [MethodImpl(Floats.Hot)]
    private void FindBins()
    {
        for (var i = 0; i < itemCount; i += T.Count)
        {
            var x = T.Load(in centreX[i]);
            var y = T.Load(in centreY[i]);
            var radius = T.Load(in radii[i]);
            var square = x * x + y * y;
            var outside = square > radius * radius;
            var tangent = T.Sqrt(T.Max(square - radius * radius, 0f));
            (outside & SectorOf(x * tangent + y * radius, y * tangent - x * radius)).StoreTruncated(ref firstSector[i]);
            T.Select(outside, SectorOf(x * tangent - y * radius, y * tangent + x * radius), Sectors - 1)
                .StoreTruncated(ref lastSector[i]);
            T.Min(T.Max(T.Sqrt(square) - radius, 0f) * ringsPerMetre, Rings - 1).StoreTruncated(ref nearestRing[i]);
        }
    }

    /// <summary>Flips an item's bit where its span starts and ends; a running exclusive-or fills the span.</summary>
    [MethodImpl(Floats.Hot)]
    private void FillBins()
    {
        var words = wordsInBin;
        var bySector = sectorBits.AsSpan(0, (Sectors + 1) * words);
        var byRing = ringBits.AsSpan(0, Rings * words);
        bySector.Clear();
        byRing.Clear();
        for (var i = 0; i < itemCount; i++)
        {
            var (word, bit, first, last) = (i >> 6, 1UL << i, firstSector[i], lastSector[i]);
            bySector[first * words + word] ^= bit;
            bySector[(last + 1) * words + word] ^= bit;
            byRing[nearestRing[i] * words + word] ^= bit;
            if (first > last)
            {
                bySector[word] ^= bit;
            }
        }

        RunningXor(bySector, words);
        RunningXor(byRing, words);
    }

    [MethodImpl(Floats.Hot)]
    private static void RunningXor(Span<ulong> rows, int words)
    {
        for (var i = words; i < rows.Length; i += Vector<ulong>.Count)
        {
            (Vector.LoadUnsafe(ref rows[i]) ^ Vector.LoadUnsafe(ref rows[i - words])).StoreUnsafe(ref rows[i]);
        }
    }

    private void Reserve()
    {
        Floats.Reserve(ref centreX, itemCount);
        Floats.Reserve(ref centreY, itemCount);
        Floats.Reserve(ref radii, itemCount);
        Floats.Reserve(ref firstSector, itemCount);
        Floats.Reserve(ref lastSector, itemCount);
        Floats.Reserve(ref nearestRing, itemCount);
        Floats.Reserve(ref candidates, itemCount);
        Floats.Reserve(ref unionBits, wordsInBin);
        Floats.Reserve(ref sectorBits, (Sectors + 1) * wordsInBin);
        Floats.Reserve(ref ringBits, Rings * wordsInBin);
    }
}
