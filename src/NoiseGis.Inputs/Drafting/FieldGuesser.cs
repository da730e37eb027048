using NoiseGis.Inputs.Columns;

namespace NoiseGis.Inputs.Drafting;

/// <summary>A column that seems to hold one of our fields.</summary>
internal sealed record FieldGuess(string Field, NameParts Parts, string Column)
{
    /// <summary>With its scenario: <c>flow_dm_2027</c>.</summary>
    public string Name => Parts.Scenario is null ? Field : $"{Field}_{Parts.Scenario}";

    public bool NeedsMapping => Cells.ColumnKey(UnitNames.SplitHeader(Column).Name) != Cells.ColumnKey(Name);
}

/// <summary>Guesses fields from the names that address data, traffic models and noise software give their columns.</summary>
internal static partial class FieldGuesser
{
    /// <summary>The likeliest first.</summary>
    private static readonly Dictionary<string, string[]> Synonyms = new()
    {
        ["id"] =
            ["uprn", "toid", "osmid", "linkid", "link", "receiver", "receiverid", "receptor", "receptorid", "zoneid", "zone", "code",
                "ref", "idway"],
        ["name"] = ["roadname", "address", "street"],
        ["use"] = ["building", "buildinguse", "buildingtype", "usage", "type"],
        ["households"] = ["hholds", "hhlds", "hh", "dwellings", "homes"],
        ["population"] = ["pop", "residents", "usualres", "people"],
        ["level"] = ["laeq", "leq", "la10", "l10", "noise", "noiselevel", ""],
        ["night_level"] = ["lnight", "night"],
        ["height"] = ["hgt", "ht", "relhmax", "buildingheight"],
        ["flow"] = ["aawt", "traffic", "volume", "vehicles", ""],
        ["daily_flow"] = ["aadt", "aadf", "adt", "allmotorvehicles"],
        ["speed"] = ["spd", "avgspeed", "meanspeed", "velocity", "speedlimit", "maxspeed", "mph", "kph"],
        ["heavy_pct"] = ["hgvpct", "pcthgv", "hgvpc", "hdvpct", "pcthdv", "hvpct", "pctheavy", "hgvpercent", "percenthgv",
            "heavypercent", "phv"],
        ["heavy_flow"] = ["allhgvs", "hgvs", "hgvflow", "hgvcount", "heavies"],
        ["gradient"] = ["slope", "gradientpct"],
        ["absorbent"] = ["g", "groundfactor", "absorption"],
        ["imd_rank"] = ["incomerank"],
        ["imd_decile"] = ["incomedecile"],
        ["imd_quintile"] = ["incomequintile", "quintile"],
    };

    private static readonly string[] Qualifiers = ["mph", "kph", "kmh", "km", "h", "db", "dba", "d", "b", "a", "m", "18h", "18hr", "18"];

    public static IEnumerable<string> KnownNames => Synonyms.Keys.Concat(Synonyms.Values.SelectMany(names => names))
        .Concat(TableGeometry.FieldNames).Concat(DeprivationFiles.Headers).Where(name => name.Length > 0);

    /// <summary>The best column for each field and scenario.</summary>
    public static List<FieldGuess> Guess(LayerKind section, FoundLayer layer)
    {
        var fields = section.Fields;
        var guesses =
            from column in layer.Columns
            let parts = NameParts.Of(column, layer.CutsNames && column.Length == 10)
            from field in fields
            let rank = Rank(field, parts, column)
            where rank >= 0 && (field.Varies || parts.Scenario is null) && (field.Name != "id" || layer.IsKeyLike(column))
            orderby rank
            select new FieldGuess(field.Name, parts, column);
        return [.. guesses.DistinctBy(guess => guess.Column).DistinctBy(guess => guess.Name)];
    }

    /// <summary>Options that are not called ds: "north" where there are flow_dm_2027 and flow_north_2027.</summary>
    public static IEnumerable<string> Options(IReadOnlyList<string> columns) =>
        from column in columns
        let match = OptionColumn().Match(column.ToLowerInvariant())
        where match.Success && match.Groups[2].Value != "dm"
            && columns.Contains($"{match.Groups[1].Value}_dm{match.Groups[3].Value}", StringComparer.OrdinalIgnoreCase)
            && match.Groups[2].Value is not ("basis" or "source" or "note")
        select match.Groups[2].Value;

    /// <summary>Our use for one of theirs, or null for any other kind of building.</summary>
    public static string? UseOf(string value) => Cells.ColumnKey(value) switch
    {
        "dwelling" or "house" or "residential" or "apartments" or "flat" or "flats" or "terrace" or "terraced" or "detached" or "semidetached"
            or "semi-detached" or "semidetachedhouse" or "bungalow" or "home" or "yes" => "dwelling",
        "school" or "kindergarten" or "nursery" or "college" => "school",
        "hospital" => "hospital",
        "carehome" or "nursinghome" => "care_home",
        _ => null,
    };

    private static int Rank(Field field, NameParts parts, string column)
    {
        var stem = string.Concat(parts.Words.Where(word => !Qualifiers.Contains(word)));
        if (parts.Stem == Cells.ColumnKey(field.Name) || stem == Cells.ColumnKey(field.Name))
        {
            return 0;
        }

        // A bare "DM27" is a level or a flow, but a bare year could be anything.
        var index = Array.FindIndex(Synonyms.GetValueOrDefault(field.Name, []), name => name.Length == 0
            ? stem.Length == 0 && parts.Case is not null
            : name == stem || name == parts.Stem);
        return index >= 0 ? 2 + index : field.Name == "id" && DeprivationFiles.IsAreaCode(column) ? 1 : -1;
    }

    [GeneratedRegex(@"^(flow|level)_([a-z][a-z0-9]*)((?:_\d{4})?)$")]
    private static partial Regex OptionColumn();
}
