namespace NoiseGis.Model.Scenes;

/// <summary>A place in a section.</summary>
/// <param name="AtM">From the receptor towards the source.</param>
/// <param name="AltitudeM">On flat ground, the height above it.</param>
internal readonly record struct SectionPoint(double AtM, double AltitudeM);

/// <summary>A building or barrier in a section. A barrier has no thickness.</summary>
/// <param name="BottomM">The altitude of its foot, or of its underside where it is open beneath.</param>
internal sealed record SectionObstacle(
    ScreenKind Kind, string Id, double NearM, double FarM, double BottomM, double TopM);

/// <summary>What sound bends over.</summary>
/// <param name="Id">Null for the ground or a deck.</param>
/// <param name="Top">For a building, where the two sight lines that graze its roof meet.</param>
/// <param name="PathDifferenceM">Negative below the line of sight.</param>
internal sealed record SectionEdge(ScreenKind Kind, string? Id, SectionPoint Top, double PathDifferenceM);

/// <summary>A road or track in a section, from edge to edge.</summary>
/// <param name="IsDeck">It is open beneath.</param>
internal sealed record SectionLink(string Id, bool IsRail, double NearM, double FarM, double AltitudeM, bool IsDeck);

/// <summary>The vertical section from a receptor to the nearest part of one link, square to its source line.</summary>
/// <param name="Ground">In order, from a little behind the receptor to a little beyond the link.</param>
/// <param name="Edge">The most effective. Null where there is none.</param>
internal sealed record CrossSection(
    SectionLink Link,
    SectionPoint Receptor,
    SectionPoint Source,
    IReadOnlyList<SectionPoint> Ground,
    IReadOnlyList<SectionObstacle> Obstacles,
    SectionEdge? Edge);
