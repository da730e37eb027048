using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NoiseGis.Acoustics.Tracing;

/// <summary>Finds the buildings and barriers on a packet's paths, in plan. Reused from point to point; not thread-safe.</summary>
internal sealed class ObstacleTracer<T>(ObstacleSet set, Scene scene)
    where T : struct, IFloats<T>
{
    private readonly AngularIndex<T> _index = new(set.Discs);
    private readonly float _beyondM = scene.Settings.Reflections ? Predictor.ReflectorReachM : 0;
    private readonly bool _hasTerrain = scene.Terrain is not null;

    /// <summary>The obstacles in range, with their vertices as x, y pairs relative to the receptor.</summary>
    private Obstacle[] _local = [];
    private float[] _vertices = [];
    private float _receptorGroundM;

    /// <summary>Centres on a receptor, and parts the scenarios that differ in an obstacle within its range.</summary>
    [MethodImpl(Floats.Hot)]
    public void MoveTo(PlanPoint receptor, float groundM, ScenarioGroups groups)
    {
        _receptorGroundM = groundM;
        _index.Build(receptor, scene.Settings.SearchRadiusM + _beyondM);
        var items = _index.Items;
        Floats.Reserve(ref _local, items.Length);
        var origin = Vector.ConditionalSelect(
            Vector.Equals(Vector<long>.Indices & Vector<long>.One, Vector<long>.Zero), Vector.Create(receptor.X), Vector.Create(receptor.Y));
        var coordinates = MemoryMarshal.Cast<PlanPoint, double>(set.Vertices.AsSpan());
        var next = 0;
        for (var i = 0; i < items.Length; i++)
        {
            ref var obstacle = ref set.Obstacles[items[i]];
            var count = 2 * obstacle.VertexCount;
            Floats.Reserve(ref _vertices, next + count);
            for (var j = 0; j < count; j += Vector<float>.Count)
            {
                ref var from = ref coordinates[2 * obstacle.FirstVertex + j];
                var low = Vector.LoadUnsafe(ref from) - origin;
                var high = Vector.LoadUnsafe(ref from, (nuint)Vector<double>.Count) - origin;
                Vector.Narrow(low, high).StoreUnsafe(ref _vertices[next + j]);
            }

            _local[i] = obstacle with { FirstVertex = next };
            next += count;
            if (obstacle.Absent != 0)
            {
                groups.Part(obstacle.Absent);
            }
        }
    }

    [MethodImpl(Floats.Hot)]
    public void Trace(Packet<T> packet, ScenarioGroups groups)
    {
        var length = packet.LengthM;
        var longest = 0f;
        for (var lane = 0; lane < T.Count; lane++)
        {
            longest = float.MaxNative(longest, length[lane]);
        }

        var candidates = _index.Candidates(packet.Sectors.AsSpan(0, T.Count), longest + _beyondM);
        Floats.Reserve(ref packet.Crossings, candidates.Length);
        packet.Varies = false;
        packet.Backed.AsSpan(0, groups.Count).Clear();
        Cross(packet, candidates, groups);
        if (_hasTerrain)
        {
            StandOnTerrain(packet);
        }
    }

    /// <summary>The innermost loop of the engine: every wall of every candidate against every path.</summary>
    [MethodImpl(Floats.Hot)]
    private void Cross(Packet<T> packet, ReadOnlySpan<int> candidates, ScenarioGroups groups)
    {
        var length = packet.LengthM;
        var dx = packet.X / length;
        var dy = packet.Y / length;
        var toSection = packet.SectionM / length;
        var reflectorLimit = length + _beyondM;
        T none = float.PositiveInfinity;
        var count = 0;
        foreach (var candidate in candidates)
        {
            ref var obstacle = ref _local[candidate];
            ref var vertex = ref _vertices[obstacle.FirstVertex];
            var side = dx * Unsafe.Add(ref vertex, 1) - dy * vertex;
            var along = dx * vertex + dy * Unsafe.Add(ref vertex, 1);
            var near = none;
            var beyond = none;
            T far = 0f;
            for (var walls = obstacle.VertexCount - 1; walls > 0; walls--)
            {
                vertex = ref Unsafe.Add(ref vertex, 2);
                T x = vertex, y = Unsafe.Add(ref vertex, 1);
                var nextSide = dx * y - dy * x;
                var nextAlong = dx * x + dy * y;
                var at = along + (nextAlong - along) * (side / (side - nextSide));
                at = T.Select((side * nextSide <= 0f) & (at > 0f), at, none);
                near = T.Min(near, at);
                far = T.Max(far, (at < length) & at);
                beyond = T.Min(beyond, T.Select(at < length, none, at));
                side = nextSide;
                along = nextAlong;
            }

            ref var crossing = ref packet.Crossings[count];
            crossing.NearM = T.Select(near < length, near * toSection, none);
            crossing.FarM = far * toSection;
            crossing.TopM = obstacle.HeightM;
            crossing.Absent = obstacle.Absent;
            crossing.Obstacle = candidate;
            count += T.Bits(near < length) != 0 ? 1 : 0;
            packet.Varies |= obstacle.Absent != 0;
            for (var group = 0; obstacle.Reflects && group < groups.Count; group++)
            {
                if ((obstacle.Absent & groups[group]) == 0)
                {
                    packet.Backed[group] |= beyond <= reflectorLimit;
                }
            }
        }

        packet.CrossingCount = count;
    }

    /// <summary>An obstacle with no terrain beneath it stands on the straight line between the ground at the path's ends.</summary>
    [MethodImpl(Floats.Hot)]
    private void StandOnTerrain(Packet<T> packet)
    {
        foreach (ref var crossing in packet.Crossings.AsSpan(0, packet.CrossingCount))
        {
            var ground = _local[crossing.Obstacle].GroundM - _receptorGroundM;
            crossing.TopM += float.IsNaN(ground) ? packet.RiseM * crossing.FarM / packet.SectionM : packet.OnTerrain & ground;
        }
    }

    /// <summary>The index among the scene's buildings, then barriers, of the obstacle at a crossing.</summary>
    public int FeatureOf(in Crossing<T> crossing) => _local[crossing.Obstacle].Feature;
}
