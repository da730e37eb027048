namespace NoiseGis.Acoustics.Tracing;

/// <summary>A building, or a short straight piece of barrier, with a level top.</summary>
/// <param name="FirstVertex">In <see cref="ObstacleSet.X"/>.</param>
/// <param name="GroundM">The terrain's height beneath it; NaN where unknown.</param>
/// <param name="Absent">A bit for each of the scene's scenarios that lacks it.</param>
/// <param name="Feature">Its index among the scene's buildings, then barriers.</param>
internal record struct Obstacle(
    int FirstVertex, int VertexCount, float HeightM, float GroundM, bool Reflects, ulong Absent, int Feature);

/// <summary>A scene's buildings, then its barriers, as flat arrays. Immutable, so threads share it.</summary>
internal sealed class ObstacleSet
{
    private const double LowestReflectorM = 1.5;

    /// <summary>Barriers are cut up to keep their circles tight, and on terrain to follow the ground.</summary>
    private const double BarrierPieceM = 25, BarrierPieceOnTerrainM = 2;

    private readonly Scene scene;
    private readonly List<PlanPoint> corners = [];
    private readonly List<Obstacle> obstacles = [];

    public ObstacleSet(Scene scene)
    {
        this.scene = scene;
        for (var i = 0; i < scene.Buildings.Count; i++)
        {
            AddBuilding(scene.Buildings[i], i);
        }

        for (var i = 0; i < scene.Barriers.Count; i++)
        {
            AddBarrier(scene.Barriers[i], scene.Buildings.Count + i);
        }

        // In order of size, so that the processor can foresee the end of each loop over walls.
        Obstacles = [.. obstacles.OrderBy(obstacle => obstacle.VertexCount)];
        PlanPoint[] vertices = [.. corners, .. new PlanPoint[Floats.Padding]];
        X = Array.ConvertAll(vertices, vertex => vertex.X);
        Y = Array.ConvertAll(vertices, vertex => vertex.Y);
        Discs = new Discs(
            [.. Obstacles.Select(item => new ArraySegment<PlanPoint>(vertices, item.FirstVertex, item.VertexCount))]);
    }

    public Obstacle[] Obstacles { get; }

    /// <summary>The vertices. A NaN parts a building's rings, since no ray crosses a wall that ends in one.</summary>
    public double[] X { get; }

    public double[] Y { get; }

    public Discs Discs { get; }

    private void AddBuilding(Building building, int feature)
    {
        var first = corners.Count;
        foreach (var ring in building.Rings.Where(ring => ring.Length > 1))
        {
            if (corners.Count > first)
            {
                corners.Add(new PlanPoint(double.NaN, double.NaN));
            }

            corners.AddRange(ring);
        }

        if (corners.Count > first)
        {
            var ground = scene.Terrain is { } terrain ? MeanGround(building.Rings, terrain) : 0;
            Add(first, building.HeightM, ground, hard: true, building.Present, feature);
        }
    }

    private void AddBarrier(NoiseBarrier barrier, int feature)
    {
        foreach (var (start, end) in barrier.Lines.SelectMany(line => line.Zip(line.Skip(1))))
        {
            var pieces = Math.Ceiling(
                start.DistanceTo(end) / (scene.Terrain is null ? BarrierPieceM : BarrierPieceOnTerrainM));
            for (var i = 0; i < pieces; i++)
            {
                corners.Add(start.Towards(end, i / pieces));
                corners.Add(i + 1 < pieces ? start.Towards(end, (i + 1) / pieces) : end);
                var ground = scene.Terrain?.HeightAt(start.Towards(end, (i + 0.5) / pieces)) ?? 0;
                Add(corners.Count - 2, barrier.HeightM, ground, !barrier.Absorbent, barrier.Present, feature);
            }
        }
    }

    private void Add(int firstVertex, double heightM, double groundM, bool hard, ScenarioMask present, int feature)
    {
        // A barrier of no height is how users say that there is none, so it must not graze a ray.
        if (heightM > 0)
        {
            var reflects = hard && heightM >= LowestReflectorM && scene.Settings.Reflections;
            var absent = ScenarioMask.First(scene.ScenarioCount).Bits & ~present.Bits;
            obstacles.Add(new Obstacle(
                firstVertex, corners.Count - firstVertex, (float)heightM, (float)groundM, reflects, absent, feature));
        }
    }

    /// <summary>The mean height of the corners that have terrain; NaN if none has.</summary>
    private static double MeanGround(PlanPoint[][] rings, Terrain terrain)
    {
        var (sum, count) = (0.0, 0);
        foreach (var ring in rings)
        {
            for (var i = 1; i < ring.Length; i++)
            {
                var height = terrain.HeightAt(ring[i]);
                if (!double.IsNaN(height))
                {
                    (sum, count) = (sum + height, count + 1);
                }
            }
        }

        return sum / count;
    }
}
