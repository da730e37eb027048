namespace NoiseGis.Model.Scenes;

/// <summary>A place whose level is wanted.</summary>
/// <param name="Facade">Add the facade correction.</param>
[MemoryPackable]
[MemoryPackUnion(0, typeof(PointSite))]
[MemoryPackUnion(1, typeof(BuildingSite))]
internal abstract partial record Site(bool Facade);

/// <summary>A point at its own height above ground.</summary>
/// <param name="TakesBuildingLevel">An address point: inside a building, it takes the walls beside it.</param>
[MemoryPackable]
internal sealed partial record PointSite(
    PlanPoint Position, double HeightM, bool Facade, bool TakesBuildingLevel) : Site(Facade)
{
    /// <summary>Each further one is a storey above the last.</summary>
    public int Floors { get; init; } = 1;

    /// <summary>Where it is one of many flats at one place: its part of their households, from 0 to 1.</summary>
    public double StackFrom { get; init; }

    /// <inheritdoc cref="StackFrom"/>
    public double StackTo { get; init; }
}

/// <summary>A building, assessed 1 m from its free walls. To screen sound it must also be in the scene.</summary>
/// <param name="Rings">Closed rings, with the building's inside on the left.</param>
/// <param name="HeightsM">The heights wanted at each point, before the limits that the roof sets.</param>
[MemoryPackable]
internal sealed partial record BuildingSite(
    PlanPoint[][] Rings, double RoofHeightM, double[] HeightsM, bool Facade) : Site(Facade);

/// <summary>The site that stands for a receptor in some of the scenarios. Most receptors have just one.</summary>
[MemoryPackable]
internal readonly partial record struct SiteForm(Site Site, ScenarioMask Scenarios);
