using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Propagation;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Running;

/// <summary>Has a spare core compile the engine while the inputs are read, by predicting one house beside one road.</summary>
internal static class EngineWarmUp
{
    public static void Start(Project project, RunContext context)
    {
        if (context is { Threads: > 1, Distributed: false } && (project.Layer("roads") ?? project.Layer("railways")) is not null)
        {
            _ = Task.Run(() => PredictOneHouse(project.Acoustics.Prediction with { Compared = [] }));
        }
    }

    private static void PredictOneHouse(PredictionSettings settings)
    {
        PlanPoint[][] house = [[new(0, 10), new(9, 10), new(9, 19), new(0, 19), new(0, 10)]];
        var box = new Box(0, 0, 20, 20);
        var traffic = new RoadConditions { EighteenHour = new Traffic(3000, 50, 5) };
        using var scenery = new Scenery(1, settings);
        scenery.Roads.Add(new RoadLink("", [[new(0, 0), new(20, 0)]], 7, 2, 0, false, [traffic]), box);
        scenery.Buildings.Add(new Building("", house, 8, ScenarioMask.All), box);
        using var sites = new SiteTiles(tileSizeM: 1000);
        sites.Add(0, box, [new SiteForm(new BuildingSite(house, 8, [4], true), ScenarioMask.All)]);
        sites.Add(1, box, [new SiteForm(new PointSite(new PlanPoint(15, 15), 4, true, true), ScenarioMask.All)]);
        new LoadedTile(TileJob.Cut(scenery, sites.Tiles.Single(), null).Bytes).Calculate(1, null, CancellationToken.None);
    }
}
