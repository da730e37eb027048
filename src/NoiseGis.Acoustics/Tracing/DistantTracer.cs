namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// Traces the paths to distant sources. The obstacles around a neighbourhood are local, and each point traces them for
/// itself. The rest are remote, and are traced once from its centre. Paths to strong links share nothing, since one such
/// link may decide a level. Not thread-safe.
/// </summary>
internal sealed class DistantTracer<T>(
    PreparedScene prepared, SourceSet sources, ObstacleTracer<T> obstacles, TerrainTracer<T>? landform)
    where T : struct, IFloats<T>
{
    /// <summary>Obstacles this near the centre are always local. The reach doubles while it holds few buildings.</summary>
    private const double LeastLocalM = 150;

    private const double MostLocalBuildings = 400;

    private readonly double reachM = prepared.Scene.Settings.SearchRadiusM + Neighbourhood.CornerM + sources.OverhangM
        + PredictionSettings.ReflectorReachM;

    private readonly DistantPaths<T> paths = new(sources, prepared.Scene.Settings.SearchRadiusM);
    private readonly RemoteScreens<T> screens = new(obstacles);
    private readonly ScenarioGroups groups = new(prepared.Scene.ScenarioCount);
    private readonly List<int> local = [], remote = [], beforeStrong = [];
    private readonly AngularIndex<T> index = new(prepared.Obstacles.Discs);
    private int[] found = [];
    private double[] gapsM = [];
    private Neighbourhood? current;
    private PlanPoint point;
    private int traced;

    /// <inheritdoc cref="DistantPaths{T}.Links"/>
    public ReadOnlySpan<int> Links => paths.Links;

    /// <summary>Costs little if the last point was in the same neighbourhood.</summary>
    /// <param name="pointGroups">Parted by every obstacle in range.</param>
    public void MoveTo(PlanPoint position, Packet<T> packet, ScenarioGroups pointGroups)
    {
        (point, traced) = (position, 0);
        if (current != Neighbourhood.Of(position))
        {
            current = Neighbourhood.Of(position);
            TraceFromCentre(current.Value.Centre, packet);
        }

        for (var group = 0; group < groups.Count; group++)
        {
            pointGroups.Part(groups[group]);
        }
    }

    /// <returns>False once every path has been traced.</returns>
    [MethodImpl(Floats.Hot)]
    public bool TraceNext(Packet<T> packet, ScenarioGroups pointGroups)
    {
        if (traced >= paths.Bundles)
        {
            return false;
        }

        var isStrong = traced >= paths.FirstStrong;
        if (traced == 0 || traced == paths.FirstStrong)
        {
            var own = CollectionsMarshal.AsSpan(isStrong ? beforeStrong : local);
            obstacles.MoveTo(point, landform?.GroundM ?? 0, own, reachM, pointGroups);
        }

        var centre = current!.Value.Centre;
        paths.Fill(packet, traced, (float)(point.X - centre.X), (float)(point.Y - centre.Y));
        landform?.Trace(packet);
        obstacles.Trace(packet, pointGroups);
        if (!isStrong)
        {
            screens.AddTo(packet, traced, pointGroups);
        }

        traced++;
        return true;
    }

    /// <inheritdoc cref="RemoteScreens{T}.FeatureOf"/>
    public int FeatureOf(in Crossing<T> crossing, int lane) => screens.FeatureOf(in crossing, lane);

    [MethodImpl(Floats.Hot)]
    private void TraceFromCentre(PlanPoint centre, Packet<T> packet)
    {
        groups.Reset();
        screens.Clear();
        paths.Build(centre);
        if (paths.Bundles == 0)
        {
            return;
        }

        var count = prepared.Obstacles.Discs.Near<T>(centre, reachM, ref found);
        SortObstacles(centre, found.AsSpan(0, count));
        FindBeforeStrong(centre, found.AsSpan(0, count), packet);
        landform?.MoveTo(centre);
        obstacles.MoveTo(centre, landform?.GroundM ?? 0, CollectionsMarshal.AsSpan(remote), reachM, groups);
        for (var bundle = 0; bundle < paths.FirstStrong; bundle++)
        {
            paths.Fill(packet, bundle, 0, 0);
            landform?.TraceEnds(packet);
            obstacles.Trace(packet, groups);
            screens.Keep(packet, groups);
        }
    }

    /// <summary>Lists the obstacles that may lie between any point of the neighbourhood and a strong link.</summary>
    [MethodImpl(Floats.Hot)]
    private void FindBeforeStrong(PlanPoint centre, ReadOnlySpan<int> items, Packet<T> packet)
    {
        beforeStrong.Clear();
        if (paths.FirstStrong == paths.Bundles)
        {
            return;
        }

        var mayBeMet = new bool[items.Length];
        index.Build(centre, items, reachM, (float)(Neighbourhood.CornerM + 2 * sources.OverhangM));
        for (var bundle = paths.FirstStrong; bundle < paths.Bundles; bundle++)
        {
            paths.Fill(packet, bundle, 0, 0);
            var lengthM = packet.LongestM + PredictionSettings.ReflectorReachM;
            foreach (var candidate in index.Candidates(packet.Sectors.AsSpan(0, T.Count), lengthM))
            {
                mayBeMet[candidate] = true;
            }
        }

        for (var i = 0; i < items.Length; i++)
        {
            if (mayBeMet[i])
            {
                beforeStrong.Add(items[i]);
            }
        }
    }

    /// <summary>Only the first scenario's buildings are counted, so that no option moves another's boundary.</summary>
    [MethodImpl(Floats.Hot)]
    private void SortObstacles(PlanPoint centre, ReadOnlySpan<int> items)
    {
        var set = prepared.Obstacles;
        var count = items.Length;
        Floats.Reserve(ref gapsM, count);
        Span<int> buildingsByDoubling = stackalloc int[32];
        for (var i = 0; i < count; i++)
        {
            gapsM[i] = set.Discs.GapM(items[i], centre);
            ref var obstacle = ref set.Obstacles[items[i]];
            var isCounted = obstacle.Feature < prepared.Scene.Buildings.Count && (obstacle.Absent & 1) == 0
                && gapsM[i] < prepared.Scene.Settings.SearchRadiusM;
            var doublings = 32 - BitOperations.LeadingZeroCount((uint)Math.Max(gapsM[i] / LeastLocalM, 0));
            buildingsByDoubling[doublings] += isCounted ? 1 : 0;
        }

        var radiusM = prepared.Scene.Settings.SearchRadiusM;
        var (localM, within) = (LeastLocalM, buildingsByDoubling[0]);
        for (var next = 1; localM < 2 * radiusM && (within += buildingsByDoubling[next]) <= MostLocalBuildings; next++)
        {
            localM *= 2;
        }

        local.Clear();
        remote.Clear();
        for (var i = 0; i < count; i++)
        {
            // A barrier runs beside its road, where a small shift of the ray moves the crossing a long way.
            var isBarrier = set.Obstacles[items[i]].Feature >= prepared.Scene.Buildings.Count;
            (isBarrier || gapsM[i] < localM ? local : remote).Add(items[i]);
            groups.Part(set.Obstacles[items[i]].Absent);
        }
    }
}
