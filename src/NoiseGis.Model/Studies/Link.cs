using NoiseGis.Model.Packing;
using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Studies;

/// <summary>A link's cross-section. A railway has no lanes.</summary>
/// <param name="HeightM">Of the road surface or railhead above the ground. Negative in a cutting.</param>
internal readonly record struct LinkForm(double HeightM, double WidthM = 0, int Lanes = 0, bool Motorway = false)
{
    public Structure Structure { get; init; }

    /// <summary>Across, for 1 up.</summary>
    public double SideSlope { get; init; }

    public Way Direction { get; init; }

    public bool Ballast { get; init; }

    /// <summary>It makes an embankment or a cutting.</summary>
    public bool Builds => Structure == Structure.Earthwork || HeightM < 0;

    /// <summary>It lies on the ground, and what is beside it does not matter.</summary>
    public bool IsPlain => HeightM == 0 && Structure == Structure.None && !Ballast;
}

/// <summary>Where a link runs in some of the scenarios.</summary>
/// <param name="AltitudesM">As in <see cref="RoadLink.AltitudesM"/>.</param>
[MemoryPackable]
internal sealed partial record Course(
    LinkForm Form, PlanPoint[][] Lines, double[][]? AltitudesM, ScenarioMask Scenarios)
{
    /// <inheritdoc cref="RailLink.Gaps"/>
    public TrackGaps[][]? Gaps { get; init; }

    /// <summary>That of its nearest part. NaN where that has none of its own.</summary>
    public double AltitudeNear(PlanPoint point) => AltitudesM is null ? double.NaN : (
        from line in Lines.Zip(AltitudesM)
        from end in Enumerable.Range(1, line.First.Length - 1)
        let side = (From: line.First[end - 1], To: line.First[end])
        let foot = point.NearestOn(side.From, side.To)
        let share = side.From.DistanceTo(foot) / side.From.DistanceTo(side.To)
        select (GapM: foot.DistanceTo(point), AltitudeM: double.Lerp(line.Second[end - 1], line.Second[end], share)))
        .MinBy(each => each.GapM).AltitudeM;

    public bool RunsAs(Course other) =>
        Form == other.Form && Lines.IsSameAs(other.Lines) && AltitudesM.IsSameAs(other.AltitudesM);
}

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

/// <summary>A road or railway. Scoping adds its change, emission and courses.</summary>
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

    /// <summary>In metres, by line and vertex, whether it is used or not. Null where it has none.</summary>
    public double[][]? Z { get; init; }

    /// <summary>Null where its layer's Z is not used.</summary>
    public ZMeaning? ZMeans { get; init; }

    /// <summary>Empty where its forms say all there is.</summary>
    public Course[] Courses { get; init; } = [];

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

    /// <summary>Its courses, however they are known.</summary>
    internal IEnumerable<Course> Laid => Courses.Length > 0
        ? Courses
        : Forms.Select(each => new Course(each.Form, Geometry.Lines(), null, each.Scenarios));

    /// <summary>All the noise that it makes, at its loudest. Doubts about links are weighed by it.</summary>
    internal double Energy =>
        Emission.Max(level => level?.Db) is { } db ? Geometry.Length * SoundEnergy.FromDb(db) : 0;

    public bool Emits(Scenario scenario) => Open.Has(scenario.Index);

    public double? EmissionDb(Scenario scenario) => Emission[scenario.Index]?.Db;

    /// <summary>False where it leaves its 18-hour traffic unstated. A flow of zero is stated.</summary>
    public bool HasTraffic(Scenario scenario) =>
        IsRailway ? Rail[scenario.Index] is not null : Road[scenario.Index]?.EighteenHour is not null;

    /// <summary>A road on one of its courses, as the engine takes it.</summary>
    public RoadLink AsRoad(Course course, RoadConditions?[] conditions)
    {
        var (heightM, widthM, lanes, motorway) = course.Form;
        return new(Id, course.Lines, widthM, lanes, Math.Max(0, heightM), motorway, course.Scenarios.Keep(conditions))
        {
            AltitudesM = course.AltitudesM,
            Direction = course.Form.Direction,
        };
    }
}
