namespace NoiseGis.Model.Scenes;

/// <summary>One step of a calculation.</summary>
/// <param name="Key">Its name in JSON.</param>
internal readonly record struct Term(string Key, string Heading, double Db);

/// <summary>One class of vehicle or kind of train, with the terms that add up to its emission.</summary>
internal sealed record SourceTerms(string Name, IReadOnlyList<Term> Terms);

/// <summary>What one link gives to one index from one source height.</summary>
/// <param name="Index">The column of the receptors layer that such contributions add up to.</param>
/// <param name="Title">What they are in, such as "Road, LA10,18h".</param>
/// <param name="Traffic">Null for a railway.</param>
/// <param name="EmissionDb">Of an endless source at the reference distance.</param>
/// <param name="Corrections">In the order in which they are applied. They add up exactly.</param>
/// <param name="LevelDb">The emission with every correction.</param>
internal sealed record Contribution(
    string Link,
    LevelIndex Index,
    string Title,
    double SourceHeightM,
    Traffic? Traffic,
    IReadOnlyList<SourceTerms> Sources,
    double EmissionDb,
    IReadOnlyList<Term> Corrections,
    double LevelDb,
    IReadOnlyList<Screen> Screens);

internal enum ScreenKind
{
    Building,
    Barrier,
    Terrain,

    /// <summary>The edge of the link's own viaduct or bridge.</summary>
    Deck,
}

/// <summary>An obstacle that is the most effective on some of the paths to a link.</summary>
/// <param name="Id">Null for the terrain.</param>
/// <param name="Share">Of the link's unscreened energy, from 0 to 1, that takes those paths.</param>
/// <param name="PathDifferenceM">The mean over those paths; negative below the line of sight.</param>
internal sealed record Screen(ScreenKind Kind, string? Id, double Share, double PathDifferenceM);
