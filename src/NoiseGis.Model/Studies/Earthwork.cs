namespace NoiseGis.Model.Studies;

/// <summary>One connected area where some scenarios' ground lies below the existing ground, or above it.</summary>
/// <param name="GreatestM">The depth of a cut or the height of a fill.</param>
/// <param name="Layers">The name of each <see cref="GroundLayer"/> that moves the ground here.</param>
internal sealed record Earthwork(
    bool IsCut,
    Geometry Shape,
    double GreatestM,
    double AreaM2,
    double VolumeM3,
    IReadOnlyList<string> Layers,
    ScenarioMask Present)
{
    /// <summary>Ground that moves by less is taken as unchanged.</summary>
    public const double LeastM = 0.25;
}
