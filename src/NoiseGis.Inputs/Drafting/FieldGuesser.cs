namespace NoiseGis.Inputs.Drafting;

/// <summary>A column that seems to hold one of our fields.</summary>
internal sealed record FieldGuess(Field Field, NameParts Parts, string Column)
{
    /// <summary>With its scenario: <c>flow_dm_2027</c>.</summary>
    public string Name => Parts.Scenario is null ? Field.Name : $"{Field.Name}_{Parts.Scenario}";

    public bool IsIdOrName => Field == CommonFields.Id || Field == CommonFields.Name;

    public bool NeedsMapping => Cells.ColumnKey(UnitNames.SplitHeader(Column).Name) != Cells.ColumnKey(Name);
}

/// <summary>Guesses fields from the column names of address data, traffic models and noise software.</summary>
internal static partial class FieldGuesser
{
    /// <summary>The likeliest first. They go by name, since several layers have a height or a speed.</summary>
    private static readonly Dictionary<string, string[]> Synonyms = new()
    {
        [CommonFields.Id.Name] =
        [
            "uprn", "toid", "osmid", "linkid", "link", "receiver", "receiverid", "receptor", "receptorid", "zoneid",
            "zone", "code", "ref", "idway",
        ],
        [CommonFields.Name.Name] = ["roadname", "address", "street"],
        [ReceptorFields.Use.Name] = ["building", "buildinguse", "buildingtype", "usage", "type"],
        [CommonFields.Households.Name] = ["hholds", "hhlds", "hh", "dwellings", "homes"],
        [CommonFields.Population.Name] = ["pop", "residents", "usualres", "people"],
        [ReceptorFields.Level.Name] = ["laeq", "leq", "la10", "l10", "noise", "noiselevel", ""],
        [ReceptorFields.NightLevel.Name] = ["lnight", "night"],
        [CommonFields.Height.Name] = ["hgt", "ht", "relhmax", "buildingheight"],
        [RoadFields.Flow.Name] = ["aawt", "traffic", "volume", "vehicles", ""],
        [RoadFields.DailyFlow.Name] = ["aadt", "aadf", "adt", "allmotorvehicles"],
        [CommonFields.Speed.Name] =
            ["spd", "avgspeed", "meanspeed", "velocity", "speedlimit", "maxspeed", "mph", "kph"],
        [CommonFields.HeavyPct.Name] =
        [
            "hgvpct", "pcthgv", "hgvpc", "hdvpct", "pcthdv", "hvpct", "pctheavy", "hgvpercent", "percenthgv",
            "heavypercent", "phv",
        ],
        [RoadFields.HeavyFlow.Name] = ["allhgvs", "hgvs", "hgvflow", "hgvcount", "heavies"],
        [RoadFields.Gradient.Name] = ["slope", "gradientpct"],
        [GroundFields.Absorbent.Name] = ["g", "groundfactor", "absorption"],
        [ZoneFields.ImdRank.Name] = ["incomerank"],
        [ZoneFields.ImdDecile.Name] = ["incomedecile"],
        [CommonFields.ImdQuintile.Name] = ["incomequintile", "quintile"],
    };

    private static readonly string[] Qualifiers =
        ["mph", "kph", "kmh", "km", "h", "db", "dba", "d", "b", "a", "m", "18h", "18hr", "18"];

    public static string[] KnownNames =>
    [
        .. Synonyms.Keys, .. Synonyms.Values.SelectMany(names => names).Where(name => name.Length > 0),
        .. TableGeometry.FieldNames, .. DeprivationFiles.Headers,
    ];

    /// <summary>The best column for each field and scenario.</summary>
    public static List<FieldGuess> Guess(LayerKind section, FoundLayer layer)
    {
        var guesses =
            from column in layer.Columns
            let parts = NameParts.Of(column, layer.CutsNames && column.Length == 10)
            from field in section.Fields
            let rank = Rank(field, parts, column)
            where rank is not null && (field.Varies || parts.Scenario is null)
            where field != CommonFields.Id || layer.IsKeyLike(column)
            orderby rank
            select new FieldGuess(field, parts, column);
        return [.. guesses.DistinctBy(guess => guess.Column).DistinctBy(guess => guess.Name)];
    }

    /// <summary>Options that are not called ds: "north" where there are flow_dm_2027 and flow_north_2027.</summary>
    public static IEnumerable<string> Options(IReadOnlyList<string> columns) =>
        from column in columns
        let match = OptionColumn().Match(column.ToLowerInvariant())
        let option = match.Groups["option"].Value
        where match.Success && option is not ("dm" or "basis" or "source" or "note")
        where columns.Contains(match.Result("${field}_dm${year}"), StringComparer.OrdinalIgnoreCase)
        select option;

    /// <summary>Our use for one of theirs, or null for any other kind of building.</summary>
    public static string? UseOf(string value) => Cells.ColumnKey(value) switch
    {
        "dwelling" or "house" or "residential" or "apartments" or "flat" or "flats" or "terrace" or "terraced"
            or "detached" or "semidetached" or "semi-detached" or "semidetachedhouse" or "bungalow" or "home"
            or "yes" => "dwelling",
        "school" or "kindergarten" or "nursery" or "college" => "school",
        "hospital" => "hospital",
        "carehome" or "nursinghome" => "care_home",
        _ => null,
    };

    /// <summary>Our own name is best, then an area code for an id, then each synonym. Null for no match.</summary>
    private static int? Rank(Field field, NameParts parts, string column)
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
        if (index >= 0)
        {
            return 2 + index;
        }

        return field == CommonFields.Id && DeprivationFiles.IsAreaCode(column) ? 1 : null;
    }

    [GeneratedRegex(@"^(?<field>flow|level)_(?<option>[a-z][a-z0-9]*)(?<year>_\d{4})?$")]
    private static partial Regex OptionColumn();
}
