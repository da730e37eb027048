using NoiseGis.Model.Packing;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Studies;

/// <summary>A link's cross-section. A railway has only a height.</summary>
/// <param name="HeightM">Of the road surface or railhead above the ground.</param>
internal readonly record struct LinkForm(double HeightM, double WidthM = 0, int Lanes = 0, bool Motorway = false);

/// <summary>What an option does to a link in the open air, from the least to the most.</summary>
internal enum LinkChange
{
    None,

    /// <summary>Its traffic, surface, gradient or track differs, but by under 1 dB.</summary>
    Slight,

    /// <summary>Its noise at source moves by 1 dB or more in some period, or starts or stops.</summary>
    Noticeable,

    /// <summary>It opens, closes, goes into or out of a tunnel, or takes another form.</summary>
    Rebuilt,
}

/// <summary>A road or railway. Scoping adds <see cref="Change"/> and <see cref="Emission"/>.</summary>
/// <param name="Marked">Its <c>scheme</c> field is true.</param>
/// <param name="Change">The most that any option does to it in any year.</param>
[MemoryPackable]
internal sealed partial record Link(
    string Id,
    string? Name,
    [property: Wkb] Geometry Geometry,
    ScenarioMask Present,
    ScenarioMask Tunnel,
    bool Marked = false,
    LinkChange Change = LinkChange.None)
{
    /// <summary>The shapes that it has in the open air, each with its scenarios.</summary>
    public (LinkForm Form, ScenarioMask Scenarios)[] Forms { get; init; } = [];

    /// <summary>By scenario, with null where the road is absent or gives no traffic. Empty for a railway.</summary>
    public RoadConditions?[] Road { get; init; } = [];

    /// <summary>By scenario, with null where the track is absent or gives no trains. Empty for a road.</summary>
    public RailConditions?[] Rail { get; init; } = [];

    /// <summary>By scenario: the correction for a sound pavement, where the one that lies there is degraded.</summary>
    public double?[] SoundSurfaceDb { get; init; } = [];

    /// <summary>The places among the project's calibrations of those that cover it.</summary>
    public int[] Calibrations { get; init; } = [];

    /// <summary>By scenario: its level at the standard distance. Null where nothing is heard.</summary>
    public Laeq18h?[] Emission { get; init; } = [];

    internal bool IsRailway => Rail.Length > 0;

    /// <summary>The scenarios in which it exists in the open air.</summary>
    internal ScenarioMask Open => new(Present.Bits & ~Tunnel.Bits);

    public bool Emits(Scenario scenario) => Open.Has(scenario.Index);

    public double? EmissionDb(Scenario scenario) => Emission[scenario.Index]?.Db;

    /// <summary>False where it leaves its 18-hour traffic unstated. A flow of zero is stated.</summary>
    public bool HasTraffic(Scenario scenario) =>
        IsRailway ? Rail[scenario.Index] is not null : Road[scenario.Index]?.EighteenHour is not null;

    /// <summary>A road in one of its forms, as the engine takes it.</summary>
    public RoadLink AsRoad(LinkForm form, RoadConditions?[] conditions) =>
        new(Id, Geometry.Lines(), form.WidthM, form.Lanes, form.HeightM, form.Motorway, conditions);
}
