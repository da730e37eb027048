namespace NoiseGis.Inputs.Drafting;

/// <summary>A table that seems to belong to a layer, because two of their columns share values.</summary>
/// <param name="Share">Of the layer's keys that the table has.</param>
internal sealed record JoinGuess(FoundLayer Table, string Key, string On, double Share)
{
    /// <summary>The table's name, where that says which case it is for.</summary>
    public NameParts? Parts => NameParts.Of(Table.Title) is { Case: not null } parts ? parts : null;
}

/// <summary>The layers that seem to make one section of the project.</summary>
/// <param name="Reason">What the guess rests on.</param>
/// <param name="Strength">Of rival layers, one known by its name (2) beats one known by its columns (1).</param>
internal sealed record SectionGuess(LayerKind Kind, IReadOnlyList<FoundLayer> Layers, string Reason, int Strength = 0)
{
    public List<JoinGuess> Joins { get; } = [];

    public FoundLayer First => Layers[0];

    public IEnumerable<FoundLayer> Tables => Joins.Select(join => join.Table);

    /// <summary>The layer's own, then those that its tables add. A table's ids and names are not the layer's.</summary>
    public List<FieldGuess> Fields()
    {
        var joined = Joins.SelectMany(join => AddedBy(join.Table).Where(guess => guess.Column != join.On));
        return [.. FieldGuesser.Guess(Kind, First).UnionBy(joined, guess => guess.Name)];
    }

    public List<FieldGuess> AddedBy(FoundLayer table) =>
        FieldGuesser.Guess(Kind, table).FindAll(guess => !guess.IsIdOrName);
}

/// <summary>Guesses what each layer is from its geometry, its name and its columns.</summary>
internal static class SectionGuesser
{
    /// <summary>Polygons usually smaller than this across are buildings, and larger ones zones.</summary>
    private const double LargestBuildingM = 120;

    private static readonly (LayerKind Kind, Dimension Dimension, string[] Words)[] Names =
    [
        (LayerKind.Railways, Dimension.Curve, ["rail", "track", "tram"]),
        (LayerKind.Barriers, Dimension.Curve, ["barrier", "wall", "fence", "bund", "screen"]),
        (LayerKind.Roads, Dimension.Curve, ["road", "link", "street", "highway", "network", "traffic"]),
        (LayerKind.Ground, Dimension.Surface, ["ground", "cover", "grass", "absor"]),
        (LayerKind.Zones, Dimension.Surface, ["zone", "lsoa", "ward", "census", "imd", "sa1", "sa2"]),
        (LayerKind.Buildings, Dimension.Surface,
            ["build", "footprint", "home", "hous", "dwelling", "recep", "propert"]),
        (LayerKind.Loggers, Dimension.Point, ["logger", "monitor"]),
        (LayerKind.Receptors, Dimension.Point,
            ["recep", "receiv", "address", "home", "hous", "dwelling", "facade", "propert", "level"]),
        (LayerKind.Trains, Dimension.False, ["trains", "timetable"]),
    ];

    public static List<SectionGuess> Guess(IReadOnlyList<FoundLayer> layers)
    {
        var sections = layers.Where(layer => layer.Count > 0).Select(Classify).OfType<SectionGuess>()
            .GroupBy(guess => guess.Kind).Select(Gather).ToList();
        bool HasReceptors() => sections.Exists(section => section.Kind == LayerKind.Receptors);
        var buildings = sections.FindIndex(section => section.Kind == LayerKind.Buildings);
        if (buildings >= 0 && !HasReceptors())
        {
            sections[buildings] = sections[buildings] with { Kind = LayerKind.Receptors };
        }

        var tables = layers.Where(layer => layer.Dimension <= Dimension.Point)
            .Except(sections.SelectMany(section => section.Layers)).ToList();
        foreach (var table in tables)
        {
            var (owner, join) = sections.Select(section => (section, Join: JoinOf(section, table)))
                .Where(each => each.Join is not null).OrderByDescending(each => each.Join!.Share).FirstOrDefault();
            if (join is not null)
            {
                owner.Joins.Add(join);
            }
            else if (HasLevels(table) && !HasReceptors())
            {
                sections.Add(new(LayerKind.Receptors, [table], "it has columns that look like levels"));
            }
        }

        return sections;
    }

