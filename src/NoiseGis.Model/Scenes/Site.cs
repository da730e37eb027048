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

    /// <summary>The default unless it is one of many flats at one place.</summary>
    public StackPart Stack { get; init; }
}

/// <summary>One flat's part, from 0 to 1, of the households at its place.</summary>
/// <param name="Households">Of them all.</param>
internal readonly record struct StackPart(double From, double To, double Households);

/// <summary>A building, assessed 1 m from its free walls. To screen sound it must also be in the scene.</summary>
/// <param name="Rings">Closed rings, with the building's inside on the left.</param>
/// <param name="HeightsM">The heights wanted at each point, before the limits that the roof sets.</param>
[MemoryPackable]
internal sealed partial record BuildingSite(
    PlanPoint[][] Rings, double RoofHeightM, double[] HeightsM, bool Facade) : Site(Facade)
{
    /// <summary>So a taller building with the same footprint, as from another layer, gives it its floors.</summary>
    public bool RoofIsAssumed { get; init; }
}

/// <summary>The site that stands for a receptor in some of the scenarios. Most receptors have just one.</summary>
[MemoryPackable]
internal readonly partial record struct SiteForm(Site Site, ScenarioMask Scenarios);
