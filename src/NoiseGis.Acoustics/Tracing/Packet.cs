namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// A bundle of neighbouring paths, one in each vector lane, and what they cross. Positions are relative to the
/// receptor, and heights to the ground beneath it. No lane's result depends on another's.
/// </summary>
internal sealed class Packet<T>
    where T : struct, IFloats<T>
{
    public readonly int[] Runs = new int[Floats.Padding], Sectors = new int[Floats.Padding];

    /// <summary>Each one's number among the near paths, or among the distant.</summary>
    public readonly int[] Paths = new int[Floats.Padding];

    /// <summary>How many lanes hold a path of their own.</summary>
    public int Count;

    public bool IsRail;

    /// <summary>The middle of the source element, and its plan distance.</summary>
    public T X, Y, LengthM;

    public float LongestM;

    /// <summary>θ in radians, u and s.</summary>
    public T Angle, AlongM, SectionM;

    /// <summary>The road surface or railhead above the ground beneath it.</summary>
    public T SurfaceM;

    /// <summary>A mask of the paths with terrain at both ends. The others are taken as flat.</summary>
    public T OnTerrain = Floats.IsNumber<T>(0f);

    /// <summary>A bit for each path that lacks terrain anywhere.</summary>
    public uint OffTerrain;

    /// <summary>The ground at the source, and the mean height of the ground above the straight line to it.</summary>
    public T RiseM, BulgeM;

    /// <summary>What counts of a road's gradient, from the terrain or its own altitudes.</summary>
    public T GradientPercent;

    public Crossing<T>[] Crossings = [];

    public int CrossingCount;

    /// <summary>The path difference over the ground's best edge, or -∞, and where that is in section.</summary>
    public T CrestM = float.NegativeInfinity, CrestAtM;

    /// <summary>Masks of the paths that have each of these <see cref="PathNotes"/>.</summary>
    public T OverDeck, BehindTrack;

    /// <summary>A mask of the paths backed by a reflector, for each group of scenarios.</summary>
    public readonly T[] Backed = new T[ScenarioMask.Capacity];

    /// <summary>Some obstacle met is absent in some scenario.</summary>
    public bool Varies;
}

/// <summary>Where each path first and last crosses an obstacle, as distances from the receptor in section.</summary>
internal struct Crossing<T>
{
    /// <summary>Infinite on a path that misses it.</summary>
    public T NearM;

    public T FarM, TopM;

    /// <inheritdoc cref="Obstacle.DepthM"/>
    public float DepthM;

    public ulong Absent;

    /// <summary>Its place among those that the point traced. Negative for a remote one.</summary>
    public int Obstacle;
}
