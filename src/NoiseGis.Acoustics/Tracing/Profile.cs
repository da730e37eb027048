namespace NoiseGis.Acoustics.Tracing;

/// <summary>What the ground does to one path, for one receptor height and one source height.</summary>
internal struct Profile
{
    /// <summary>The <see cref="Edge"/> of a path with none. Further below the line of sight, none screens.</summary>
    public const float NoEdge = -1.01f;

    /// <summary>The root of the best edge's path difference, with its sign. It varies evenly along a source.</summary>
    public float Edge;

    /// <summary>That edge's share of the way to the source.</summary>
    public float EdgeAt;

    /// <summary>The mean height of the ground above the straight line between the path's ends.</summary>
    public float BulgeM;

    public PathNotes Notes;
}

[Flags]
internal enum PathNotes
{
    None = 0,

    /// <summary>It lacks terrain somewhere.</summary>
    OffTerrain = 1,

    /// <summary>Its edge is that of the source's own deck.</summary>
    OverDeck = 2,

    /// <summary>Its source is a ballasted track, and another is nearer.</summary>
    BehindTrack = 4,
}
