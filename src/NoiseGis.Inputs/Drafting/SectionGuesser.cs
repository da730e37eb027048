using NoiseGis.Inputs.Columns;

namespace NoiseGis.Inputs.Drafting;

/// <summary>A table that seems to belong to a layer, because two of their columns share values.</summary>
/// <param name="Share">Of the layer's keys that the table has.</param>
internal sealed record JoinGuess(FoundLayer Table, string Key, string On, double Share)
{
    public string? Scenario => NameParts.Of(Table.Title) is { Case: not null } parts ? parts.Scenario : null;
}

/// <summary>The layers that seem to make one section of the project.</summary>
/// <param name="Reason">What the guess rests on.</param>
internal sealed record SectionGuess(LayerKind Section, IReadOnlyList<FoundLayer> Layers, string Reason)
{
    public List<JoinGuess> Joins { get; } = [];

    public FoundLayer First => Layers[0];

    /// <summary>The layer's own, then those that its tables add. A table's ids and names are not the layer's.</summary>
    public List<FieldGuess> Fields() =>
    [
        .. FieldGuesser.Guess(Section, First).Concat(Joins.SelectMany(join => FieldGuesser.Guess(Section, join.Table)
            .Where(guess => guess.Field is not ("id" or "name") && guess.Column != join.On))).DistinctBy(guess => guess.Name),
    ];
}

/// <summary>Guesses what each layer is from its geometry, its name and its columns.</summary>
internal static class SectionGuesser
{
    /// <summary>Polygons usually smaller than this across are buildings, and larger ones zones.</summary>
    private const double LargestBuildingM = 120;

    private static readonly (LayerKind Section, Dimension Dimension, string[] Words)[] Names =
    [
        (LayerKind.Railways, Dimension.Curve, ["rail", "track", "tram"]),
        (LayerKind.Barriers, Dimension.Curve, ["barrier", "wall", "fence", "bund", "screen"]),
        (LayerKind.Roads, Dimension.Curve, ["road", "link", "street", "highway", "network", "traffic"]),
        (LayerKind.Ground, Dimension.Surface, ["ground", "cover", "grass", "absor"]),
        (LayerKind.Zones, Dimension.Surface, ["zone", "lsoa", "ward", "census", "imd", "sa1", "sa2"]),
        (LayerKind.Buildings, Dimension.Surface, ["build", "footprint", "home", "hous", "dwelling", "recep", "propert"]),
        (LayerKind.Loggers, Dimension.Point, ["logger", "monitor"]),
        (LayerKind.Receptors, Dimension.Point, ["recep", "receiv", "address", "home", "hous", "dwelling", "facade", "propert", "level"]),
        (LayerKind.Trains, Dimension.False, ["trains", "timetable"]),
    ];

    public static List<SectionGuess> Guess(IReadOnlyList<FoundLayer> layers)
    {
        var sections = layers.Where(layer => layer.Count > 0).Select(layer => (Layer: layer, Guess: Classify(layer)))
            .Where(each => each.Guess.Section is not null).GroupBy(each => each.Guess.Section!)
            .Select(group => Gather(group.Key, [.. group
                .OrderByDescending(each => (each.Guess.Strength, FieldGuesser.Guess(group.Key, each.Layer).Count))
                .Select(each => (each.Layer, each.Guess.Reason))])).ToList();
        if (!sections.Exists(section => section.Section == LayerKind.Receptors)
            && sections.FindIndex(section => section.Section == LayerKind.Buildings) is >= 0 and var at)
        {
            sections[at] = sections[at] with { Section = LayerKind.Receptors };
        }

        var tables = layers.Where(layer => layer.Dimension <= Dimension.Point)
            .Except(sections.SelectMany(section => section.Layers)).ToList();
        foreach (var table in tables)
        {
            var (owner, join) = sections.Select(section => (section, Join: JoinOf(section, table)))
                .Where(each => each.Join is not null).OrderByDescending(each => each.Join!.Share).FirstOrDefault();
            owner?.Joins.Add(join!);
            if (owner is null && Has(table, LayerKind.Receptors, "level") && !sections.Exists(section => section.Section == LayerKind.Receptors))
            {
                sections.Add(new SectionGuess(LayerKind.Receptors, [table], "it has columns that look like levels"));
            }
        }

        return sections;
    }

