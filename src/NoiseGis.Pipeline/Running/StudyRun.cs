using System.Diagnostics;
using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Contours;
using NoiseGis.Pipeline.Distributed;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Pipeline.Tiles;
using NoiseGis.Pipeline.Validating;

namespace NoiseGis.Pipeline.Running;

/// <summary>The pipeline, top to bottom: read, levels, appraise. Publishing takes the results from here.</summary>
internal static class StudyRun
{
    public static RunResults Execute(Project project, RunContext context)
    {
        var clock = Stopwatch.StartNew();
        var study = StudyReader.Read(project, context);
        return Calculate(study, context, clock.Elapsed);
    }

    /// <summary>The stages after reading. The results own the study, and close it.</summary>
    public static RunResults Calculate(Study study, RunContext context, TimeSpan readTime)
    {
        var levels = new StudyLevels(study);
        StudyContours? contours = null;
        try
        {
            var clock = Stopwatch.StartNew();
            var tiles = study.Project.Tiles;
            using var database = context.Distributed ? study.Project.Database.Resolve() : null;
            ITileRunner runner = database is null
                ? new LocalTileRunner(context)
                : new DistributedTileRunner(database, tiles.WorkerWait, context);
            var predictor = new TiledPredictor(study.Spools.Scenery, OpenStore(tiles, context), runner, context);
            levels.Predict(predictor, context);
            contours = ContourStage.Run(study, predictor, context);
            var predictTime = clock.Elapsed;

            return new RunResults(study, levels)
            {
                Appraisal = AppraiseStage.Run(study, levels.Receptors, context),
                Validation = LoggerValidation.Run(study, context),
                PeriodCounts = CriteriaCounts.Of(study, levels.Receptors, context),
                Contours = contours,
                Effort = predictor.Effort,
                Warnings = context.Findings.Warnings,
                Times = new StageTimes(readTime, predictTime, clock.Elapsed - predictTime),
            };
        }
        catch
        {
            contours?.Dispose();
            levels.Dispose();
            study.Dispose();
            throw;
        }
    }

    private static TileStore OpenStore(TileSettings settings, RunContext context) =>
        (settings.StoreFolder ?? context.TileFolder) is { } folder
            ? new TileStore(folder, settings.StoreBytes, context.Notify)
            : new TileStore("", 0, context.Notify);
}
