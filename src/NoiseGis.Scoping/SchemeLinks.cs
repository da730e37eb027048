using NoiseGis.Gis.Overlay;

namespace NoiseGis.Scoping;

/// <summary>Decides what each link carries for the assessment, what the scheme changes, and the study area.</summary>
internal static class SchemeLinks
{
    /// <summary>Each link with its assessed surface, its emission, and whether an option changes it. Lazy.</summary>
    public static IEnumerable<Link> Assess(Study study, ISourceLevels method, Findings findings)
    {
        // Doubts are weighed by the noise that their links make, since most links are quiet streets.
        var (allEnergy, doubtedEnergy) = (0.0, new Dictionary<WarningCode, double>());
        foreach (var given in study.Links)
        {
            var link = WithSoundSurfaces(given, study.Scenarios, findings);
            var emission = study.Scenarios.Map(scenario => EmissionOf(link, scenario, method));
            var energy = emission.Max(level => level?.Db) is { } db ? link.Geometry.Length * SoundEnergy.FromDb(db) : 0;
            allEnergy += energy;
            var heard = link.Road.Where((_, scenario) => study.RoadTrafficIsUsed && link.Open.Has(scenario));
            foreach (var (code, text) in heard.OfType<RoadConditions>().SelectMany(method.Doubts).Distinct())
            {
                findings.Warn(code, $"roads: {text}", link.Id);
                doubtedEnergy[code] = doubtedEnergy.GetValueOrDefault(code) + energy;
            }

            yield return link with
            {
                Changed = study.Scenarios.WithScheme.Any(with => Differs(link, study.Scenarios.Without(with), with)),
                Emission = emission,
            };
        }

        foreach (var (code, energy) in doubtedEnergy)
        {
            findings.Weigh(code, energy, allEnergy);
        }
    }

    /// <summary>The area that a study will have, from its links alone and with no warnings.</summary>
    public static StudyArea AreaOf(Study study, ISourceLevels method) =>
        AreaAround(Assess(study, method, new Findings()), study.Project.Appraisal.StudyDistanceM);

    /// <summary>Links marked <c>scheme</c>; failing those, links that differ between cases; or else all.</summary>
    public static StudyArea AreaAround(IEnumerable<Link> links, double distanceM)
    {
        var rule = links.Select(RuleMetBy).DefaultIfEmpty(SchemeLinkRule.None).Min();
        var area = new StudyArea(rule, [], distanceM);
        return area with { Lines = [.. links.Where(area.IsSchemeLink).Select(link => link.Geometry)] };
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

    private static SchemeLinkRule RuleMetBy(Link link) => link switch
    {
        { Marked: true } => SchemeLinkRule.Marked,
        { Changed: true } => SchemeLinkRule.Changed,
        _ => SchemeLinkRule.All,
    };

    private static Link WithSoundSurfaces(Link link, ScenarioSet scenarios, Findings findings)
    {
        var degraded = scenarios.All.Where(each => link.SoundSurfaceDb.ElementAtOrDefault(each.Index) is not null);
        foreach (var isNoBuild in degraded.Select(scenario => scenario.IsDoMinimum).Distinct())
        {
            var text = isNoBuild
                ? "links have a degraded pavement that the scheme replaces or closes, "
                    + "so the no-build case has the design pavement (5.2)."
                : "links keep a degraded pavement in some build cases only. Those have the design pavement too, "
                    + "to match the no-build case. Run such an option alone for its true level.";
            findings.Warn(Codes.DegradedPavement, $"roads: {text}", link.Id);
        }

        var roads = link.Road.Zip(
            link.SoundSurfaceDb, (road, db) => db is null ? road : road! with { SurfaceDb = db.Value });
        return link with { Road = [.. roads] };
    }

    private static bool Differs(Link link, Scenario without, Scenario with)
    {
        var (before, after) = (without.Index, with.Index);
        var sameTraffic = link.IsRailway
            ? link.Rail[before]?.TrackDb == link.Rail[after]?.TrackDb
                && (link.Rail[before]?.Services ?? []).SequenceEqual(link.Rail[after]?.Services ?? [])
            : link.Road[before] == link.Road[after];
        var masks = link.Forms.Select(form => form.Scenarios).Append(link.Present);
        return !sameTraffic || masks.Any(mask => mask.Has(before) != mask.Has(after));
    }

    private static Laeq18h? EmissionOf(Link link, Scenario scenario, ISourceLevels method)
    {
        if (!link.Emits(scenario) || !link.HasTraffic(scenario))
        {
            return null;
        }

        return link.IsRailway
            ? method.Emission(link.Rail[scenario.Index]!)
            : method.Emission(link.Road[scenario.Index]!.EighteenHour!);
    }
}
