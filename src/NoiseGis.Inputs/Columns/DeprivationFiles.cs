namespace NoiseGis.Inputs.Columns;

/// <summary>Recognises the English Indices of Deprivation as they are published. TAG asks for their income domain.</summary>
internal static partial class DeprivationFiles
{
    /// <summary>
    /// As the tables head them, then as the mapping files do. The decile comes first because it does not depend on how many
    /// areas the edition ranks.
    /// </summary>
    private static readonly (string Field, string Column)[] IncomeColumns =
    [
        ("imd_decile", "Income Decile (where 1 is most deprived 10% of LSOAs)"), ("imd_decile", "IncDec"),
        ("imd_rank", "Income Rank (where 1 is most deprived)"), ("imd_rank", "IncRank"),
    ];

    public static IEnumerable<string> Headers => IncomeColumns.Select(known => known.Column);

    /// <summary>The income column as one of our fields, unless the project or the layer gives deprivation itself.</summary>
    public static IEnumerable<FieldSetting<string>> Resolve(IReadOnlyList<LayerColumn> columns, LayerSettings settings, LayerKind kind)
    {
        var ours = kind.Fields.Select(field => field.Name).Where(name => name.StartsWith("imd_", StringComparison.Ordinal)).ToList();
        var given = settings.Fields.Any(entry => entry.Name.StartsWith("imd_", StringComparison.OrdinalIgnoreCase));
        var income = IncomeColumns.Where(known => ours.Contains(known.Field) && LayerColumn.Named(columns, known.Column).Count > 0);

        // In the mapping files, IMD_Rank and IMD_Decile are the overall index and not what our fields of those names mean.
        var isMappingFile = LayerColumn.Named(columns, "IncRank").Count > 0;
        return given || (!isMappingFile && ours.Exists(name => LayerColumn.Named(columns, name).Count > 0))
            ? []
            : income.Where((_, index) => index == 0 || isMappingFile)
                .Select(known => new FieldSetting<string>(known.Field, known.Column, settings.Source.Where));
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
