namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// What screens a neighbourhood's distant paths beyond its own surroundings. Traced once from its centre, and lent to
/// each of its points. Reused from one neighbourhood to the next; not thread-safe.
/// </summary>
internal sealed class RemoteScreens<T>(ObstacleTracer<T> tracer)
    where T : struct, IFloats<T>
{
    /// <summary>Obstacles are ranked as a first-floor window and a road would have them.</summary>
    private const float ReceptorM = 4, SourceM = 0.5f;

    private readonly Section<T> section = new();
    private readonly List<Range> viewsOfBundle = [];
    private View[] views = [];
    private Screen[] screens = [];
    private int viewCount, screenCount;

    public void Clear()
    {
        viewsOfBundle.Clear();
        (viewCount, screenCount) = (0, 0);
    }

    /// <summary>Keeps the best of what the next bundle's paths have just been found to cross.</summary>
    [MethodImpl(Floats.Hot)]
    public void Keep(Packet<T> packet, ScenarioGroups groups)
    {
        var firstView = viewCount;
        section.Set(packet, ReceptorM, SourceM);
        for (var group = 0; group < (packet.Varies ? groups.Count : 1); group++)
        {
            var (scenarios, firstScreen) = (packet.Varies ? groups[group] : ulong.MaxValue, screenCount);
            KeepBest(packet, scenarios);
            Floats.Reserve(ref views, viewCount);
            views[viewCount++] = new View(scenarios, packet.Backed[group], firstScreen, screenCount);
        }

        viewsOfBundle.Add(firstView..viewCount);
    }

    /// <summary>Adds a bundle's screens to a point's own paths, at the same distances from the source.</summary>
    [MethodImpl(Floats.Hot)]
    public void AddTo(Packet<T> packet, int bundle, ScenarioGroups groups)
    {
        var toSection = packet.SectionM / packet.LengthM;
        var leastM = toSection;
        foreach (ref readonly var view in views.AsSpan(viewsOfBundle[bundle]))
        {
            packet.Varies |= view.Scenarios != ulong.MaxValue;
            for (var group = 0; group < groups.Count; group++)
            {
                packet.Backed[group] |= (view.Scenarios & groups[group]) != 0 ? view.Backed : 0f;
            }

            Floats.Reserve(ref packet.Crossings, packet.CrossingCount + view.EndScreen - view.FirstScreen);
            for (var index = view.FirstScreen; index < view.EndScreen; index++)
            {
                ref readonly var screen = ref screens[index];
                ref var crossing = ref packet.Crossings[packet.CrossingCount++];
                crossing.NearM = T.Max(packet.SectionM - screen.NearFromSourceM * toSection, leastM);
                crossing.FarM = T.Max(packet.SectionM - screen.FarFromSourceM * toSection, leastM);
                crossing.TopM = screen.HeightM + tracer.Footing(packet, screen.GroundM, crossing.FarM);
                (crossing.Absent, crossing.Obstacle, crossing.DepthM) = (~view.Scenarios, ~index, 0);
            }
        }
    }

    /// <summary>The index among the scene's buildings, then barriers, of the screen at a crossing.</summary>
    public int FeatureOf(in Crossing<T> crossing, int lane) => (int)screens[~crossing.Obstacle].Feature[lane];

    /// <summary>
    /// No more than two obstacles count on a path. Which two depends on the receptor's height, so the best two of each
    /// half are kept.
    /// </summary>
    [MethodImpl(Floats.Hot)]
    private void KeepBest(Packet<T> packet, ulong scenarios)
    {
        Podium nearer = new(), further = new();
        for (var index = 0; index < packet.CrossingCount; index++)
        {
            ref var crossing = ref packet.Crossings[index];
            if ((crossing.Absent & scenarios) == 0)
            {
                var difference = section.Edge(in crossing, out _);
                var isNearer = crossing.FarM < 0.5f * packet.SectionM;
                nearer.Add(T.Select(isNearer, difference, float.NegativeInfinity), index);
                further.Add(T.Select(isNearer, float.NegativeInfinity, difference), index);
            }
        }

        Store(packet, nearer.First);
        Store(packet, nearer.Second);
        Store(packet, further.First);
        Store(packet, further.Second);
    }

    /// <param name="chosen">Each path's crossing, or -1.</param>
    [MethodImpl(Floats.Hot)]
    private void Store(Packet<T> packet, T chosen)
    {
        if (T.Bits(chosen >= 0f) == 0)
        {
            return;
        }

        T nearM = float.PositiveInfinity, farM = 0f, heightM = 0f, groundM = 0f, feature = 0f;
        for (var left = T.Bits(chosen >= 0f); left != 0;)
        {
            var index = chosen[BitOperations.TrailingZeroCount(left)];
            var lanes = (chosen >= index) & (chosen <= index);
            ref var crossing = ref packet.Crossings[(int)index];
            ref readonly var obstacle = ref tracer.ObstacleAt(in crossing);
            (nearM, farM) = (T.Select(lanes, crossing.NearM, nearM), T.Select(lanes, crossing.FarM, farM));
            heightM = T.Select(lanes, obstacle.HeightM, heightM);
            groundM = T.Select(lanes, obstacle.GroundM, groundM);
            feature = T.Select(lanes, obstacle.Feature, feature);
            left &= ~T.Bits(lanes);
        }

        var toPlan = packet.LengthM / packet.SectionM;
        Floats.Reserve(ref screens, screenCount);
        screens[screenCount++] = new Screen(
            (packet.SectionM - nearM) * toPlan, (packet.SectionM - farM) * toPlan, heightM, groundM, feature);
    }

    /// <summary>What a bundle meets in some of the scenarios.</summary>
    private readonly record struct View(ulong Scenarios, T Backed, int FirstScreen, int EndScreen);

    /// <summary>One obstacle on each path, in plan. Where a path has none, the first distance is -∞.</summary>
    private readonly record struct Screen(T NearFromSourceM, T FarFromSourceM, T HeightM, T GroundM, T Feature);

    /// <summary>The two crossings with the greatest path differences on each path.</summary>
    private struct Podium()
    {
        public T First = -1f, Second = -1f;

        private T firstM = float.NegativeInfinity, secondM = float.NegativeInfinity;

        [MethodImpl(Floats.Inline)]
        public void Add(T differenceM, float crossing)
        {
            Second = T.Select(differenceM > firstM, First, T.Select(differenceM > secondM, crossing, Second));
            secondM = T.Max(secondM, T.Min(firstM, differenceM));
            First = T.Select(differenceM > firstM, crossing, First);
            firstM = T.Max(firstM, differenceM);
        }
    }
}
