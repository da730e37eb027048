using NetTopologySuite.Geometries;
using NoiseGis.Pipeline.Input.Columns;

namespace NoiseGis.Pipeline.Drafting;

/// <summary>A table that seems to belong to a layer, because two of their columns share values.</summary>
/// <param name="Share">Of the layer's keys that the table has.</param>
internal sealed record JoinGuess(FoundLayer Table, string Key, string On, double Share)
{
    public string? Scenario => NameParts.Of(Table.Title) is { Case: not null } parts ? parts.Scenario : null;
}

/// <summary>The layers that seem to make one section of the project.</summary>
/// <param name="Reason">What the guess rests on.</param>
internal sealed record SectionGuess(string Section, IReadOnlyList<FoundLayer> Layers, string Reason)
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

    private static readonly (string Section, Dimension Dimension, string[] Words)[] Names =
    [
        ("railways", Dimension.Curve, ["rail", "track", "tram"]),
        ("barriers", Dimension.Curve, ["barrier", "wall", "fence", "bund", "screen"]),
        ("roads", Dimension.Curve, ["road", "link", "street", "highway", "network", "traffic"]),
        ("ground", Dimension.Surface, ["ground", "cover", "grass", "absor"]),
        ("zones", Dimension.Surface, ["zone", "lsoa", "ward", "census", "imd", "sa1", "sa2"]),
        ("buildings", Dimension.Surface, ["build", "footprint", "home", "hous", "dwelling", "recep", "propert"]),
        ("loggers", Dimension.Point, ["logger", "monitor"]),
        ("receptors", Dimension.Point, ["recep", "receiv", "address", "home", "hous", "dwelling", "facade", "propert", "level"]),
        ("trains", Dimension.False, ["trains", "timetable"]),
    ];

    public static List<SectionGuess> Guess(IReadOnlyList<FoundLayer> layers)
    {
        var sections = layers.Where(layer => layer.Count > 0).Select(layer => (Layer: layer, Guess: Classify(layer)))
            .Where(each => each.Guess.Section is not null).GroupBy(each => each.Guess.Section!)
            .Select(group => Gather(group.Key, [.. group
                .OrderByDescending(each => (each.Guess.Strength, FieldGuesser.Guess(group.Key, each.Layer).Count))
                .Select(each => (each.Layer, each.Guess.Reason))])).ToList();
        if (!sections.Exists(section => section.Section == "receptors")
            && sections.FindIndex(section => section.Section == "buildings") is >= 0 and var at)
        {
            sections[at] = sections[at] with { Section = "receptors" };
        }

        var tables = layers.Where(layer => layer.Dimension <= Dimension.Point)
            .Except(sections.SelectMany(section => section.Layers)).ToList();
        foreach (var table in tables)
        {
            var (owner, join) = sections.Select(section => (section, Join: JoinOf(section, table)))
                .Where(each => each.Join is not null).OrderByDescending(each => each.Join!.Share).FirstOrDefault();
            owner?.Joins.Add(join!);
            if (owner is null && Has(table, "receptors", "level") && !sections.Exists(section => section.Section == "receptors"))
            {
                sections.Add(new SectionGuess("receptors", [table], "it has columns that look like levels"));
            }
        }

        return sections;
    }

    private static (string? Section, int Strength, string Reason) Classify(FoundLayer layer)
    {
        var named = Names.Where(name => name.Dimension == layer.Dimension)
            .Select(name => (name.Section, Word: Array.Find(name.Words, layer.Title.Contains)))
            .FirstOrDefault(name => name.Word is not null);
        var hasTraffic = Has(layer, "roads", "flow") || Has(layer, "roads", "daily_flow");
        return layer.Dimension switch
        {
            _ when named.Word is not null => (named.Section, 2, $"its name has \"{named.Word}\" in it"),
            Dimension.Curve => hasTraffic ? ("roads", 1, "its lines have traffic") : ("roads", 0, "it has lines"),
            Dimension.Surface when layer.UsualSizeM < LargestBuildingM => ("buildings", 0, "its polygons are small"),
            Dimension.Surface when layer.Columns.Any(DeprivationFiles.IsAreaCode) => ("zones", 1, "it has LSOA codes"),
            Dimension.Surface when layer.Count > 1 => ("zones", 0, "its polygons are large"),
            Dimension.Point when Has(layer, "receptors", "level") => ("receptors", 1, "its points have columns that look like levels"),
            Dimension.Point when !hasTraffic => ("receptors", 0, "it has points"),
            _ => (null, 0, ""),
        };
    }

    private static bool Has(FoundLayer layer, string section, string field) =>
        FieldGuesser.Guess(section, layer).Exists(guess => guess.Field == field);

    /// <summary>Files with the same columns that lie in different places are tiles of one layer. In one place they are copies.</summary>
    private static SectionGuess Gather(string section, List<(FoundLayer Layer, string Reason)> rivals)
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
        var isDeprivation = section.Section == "zones" && table.Columns.Intersect(DeprivationFiles.Headers).Any();
        if (section.Section == "trains" || (adds.Count == 0 && !isDeprivation))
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
