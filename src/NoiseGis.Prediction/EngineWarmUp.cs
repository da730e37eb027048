using NoiseGis.Prediction.Tiles;

namespace NoiseGis.Prediction;

/// <summary>Has a spare core compile the engine while the inputs are read, by predicting one house.</summary>
internal static class EngineWarmUp
{
    public static void Start(Project project, RunContext context)
    {
        if (context is { Threads: > 1, Distributed: false } && project.HasLinks)
        {
            _ = Task.Run(() => PredictOneHouse(project.Acoustics.Prediction));
        }
    }

    private static void PredictOneHouse(PredictionSettings settings)
    {
        PlanPoint[][] house = [[new(0, 10), new(9, 10), new(9, 19), new(0, 19), new(0, 10)]];
        var traffic = new RoadConditions(new Traffic(3000, 50, 5));
        var road = new RoadLink("", [[new(0, 0), new(900, 0)]], 7, 2, 0, false, [traffic]);
        var scenery = new Scenery([road], [], [new Building("", house, 8, ScenarioMask.All)], [], [], null);
        Site[] sites = [new BuildingSite(house, 8, [4], true), new PointSite(new PlanPoint(15, 15), 4, true, true)];
        var quiet = new RunContext { Threads = 1 };
        using var scratch = new Scratch();
        var scenes = new SceneIndex(scenery, 1, scratch);
        new TiledPredictor(scenes, 1000, TileStore.None, new LocalTileRunner(quiet), quiet).Predict(
            sites.Select((site, ordinal) => ((long)ordinal, new[] { new SiteForm(site, ScenarioMask.All) })),
            settings,
            scratch.NewSpool<SiteLevels>(),
            "Warming up",
            "sites");
    }
}
