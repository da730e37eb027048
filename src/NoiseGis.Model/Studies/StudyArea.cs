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

/// <summary>The scheme's links, and the distance from them within which receptors are appraised.</summary>
internal sealed record StudyArea(SchemeLinkRule Rule, IReadOnlyList<Geometry> Lines, double DistanceM)
{
    /// <summary>Distances are measured this far: screening counts properties out to 2 km.</summary>
    public double FarthestM => Math.Max(2000, DistanceM);

    public bool IsSchemeLink(Link link) => Rule switch
    {
        SchemeLinkRule.Marked => link.Marked,
        SchemeLinkRule.Changed => link.Changed,
        _ => true,
    };
}
