using NoiseGis.Acoustics.Rail;
using NoiseGis.Acoustics.Road;

namespace NoiseGis.Acoustics.Emission;

/// <summary>A road or railway as the engine sees it: parallel source lines, and what they emit.</summary>
internal sealed class SourceLink
{
    public SourceLink(RoadLink road, Scene scene)
        : this(road.Id, road.Lines, road.HeightM, Enumerable.Range(0, scene.ScenarioCount).SelectMany(s => RoadEmission.Terms(road, s, scene)))
    {
        Road = road;
        InEveryScenario = !road.Scenarios.Contains(null);
        LineCount = RoadEmission.LinesOf(road, scene.Settings);
        LaneWidthM = scene.Settings.Lanes is null ? 0 : road.WidthM / LineCount;
        NearsideShiftM = scene.Settings.Lanes is null ? Math.Max(0, road.WidthM / 2 - 3.5) : 0;
    }

    public SourceLink(RailLink rail, Scene scene)
        : this(rail.Id, rail.Lines, rail.HeightM, Enumerable.Range(0, scene.ScenarioCount).SelectMany(s => RailTerms(rail.Scenarios[s], s)))
    {
        Rail = rail;
        InEveryScenario = !rail.Scenarios.Contains(null);
    }

    private SourceLink(string id, PlanPoint[][] lines, double heightM, IEnumerable<EmissionTerm> terms)
    {
        Id = id;
        Lines = lines;
        HeightM = (float)heightM;
        Terms = [.. terms];
        Layers = Terms.Length == 0 ? 0 : Terms.Max(term => term.Layer) + 1;
    }

    public string Id { get; }

    public RoadLink? Road { get; }

    public RailLink? Rail { get; }

    public bool InEveryScenario { get; }

    public PlanPoint[][] Lines { get; }

    public float HeightM { get; }

    /// <summary>In order of scenario.</summary>
    public EmissionTerm[] Terms { get; }

    /// <summary>How many of the source heights are in use.</summary>
    public int Layers { get; }

    public int LineCount { get; } = 1;

    public double LaneWidthM { get; }

    /// <summary>How far CRTN's source line lies from the centre line, towards the receptor.</summary>
    public double NearsideShiftM { get; }

    private static IEnumerable<EmissionTerm> RailTerms(RailConditions? track, int scenario)
    {
        EmissionTerm[] terms = track is null ? [] :
        [
            new(scenario, Channel.Rail18Hour, 0, Crn.RollingEnergy(track, night: false), 0, false, 1),
            new(scenario, Channel.Rail18Hour, 1, Crn.FullPowerEnergy(track, night: false), 0, false, 1),
            new(scenario, Channel.RailNight, 0, Crn.RollingEnergy(track, night: true), 0, false, 0),
            new(scenario, Channel.RailNight, 1, Crn.FullPowerEnergy(track, night: true), 0, false, 0),
        ];
        return terms.Where(term => term.Energy > 0);
    }
}
