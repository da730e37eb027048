namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// The geometry of every path to a point, with no word of decibels: cuts the sources into elements, and traces them in
/// plan a packet at a time, the near ones first. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class PathTracer<T>
    where T : struct, IFloats<T>
{
    private readonly PreparedScene prepared;
    private readonly SourceRuns sources;
    private readonly PathFan<T> fan;
    private readonly ObstacleTracer<T> obstacles;
    private readonly TerrainTracer<T>? landform;
    private readonly DistantTracer<T>? distant;
    private int[] links = [], placeOfNear = [], placeOfDistant = [], nearObstacles = [];
    private Heights[] heights = [];
    private int traced, runCount;

    public PathTracer(PreparedScene prepared, SourceSet set)
    {
        var scene = prepared.Scene;
        this.prepared = prepared;
        sources = new SourceRuns(set, scene);
        fan = new PathFan<T>(sources, set);
        obstacles = new ObstacleTracer<T>(prepared.Obstacles, scene);
        landform = prepared.Relief is null && set.ArePlain ? null : new(prepared.Relief, set);
        distant = Neighbourhood.IsUsed(scene.Settings) ? new(prepared, set, obstacles, landform) : null;
        GroundCover = scene.Ground.Count > 0 ? new(prepared.Ground, scene) : null;
        Groups = new ScenarioGroups(scene.ScenarioCount);
    }

    /// <summary>Null where the scene has no ground patches.</summary>
    public GroundTracer<T>? GroundCover { get; }

    public ScenarioGroups Groups { get; }

    /// <summary>The paths that <see cref="TraceNext"/> last traced.</summary>
    public Packet<T> Packet { get; } = new();

    /// <summary>The link of each run, in order. All that is distant of a link is one run.</summary>
    public ReadOnlySpan<int> RunLinks => links.AsSpan(0, runCount);

    /// <summary>The point itself has no terrain beneath it.</summary>
    public bool IsOffTerrain => landform is not null && float.IsNaN(landform.GroundM);

    /// <param name="wanted">The sections that will be asked for.</param>
    /// <returns>The scenarios that this trace serves: the one asked for, and all whose sources are cut alike.</returns>
    [MethodImpl(Floats.Hot)]
    public ScenarioMask MoveTo(PlanPoint position, int scenario, params Heights[] wanted)
    {
        (traced, heights) = (0, wanted);
        Groups.Reset();
        var served = distant?.MoveTo(position, scenario, Packet, Groups) ?? ScenarioMask.All;
        landform?.MoveTo(position);
        served = new(served.Bits & sources.Find<T>(position, scenario).Bits);
        fan.Build();
        if (landform is not null)
        {
            fan.FindEnds(position, prepared);
            landform.Trace(fan, heights);
        }

        NumberRuns(sources.All, distant is null ? [] : distant.Links);
        if (fan.Paths > 0)
        {
            var rangeM = sources.ReachM + obstacles.BeyondM;
            var count = prepared.Obstacles.Discs.Near<T>(position, rangeM, ref nearObstacles);
            obstacles.MoveTo(position, landform?.GroundM ?? 0, nearObstacles.AsSpan(0, count), rangeM, Groups);
        }

        if (runCount > 0)
        {
            GroundCover?.MoveTo(position, Groups);
        }

        return served;
    }

    /// <returns>False once every path has been traced.</returns>
    [MethodImpl(Floats.Hot)]
    public bool TraceNext()
    {
        var isNear = traced < fan.Paths;
        if (isNear)
        {
            fan.Fill(Packet, traced);
            landform?.SetEnds(Packet, fan.Chains);
            obstacles.Trace(Packet, Groups);
            traced += Packet.Count;
        }
        else if (distant?.TraceNext(Packet, Groups, heights) != true)
        {
            return false;
        }

        var places = isNear ? placeOfNear : placeOfDistant;
        foreach (ref var run in Packet.Runs.AsSpan(0, Packet.Count))
        {
            run = places[run];
        }

        return true;
    }

    /// <summary>Sets up the packet's section for one of the heights that <see cref="MoveTo"/> was given.</summary>
    /// <param name="scenarios">A bit for each scenario of a group that has the same obstacles.</param>
    [MethodImpl(Floats.Inline)]
    public void Cut(Section<T> section, int heightsIndex, ulong scenarios)
    {
        var (receptorM, roadM, railM) = heights[heightsIndex];
        landform?.SetProfiles(Packet, heightsIndex);
        section.Set(Packet, receptorM, Packet.IsRail ? railM : roadM);
        section.FindEdges(Packet, scenarios);
    }

    /// <summary>The index among the scene's buildings, then barriers, of the obstacle that a path crosses.</summary>
    public int FeatureOf(in Crossing<T> crossing, int lane) =>
        crossing.Obstacle < 0 ? distant!.FeatureOf(in crossing, lane) : obstacles.ObstacleAt(in crossing).Feature;

    /// <summary>The best edge on each path of a section, for <see cref="PreparedScene.Name"/>.</summary>
    public int[] BestFeatures(Section<T> section, ulong scenarios)
    {
        var features = new int[T.Count];
        for (var lane = 0; lane < T.Count; lane++)
        {
            features[lane] = (T.Bits(Packet.OverDeck) >> lane & 1) == 0 ? PreparedScene.Terrain : PreparedScene.Deck;
        }

        foreach (ref var crossing in Packet.Crossings.AsSpan(0, Packet.CrossingCount))
        {
            var isBest = (crossing.Absent & scenarios) == 0
                ? T.Bits(section.Edge(in crossing, out _) >= section.BestM)
                : 0;
            for (; isBest != 0; isBest &= isBest - 1)
            {
                var lane = BitOperations.TrailingZeroCount(isBest);
                features[lane] = FeatureOf(in crossing, lane);
            }
        }

        return features;
    }

    /// <summary>Merges the two lists, so that each link's runs lie together.</summary>
    [MethodImpl(Floats.Hot)]
    private void NumberRuns(ReadOnlySpan<SourceRun> near, ReadOnlySpan<int> far)
    {
        runCount = near.Length + far.Length;
        Floats.Reserve(ref links, runCount);
        Floats.Reserve(ref placeOfNear, near.Length);
        Floats.Reserve(ref placeOfDistant, far.Length);
        for (int place = 0, i = 0, j = 0; place < runCount; place++)
        {
            if (j == far.Length || (i < near.Length && near[i].Link <= far[j]))
            {
                (links[place], placeOfNear[i]) = (near[i].Link, place);
                i++;
            }
            else
            {
                (links[place], placeOfDistant[j]) = (far[j], place);
                j++;
            }
        }
    }
}