    private static SectionGuess? Classify(FoundLayer layer)
    {
        var byName =
            from name in Names
            where name.Dimension == layer.Dimension
            from word in name.Words.Where(layer.Title.Contains)
            select As(name.Kind, $"its name has \"{word}\" in it", 2);
        var hasTraffic = Has(layer, LayerKind.Roads, RoadFields.Flow, RoadFields.DailyFlow);
        return byName.FirstOrDefault() ?? layer.Dimension switch
        {
            Dimension.Curve when hasTraffic => As(LayerKind.Roads, "its lines have traffic", 1),
            Dimension.Curve => As(LayerKind.Roads, "it has lines"),
            Dimension.Surface when layer.UsualSizeM < LargestBuildingM =>
                As(LayerKind.Buildings, "its polygons are small"),
            Dimension.Surface when layer.Columns.Any(DeprivationFiles.IsAreaCode) =>
                As(LayerKind.Zones, "it has LSOA codes", 1),
            Dimension.Surface when layer.Count > 1 => As(LayerKind.Zones, "its polygons are large"),
            Dimension.Point when HasLevels(layer) =>
                As(LayerKind.Receptors, "its points have columns that look like levels", 1),
            Dimension.Point when !hasTraffic => As(LayerKind.Receptors, "it has points"),
            _ => null,
        };

        SectionGuess As(LayerKind kind, string reason, int strength = 0) => new(kind, [layer], reason, strength);
    }

    private static bool HasLevels(FoundLayer layer) => Has(layer, LayerKind.Receptors, ReceptorFields.Level);

    private static bool Has(FoundLayer layer, LayerKind kind, params Field[] any) =>
        FieldGuesser.Guess(kind, layer).Exists(guess => any.Contains(guess.Field));

    /// <summary>Files with the same columns in different places are tiles. In one place they are copies.</summary>
    private static SectionGuess Gather(IEnumerable<SectionGuess> rivals)
    {
        var ranked = rivals.OrderByDescending(rival => (rival.Strength, rival.Fields().Count)).ToList();
        var best = ranked[0].First;
        var tiles = ranked.Select(rival => rival.First).Where(other =>
            other.Layer == best.Layer
            && other.Columns.SequenceEqual(best.Columns)
            && other.Title != best.Title
            && NameParts.Of(other.Title).Scenario is null
            && other.Extent.Intersection(best.Extent).Area < best.Extent.Area / 2);
        return ranked[0] with { Layers = [best, .. tiles] };
    }

    private static JoinGuess? JoinOf(SectionGuess section, FoundLayer table)
    {
        var adds = section.AddedBy(table);
        var isDeprivation = section.Kind == LayerKind.Zones && table.Columns.Intersect(DeprivationFiles.Headers).Any();
        if (section.Kind == LayerKind.Trains || (adds.Count == 0 && !isDeprivation))
        {
            return null;
        }

        var pairs =
            from key in section.First.Columns.Where(section.First.IsKeyLike)
            from other in table.Columns.Except(adds.Select(guess => guess.Column))
            let keys = section.First.KeysOf(key)
            select new JoinGuess(table, key, other, (double)keys.Count(table.KeysOf(other).Contains) / keys.Count);
        return pairs.Where(join => join.Share >= 0.5).MaxBy(join => (Kinship(join), join.Share));
    }

    /// <summary>Any long run of whole numbers matches row numbers, so names that agree or say "id" count.</summary>
    private static int Kinship(JoinGuess join)
    {
        var ids = new[] { join.Key, join.On }.Count(column =>
            column.EndsWith("id", StringComparison.OrdinalIgnoreCase) || DeprivationFiles.IsAreaCode(column));
        if (join.Key == "fid")
        {
            return ids - 3;
        }

        return join.Key.Equals(join.On, StringComparison.OrdinalIgnoreCase) ? ids + 2 : ids;
    }
}