    private static (LayerKind? Section, int Strength, string Reason) Classify(FoundLayer layer)
    {
        var named = Names.Where(name => name.Dimension == layer.Dimension)
            .Select(name => (name.Section, Word: Array.Find(name.Words, layer.Title.Contains)))
            .FirstOrDefault(name => name.Word is not null);
        var hasTraffic = Has(layer, LayerKind.Roads, "flow") || Has(layer, LayerKind.Roads, "daily_flow");
        return layer.Dimension switch
        {
            _ when named.Word is not null => (named.Section, 2, $"its name has \"{named.Word}\" in it"),
            Dimension.Curve => hasTraffic ? (LayerKind.Roads, 1, "its lines have traffic") : (LayerKind.Roads, 0, "it has lines"),
            Dimension.Surface when layer.UsualSizeM < LargestBuildingM => (LayerKind.Buildings, 0, "its polygons are small"),
            Dimension.Surface when layer.Columns.Any(DeprivationFiles.IsAreaCode) => (LayerKind.Zones, 1, "it has LSOA codes"),
            Dimension.Surface when layer.Count > 1 => (LayerKind.Zones, 0, "its polygons are large"),
            Dimension.Point when Has(layer, LayerKind.Receptors, "level") => (LayerKind.Receptors, 1, "its points have columns that look like levels"),
            Dimension.Point when !hasTraffic => (LayerKind.Receptors, 0, "it has points"),
            _ => (null, 0, ""),
        };
    }

    private static bool Has(FoundLayer layer, LayerKind section, string field) =>
        FieldGuesser.Guess(section, layer).Exists(guess => guess.Field == field);

    /// <summary>Files with the same columns that lie in different places are tiles of one layer. In one place they are copies.</summary>
    private static SectionGuess Gather(LayerKind section, List<(FoundLayer Layer, string Reason)> rivals)
    {
        var best = rivals[0].Layer;
        var tiles = rivals.Select(rival => rival.Layer).Where(other => other == best
            || (other.Layer == best.Layer && other.Columns.SequenceEqual(best.Columns)
            && other.Title != best.Title && NameParts.Of(other.Title).Scenario is null
            && other.Extent.Intersection(best.Extent).Area < best.Extent.Area / 2));
        return new SectionGuess(section, [.. tiles], rivals[0].Reason);
    }

    private static JoinGuess? JoinOf(SectionGuess section, FoundLayer table)
    {
        var adds = FieldGuesser.Guess(section.Section, table).FindAll(guess => guess.Field is not ("id" or "name"));
        var isDeprivation = section.Section == LayerKind.Zones && table.Columns.Intersect(DeprivationFiles.Headers).Any();
        if (section.Section == LayerKind.Trains || (adds.Count == 0 && !isDeprivation))
        {
            return null;
        }

        var pairs =
            from key in section.First.Columns.Where(section.First.IsKeyLike)
            from other in table.Columns.Except(adds.Select(guess => guess.Column))
            let keys = section.First.KeysOf(key)
            select new JoinGuess(table, key, other, (double)keys.Count(table.KeysOf(other).Contains) / keys.Count);

        // Any long run of whole numbers matches row numbers, so columns whose names agree, or say that they are ids, come first.
        return pairs.Where(join => join.Share >= 0.5).OrderByDescending(join => (Kinship(join), join.Share)).FirstOrDefault();

        int Kinship(JoinGuess join) => new[] { join.Key, join.On }.Count(column => column.EndsWith("id", StringComparison.OrdinalIgnoreCase)
            || DeprivationFiles.IsAreaCode(column))
            + (string.Equals(join.Key, join.On, StringComparison.OrdinalIgnoreCase) && join.Key != "fid" ? 2 : 0)
            - (join.Key == "fid" ? 3 : 0);
    }
}
