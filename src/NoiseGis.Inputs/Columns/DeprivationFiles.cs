namespace NoiseGis.Inputs.Columns;

/// <summary>Recognises the English Indices of Deprivation as published. TAG asks for their income domain.</summary>
internal static partial class DeprivationFiles
{
    /// <summary>
    /// As the tables head them, then as the mapping files do. The decile comes first because it does not depend on how
    /// many areas the edition ranks.
    /// </summary>
    private static readonly (Field Field, string Column)[] IncomeColumns =
    [
        (ZoneFields.ImdDecile, "Income Decile (where 1 is most deprived 10% of LSOAs)"),
        (ZoneFields.ImdDecile, "IncDec"),
        (ZoneFields.ImdRank, "Income Rank (where 1 is most deprived)"),
        (ZoneFields.ImdRank, "IncRank"),
    ];

    public static IEnumerable<string> Headers => IncomeColumns.Select(known => known.Column);

    /// <summary>The income column as one of our fields, unless the project or the layer gives deprivation.</summary>
    public static IEnumerable<FieldSetting<string>> Resolve(
        IReadOnlyList<LayerColumn> columns, LayerSettings settings, LayerKind kind)
    {
        // In the mapping files, IMD_Rank and IMD_Decile are the overall index, unlike our fields of those names.
        var isMappingFile = Has("IncRank");
        var hasOurs = !isMappingFile && kind.Fields.Any(field => IsDeprivation(field.Name) && Has(field.Name));
        if (hasOurs || settings.Fields.Any(entry => IsDeprivation(entry.Name)))
        {
            return [];
        }

        var income = IncomeColumns.Where(known => kind.Fields.Contains(known.Field) && Has(known.Column))
            .Select(known => new FieldSetting<string>(known.Field.Name, known.Column, settings.Source.Where));
        return isMappingFile ? income : income.Take(1);

        bool Has(string column) => LayerColumn.Named(columns, column).Count > 0;

        static bool IsDeprivation(string name) => name.StartsWith("imd_", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether a column is the overall index or another domain, which are easily picked by mistake.</summary>
    public static bool IsOtherDomain(string column) =>
        column.Contains("most deprived", StringComparison.OrdinalIgnoreCase)
        && !Headers.Any(header => Cells.ColumnKey(header) == Cells.ColumnKey(column))
        && !IncomeHeading().IsMatch(column);

    /// <summary>Whether a column holds the codes of Lower-layer Super Output Areas, by its usual names.</summary>
    public static bool IsAreaCode(string column) => AreaCode().IsMatch(Cells.ColumnKey(column));

    [GeneratedRegex(@"^lsoa(\d\d)?(cd|code)(\(\d{4}\))?$")]
    private static partial Regex AreaCode();

    [GeneratedRegex(@"^income (rank|decile|quintile)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex IncomeHeading();
}
