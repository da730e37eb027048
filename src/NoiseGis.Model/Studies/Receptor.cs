namespace NoiseGis.Model.Studies;

/// <summary>Who lives at a receptor in one scenario. Zero where it is absent or is not a dwelling.</summary>
internal readonly record struct Residents(double Households, double People);

/// <summary>The heights at which a receptor's level is wanted, in some of the scenarios.</summary>
/// <param name="RoofM">Null for a point.</param>
/// <param name="LowestM">Each further floor is a storey above it.</param>
internal readonly record struct Stand(double? RoofM, double LowestM, int Floors, bool Facade, ScenarioMask Scenarios);

/// <summary>A dwelling or other building whose noise is assessed, placed in its study.</summary>
[MemoryPackable]
internal sealed partial record Receptor(GivenReceptor Given)
{
    /// <summary>Its index among the study's zones.</summary>
    public int? Zone { get; init; }

    /// <summary>Its own, else its zone's.</summary>
    public int? ImdQuintile { get; init; }

    /// <summary>From its nearest part to the scheme's links. Null beyond <see cref="StudyArea.FarthestM"/>.</summary>
    public double? DistanceM { get; init; }

    public bool InStudyArea { get; init; }

    /// <summary>Footprint times storeys. Null for a point.</summary>
    public double? FloorM2 { get; init; }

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
