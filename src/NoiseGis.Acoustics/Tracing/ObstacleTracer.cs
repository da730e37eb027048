namespace NoiseGis.Acoustics.Tracing;

/// <summary>Finds the obstacles on a packet's paths, in plan. Reused from point to point; not thread-safe.</summary>
internal sealed class ObstacleTracer<T>(ObstacleSet set, Scene scene)
    where T : struct, IFloats<T>
{
    private readonly AngularIndex<T> index = new(set.Discs);
    private readonly bool hasTerrain = scene.Terrain is not null, arePlain = set.ArePlain;

    /// <summary>The vertices in range, relative to the receptor.</summary>
    private readonly float[] vertexX = new float[set.X.Length], vertexY = new float[set.X.Length];

    /// <summary>The reciprocal of the cross product of each vertex with the next.</summary>
    private readonly float[] perMoments = new float[set.X.Length];

    private Obstacle[] inRange = [];
    private float receptorGroundM;

    /// <summary>How far past its source a path is traced, to find a reflector.</summary>
    public float BeyondM { get; } = scene.Settings.Reflections ? PredictionSettings.ReflectorReachM : 0;

    /// <summary>Centres on a receptor, and parts the scenarios that differ in an obstacle.</summary>
    /// <param name="items">The obstacles to trace, in the scene's order.</param>
    [MethodImpl(Floats.Hot)]
    public void MoveTo(PlanPoint receptor, float groundM, ReadOnlySpan<int> items, double rangeM, ScenarioGroups groups)
    {
        receptorGroundM = groundM;
        index.Build(receptor, items, rangeM);
        Floats.Reserve(ref inRange, items.Length);
        var (obstacles, local, next) = (set.Obstacles, inRange, 0);
        ref double fromX = ref set.X[0], fromY = ref set.Y[0];
        ref float x = ref vertexX[0], y = ref vertexY[0];
        for (var i = 0; i < items.Length; i++)
        {
            ref var obstacle = ref local[i];
            obstacle = obstacles[items[i]];
            for (var j = 0; j < obstacle.VertexCount; j += Vector<float>.Count)
            {
                Relative(ref Unsafe.Add(ref fromX, obstacle.FirstVertex + j), receptor.X)
                    .StoreUnsafe(ref Unsafe.Add(ref x, next + j));
                Relative(ref Unsafe.Add(ref fromY, obstacle.FirstVertex + j), receptor.Y)
                    .StoreUnsafe(ref Unsafe.Add(ref y, next + j));
            }

            obstacle.FirstVertex = next;
            next += obstacle.VertexCount;
            if (obstacle.Absent != 0)
            {
                groups.Part(obstacle.Absent);
            }
        }

        FindMoments(next);
    }

    [MethodImpl(Floats.Hot)]
    public void Trace(Packet<T> packet, ScenarioGroups groups)
    {
        var candidates = index.Candidates(packet.Sectors.AsSpan(0, T.Count), packet.LongestM + BeyondM);
        Floats.Reserve(ref packet.Crossings, candidates.Length);
        packet.Varies = false;
        packet.Backed.AsSpan(0, groups.Count).Clear();
        Cross(packet, candidates, groups);
        foreach (ref var crossing in packet.Crossings.AsSpan(0, hasTerrain || !arePlain ? packet.CrossingCount : 0))
        {
            ref var obstacle = ref inRange[crossing.Obstacle];
            crossing.TopM += Footing(packet, obstacle.GroundM, crossing.FarM);
            crossing.DepthM = obstacle.DepthM;
            if (obstacle.Slope != default)
            {
                var (share, first) = (crossing.FarM / packet.SectionM, obstacle.FirstVertex);
                crossing.TopM += packet.OnTerrain & ((packet.X * share - vertexX[first]) * obstacle.Slope.X
                    + (packet.Y * share - vertexY[first]) * obstacle.Slope.Y);
            }
        }
    }

    /// <summary>
    /// How far above the receptor's ground an obstacle stands. With no terrain beneath it, that is on the straight line
    /// between the path's ends.
    /// </summary>
    [MethodImpl(Floats.Inline)]
    public T Footing(Packet<T> packet, T groundM, T atM)
    {
        var riseM = groundM - receptorGroundM;
        return hasTerrain
            ? T.Select(Floats.IsNumber(riseM), packet.OnTerrain & riseM, packet.RiseM * atM / packet.SectionM)
            : 0f;
    }

    public ref readonly Obstacle ObstacleAt(in Crossing<T> crossing) => ref inRange[crossing.Obstacle];

    [MethodImpl(Floats.Inline)]
    private static Vector<float> Relative(ref double first, double origin) => Vector.Narrow(
        Vector.LoadUnsafe(ref first) - Vector.Create(origin),
        Vector.LoadUnsafe(ref first, (nuint)Vector<double>.Count) - Vector.Create(origin));

    /// <summary>A wall seen exactly edge-on is left out, lest rounding alone decide where a ray meets it.</summary>
    [MethodImpl(Floats.Hot)]
    private void FindMoments(int vertices)
    {
        for (var i = 0; i < vertices; i += T.Count)
        {
            var x = T.Load(in vertexX[i]);
            var y = T.Load(in vertexY[i]);
            var east = T.Load(in vertexX[i + 1]) - x;
            var north = T.Load(in vertexY[i + 1]) - y;
            var moment = x * north - y * east;
            T.Select(T.Abs(moment) > 1e-3f * (T.Abs(east) + T.Abs(north)), 1f / moment, 0f).Store(ref perMoments[i]);
        }
    }

    /// <summary>
    /// The innermost loop of the engine: every wall of every candidate against every path. It works in closeness, the
    /// reciprocal of distance, because a division for each wall would cost more than all the rest.
    /// </summary>
    [MethodImpl(Floats.Hot)]
    private void Cross(Packet<T> packet, ReadOnlySpan<int> candidates, ScenarioGroups groups)
    {
        var source = 1f / packet.LengthM;
        var leftX = (0f - packet.Y) * source;
        var leftY = packet.X * source;
        var toSection = packet.SectionM * source;
        var reflectorLimit = 1f / (packet.LengthM + BeyondM);
        T infinity = float.PositiveInfinity, sign = -0f, alwaysBacked = 0f;
        var (local, crossings, count) = (inRange, packet.Crossings, 0);
        ref float x = ref vertexX[0], y = ref vertexY[0], perMoment = ref perMoments[0];
        foreach (var candidate in candidates)
        {
            ref var obstacle = ref local[candidate];
            nint vertex = obstacle.FirstVertex, last = vertex + obstacle.VertexCount - 1;
            var side = T.MultiplyAdd(leftX, Unsafe.Add(ref x, vertex), leftY * Unsafe.Add(ref y, vertex));
            var underInfinity = infinity;
            var leastOverSource = T.SubtractBits(infinity, source);
            var mostOverSource = T.SubtractBits(0f, source);
            do
            {
                // The closeness at which the ray meets the wall's line; negative unless its ends straddle the ray.
                var nextSide =
                    T.MultiplyAdd(leftX, Unsafe.Add(ref x, vertex + 1), leftY * Unsafe.Add(ref y, vertex + 1));
                var closeness = ((nextSide - side) * Unsafe.Add(ref perMoment, vertex))
                    | ((side ^ nextSide ^ sign) & sign);
                side = nextSide;

                // Unsigned subtraction wraps, which finds the first wall, the last before the source and the next.
                underInfinity = T.MinBits(underInfinity, T.SubtractBits(infinity, closeness));
                leastOverSource = T.MinBits(leastOverSource, T.SubtractBits(closeness, source));
                mostOverSource = T.MaxBits(mostOverSource, T.SubtractBits(closeness, source));
            }
            while (++vertex < last);

            var near = T.SubtractBits(infinity, underInfinity);
            var far = T.AddBits(source, leastOverSource);
            var scale = toSection / (near * far);
            ref var crossing = ref crossings[count];
            crossing.NearM = T.Select(near > source, scale * far, infinity);
            crossing.FarM = scale * near;
            crossing.TopM = obstacle.HeightM;
            crossing.Absent = obstacle.Absent;
            crossing.Obstacle = candidate;
            count += T.Bits(near > source) != 0 ? 1 : 0;
            var backed = T.AddBits(source, mostOverSource) >= (obstacle.Reflects ? reflectorLimit : infinity);
            if (obstacle.DepthM > 0)
            {
                // What is open beneath reflects nothing from below it.
                var topM = Footing(packet, obstacle.GroundM, packet.SectionM) + obstacle.HeightM;
                backed &= packet.RiseM + packet.SurfaceM > topM - (obstacle.DepthM + Obstacle.SameDeckM);
            }

            if (obstacle.Absent == 0)
            {
                alwaysBacked |= backed;
                continue;
            }

            packet.Varies = true;
            for (var group = 0; group < groups.Count; group++)
            {
                packet.Backed[group] |= (obstacle.Absent & groups[group]) == 0 ? backed : 0f;
            }
        }

        packet.CrossingCount = count;
        for (var group = 0; group < groups.Count; group++)
        {
            packet.Backed[group] |= alwaysBacked;
        }
    }
}
