namespace NoiseGis.Model.Profiles;

/// <summary>A pavement of the Road noise model validation guideline (Transport for NSW, 2022).</summary>
/// <param name="LowDb">With <paramref name="HighDb"/>, the range that Table 3 gives for existing roads.</param>
/// <param name="DesignDb">The design value of section 7. Null where it gives none.</param>
/// <param name="Spellings">Other names, in lower-case letters and digits.</param>
internal sealed record NswPavement(
    string Name, double LowDb, double HighDb, double? DesignDb, params string[] Spellings)
{
    public static NswPavement DenseGraded { get; } = new("dense_graded_asphalt", 0, 0, 0, "dga", "ac10", "ac14");

    public static NswPavement OpenGraded { get; } =
        new("open_graded_asphalt", -4.5, -2.5, -2, "oga", "opengradedasphalticconcrete");

    public static NswPavement WornOpenGraded { get; } = new("worn_open_graded_asphalt", 0, 2.5, null, "wornoga");

    public static IReadOnlyList<NswPavement> All { get; } =
    [
        DenseGraded,
        OpenGraded,
        new("concrete", 3, 3, 3, "pcc", "portlandcementconcrete"),
        new("chip_seal_14", 4, 4, 4, "14mmchipseal", "chipseal14mm"),
        new("chip_seal_7", 2, 2, 2, "7mmchipseal", "chipseal7mm"),
        new("chip_seal_14_7", 4, 4, null, "147mmchipseal"),
        new("diamond_ground_concrete", 0, 0, null, "nextgenerationdiamondgroundconcrete"),
        new("cold_overlay", 2, 2, null),
        new("stone_mastic_asphalt_7", -1, -1, null, "sma7"),
        new("stone_mastic_asphalt_10", 0, 0, null, "sma10"),
        new("stone_mastic_asphalt_14", 1, 1, null, "sma14"),
        WornOpenGraded,
    ];

    /// <summary>Table 3's value. Null where it gives a range.</summary>
    public double? ExistingDb => LowDb == HighDb ? LowDb : null;

    /// <summary>By any of its names, whatever the case, spaces and punctuation. Null for an unknown one.</summary>
    public static NswPavement? Find(string name)
    {
        var key = Key(name);
        return All.FirstOrDefault(pavement => Key(pavement.Name) == key || pavement.Spellings.Contains(key));
    }

    private static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
