using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Explaining;

/// <summary>What the text and the JSON of an explanation share.</summary>
internal static class ExplanationWords
{
    /// <summary>The contributions to each index, loudest first.</summary>
    public static IEnumerable<List<Contribution>> ByIndex(IEnumerable<Contribution> heard) =>
        heard.GroupBy(part => part.Index, (_, parts) => parts.OrderByDescending(part => part.LevelDb).ToList());

    /// <summary>Such as "barrier fence".</summary>
    public static string Screen(ScreenKind kind, string? id) =>
        kind == ScreenKind.Deck ? "the edge of its deck" : Names.Key(kind) + (id is null ? "" : $" {id}");

    public static IEnumerable<string> Notes(ReceptorExplanation explained)
    {
        var (receptor, _, _, status, notes, _) = explained.Assessed;
        string?[] all =
        [
            explained.Study.LevelSource == LevelSource.Supplied ? "Its levels were supplied, not predicted." : null,
            notes.HasFlag(SiteNotes.InsideBuilding)
                ? notes.HasFlag(SiteNotes.Stacked)
                    ? "It is one of the flats at this place in a tall building, and takes its part of the floors."
                    : "It lies inside a building, and takes the level at the walls beside it."
                : null,
            notes.HasFlag(SiteNotes.NoFreeWall)
                ? "It has no free wall, and takes the level of the block around it."
                : null,
            notes.HasFlag(SiteNotes.TerrainMissing)
                ? "It, or a path to it, lacks terrain. The ground was taken as level there."
                : null,
            NoteOn(status),
            receptor.Use != ReceptorUse.Dwelling ? "It is not a dwelling, so it is not valued." : null,
        ];
        return all.OfType<string>();
    }

    private static string? NoteOn(ReceptorStatus status) => status switch
    {
        ReceptorStatus.OutsideStudyArea => "It is outside the study area, so it is in no total.",
        ReceptorStatus.NoGeometry => "It has no geometry, so it has no level.",
        ReceptorStatus.Absent => "It is absent in some scenarios. A dwelling takes 55 dB in the case that lacks it.",
        ReceptorStatus.NoSourceInRange =>
            "In some scenario no source is within the search radius, and it counts as below 45 dB.",
        _ => null,
    };
}
