namespace NoiseGis.Scoping;

/// <summary>Decides what each link carries for the assessment, and what the options do to it.</summary>
internal static class SchemeLinks
{
    private const double NoticeableDb = 1;

    /// <summary>Each link with its assessed surface, its emission, and how an option changes it. Lazy.</summary>
    public static IEnumerable<Link> Assess(Study study, ISourceLevels method, Findings findings)
    {
        // Doubts are weighed by the noise that their links make, since most links are quiet streets.
        var (allEnergy, doubtedEnergy) = (0.0, new Dictionary<WarningCode, double>());
        foreach (var given in study.Links)
        {
            var link = WithSoundSurfaces(given, study.Scenarios, findings);
            link = link with { Emission = study.Scenarios.Map(scenario => EmissionOf(link, scenario, method)) };
            var energy = link.Energy;
            allEnergy += energy;
            var heard = link.Road.Where((_, scenario) => study.RoadTrafficIsUsed && link.Open.Has(scenario));
            foreach (var (code, text) in heard.OfType<RoadConditions>().SelectMany(method.Doubts).Distinct())
            {
                findings.Warn(code, $"roads: {text}", link.Id);
                doubtedEnergy[code] = doubtedEnergy.GetValueOrDefault(code) + energy;
            }

            yield return link with
            {
                Change = study.Scenarios.WithScheme.Max(
                    with => ChangeOf(link, study.Scenarios.Without(with), with, method)),
            };
        }

        foreach (var (code, energy) in doubtedEnergy)
        {
            findings.Weigh(code, energy, allEnergy);
        }
    }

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

    private static LinkChange ChangeOf(Link link, Scenario without, Scenario with, ISourceLevels method)
    {
        var (before, after) = (without.Index, with.Index);
        var masks = link.Forms.Select(form => form.Scenarios).Append(link.Open);
        if (masks.Any(mask => mask.Has(before) != mask.Has(after)))
        {
            return LinkChange.Rebuilt;
        }

        var sameTraffic = link.IsRailway
            ? link.Rail[before]?.TrackDb == link.Rail[after]?.TrackDb
                && (link.Rail[before]?.Services ?? []).SequenceEqual(link.Rail[after]?.Services ?? [])
            : link.Road[before] == link.Road[after];
        if (sameTraffic || !link.Emits(with))
        {
            return LinkChange.None;
        }

        // Rounded as it is published, so that a link shown as changing by 1.0 dB counts.
        var changes = PeriodLevels.Of(link, without, method).Zip(PeriodLevels.Of(link, with, method), (a, b) => b - a);
        return changes.Any(db => db is { } known && Decibels.Round(Math.Abs(known)) >= NoticeableDb)
            ? LinkChange.Noticeable
            : LinkChange.Slight;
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
