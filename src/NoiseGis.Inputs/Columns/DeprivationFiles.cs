namespace NoiseGis.Inputs.Columns;

/// <summary>Recognises the UK's indices of deprivation as published. TAG asks for their income domain.</summary>
internal static partial class DeprivationFiles
{
    /// <summary>Deciles come first because they do not depend on how many areas the edition ranks.</summary>
    private static readonly (Field Field, string Column)[] Published =
    [
        (ZoneFields.ImdDecile, "Income Decile (where 1 is most deprived 10% of LSOAs)"),
        (ZoneFields.ImdDecile, "IncDec"),
        (ZoneFields.ImdRank, "Income Rank (where 1 is most deprived)"),
        (ZoneFields.ImdRank, "IncRank"),
        (ZoneFields.ImdRank, "SIMD2020v2_Income_Domain_Rank"),
        (ZoneFields.ImdRank, "SIMD2020_Income_Domain_Rank"),
        (ZoneFields.ImdRank, "Income Domain Rank (where 1 is most deprived)"),
    ];

    /// <summary>Names that could be anyone's, so they count only in a table that is plainly an index.</summary>
    private static readonly (Field Field, string Column)[] Plain =
        [(ZoneFields.ImdDecile, "Income_decile"), (ZoneFields.ImdRank, "Income_rank")];

    public static IEnumerable<string> Headers => Published.Select(known => known.Column);

    /// <summary>The income column as one of our fields, unless the project or the layer gives deprivation.</summary>
    public static IEnumerable<FieldSetting<string>> Resolve(
        IReadOnlyList<LayerColumn> columns, LayerSettings settings, LayerKind kind)
    {
        var hasOurs = kind.Fields.Where(field => IsDeprivation(field.Name))
            .Any(field => LayerColumn.Named(columns, field.Name).Exists(column => !IsOverall(column)));
        if (hasOurs || settings.Fields.Any(entry => IsDeprivation(entry.Name)))
        {
            return [];
        }

        return columns.Select(column => column.Source).Distinct().SelectMany(IncomeColumns)
            .Where(known => kind.Fields.Contains(known.Field))
            .OrderBy(known => known.Field != ZoneFields.ImdDecile)
            .Select(known => new FieldSetting<string>(known.Field.Name, known.Column, settings.Source.Where))
            .Take(1);

        static bool IsDeprivation(string name) => name.StartsWith("imd_", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Beside an income column, IMD_Rank and IMD_Decile are the overall index, and not our fields.</summary>
    public static bool IsOverall(LayerColumn column) =>
        IsOverallName(column.Name) && IncomeColumns(column.Source).Any();

    /// <summary>Whether a column is the overall index or another domain, which are easily picked by mistake.</summary>
    public static bool IsOtherDomain(LayerColumn column) =>
        IsOverall(column) || (IndexHeading().IsMatch(column.Name) && !IncomeHeading().IsMatch(column.Name)
            && !Headers.Any(header => Cells.ColumnKey(header) == Cells.ColumnKey(column.Name)));

    /// <summary>Whether a column holds the codes of the areas that an index ranks, by its usual names.</summary>
    public static bool IsAreaCode(string column) => AreaCode().IsMatch(Cells.ColumnKey(column));

    private static bool IsOverallName(string column) => Cells.ColumnKey(column) is "imdrank" or "imddecile";

    private static IEnumerable<(Field Field, string Column)> IncomeColumns(IFeatureSource source)
    {
        var isIndex = source.Columns.Any(name => IsAreaCode(name) || IsOverallName(name));

        // Wales heads each domain's ranks with its bare name.
        var isWelsh = source.Columns.Any(name => name.StartsWith("WIMD", StringComparison.OrdinalIgnoreCase));
        List<LayerColumn> columns = [.. LayerColumn.Of(source)];
        return Published.Concat(isIndex ? Plain : []).Concat(isWelsh ? [(ZoneFields.ImdRank, "Income")] : [])
            .Where(known => LayerColumn.Named(columns, known.Column).Count > 0);
    }

    [GeneratedRegex(@"^(lsoa(\d\d)?(cd|code)(\(\d{4}\))?|(datazone|dz|soa)(\d\d|\d{4})?(cd|code)?)$")]
    private static partial Regex AreaCode();

    [GeneratedRegex("most deprived|^[sw]imd[ _]?20", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex IndexHeading();

    [GeneratedRegex(
        @"^([sw]imd\W?\w*?[ _])?income([ _]domain)?([ _](rank|decile|quintile)|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex IncomeHeading();
}
