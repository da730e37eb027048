namespace NoiseGis.Acoustics.Tracing;

/// <summary>A building, with a level top, or a short piece of barrier with a straight one.</summary>
/// <param name="FirstVertex">In <see cref="ObstacleSet.X"/>.</param>
/// <param name="GroundM">The terrain's height beneath it; NaN where unknown.</param>
/// <param name="Absent">A bit for each of the scene's scenarios that lacks it.</param>
/// <param name="Feature">Its index among the scene's buildings, then barriers.</param>
internal record struct Obstacle(
    int FirstVertex, int VertexCount, float HeightM, float GroundM, bool Reflects, ulong Absent, int Feature)
{
    /// <summary>A source no further than this below an underside is on the same deck.</summary>
    public const float SameDeckM = 1.5f;

    /// <summary>From its top to its underside, where it is open beneath. Otherwise 0.</summary>
    public float DepthM { get; init; }

    /// <summary>How the top rises for each metre east and north of its first vertex.</summary>
    public Vector2 Slope { get; init; }
}

/// <summary>A scene's buildings, then its barriers, as flat arrays. Immutable, so threads share it.</summary>
internal sealed class ObstacleSet
{
    private const double LowestReflectorM = 1.5;

    /// <summary>Barriers are cut up to keep their circles tight, and halved to follow the ground.</summary>
    private const double LongestPieceM = 25, ShortestPieceM = 2, StraightM = 0.03;

    private readonly Scene scene;
    private readonly Func<PlanPoint, float> groundAt;
    private readonly List<PlanPoint> corners = [];
    private readonly List<Obstacle> obstacles = [];

    public ObstacleSet(Scene scene, Func<PlanPoint, float> groundAt)
    {
        (this.scene, this.groundAt) = (scene, groundAt);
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

    /// <summary>None is open beneath or has a sloping top.</summary>
    public bool ArePlain => Array.TrueForAll(Obstacles, each => each.DepthM == 0 && each.Slope == default);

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

        if (corners.Count > first && building.HeightM > 0)
        {
            var groundM = scene.Terrain is null ? 0 : Rings.MeanAtCorners(building.Rings, at => groundAt(at));
            var reflects = building.HeightM >= LowestReflectorM;
            obstacles.Add(Of(first, building.HeightM, groundM, reflects, building.Present, feature) with
            {
                DepthM = building.MinHeightM > 0 ? (float)(building.HeightM - building.MinHeightM) : 0,
            });
        }
    }

    private void AddBarrier(NoiseBarrier barrier, int feature)
    {
        var onGround = new BarrierTop(double.NaN, barrier.HeightM, 0);
        foreach (var (part, line) in barrier.Lines.Index())
        {
            for (var i = 1; i < line.Length; i++)
            {
                var (first, last) = (barrier.Tops?[part][i - 1] ?? onGround, barrier.Tops?[part][i] ?? onGround);
                var side = new BarrierSide(line[i - 1], line[i], first, last);
                var pieces = Math.Ceiling(side.Start.DistanceTo(side.End) / LongestPieceM);
                for (var piece = 0; piece < pieces; piece++)
                {
                    AddPiece(barrier, side, piece / pieces, (piece + 1) / pieces, feature);
                }
            }
        }
    }

    /// <param name="from">With <paramref name="to"/>, shares of the way along the side.</param>
    private void AddPiece(NoiseBarrier barrier, BarrierSide side, double from, double to, int feature)
    {
        var (start, end) = (side.At(from), side.At(to));
        var (lengthM, startM, endM) = (start.DistanceTo(end), TopM(from), TopM(to));
        double[] checks = [0.25, 0.5, 0.75];
        var isBent = Array.Exists(checks, share =>
            TopM(double.Lerp(from, to, share)) is var topM && (double.IsNaN(topM) != double.IsNaN(startM + endM)
                || Math.Abs(topM - double.Lerp(startM, endM, share)) > StraightM));
        if (isBent && lengthM > ShortestPieceM)
        {
            AddPiece(barrier, side, from, (from + to) / 2, feature);
            AddPiece(barrier, side, (from + to) / 2, to, feature);
            return;
        }

        // A barrier of no height is how users say that there is none, so it must not graze a ray.
        if (side.HeightM((from + to) / 2) > 0)
        {
            var groundM = double.IsNaN(startM + endM) ? double.NaN : groundAt(start);
            var (heightM, riseM) = double.IsNaN(groundM) ? (side.HeightM(from), 0) : (startM - groundM, endM - startM);
            var reflects = !barrier.Absorbent && barrier.HeightM >= LowestReflectorM;
            corners.AddRange(start, end);
            obstacles.Add(Of(corners.Count - 2, heightM, groundM, reflects, barrier.Present, feature) with
            {
                DepthM = (float)Math.Min(side.First.DepthM, side.Last.DepthM),
                Slope = new Vector2((float)(end.X - start.X), (float)(end.Y - start.Y))
                    * (float)(riseM / (lengthM * lengthM)),
            });
        }

        double TopM(double share) => double.Lerp(side.First.AltitudeM, side.Last.AltitudeM, share) is var altitudeM
            && double.IsNaN(altitudeM) ? groundAt(side.At(share)) + side.HeightM(share) : altitudeM;
    }

    private Obstacle Of(int first, double heightM, double groundM, bool reflects, ScenarioMask present, int feature) =>
        new(
            first,
            corners.Count - first,
            (float)heightM,
            (float)groundM,
            reflects && scene.Settings.Reflections,
            ScenarioMask.First(scene.ScenarioCount).Bits & ~present.Bits,
            feature);

    private sealed record BarrierSide(PlanPoint Start, PlanPoint End, BarrierTop First, BarrierTop Last)
    {
        public PlanPoint At(double share) => share < 1 ? Start.Towards(End, share) : End;

        public double HeightM(double share) => First.HeightM + (Last.HeightM - First.HeightM) * share;
    }
}
