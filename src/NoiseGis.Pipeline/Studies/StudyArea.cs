using NetTopologySuite.Geometries;

namespace NoiseGis.Pipeline.Studies;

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

    /// <summary>Links marked <c>scheme</c>; with none, those that differ between cases; with none of those, all.</summary>
    public static StudyArea Around(IEnumerable<Link> links, double distanceM)
    {
        var rule = links.Select(link => link.Marked ? SchemeLinkRule.Marked : link.Changed ? SchemeLinkRule.Changed : SchemeLinkRule.All)
            .DefaultIfEmpty(SchemeLinkRule.None).Min();
        var area = new StudyArea(rule, [], distanceM);
        return area with { Lines = [.. links.Where(area.IsSchemeLink).Select(link => link.Geometry)] };
    }

    public bool IsSchemeLink(Link link) => Rule switch
    {
        SchemeLinkRule.Marked => link.Marked,
        SchemeLinkRule.Changed => link.Changed,
        _ => true,
    };
}
