namespace NoiseGis.Model.Studies;

/// <summary>Which links count as the scheme's.</summary>
internal enum SchemeLinkRule
{
    /// <summary>The study has no links.</summary>
    None,
    Marked,
    Changed,
    All,
}

/// <summary>Where receptors are appraised. One area serves all options.</summary>
/// <param name="Lines">
/// The scheme's links, which distances are measured from. Where it has none, its <see cref="Works"/>.
/// </param>
/// <param name="DistanceM">How far the area reaches from the scheme's links and works.</param>
internal sealed record StudyArea(SchemeLinkRule Rule, IReadOnlyList<Geometry> Lines, double DistanceM)
{
    /// <summary>The barriers, buildings and ground that an option changes.</summary>
    public IReadOnlyList<Geometry> Works { get; init; } = [];

    /// <summary>The links that are not the scheme's, but whose noise changes.</summary>
    public IReadOnlyList<Geometry> Affected { get; init; } = [];

    /// <summary>How far the area reaches from those links. Zero for not at all.</summary>
    public double AffectedM { get; init; }

    /// <summary>The shape of the whole area, which is slow to draw.</summary>
    public Lazy<Geometry> Outline { get; init; } = new(() => Polygon.Empty);

    /// <summary>Distances are measured this far: screening counts properties out to 2 km.</summary>
    public double FarthestM => Math.Max(2000, DistanceM);

    /// <summary>All that the area reaches from, with how far. <see cref="Lines"/> come first.</summary>
    public IEnumerable<(IReadOnlyList<Geometry> Shapes, double DistanceM)> Parts =>
        Widenings.Prepend((Lines, DistanceM));

    /// <summary>The parts that may take it beyond the distance from <see cref="Lines"/>.</summary>
    public IEnumerable<(IReadOnlyList<Geometry> Shapes, double DistanceM)> Widenings =>
        new (IReadOnlyList<Geometry> Shapes, double DistanceM)[] { (Works, DistanceM), (Affected, AffectedM) }
            .Where(part => part.Shapes.Count > 0 && part.DistanceM > 0 && !ReferenceEquals(part.Shapes, Lines));

    public bool IsSchemeLink(Link link) => Rule switch
    {
        SchemeLinkRule.Marked => link.Marked || link.Change == LinkChange.Rebuilt,
        SchemeLinkRule.Changed => link.Change != LinkChange.None,
        _ => link.Open != default,
    };

    public bool IsAffectedLink(Link link) => link.Change == LinkChange.Noticeable && !IsSchemeLink(link);
}
