namespace NoiseGis.Model.Studies;

/// <summary>Who lives at a receptor in one scenario. Zero where it is absent or is not a dwelling.</summary>
internal readonly record struct Residents(double Households, double People);

/// <summary>The heights at which a receptor's level is wanted, in some of the scenarios.</summary>
/// <param name="RoofM">Null for a point.</param>
/// <param name="LowestM">Each further floor is a storey above it.</param>
/// <param name="Stacks">A dwelling's point with no floor, which may be one of many at its place.</param>
/// <param name="RoofIsAssumed">An outline that would be assessed on every floor, were it found to be taller.</param>
internal readonly record struct Stand(
    double? RoofM,
    double LowestM,
    int Floors = 1,
    bool Stacks = false,
    bool RoofIsAssumed = false,
    bool Facade = true,
    ScenarioMask Scenarios = default);

/// <summary>A dwelling or other building whose noise is assessed, placed in its study.</summary>
/// <param name="Zone">Its index among the study's zones.</param>
/// <param name="ImdQuintile">Its own, else its zone's.</param>
/// <param name="DistanceM">From its nearest part to the scheme. Null beyond <see cref="StudyArea.FarthestM"/>.</param>
/// <param name="FloorM2">Footprint times storeys. Null for a point.</param>
[MemoryPackable]
internal sealed partial record Receptor(
    GivenReceptor Given,
    int? Zone = null,
    int? ImdQuintile = null,
    double? DistanceM = null,
    bool InStudyArea = false,
    double? FloorM2 = null)
{
    /// <summary>Empty unless its level is to be predicted.</summary>
    public Stand[] Stands { get; init; } = [];

    // Only public members are serialised.
    internal string Id => Given.Id;

    internal string? Name => Given.Name;

    internal ReceptorUse Use => Given.Use;

    internal ScenarioMask Present => Given.Present;

    internal bool IsSensitive => Use is ReceptorUse.School or ReceptorUse.Hospital or ReceptorUse.CareHome;

    public Geometry? ReadGeometry() => Given.ReadGeometry();
}
