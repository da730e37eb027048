namespace NoiseGis.Acoustics;

/// <summary>A place whose level is wanted.</summary>
internal abstract record Site;

/// <summary>A point at its own height above ground.</summary>
/// <param name="Facade">Add the facade correction.</param>
/// <param name="TakesBuildingLevel">An address point: inside a building, it takes that building's level.</param>
internal sealed record PointSite(PlanPoint Position, double HeightM, bool Facade, bool TakesBuildingLevel) : Site;

/// <summary>A building, assessed at points 1 m from its free walls. To screen sound it must also be in the scene.</summary>
/// <param name="Rings">Closed rings, with the building's inside on the left.</param>
/// <param name="HeightsM">The heights wanted at each point, before the limits that the roof sets.</param>
internal sealed record BuildingSite(PlanPoint[][] Rings, double RoofHeightM, double[] HeightsM, bool Facade) : Site;
