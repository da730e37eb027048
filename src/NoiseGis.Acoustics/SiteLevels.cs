namespace NoiseGis.Acoustics;

/// <summary>One site's unrounded levels in one scenario. A level is null where no source of its kind is in range.</summary>
internal readonly record struct ScenarioLevels
{
    /// <summary>Road, 06:00 to 24:00.</summary>
    public La10? Road18Hour { get; init; }

    public Lden? RoadLden { get; init; }

    public Lnight? RoadLnight { get; init; }

    /// <summary>Road, 07:00 to 22:00, from day traffic.</summary>
    public Laeq? RoadDay { get; init; }

    /// <summary>Road, 22:00 to 07:00, from night traffic.</summary>
    public Laeq? RoadNight { get; init; }

    /// <summary>Rail, 06:00 to 24:00.</summary>
    public Laeq? Rail18Hour { get; init; }

    /// <summary>Rail, 00:00 to 06:00.</summary>
    public Laeq? RailNight { get; init; }

    /// <summary>The id of the road or railway that contributes most.</summary>
    public string? DominantLink { get; init; }
}

/// <summary>What a level's reader should know about how it was found.</summary>
[Flags]
internal enum SiteNotes
{
    None = 0,

    /// <summary>A point inside a building: it took that building's level, or has none if it is not an address point.</summary>
    InsideBuilding = 1,

    /// <summary>Every wall is a party wall, so the building took the level of the block around it, or failing that of the roof.</summary>
    NoFreeWall = 2,

    /// <summary>The site, or a path to it, lies off the terrain grid or on no-data.</summary>
    TerrainMissing = 4,
}

/// <param name="Scenarios">By scenario index.</param>
/// <param name="Points">How many points were calculated for the site.</param>
internal sealed record SiteLevels(ScenarioLevels[] Scenarios, int Points, SiteNotes Notes);
