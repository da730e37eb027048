namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// A bundle of neighbouring paths, one in each vector lane, and what they cross. Positions are relative to the
/// receptor, and heights to the ground beneath it. No lane's result depends on another's.
/// </summary>
internal sealed class Packet<T>
    where T : struct, IFloats<T>
{
    public readonly int[] Runs = new int[Floats.Padding], Sectors = new int[Floats.Padding];

    /// <summary>How many lanes hold a path of their own.</summary>
    public int Count;

    public bool IsRail;

    /// <summary>The middle of the source element, and its plan distance.</summary>
    public T X, Y, LengthM;

    public float LongestM;

    /// <summary>θ in radians, u and s.</summary>
    public T Angle, AlongM, SectionM;

    /// <summary>The unit vector along the source. Set only where there is terrain.</summary>
    public T AlongX, AlongY;

    /// <summary>The road surface or railhead above the ground beneath it.</summary>
    public T SurfaceM;

    /// <summary>A mask of the paths with terrain at both ends. The others are taken as flat.</summary>
    public T OnTerrain;

    /// <summary>A bit for each path that lacks terrain anywhere.</summary>
    public uint OffTerrain;

    /// <summary>The ground at the source, and the mean height of the ground above the straight line to it.</summary>
    public T RiseM, BulgeM;

    /// <summary>The terrain's slope along a road. Zero for a railway, or with no terrain.</summary>
    public T GradientPercent;

    public Crossing<T>[] Crossings = [];

    public int CrossingCount;

    public Crest<T>[] Crests = [];

    public int CrestCount;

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

    public ulong Absent;

    /// <summary>Its place among those that the point traced. Negative for a remote one.</summary>
    public int Obstacle;
}

/// <summary>A point of terrain on each path, in section. Its height is NaN where too low to be an edge.</summary>
internal struct Crest<T>
{
    public T AtM, HeightM;
}
