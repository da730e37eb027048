namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// One path to each element of source around a receptor, ordered so that neighbours meet the same obstacles. Reused
/// from point to point; not thread-safe.
/// </summary>
internal sealed class PathFan<T>(SourceRuns sources, SourceSet set) : IPaths
    where T : struct, IFloats<T>
{
    private const int Sectors = AngularIndex<T>.Sectors;

    /// <summary>Paths are grouped by length too, so that a short path is not carried past distant buildings.</summary>
    private const float NearM = 110, FarM = 300;

    /// <summary>On even ground, ends are read this far apart, and a share of their distance further.</summary>
    private const float EndsApartM = 5, EndsApartShare = 0.08f;

    private const int BinsForEachMode = 3 * Sectors;

    private readonly int[] binStarts = new int[2 * BinsForEachMode + 1];
    private readonly float[] staging = new float[6 * Floats.Padding];
    private int[] pathBin = [], pathRun = [], sorted = [];
    private float[] pathX = [], pathY = [], pathAngle = [], pathAlong = [];

    /// <summary>Paths to roads come before those to railways.</summary>
    public int RoadPaths { get; private set; }

    public int Paths { get; private set; }

    /// <summary>Valid after <see cref="FindEnds"/>.</summary>
    public PathChains Chains { get; } = new();

    public void Build()
    {
        Paths = sources.Elements;
        Floats.Reserve(ref pathX, Paths);
        Floats.Reserve(ref pathY, Paths);
        Floats.Reserve(ref pathAngle, Paths);
        Floats.Reserve(ref pathAlong, Paths);
        Floats.Reserve(ref pathBin, Paths);
        Floats.Reserve(ref pathRun, Paths);
        Floats.Reserve(ref sorted, Paths);
        Cut(sources.All);
        Bin();
        Sort();
    }

    /// <summary>Near paths lie centimetres apart, so the ground is read at only some of their ends.</summary>
    [MethodImpl(Floats.Hot)]
    public void FindEnds(PlanPoint receptor, PreparedScene scene)
    {
        Chains.Reset(Paths);
        var (ends, path) = (Chains.Ends, 0);
        foreach (ref readonly var run in sources.All)
        {
            var (read, last, fromM) = (path, path + run.Elements - 1, run.FromM);
            for (ends[path] = EndOf(path); path <= last; path++)
            {
                var lengthM = 2 * (pathAlong[path] - fromM);
                fromM += lengthM;
                var distanceM = MathF.Sqrt(run.SectionM * run.SectionM + fromM * fromM);
                Chains.Add(path, lengthM, distanceM, run.SectionM, path == last, distant: null);
                if (path > read && (path == last || fromM - pathAlong[read] > EndsApartM + EndsApartShare * distanceM))
                {
                    ends[path] = EndOf(path);
                    FillBetween(read, read = path);
                }
            }
        }

        [MethodImpl(Floats.Hot)]
        SourceEnd EndOf(int own)
        {
            ref readonly var run = ref sources.All[pathRun[own]];
            var at = new PlanPoint(receptor.X + pathX[own], receptor.Y + pathY[own]);
            return SourceEnd.At(at, in set.Pieces[run.Piece], set.Links[run.Link], scene);
        }

        [MethodImpl(Floats.Hot)]
        void FillBetween(int from, int to)
        {
            var (one, other, middle) = (ends[from], ends[to], (from + to) / 2);
            if (middle > from && !one.IsEvenTo(in other, pathAlong[to] - pathAlong[from]))
            {
                ends[middle] = EndOf(middle);
                FillBetween(from, middle);
                FillBetween(middle, to);
                return;
            }

            for (var (i, step) = (from + 1, 1f / (to - from)); i < to; i++)
            {
                ends[i] = one.Towards(in other, (i - from) * step);
            }
        }
    }

    [MethodImpl(Floats.Hot)]
    public Aim AimOf(int path)
    {
        ref readonly var run = ref sources.All[pathRun[path]];
        return new Aim(pathX[path], pathY[path], run.SectionM, run.ToEdgeM, set.Links[run.Link], run.Piece);
    }

    /// <summary>Fills a packet with the next paths in order. Spare lanes repeat the last path.</summary>
    [MethodImpl(Floats.Hot)]
    public void Fill(Packet<T> packet, int first)
    {
        var runs = sources.All;
        var count = Math.Min(T.Count, (first < RoadPaths ? RoadPaths : Paths) - first);
        ref float x = ref pathX[0], y = ref pathY[0], angle = ref pathAngle[0], along = ref pathAlong[0];
        ref var lanes = ref staging[0];
        var (order, runOf, binOf, longest) = (sorted, pathRun, pathBin, 0f);
        var (packetPaths, packetRuns, packetSectors) = (packet.Paths, packet.Runs, packet.Sectors);
        for (var lane = 0; lane < T.Count; lane++)
        {
            var path = packetPaths[lane] = order[first + Math.Min(lane, count - 1)];
            ref readonly var run = ref runs[packetRuns[lane] = runOf[path]];
            packetSectors[lane] = binOf[path] & (Sectors - 1);
            var (east, north) = (Unsafe.Add(ref x, path), Unsafe.Add(ref y, path));
            longest = float.MaxNative(longest, east * east + north * north);
            Unsafe.Add(ref lanes, lane) = east;
            Unsafe.Add(ref lanes, T.Count + lane) = north;
            Unsafe.Add(ref lanes, 2 * T.Count + lane) = Unsafe.Add(ref angle, path);
            Unsafe.Add(ref lanes, 3 * T.Count + lane) = Unsafe.Add(ref along, path);
            Unsafe.Add(ref lanes, 4 * T.Count + lane) = run.SectionM;
            Unsafe.Add(ref lanes, 5 * T.Count + lane) = run.SurfaceM;
        }

        packet.Count = count;
        packet.IsRail = first >= RoadPaths;
        packet.LongestM = MathF.Sqrt(longest);
        packet.X = T.Load(in staging[0]);
        packet.Y = T.Load(in staging[T.Count]);
        packet.Angle = T.Load(in staging[2 * T.Count]);
        packet.AlongM = T.Load(in staging[3 * T.Count]);
        packet.SectionM = T.Load(in staging[4 * T.Count]);
        packet.SurfaceM = T.Load(in staging[5 * T.Count]);
        packet.LengthM = T.Max(T.Sqrt(packet.X * packet.X + packet.Y * packet.Y), 1e-3f);
    }

    /// <summary>Each vector is stored whole, and its spare lanes are overwritten by the next run.</summary>
    [MethodImpl(Floats.Hot)]
    private void Cut(ReadOnlySpan<SourceRun> runs)
    {
        ref float x = ref pathX[0], y = ref pathY[0], angle = ref pathAngle[0], along = ref pathAlong[0];
        ref var runOf = ref pathRun[0];
        var roadPaths = 0;
        for (int index = 0, first = 0; index < runs.Length; first += runs[index++].Elements)
        {
            ref readonly var run = ref runs[index];
            var (s, i) = (run.SectionM, 0);
            do
            {
                var root = run.Origin - (T.Indices + (run.FirstCut + i)) * run.Step;
                var nextRoot = T.Max(root - run.Step, 1e-6f);
                var cut = 1f / (root * root) - (s + SourceRuns.SofteningM);
                var nextCut = T.Min(1f / (nextRoot * nextRoot) - (s + SourceRuns.SofteningM), run.LimitM);
                var u1 = T.Min(T.Max(cut, run.FromM), run.ToM);
                var u2 = T.Max(T.Min(nextCut, run.ToM), u1);

                // A ray aims midway between cuts even where the piece ends short, so splitting a link moves no ray.
                var aim = (T.Max(cut, 0f) + nextCut) * 0.5f;
                (run.FootX + aim * run.AlongX).Store(ref Unsafe.Add(ref x, first + i));
                (run.FootY + aim * run.AlongY).Store(ref Unsafe.Add(ref y, first + i));
                ((u1 + u2) * 0.5f).Store(ref Unsafe.Add(ref along, first + i));
                (s * (u2 - u1) / (s * s + u1 * u2)).Store(ref Unsafe.Add(ref angle, first + i));
                ((T)index).StoreTruncated(ref Unsafe.Add(ref runOf, first + i));
            }
            while ((i += T.Count) < run.Elements);
            roadPaths += run.IsRail ? 0 : run.Elements;
        }

        RoadPaths = roadPaths;
    }

    [MethodImpl(Floats.Hot)]
    private void Bin()
    {
        for (var i = 0; i < Paths; i += T.Count)
        {
            var x = T.Load(in pathX[i]);
            var y = T.Load(in pathY[i]);
            var square = x * x + y * y;
            var band = ((square > NearM * NearM) & Sectors) + ((square > FarM * FarM) & Sectors);
            var mode = (T.Indices >= RoadPaths - i) & BinsForEachMode;
            (T.Floor(AngularIndex<T>.SectorOf(x, y)) + band + mode).StoreTruncated(ref pathBin[i]);

            // From its tangent to the angle itself, which is always small.
            var tangent = T.Load(in pathAngle[i]);
            (tangent - tangent * tangent * tangent * (1 / 3f)).Store(ref pathAngle[i]);
        }
    }

    /// <summary>A counting sort. It is stable, so no other link affects the order of a run's sum.</summary>
    [MethodImpl(Floats.Hot)]
    private void Sort()
    {
        var (starts, order) = (binStarts, sorted);
        var bins = pathBin.AsSpan(0, Paths);
        Array.Clear(starts);
        foreach (var bin in bins)
        {
            starts[bin + 1]++;
        }

        for (int bin = 1, total = 0; bin < starts.Length; bin++)
        {
            starts[bin] = total += starts[bin];
        }

        for (var path = 0; path < bins.Length; path++)
        {
            order[starts[bins[path]]++] = path;
        }
    }
}
