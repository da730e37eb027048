namespace NoiseGis.Model.Scenes;

/// <summary>A place whose level is wanted.</summary>
[MemoryPackable]
[MemoryPackUnion(0, typeof(PointSite))]
[MemoryPackUnion(1, typeof(BuildingSite))]
internal abstract partial record Site;

/// <summary>A point at its own height above ground.</summary>
/// <param name="Facade">Add the facade correction.</param>
/// <param name="TakesBuildingLevel">An address point: inside a building, it takes that building's level.</param>
[MemoryPackable]
internal sealed partial record PointSite(
    PlanPoint Position, double HeightM, bool Facade, bool TakesBuildingLevel) : Site;

/// <summary>A building, assessed 1 m from its free walls. To screen sound it must also be in the scene.</summary>
/// <param name="Rings">Closed rings, with the building's inside on the left.</param>
/// <param name="HeightsM">The heights wanted at each point, before the limits that the roof sets.</param>
[MemoryPackable]
internal sealed partial record BuildingSite(
    PlanPoint[][] Rings, double RoofHeightM, double[] HeightsM, bool Facade) : Site;

/// <summary>The site that stands for a receptor in some of the scenarios. Most receptors have just one.</summary>
[MemoryPackable]
internal readonly partial record struct SiteForm(Site Site, ScenarioMask Scenarios);
