namespace NoiseGis.Acoustics.Propagation;

/// <param name="Rings">Closed rings of every part, with the building's inside on the left.</param>
/// <param name="HeightM">Of the roof above ground.</param>
internal sealed record Building(string Id, PlanPoint[][] Rings, double HeightM, ScenarioMask Present);

/// <param name="HeightM">Of the top edge above ground.</param>
/// <param name="Absorbent">An absorbent barrier screens but does not reflect.</param>
internal sealed record NoiseBarrier(string Id, PlanPoint[][] Lines, double HeightM, bool Absorbent, ScenarioMask Present);

/// <param name="Rings">Closed rings of every part, with the patch's inside on the left.</param>
/// <param name="AbsorbentShare">0 for hard ground or water, 1 for grass or crops.</param>
internal sealed record GroundPatch(PlanPoint[][] Rings, double AbsorbentShare, ScenarioMask Present);
