namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// The obstacles in range of a neighbourhood, and which of them its points must trace for themselves. Every list is in
/// the scene's order. Reused from one neighbourhood to the next; not thread-safe.
/// </summary>
/// <param name="overhangM">The furthest that any source line lies from its centre line.</param>
internal sealed class NeighbourhoodObstacles<T>(PreparedScene prepared, double overhangM)
    where T : struct, IFloats<T>
{
    /// <summary>Buildings this near the centre are local. The distance doubles while it takes in few enough.</summary>
    private const double LeastLocalM = 150;

    private const int MostLocalBuildings = 400, Doublings = 33;

    private readonly ObstacleSet set = prepared.Obstacles;
    private readonly double radiusM = prepared.Scene.Settings.SearchRadiusM;
    private readonly AngularIndex<T> index = new(prepared.Obstacles.Discs);
    private readonly ScenarioGroups groups = new(prepared.Scene.ScenarioCount);

    /// <summary>Buildings, by the doublings that would take them in: all, and those that each scenario lacks.</summary>
    private readonly int[] buildings = new int[Doublings], lacking = new int[prepared.Scene.ScenarioCount * Doublings];

    private PlanPoint centre;
    private int[] items = [], remote = [];
    private double[] gapsM = [];
    private int count;

    public double ReachM => radiusM + Neighbourhood.CornerM + overhangM + PredictionSettings.ReflectorReachM;

    [MethodImpl(Floats.Hot)]
    public void Gather(PlanPoint around)
    {
        centre = around;
        count = set.Discs.Near<T>(centre, ReachM, ref items);
        Floats.Reserve(ref gapsM, count);
        groups.Reset();
        Array.Clear(buildings);
        Array.Clear(lacking);
        var firstBarrier = prepared.Scene.Buildings.Count;
        for (var i = 0; i < count; i++)
        {
            // A barrier is always local: it runs beside its road, where a small shift of a ray moves the crossing far.
            // So is what is open beneath, since that depends on the receptor's height.
            ref var obstacle = ref set.Obstacles[items[i]];
            var isBuilding = obstacle.Feature < firstBarrier && obstacle.DepthM == 0;
            gapsM[i] = isBuilding ? Math.Max(0, set.Discs.GapM(items[i], centre)) : 0;
            var doublings = 32 - BitOperations.LeadingZeroCount((uint)(gapsM[i] / LeastLocalM));
            var counted = isBuilding && gapsM[i] < radiusM ? 1 : 0;
            buildings[doublings] += counted;
            for (var bits = obstacle.Absent; bits != 0; bits &= bits - 1)
            {
                lacking[BitOperations.TrailingZeroCount(bits) * Doublings + doublings] += counted;
            }

            groups.Part(obstacle.Absent);
        }
    }

    /// <summary>Parts the scenarios that differ in any of them.</summary>
    public void Part(ScenarioGroups others)
    {
        for (var group = 0; group < groups.Count; group++)
        {
            others.Part(groups[group]);
        }
    }

    /// <summary>How far from the centre a scenario's obstacles are local. Where buildings are few, all are.</summary>
    public double LocalM(int scenario)
    {
        var within = 0;
        for (var doublings = 0; doublings < Doublings; doublings++)
        {
            within += buildings[doublings] - lacking[scenario * Doublings + doublings];
            if (within > MostLocalBuildings)
            {
                return Math.ScaleB(LeastLocalM, Math.Max(0, doublings - 1));
            }
        }

        return double.PositiveInfinity;
    }

    /// <returns>The remote ones are valid until the next call.</returns>
    [MethodImpl(Floats.Hot)]
    public (int[] Local, ArraySegment<int> Remote) Divide(double localM)
    {
        var (local, remotes) = (new List<int>(), 0);
        Floats.Reserve(ref remote, count);
        for (var i = 0; i < count; i++)
        {
            if (gapsM[i] < localM)
            {
                local.Add(items[i]);
            }
            else
            {
                remote[remotes++] = items[i];
            }
        }

        return ([.. local], new ArraySegment<int>(remote, 0, remotes));
    }

    /// <summary>Those that may lie between any point of the neighbourhood and a strong link.</summary>
    [MethodImpl(Floats.Hot)]
    public int[] Before(DistantPaths<T> paths, Packet<T> packet)
    {
        if (paths.FirstStrong == paths.Bundles)
        {
            return [];
        }

        var mayBeMet = new bool[count];
        index.Build(centre, items.AsSpan(0, count), ReachM, (float)(Neighbourhood.CornerM + 2 * overhangM));
        for (var bundle = paths.FirstStrong; bundle < paths.Bundles; bundle++)
        {
            paths.Fill(packet, bundle);
            var lengthM = packet.LongestM + PredictionSettings.ReflectorReachM;
            foreach (var candidate in index.Candidates(packet.Sectors.AsSpan(0, T.Count), lengthM))
            {
                mayBeMet[candidate] = true;
            }
        }

        return [.. items.Take(count).Where((_, i) => mayBeMet[i])];
    }
}
