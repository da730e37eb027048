namespace NoiseGis.Model.Scenes;

/// <summary>What a level's reader should know about how it was found.</summary>
[Flags]
internal enum SiteNotes
{
    None = 0,

    /// <summary>A point inside a building. An address point took the walls beside it; any other has none.</summary>
    InsideBuilding = 1,

    /// <summary>Every wall is a party wall, so it took the level of the block around it, or else of the roof.</summary>
    NoFreeWall = 2,

    /// <summary>The site, or a path to it, lies off the terrain grid or on no-data.</summary>
    TerrainMissing = 4,

    /// <summary>One of many flats at one place, which were spread over a tall building's floors and walls.</summary>
    Stacked = 8,

    /// <summary>Any other address point in a tall building.</summary>
    InTallBuilding = 16,

    /// <summary>An address point well above its building's roof, and so brought down under it.</summary>
    AboveRoof = 32,

    /// <summary>Flats at one place, in a low building that is too small for them.</summary>
    Crowded = 64,

    /// <summary>A point in the open, but only just.</summary>
    HardByWall = 128,

    /// <summary>An outline with no height, which took that of a building with the same footprint.</summary>
    Raised = 256,
}

/// <param name="Scenarios">By scenario index: its receivers, floor by floor. None where the site has no point.</param>
/// <param name="Points">How many points were calculated for the site.</param>
[MemoryPackable]
internal sealed partial record SiteLevels(Receiver[][] Scenarios, int Points, SiteNotes Notes);
