using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Levels;

/// <summary>The levels stage: every receptor with its residents and its supplied or predicted levels.</summary>
internal sealed class StudyLevels(Study study) : IDisposable
{
    private readonly Spool<SiteLevels> predicted = new(SiteCodecs.Levels);

    /// <summary>In input order, however the study was tiled. Lazy and repeatable.</summary>
    public IEnumerable<AssessedReceptor> Receptors
    {
        get
        {
            using var levels = predicted.Numbered.GetEnumerator();
            var more = levels.MoveNext();
            foreach (var (ordinal, receptor) in study.Spools.Receptors.Numbered)
            {
                var own = more && levels.Current.Ordinal == ordinal ? levels.Current.Item : null;
                more = own is null ? more : levels.MoveNext();
                yield return Assess(receptor, own);
            }
        }
    }

    public void Predict(TiledPredictor predictor, RunContext context)
    {
        if (study.Spools.Sites.Count == 0)
        {
            return;
        }

        using var step = context.Begin("Predicting", "receptors", study.Spools.Sites.Count);
        var remarkable = predictor.Predict(study.Spools.Sites, predicted, step);
        foreach (var assessed in study.Spools.Receptors.At(remarkable).Zip(predicted.At(remarkable), Assess))
        {
            context.Cancel.ThrowIfCancellationRequested();
            Warn(assessed, context.Findings);
        }
    }

    /// <summary>Joins a receptor to the levels that were predicted for it, if any were.</summary>
    public AssessedReceptor Assess(Receptor receptor, SiteLevels? site)
    {
        var levels = study.Scenarios.Map(
            scenario => site is null ? Supplied(receptor.Given[scenario.Index]) : Predicted(site.Scenarios[scenario.Index]));
        return new AssessedReceptor(
            receptor, study.Households.ResidentsOf(receptor), levels, StatusOf(receptor, levels), site?.Notes ?? SiteNotes.None);
    }

    public void Dispose() => predicted.Dispose();

    private static ReceptorLevels Predicted(ScenarioLevels levels) =>
        new(levels.Road18Hour is { } la10 ? Crtn.ToLaeq18Hour(la10) : null, levels.Rail18Hour, levels);

    private static void Warn(AssessedReceptor assessed, Findings findings)
    {
        void Count(bool applies, string code, string message)
        {
            if (applies)
            {
                findings.Warn(code, message, assessed.Receptor.Id);
            }
        }

        Count(assessed.Status == ReceptorStatus.NoSourceInRange, "no_source_in_range",
            "receptors: in some scenario no source is within acoustics.search_radius. The level is empty there, and counts as below 45 dB.");
        Count(assessed.Notes.HasFlag(SiteNotes.InsideBuilding), "point_inside_building",
            "receptors: points lie inside a building, and took its level.");
        Count(assessed.Notes.HasFlag(SiteNotes.NoFreeWall), "no_free_wall",
            "receptors: buildings have no free wall, and took the level of the block around them.");
        Count(assessed.Notes.HasFlag(SiteNotes.TerrainMissing), "terrain_missing",
            "receptors: the receptor, or a path to it, is off the terrain grid or on no-data. The ground was taken as level there.");
    }

    private ReceptorLevels Supplied(ReceptorFigures given)
    {
        var indices = new ScenarioLevels { RoadLnight = given.NightLevel, RoadLden = given.Lden };
        return study.Project.Appraisal.SuppliedLevelsAreRail
            ? new ReceptorLevels(null, given.Level, indices)
            : new ReceptorLevels(given.Level, null, indices);
    }

    private ReceptorStatus StatusOf(Receptor receptor, ReceptorLevels[] levels)
    {
        if (!receptor.InStudyArea)
        {
            return receptor.Wkb is null ? ReceptorStatus.NoGeometry : ReceptorStatus.OutsideStudyArea;
        }

        var status = ReceptorStatus.Ok;
        for (var scenario = 0; scenario < levels.Length; scenario++)
        {
            if (!receptor.Present.Has(scenario))
            {
                status = ReceptorStatus.Absent;
            }
            else if (levels[scenario] is { Road: null, Rail: null, Indices.RoadDay: null })
            {
                return study.LevelSource == LevelSource.Predicted ? ReceptorStatus.NoSourceInRange : ReceptorStatus.NoLevel;
            }
        }

        return status;
    }
}
