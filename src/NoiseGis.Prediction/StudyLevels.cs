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
            SiteLevels? own = null;
            if (more && sites.Current.Ordinal == ordinal)
            {
                own = sites.Current.Item;
                more = sites.MoveNext();
            }

            yield return Assess(study, receptor, own);
        }
    }

    /// <param name="site">Null if none was predicted for it.</param>
    public static AssessedReceptor Assess(ScopedStudy study, Receptor receptor, SiteLevels? site)
    {
        var mode = study.Project.Appraisal.Settings.Mode;
        var receivers = site?.Scenarios ?? Array.ConvertAll(receptor.Given.Figures, given => Supplied(given, mode));
        var status = StatusOf(receptor, receivers, study.LevelSource);
        var notes = site?.Notes ?? SiteNotes.None;
        return new(receptor, study.Occupancy.At(receptor), receivers, status, notes, study.Spreading);
    }

    private static Receiver[] Supplied(ReceptorFigures given, Mode mode)
    {
        var levels = ModeLevels.From(mode, given.Level) with { Lden = given.Lden, Lnight = given.NightLevel };
        return levels == default ? [] : [new Receiver(null, Levels.Of(mode, levels))];
    }

    private static ReceptorStatus StatusOf(Receptor receptor, Receiver[][] receivers, LevelSource source)
    {
        if (!receptor.InStudyArea)
        {
            return receptor.Given.Wkb is null ? ReceptorStatus.NoGeometry : ReceptorStatus.OutsideStudyArea;
        }

        var present = receivers.Where((_, scenario) => receptor.Present.Has(scenario)).ToList();
        if (present.Exists(heard => Array.TrueForAll(heard, receiver => receiver.Levels.IsSilent)))
        {
            return source == LevelSource.Predicted ? ReceptorStatus.NoSourceInRange : ReceptorStatus.NoLevel;
        }

        return present.Count < receivers.Length ? ReceptorStatus.Absent : ReceptorStatus.Ok;
    }
}
