namespace NoiseGis.Model.Scenes;

/// <param name="Rings">Closed rings of every part, with the building's inside on the left.</param>
/// <param name="HeightM">Of the roof above ground.</param>
[MemoryPackable]
internal sealed partial record Building(string Id, PlanPoint[][] Rings, double HeightM, ScenarioMask Present);

/// <param name="HeightM">Of the top edge above ground.</param>
/// <param name="Absorbent">An absorbent barrier screens but does not reflect.</param>
[MemoryPackable]
internal sealed partial record NoiseBarrier(
    string Id, PlanPoint[][] Lines, double HeightM, bool Absorbent, ScenarioMask Present);

/// <param name="Rings">Closed rings of every part, with the patch's inside on the left.</param>
/// <param name="AbsorbentShare">0 for hard ground or water, 1 for grass or crops.</param>
[MemoryPackable]
internal sealed partial record GroundPatch(PlanPoint[][] Rings, double AbsorbentShare, ScenarioMask Present);
