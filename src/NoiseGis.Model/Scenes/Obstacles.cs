namespace NoiseGis.Model.Scenes;

/// <param name="Rings">Closed rings of every part, with the building's inside on the left.</param>
/// <param name="HeightM">Of the roof above ground.</param>
[MemoryPackable]
internal sealed partial record Building(string Id, PlanPoint[][] Rings, double HeightM, ScenarioMask Present)
{
    /// <summary>It is open beneath this height.</summary>
    public double MinHeightM { get; init; }
}

/// <param name="HeightM">Of the top edge above its foot, or the mean of that.</param>
/// <param name="Absorbent">An absorbent barrier screens but does not reflect.</param>
[MemoryPackable]
internal sealed partial record NoiseBarrier(
    string Id, PlanPoint[][] Lines, double HeightM, bool Absorbent, ScenarioMask Present)
{
    /// <summary>By line and vertex, with straight edges between. Null where it follows the ground.</summary>
    public BarrierTop[][]? Tops { get; init; }

    public bool StandsAs(NoiseBarrier other) =>
        (HeightM, Absorbent) == (other.HeightM, other.Absorbent)
        && Lines.IsSameAs(other.Lines) && Tops.IsSameAs(other.Tops);
}

/// <param name="HeightM">Above the ground. It stands in for the altitude where the ground is unknown.</param>
/// <param name="DepthM">Down to the deck that it stands on. 0 where it is not open beneath.</param>
internal readonly record struct BarrierTop(double AltitudeM, double HeightM, double DepthM);

/// <param name="Rings">Closed rings of every part, with the patch's inside on the left.</param>
/// <param name="AbsorbentShare">0 for hard ground or water, 1 for grass or crops.</param>
[MemoryPackable]
internal sealed partial record GroundPatch(PlanPoint[][] Rings, double AbsorbentShare, ScenarioMask Present);
