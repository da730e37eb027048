using NoiseGis.Acoustics;
using NoiseGis.Gis.PostGis;
using NoiseGis.Prediction.Contours;
using NoiseGis.Prediction.Distributed;
using NoiseGis.Prediction.Tiles;

namespace NoiseGis.Prediction;

/// <summary>The predict stage: levels at a study's receptors, on its contour grid, and at single points.</summary>
internal sealed class StudyPredictor(ScopedStudy study, Scratch scratch, RunContext context)
{
    private readonly PredictionSettings settings = study.Project.Acoustics.Prediction;

    /// <summary>Built when first wanted, since a study with supplied levels may need none.</summary>
    private SceneIndex Scenes => field ??= new SceneIndex(study.Scenery, study.Scenarios.Count, scratch);

    /// <param name="workers">The database through which to give tiles to workers. Null to calculate them here.</param>
    public (IEnumerable<AssessedReceptor> Receptors, StudyContours? Contours, PredictionEffort Effort) Run(
        Database? workers)
    {
        var tiles = study.Project.Tiles;
        ITileRunner runner = workers is null
            ? new LocalTileRunner(context)
            : new DistributedTileRunner(workers, tiles.WorkerWait, context);
        var levels = scratch.NewSpool<SiteLevels>();
        var receptors = StudyLevels.Join(study, levels);
        if (study.LevelSource != LevelSource.Predicted)
        {
            return (receptors, null, default);
        }

        var folder = tiles.StoreFolder ?? context.TileFolder;
        var store = folder is null ? TileStore.None : new TileStore(folder, tiles.StoreBytes, context.Notify);
        var predictor = new TiledPredictor(Scenes, tiles.SizeM, store, runner, context);
        predictor.Predict(study.Sites, settings, levels, "Predicting", "receptors");
        LevelDoubts.Warn(receptors, study.Project.Acoustics, context);
        var contours = study.Project.Output.Contours is { } grid
            ? new ContourStage(study, grid, scratch, context).Run(predictor)
            : null;
        return (receptors, contours, predictor.Effort);
    }

    /// <summary>All that can be heard at a point, exactly as a tile would see it.</summary>
    public Scene SceneAt(PlanPoint point) => Scenes.Around(new(point.X, point.Y, point.X, point.Y), settings).Unpack();

    public SiteLevels Predict(Scene scene, Site site) =>
        new Predictor(scene).Predict([site], 1, null, context.Cancel)[0];

    /// <summary>One receptor's levels, with what is heard and the loudest link's section, by scenario.</summary>
    public (AssessedReceptor Assessed, IReadOnlyList<Contribution>[] Heard, CrossSection?[] Sections) Explain(
        long ordinal, Receptor receptor)
    {
        if (study.Sites.FirstOrDefault(site => site.Ordinal == ordinal).Forms is not { } forms)
        {
            var silence = study.Scenarios.Map(_ => Array.Empty<Contribution>());
            return (StudyLevels.Assess(study, receptor, null), silence, []);
        }

        var predictor = new Predictor(Scenes.Around(SceneIndex.BoxOf(forms[0].Site), settings).Unpack());
        var sites = Array.ConvertAll(forms, form => form.Site);
        var levels = predictor.Predict(sites, context.Threads, null, context.Cancel);
        var assessed = StudyLevels.Assess(study, receptor, LoadedTile.Merge(forms, levels));
        var heard = study.Scenarios.Map(each => assessed.Loudest(each.Index).Place is { } place
            ? predictor.Explain(place, each.Index, forms.First(form => form.Scenarios.Has(each.Index)).Site.Facade)
            : []);
        var sections = study.Scenarios.Map(each =>
            assessed.Loudest(each.Index) is { Place: { } place, DominantLink: { } link }
                ? predictor.SectionTo(link, place, each.Index)
                : null);
        return (assessed, heard, sections);
    }
}
