namespace NoiseGis.Reporting.Explaining;

/// <summary>What the text and the JSON of an explanation share.</summary>
internal static class ExplanationWords
{
    /// <summary>The contributions to each index, loudest first.</summary>
    public static IEnumerable<List<Contribution>> ByIndex(IEnumerable<Contribution> heard) =>
        heard.GroupBy(part => part.Index, (_, parts) => parts.OrderByDescending(part => part.LevelDb).ToList());

    public static IEnumerable<string> Notes(ReceptorExplanation explained)
    {
        var (receptor, _, _, status, notes) = explained.Assessed;
        (bool Applies, string Text)[] all =
        [
            (explained.Study.LevelSource == LevelSource.Supplied, "Its levels were supplied, not predicted."),
            (notes.HasFlag(SiteNotes.InsideBuilding), "It lies inside a building, and takes the level of that building's facade."),
            (notes.HasFlag(SiteNotes.NoFreeWall), "It has no free wall, and takes the level of the block around it."),
            (notes.HasFlag(SiteNotes.TerrainMissing), "It, or a path to it, lacks terrain. The ground was taken as level there."),
            (status == ReceptorStatus.OutsideStudyArea, "It is outside the study area, so it is in no total."),
            (status == ReceptorStatus.NoGeometry, "It has no geometry, so it has no level."),
            (status == ReceptorStatus.Absent, "It is absent in some scenarios. A dwelling takes 55 dB in the case that lacks it."),
            (status == ReceptorStatus.NoSourceInRange,
                "In some scenario no source is within the search radius, and it counts as below 45 dB."),
            (receptor.Use != ReceptorUse.Dwelling, "It is not a dwelling, so it is not valued."),
        ];
        return all.Where(note => note.Applies).Select(note => note.Text);
    }
}
