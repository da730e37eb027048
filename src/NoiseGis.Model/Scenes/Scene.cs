namespace NoiseGis.Model.Scenes;

/// <summary>A position in metres, in the study's projected CRS.</summary>
internal readonly record struct PlanPoint(double X, double Y)
{
    public double DistanceTo(PlanPoint other) =>
        Math.Sqrt((other.X - X) * (other.X - X) + (other.Y - Y) * (other.Y - Y));

    /// <summary>The point a fraction of the way to another.</summary>
    public PlanPoint Towards(PlanPoint other, double fraction) =>
        new(X + (other.X - X) * fraction, Y + (other.Y - Y) * fraction);

    /// <summary>The point of a straight line between two others that is nearest to this one.</summary>
    public PlanPoint NearestOn(PlanPoint from, PlanPoint to)
    {
        var (x, y) = (to.X - from.X, to.Y - from.Y);
        var along = ((X - from.X) * x + (Y - from.Y) * y) / Math.Max(x * x + y * y, 1e-12);
        return from.Towards(to, Math.Clamp(along, 0, 1));
    }
}

/// <summary>
/// Everything that decides the levels in one part of a study. A feature whose shape or height varies by scenario
/// appears once for each form that it takes.
/// </summary>
/// <param name="Terrain">Null for flat ground.</param>
internal sealed record Scene(int ScenarioCount, PredictionSettings Settings, Terrain? Terrain = null)
{
    public IReadOnlyList<RoadLink> Roads { get; init; } = [];

    public IReadOnlyList<RailLink> Railways { get; init; } = [];

    public IReadOnlyList<Building> Buildings { get; init; } = [];

    public IReadOnlyList<NoiseBarrier> Barriers { get; init; } = [];

    /// <summary>Where patches overlap, the later one holds.</summary>
    public IReadOnlyList<GroundPatch> Ground { get; init; } = [];

    /// <summary>The scenarios, in groups that have the same terrain.</summary>
    public List<int[]> ByTerrain() =>
        ScenarioMask.First(ScenarioCount).PartedBy(Terrain?.Blocks.Select(block => block.Present) ?? [])
            .ConvertAll(group => Enumerable.Range(0, ScenarioCount).Where(group.Has).ToArray());

    /// <summary>The scene in one such group, whose scenarios are numbered afresh from 0.</summary>
    public Scene Only(int[] scenarios)
    {
        T[] Kept<T>(T[] byScenario) => Array.ConvertAll(scenarios, scenario => byScenario[scenario]);
        ScenarioMask Renumbered(ScenarioMask mask) =>
            ScenarioMask.Of(Enumerable.Range(0, scenarios.Length).Where(index => mask.Has(scenarios[index])));

        var blocks = Array.FindAll(Terrain?.Blocks ?? [], block => block.Present.Has(scenarios[0]));
        var terrain = Terrain is null || (Terrain.IsLevelBeyond && blocks.Length == 0)
            ? null
            : Terrain with { Blocks = blocks };
        return new Scene(scenarios.Length, Settings, terrain)
        {
            Roads = [.. Roads.Select(road => road with { Scenarios = Kept(road.Scenarios) })],
            Railways = [.. Railways.Select(rail => rail with { Scenarios = Kept(rail.Scenarios) })],
            Buildings = [.. Buildings.Select(each => each with { Present = Renumbered(each.Present) })],
            Barriers =
            [
                .. Barriers.Select(each => each with { Present = Renumbered(each.Present) })
                    .Where(each => each.Present != default),
            ],
            Ground = [.. Ground.Select(patch => patch with { Present = Renumbered(patch.Present) })],
        };
    }
}
