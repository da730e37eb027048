namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// Finds the absorbent share of paths over ground patches. It works one path at a time, because patches may overlap,
/// and only on paths where the ground could outweigh the screening. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class GroundTracer<T>(GroundSet set, Scene scene)
    where T : struct, IFloats<T>
{
    private readonly AngularIndex<T> index = new(set.StretchDiscs);
    private readonly GroundPatch[] patches = [.. scene.Ground];
    private readonly float[] shares = new float[Floats.Padding];
    private readonly List<int> underReceptor = [], under = [];
    private readonly List<(double At, int Patch)> borders = [];
    private int[] found = [];
    private PlanPoint start;
    private uint known;

    /// <summary>Some patch in range is absent in some scenario.</summary>
    public bool Varies { get; private set; }

    public void MoveTo(PlanPoint receptor, ScenarioGroups groups)
    {
        // Paths start a hair away, so that a receptor drawn on a border is plainly on one side of it.
        start = new PlanPoint(receptor.X + 1.3e-6, receptor.Y + 0.7e-6);
        var count = set.StretchDiscs.Near<T>(start, scene.Settings.SearchRadiusM, ref found);
        index.Build(start, found.AsSpan(0, count), scene.Settings.SearchRadiusM);
        underReceptor.Clear();
        Varies = false;
        count = set.PatchDiscs.Near<T>(start, scene.Settings.SearchRadiusM, ref found);
        foreach (var patch in found.AsSpan(0, count))
        {
            var absent = ScenarioMask.First(scene.ScenarioCount).Bits & ~patches[patch].Present.Bits;
            groups.Part(absent);
            Varies |= absent != 0;
        }

        count = set.PatchDiscs.Near<T>(start, 0, ref found);
        foreach (var patch in found.AsSpan(0, count))
        {
            if (Rings.Contain(patches[patch].Rings, start))
            {
                underReceptor.Add(patch);
            }
        }
    }

    /// <summary>Drops the shares kept for the last packet or group of scenarios.</summary>
    public void Forget() => known = 0;

    /// <summary>The absorbent share of the paths in the wanted lanes. Other lanes hold any from 0 to 1.</summary>
    [MethodImpl(Floats.Hot)]
    public T Shares(Packet<T> packet, uint wanted, ulong scenarios)
    {
        for (var bits = wanted & ~known; bits != 0; bits &= bits - 1)
        {
            var lane = BitOperations.TrailingZeroCount(bits);
            var candidates = index.Candidates(packet.Sectors.AsSpan(lane, 1), packet.LengthM[lane]);
            FindBorders(packet.X[lane], packet.Y[lane], candidates);
            shares[lane] = (float)Walk(scenarios);
        }

        known |= wanted;
        return T.Load(in shares[0]);
    }

    [MethodImpl(Floats.Hot)]
    private void FindBorders(double x, double y, ReadOnlySpan<int> candidates)
    {
        borders.Clear();
        foreach (var candidate in candidates)
        {
            var (patch, stretch) = set.Stretches[index.Items[candidate]];
            var points = stretch.AsSpan();
            var (ax, ay) = (points[0].X - start.X, points[0].Y - start.Y);
            var side = x * ay - y * ax;
            foreach (var point in points[1..])
            {
                var (bx, by) = (point.X - start.X, point.Y - start.Y);
                var nextSide = x * by - y * bx;
                if (side < 0 != nextSide < 0 && (ax * by - ay * bx) / (nextSide - side) is > 0 and < 1 and var at)
                {
                    var place = borders.Count;
                    while (place > 0 && borders[place - 1].At > at)
                    {
                        place--;
                    }

                    borders.Insert(place, (at, patch));
                }

                (ax, ay, side) = (bx, by, nextSide);
            }
        }
    }

    /// <summary>Each border crossed enters its patch or leaves it.</summary>
    [MethodImpl(Floats.Hot)]
    private double Walk(ulong scenarios)
    {
        under.Clear();
        under.AddRange(underReceptor);
        var (share, from) = (0.0, 0.0);
        foreach (var (at, patch) in borders)
        {
            share += (at - from) * TopShare(scenarios);
            from = at;
            if (!under.Remove(patch))
            {
                under.Add(patch);
            }
        }

        return share + (1 - from) * TopShare(scenarios);
    }

    [MethodImpl(Floats.Inline)]
    private double TopShare(ulong scenarios)
    {
        var top = -1;
        foreach (var patch in under)
        {
            top = patch > top && (patches[patch].Present.Bits & scenarios) != 0 ? patch : top;
        }

        return top < 0 ? scene.Settings.AbsorbentShare : patches[top].AbsorbentShare;
    }
}
