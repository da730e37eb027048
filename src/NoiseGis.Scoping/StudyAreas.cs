using NoiseGis.Gis.Overlay;

namespace NoiseGis.Scoping;

/// <summary>Decides the study area: one for all options, around everything that any of them changes.</summary>
internal static class StudyAreas
{
    /// <summary>The area that a study's links alone give it, with no warnings.</summary>
    public static StudyArea OfLinks(Study study, ISourceLevels method) =>
        Around(SchemeLinks.Assess(study, method, new Findings()), [], study.Project.Appraisal);

    /// <param name="links">As they are assessed.</param>
    public static StudyArea Of(Study study, IEnumerable<Link> links, MovedGround moved, RunContext context)
    {
        var area = Around(links, SchemeWorks.Of(study, moved), study.Project.Appraisal);
        return area with { Outline = new(() => Corridors.Around(area.Parts, context.Cancel)) };
    }

    /// <summary>The shape of each band of distance from the scheme's links. None for a strategy.</summary>
    public static IReadOnlyList<Geometry> Bands(ScopedStudy study, RunContext context)
    {
        var project = study.Project;
        var countsHomes = project.Scheme.Method == StudyMethod.Screening
            || (project.Scheme.Method == StudyMethod.Plan && project.Has(LayerKind.Receptors));
        if (!countsHomes || study.Area.Lines.Count == 0)
        {
            return [];
        }

        using var step = context.Begin("Drawing corridors", "bands");
        var bands = Corridors.Build(study.Area.Lines, project.Appraisal.CorridorsM, context.Threads, context.Cancel);
        step.Advance(bands.Count);
        return [.. bands.Select(band => band.Shape)];
    }

    private static StudyArea Around(IEnumerable<Link> links, IReadOnlyList<Geometry> works, AppraisalSection settings)
    {
        var rule = links.Select(RuleMetBy).DefaultIfEmpty(SchemeLinkRule.None).Min();

        // A barrier or bund alone is a scheme. Turning affected_distance off keeps every link, as stored projects had.
        if (rule == SchemeLinkRule.All && works.Count > 0 && settings.AffectedDistanceM > 0)
        {
            rule = SchemeLinkRule.Changed;
        }

        var area = new StudyArea(rule, [], settings.StudyDistanceM);
        var lines = ShapesOf(area.IsSchemeLink);
        return area with
        {
            Lines = lines.Count == 0 && rule == SchemeLinkRule.Changed ? works : lines,
            Works = works,
            Affected = rule == SchemeLinkRule.Marked ? ShapesOf(area.IsAffectedLink) : [],
            AffectedM = settings.AffectedDistanceM,
        };

        List<Geometry> ShapesOf(Func<Link, bool> test) => [.. links.Where(test).Select(link => link.Geometry)];
    }

    private static SchemeLinkRule RuleMetBy(Link link) => link switch
    {
        { Marked: true } => SchemeLinkRule.Marked,
        { Change: not LinkChange.None } => SchemeLinkRule.Changed,
        _ => SchemeLinkRule.All,
    };
}
