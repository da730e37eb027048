using NoiseGis.Acoustics.Emission;

namespace NoiseGis.Acoustics.Explaining;

/// <summary>How a site's levels came about.</summary>
/// <param name="Scenarios">By scenario index; null where the site has no point.</param>
internal sealed record SiteExplanation(SiteLevels Levels, PointExplanation?[] Scenarios);

/// <summary>The point that stands for a site in one scenario, and all that is heard there.</summary>
/// <param name="Contributions">In the order of the links.</param>
internal sealed record PointExplanation(PlanPoint Position, double HeightM, IReadOnlyList<Contribution> Contributions);

/// <summary>What one link gives in one period from one source height. Roads are in LA10 and railways in LAeq.</summary>
/// <param name="Vehicles">The terms of a road's emission; empty for a railway.</param>
/// <param name="EmissionDb">Of an endless source at the reference distance.</param>
/// <param name="LevelDb">The emission with every correction.</param>
internal sealed record Contribution(
    SourceLink Link,
    Channel Channel,
    double SourceHeightM,
    IReadOnlyList<RoadSourceLevel> Vehicles,
    double EmissionDb,
    Corrections Corrections,
    double LevelDb,
    IReadOnlyList<Screen> Screens);

/// <summary>
/// In decibels. They vary along a link, so each is the change in the link's whole energy when it is applied after those
/// before it. They add up exactly.
/// </summary>
/// <param name="Ground">On the paths where it outweighs screening.</param>
/// <param name="Screening">On the other paths.</param>
/// <param name="TerrainGradient">For a road that has no gradient of its own.</param>
internal readonly record struct Corrections(
    double View, double Distance, double Air, double Ground, double Screening,
    double Reflection, double TerrainGradient, double LowFlow, double Facade);

internal enum ScreenKind
{
    Building,
    Barrier,
    Terrain,
}

/// <summary>An obstacle that is the most effective on some of the paths to a link.</summary>
/// <param name="Id">Null for the terrain.</param>
/// <param name="Share">Of the link's unscreened energy, from 0 to 1, that takes those paths.</param>
/// <param name="PathDifferenceM">The mean over those paths; negative below the line of sight.</param>
internal sealed record Screen(ScreenKind Kind, string? Id, double Share, double PathDifferenceM);
