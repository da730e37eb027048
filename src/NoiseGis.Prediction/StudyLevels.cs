namespace NoiseGis.Prediction;

/// <summary>Joins receptors to their residents, and to their supplied or predicted levels.</summary>
internal static class StudyLevels
{
    /// <summary>In input order, however the study was tiled. Lazy.</summary>
    /// <param name="predicted">Under the receptors' ordinals.</param>
    public static IEnumerable<AssessedReceptor> Join(ScopedStudy study, Spool<SiteLevels> predicted)
    {
        using var sites = predicted.Numbered.GetEnumerator();
        var more = sites.MoveNext();
        foreach (var (ordinal, receptor) in study.Receptors.Index())
        {
            var own = more && sites.Current.Ordinal == ordinal ? sites.Current.Item : null;
            more = own is null ? more : sites.MoveNext();
            yield return Assess(study, receptor, own);
        }
    }

    /// <param name="site">Null if none was predicted for it.</param>
    public static AssessedReceptor Assess(ScopedStudy study, Receptor receptor, SiteLevels? site)
    {
        var mode = study.Project.Appraisal.Settings.Mode;
        var receivers = site?.Scenarios ?? Array.ConvertAll(receptor.Given.Figures, given => Supplied(given, mode));
        var status = StatusOf(receptor, receivers, study.LevelSource);
        return new(receptor, study.Occupancy.At(receptor), receivers, status, site?.Notes ?? SiteNotes.None);
    }

    public static void Warn(IEnumerable<AssessedReceptor> receptors, RunContext context)
    {
        var (assessed, unheard, offTerrain) = (0, 0, 0);
        foreach (var (receptor, _, _, status, notes) in receptors.Where(each => each.Receptor.Stands.Length > 0))
        {
            context.Cancel.ThrowIfCancellationRequested();
            assessed++;
            unheard += Count(
                status == ReceptorStatus.NoSourceInRange,
                Codes.NoSourceInRange,
                "in some scenario no source is within acoustics.search_radius. "
                + "The level is empty there, and counts as below 45 dB.");
            offTerrain += Count(
                notes.HasFlag(SiteNotes.TerrainMissing),
                Codes.TerrainMissing,
                "the receptor, or a path to it, is off the terrain grid or on no-data. "
                + "The ground was taken as level there.");
            Count(
                notes.HasFlag(SiteNotes.InsideBuilding),
                Codes.PointInsideBuilding,
                "points lie inside a building, and took its level.");
            Count(
                notes.HasFlag(SiteNotes.NoFreeWall),
                Codes.NoFreeWall,
                "buildings have no free wall, and took the level of the block around them.");

            int Count(bool applies, WarningCode code, string text)
            {
                if (applies)
                {
                    context.Findings.Warn(code, $"receptors: {text}", receptor.Id);
                }

                return applies ? 1 : 0;
            }
        }

        context.Findings.Weigh(Codes.NoSourceInRange, unheard, assessed);
        context.Findings.Weigh(Codes.TerrainMissing, offTerrain, assessed);
    }

    private static Receiver[] Supplied(ReceptorFigures given, Mode mode)
    {
        var levels = ModeLevels.From(mode, given.Level) with { Lden = given.Lden, Lnight = given.NightLevel };
        return levels == default ? [] : Receiver.Sole(Levels.Of(mode, levels));
    }

    private static ReceptorStatus StatusOf(Receptor receptor, Receiver[][] receivers, LevelSource source)
    {
        if (!receptor.InStudyArea)
        {
            return receptor.Given.Wkb is null ? ReceptorStatus.NoGeometry : ReceptorStatus.OutsideStudyArea;
        }

        var status = ReceptorStatus.Ok;
        for (var scenario = 0; scenario < receivers.Length; scenario++)
        {
            if (!receptor.Present.Has(scenario))
            {
                status = ReceptorStatus.Absent;
            }
            else if (receivers[scenario] is [] or [{ Levels.IsSilent: true }, ..])
            {
                return source == LevelSource.Predicted ? ReceptorStatus.NoSourceInRange : ReceptorStatus.NoLevel;
            }
        }

        return status;
    }
}
