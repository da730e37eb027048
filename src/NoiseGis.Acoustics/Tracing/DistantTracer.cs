namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// Traces the paths to distant sources. Each point traces its neighbourhood's local obstacles for itself, and takes the
/// remote ones as they were found from the centre. Paths to strong links share nothing, since one such link may decide
/// a level. Not thread-safe.
/// </summary>
internal sealed class DistantTracer<T>(
    PreparedScene prepared, SourceSet set, ObstacleTracer<T> obstacles, TerrainTracer<T>? landform)
    where T : struct, IFloats<T>
{
    private readonly DistantSources sources = new(set, prepared.Scene.Settings.SearchRadiusM);
    private readonly NeighbourhoodObstacles<T> around = new(prepared, set.OverhangM);

    /// <summary>By scenario. Each decides from its own links and buildings, so that none depends on another.</summary>
    private readonly Plan[] plans = new Plan[prepared.Scene.ScenarioCount];

    /// <summary>Each at the index of the first scenario that has its plan. Nearly always one serves them all.</summary>
    private readonly Shared?[] shares = new Shared?[prepared.Scene.ScenarioCount];

    private Neighbourhood? current;
    private Shared? shared;
    private PlanPoint point;
    private int traced;

    /// <inheritdoc cref="DistantPaths{T}.Links"/>
    public ReadOnlySpan<int> Links => shared!.Paths.Links;

    /// <summary>Costs little if the last point was in the same neighbourhood.</summary>
    /// <param name="groups">Parted by every obstacle in range.</param>
    /// <returns>The scenarios that are traced just as this one is.</returns>
    public ScenarioMask MoveTo(PlanPoint position, int scenario, Packet<T> packet, ScenarioGroups groups)
    {
        (point, traced) = (position, 0);
        if (current != Neighbourhood.Of(position))
        {
            Enter(Neighbourhood.Of(position));
        }

        around.Part(groups);
        shared = shares[Array.IndexOf(plans, plans[scenario])] ??=
            new Shared(new(set, prepared.Scene.Settings.SearchRadiusM), new(obstacles));
        if (shared.Of != current)
        {
            TraceFromCentre(shared, plans[scenario], packet, groups);
        }

        return shared.Scenarios;
    }

    /// <returns>False once every path has been traced.</returns>
    [MethodImpl(Floats.Hot)]
    public bool TraceNext(Packet<T> packet, ScenarioGroups groups, ReadOnlySpan<Heights> heights)
    {
        var paths = shared!.Paths;
        if (traced >= paths.Bundles)
        {
            return false;
        }

        if (traced == 0)
        {
            var centre = current!.Value.Centre;
            paths.From = new((float)(point.X - centre.X), (float)(point.Y - centre.Y));
            landform?.Trace(paths, heights);
        }

        var isStrong = traced >= paths.FirstStrong;
        if (traced == 0 || traced == paths.FirstStrong)
        {
            var own = isStrong ? shared.BeforeStrong : shared.Local;
            obstacles.MoveTo(point, landform?.GroundM ?? 0, own, around.ReachM, groups);
        }

        paths.Fill(packet, traced);
        landform?.SetEnds(packet, paths.Chains);
        obstacles.Trace(packet, groups);
        if (!isStrong)
        {
            shared.Screens.AddTo(packet, traced, groups);
        }

        traced++;
        return true;
    }

    /// <inheritdoc cref="RemoteScreens{T}.FeatureOf"/>
    public int FeatureOf(in Crossing<T> crossing, int lane) => shared!.Screens.FeatureOf(in crossing, lane);

    private void Enter(Neighbourhood neighbourhood)
    {
        current = neighbourhood;
        sources.Gather<T>(neighbourhood.Centre);
        around.Gather(neighbourhood.Centre);
        for (var scenario = 0; scenario < plans.Length; scenario++)
        {
            plans[scenario] = new Plan(sources.FinenessIn(scenario), around.LocalM(scenario));
        }
    }

    [MethodImpl(Floats.Hot)]
    private void TraceFromCentre(Shared into, Plan plan, Packet<T> packet, ScenarioGroups groups)
    {
        var (centre, paths) = (current!.Value.Centre, into.Paths);
        into.Of = current;
        into.Scenarios = ScenarioMask.Of(Enumerable.Range(0, plans.Length).Where(each => plans[each] == plan));
        var elements = sources.Cut(plan.Fineness);
        paths.Build(elements);
        if (landform is not null)
        {
            paths.FindEnds(elements, centre, prepared);
        }

        (into.Local, var remote) = around.Divide(plan.LocalM);
        into.BeforeStrong = around.Before(paths, packet);
        into.Screens.Clear();
        landform?.MoveTo(centre);
        obstacles.MoveTo(centre, landform?.GroundM ?? 0, paths.FirstStrong > 0 ? remote : [], around.ReachM, groups);
        for (var bundle = 0; bundle < paths.FirstStrong; bundle++)
        {
            paths.Fill(packet, bundle);
            landform?.SetEnds(packet, paths.Chains);
            obstacles.Trace(packet, groups);
            into.Screens.Keep(packet, groups);
        }
    }

    private readonly record struct Plan(DistantFineness Fineness, double LocalM);

    /// <summary>What the points of one neighbourhood share under one plan. It is reused for the next.</summary>
    private sealed record Shared(DistantPaths<T> Paths, RemoteScreens<T> Screens)
    {
        public Neighbourhood? Of { get; set; }

        public ScenarioMask Scenarios { get; set; }

        public int[] Local { get; set; } = [];

        public int[] BeforeStrong { get; set; } = [];
    }
}
