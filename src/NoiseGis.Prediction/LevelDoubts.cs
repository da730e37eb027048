namespace NoiseGis.Prediction;

/// <summary>Warns of receptors whose predicted levels are doubtful, and weighs each doubt.</summary>
internal static class LevelDoubts
{
    public static void Warn(IEnumerable<AssessedReceptor> receptors, AcousticsSettings acoustics, RunContext context)
    {
        var doubts = Doubts(acoustics);
        var (parts, wholes) = (new double[doubts.Length], new double[doubts.Length]);
        foreach (var assessed in receptors.Where(each => each.Receptor.Stands.Length > 0))
        {
            context.Cancel.ThrowIfCancellationRequested();
            var households = assessed.Households;
            for (var i = 0; i < doubts.Length; i++)
            {
                var weight = doubts[i].ByHouseholds ? households : 1;
                wholes[i] += weight;
                if (doubts[i].Holds(assessed))
                {
                    parts[i] += weight;
                    context.Findings.Warn(doubts[i].Code, $"receptors: {doubts[i].Text}", assessed.Receptor.Id);
                }
            }
        }

        foreach (var (i, doubt) in doubts.Index())
        {
            context.Findings.Weigh(doubt.Code, parts[i], wholes[i]);
        }
    }

    private static Doubt[] Doubts(AcousticsSettings acoustics) =>
    [
        new(Codes.NoSourceInRange,
            "in some scenario no source is within acoustics.search_radius. "
            + "The level is empty there, and counts as below 45 dB.",
            each => each.Status == ReceptorStatus.NoSourceInRange),
        new(Codes.TerrainMissing,
            "the receptor, or a path to it, is off the terrain grid or on no-data. "
            + "The ground was taken as level there.",
            each => each.Notes.HasFlag(SiteNotes.TerrainMissing)),
        new(Codes.PointInsideBuilding,
            "points lie inside a building, and took the level at the walls beside them.",
            each => each.Notes.HasFlag(SiteNotes.InsideBuilding)),
        new(Codes.NoFreeWall,
            "buildings have no free wall, and took the level of the block around them.",
            each => each.Notes.HasFlag(SiteNotes.NoFreeWall)),
        new(Codes.FloorUnknown,
            "points in buildings of over three storeys have no floor or height, "
            + "so all were taken at acoustics.receptor_height. Give each its floor, or use the buildings' outlines.",
            each => each.Notes.HasFlag(SiteNotes.InTallBuilding) && each.Receptor.Stands.Any(stand => stand.Stacks),
            ByHouseholds: true),
        new(Codes.PointAboveRoof,
            "points are higher than the building that they lie in, and were brought down under its roof. "
            + "Correct their height or floor, or the building's height.",
            each => each.Notes.HasFlag(SiteNotes.AboveRoof),
            ByHouseholds: true),
        new(Codes.HeightTooLow,
            "buildings have too many households for their size, so their upper floors are probably missing. "
            + "Give them a height or storeys.",
            each => acoustics.HouseholdsAt == HouseholdsAt.Spread
                && (each.Notes.HasFlag(SiteNotes.Crowded) || IsTooLow(each)),
            ByHouseholds: true),
        new(Codes.PointBesideWall,
            "points lie under half a metre outside a wall, and hear only what that wall faces. "
            + "If they are addresses, move them inside their buildings. If they are meant, give them a height.",
            each => each.Notes.HasFlag(SiteNotes.HardByWall) && each.Receptor.Stands.Any(stand => stand.Stacks),
            ByHouseholds: true),
    ];

    private static bool IsTooLow(AssessedReceptor home) => home.Households >= Spreading.SeveralHouseholds
        && !home.Notes.HasFlag(SiteNotes.Raised)
        && Array.Exists(home.Receptor.Given.Figures, given => given is { HeightM: null or 0, Storeys: null }
            && home.Receptor.FloorM2 < Storeys.LeastHomeM2 * given.Households);

    private sealed record Doubt(
        WarningCode Code, string Text, Predicate<AssessedReceptor> Holds, bool ByHouseholds = false);
}
