namespace NoiseGis.Acoustics.Tests;

/// <summary>Small scenes whose levels can be worked by hand. Sources run along the x axis unless given a line.</summary>
internal static class Scenes
{
    /// <summary>Long enough to fill 180° within 0.002 dB.</summary>
    public const double Endless = 500_000;

    public static PredictionSettings Hard { get; } = new() { AbsorbentShare = 0, Reflections = false, SearchRadiusM = 2 * Endless };

    public static RoadConditions Busy { get; } = new() { EighteenHour = new Traffic(20_000, 75, 0) };

    public static PlanPoint[][] Line(params double[] xy) => [[.. xy.Chunk(2).Select(pair => new PlanPoint(pair[0], pair[1]))]];

    public static PlanPoint[][] Box(double west, double south, double east, double north) =>
        Line(west, south, east, south, east, north, west, north, west, south);

    public static RoadLink RoadOf(params RoadConditions?[] scenarios) =>
        new("road", Line(-Endless, 0, Endless, 0), 7, 2, 0, false, scenarios);

    public static RailLink TrackOf(params TrainService[] services) =>
        new("track", Line(-Endless, 0, Endless, 0), 0, [new RailConditions(0, services)]);

    public static Building Block(double west, double south, double east, double north, double heightM = 8) =>
        new(FormattableString.Invariant($"block {west} {south}"), Box(west, south, east, north), heightM, ScenarioMask.All);

    public static NoiseBarrier Wall(double y, double heightM, double halfLengthM = 20_000) =>
        new("wall", Line(-halfLengthM, y, halfLengthM, y), heightM, false, ScenarioMask.All);

    /// <summary>A square of terrain around the origin.</summary>
    public static Terrain Land(Func<double, double, double> heightAt, double spacingM = 10, double halfWidthM = 700) =>
        Testing.Reference.MadeGround.Grid(heightAt, new(-halfWidthM, halfWidthM, -halfWidthM, halfWidthM), spacingM);

    public static PointSite FreeField(double x, double y, double heightM) => new(new PlanPoint(x, y), heightM, false, false);

    public static BuildingSite SiteOf(Building building) => new(building.Rings, building.HeightM, [4], true);

    public static SiteLevels At(this Scene scene, Site site) => new Predictor(scene).Predict([site], 1, null, default)[0];

    public static Levels At(this Scene scene, double y, double heightM) => scene.At(FreeField(0, y, heightM)).In(0);

    public static Receiver Loudest(this Receiver[] receivers) => receivers.DefaultIfEmpty().MaxBy(each => each.Levels.Loudness);

    public static Levels In(this SiteLevels site, int scenario) => site.Scenarios[scenario].Loudest().Levels;

    /// <summary>By scenario: all that is heard at the site's loudest point.</summary>
    public static IReadOnlyList<Contribution>[] Explain(this Scene scene, Site site) =>
    [
        .. scene.At(site).Scenarios.Select((receivers, scenario) =>
            receivers.Loudest().Place is { } place ? new Predictor(scene).Explain(place, scenario, site.Facade) : []),
    ];

    public static double Correction(this Contribution part, string key) =>
        part.Corrections.Single(term => term.Key == key).Db;

    public static double La10(this Scene scene, double y, double heightM) => scene.At(y, heightM).RoadLa10!.Value.Db;

    public static double La10(this SiteLevels levels, int scenario = 0) => levels.In(scenario).RoadLa10!.Value.Db;
}
