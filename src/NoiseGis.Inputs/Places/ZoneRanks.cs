using static NoiseGis.Model.Catalogues.ZoneFields;

namespace NoiseGis.Inputs.Places;

/// <summary>Turns zones' deprivation ranks into quintiles, once it is known what they are out of.</summary>
internal sealed partial class ZoneRanks(LayerReader layer)
{
    /// <summary>Deciles and percentages go no higher.</summary>
    private const int HighestScore = 100;

    private readonly int? givenAreas = layer.Project.Appraisal.ImdAreas;
    private readonly LayerColumn? column = layer.Binding(ImdRank, layer.Scenarios.LastDoMinimum).Column;
    private readonly List<Entry> entries = [];

    /// <summary>Call it for each zone, in order.</summary>
    /// <returns>Whether the zone has a quintile, a decile or a rank.</returns>
    public bool Read(LayerRow row)
    {
        var scenario = row.Scenarios.LastDoMinimum;
        var (rank, most) = (row.Number(ImdRank, scenario), givenAreas ?? Quintiles.Indices.Max(index => index.Areas));
        if (rank > most)
        {
            row.Problem(
                ImdRank,
                $"imd_rank is {Cells.Text(rank)}, but the index ranks {(givenAreas is null ? "at most " : "")}{most} "
                + "areas. Correct it, or set appraisal.imd_areas to the number of areas in the nation.");
            rank = null;
        }

        var quintile = (int?)row.Number(CommonFields.ImdQuintile, scenario)
            ?? (row.Number(ImdDecile, scenario) is { } decile ? Quintiles.FromDecile((int)decile) : null);
        var code = row.Values.OfType<string>().Prepend(row.Id).Select(text => text.Trim().ToUpperInvariant())
            .FirstOrDefault(text => Code().IsMatch(text));
        entries.Add(new(entries.Count, code, quintile, quintile is null ? rank : null));
        return (quintile ?? rank) is not null;
    }

    /// <summary>Gives the zones that were read their quintiles. Each nation's are ranked within it.</summary>
    public void Complete(List<Zone> zones)
    {
        foreach (var nation in entries.GroupBy(entry => NationOf(entry.Code)))
        {
            var ranked = nation.Where(entry => entry.Rank is not null).ToList();
            int[] possible = givenAreas is { } areas ? [areas] : ranked.Count > 0 ? Recognise(nation.Key, ranked) : [];
            foreach (var (index, _, quintile, rank) in nation)
            {
                int[] quintiles =
                    rank is { } place ? Array.ConvertAll(possible, each => Quintiles.FromRank(place, each)) : [];
                zones[index] = zones[index] with
                {
                    Nation = nation.Key,
                    ImdQuintile = quintiles is [var likeliest, ..] ? likeliest : quintile,
                    PossibleQuintiles = quintiles.Length > 1 ? quintiles : [],
                };
            }

            layer.WarnOfEach(
                Codes.ImdAreasAssumed,
                "nothing says how many areas the deprivation index ranks, "
                + $"so {Wording.Count(possible.FirstOrDefault())} were assumed. "
                + "If that is wrong, so are some quintiles. Set appraisal.imd_areas.",
                ranked.Where(_ => possible.Length > 1).Select(entry => zones[entry.Index].Id));
        }
    }

    private static Nation? NationOf(string? code) => code?[0] switch
    {
        null => null,
        'E' => Nation.England,
        'W' => Nation.Wales,
        'S' => Nation.Scotland,
        _ => Nation.NorthernIreland,
    };

    /// <summary>The 2021 Census numbered its new LSOAs on from the last of 2011.</summary>
    private static bool IsNewIn2021(string? code) =>
        (code?.StartsWith("E01", StringComparison.Ordinal) == true && string.CompareOrdinal(code, "E01033768") > 0)
        || (code?.StartsWith("W01", StringComparison.Ordinal) == true && string.CompareOrdinal(code, "W01001958") > 0);

    private static bool Names(string heading, int year) =>
        Digits().Matches(heading).Any(match => Cells.Text((long)year)!.EndsWith(match.Value, StringComparison.Ordinal));

    private static bool Names(string heading, Nation nation) => nation switch
    {
        Nation.England => EnglishHeading().IsMatch(heading),
        Nation.Wales => heading.StartsWith("wimd", StringComparison.Ordinal),
        Nation.Scotland => ScottishHeading().IsMatch(heading),
        _ => NorthernIrishHeading().IsMatch(heading),
    };

    /// <summary>The numbers of areas that one nation's ranks could be out of, the likeliest first.</summary>
    private int[] Recognise(Nation? nation, List<Entry> ranked)
    {
        var table = column?.Join?.CellsOf(column).Select(Number).ToList()
            ?? ranked.ConvertAll(each => each.Rank!.Value);
        var (highest, highestInTable) = (ranked.Max(entry => entry.Rank), table.DefaultIfEmpty().Max());
        var possible = Quintiles.Indices.Where(index => index.Areas >= highest).ToList();
        var isBeyondNation = nation is not null && !possible.Exists(index => index.Nation == nation);
        if (isBeyondNation || (highestInTable <= HighestScore && table.Count > highestInTable))
        {
            layer.Warn(
                Codes.ImdRanksImplausible,
                (isBeyondNation
                    ? "deprivation ranks go beyond the number of areas in their zones' nation. "
                    : "deprivation ranks are all so low that they look like deciles or scores. ")
                + "Check the column, or set appraisal.imd_areas.");
        }

        var headings = column?.Source.Columns.Select(Cells.ColumnKey).ToList() ?? [];
        var ofIndex = headings.Where(heading => IndexHeading().IsMatch(heading)).Prepend(column?.Name ?? "").ToList();

        // The strongest evidence comes first, and a later sign counts only where it leaves some index standing.
        Predicate<DeprivationIndex>[] signs =
        [
            index => index.Nation == nation,
            index => index.Areas == table.Count,
            index => index.Areas >= highestInTable,
            index => headings.Exists(heading => Names(heading, index.Nation)),
            index => column?.Join is not null && index.Areas == highestInTable,
            index => ofIndex.Exists(heading => Names(heading, index.Year)),
            index => HeadsCodes(headings, index),
            index => index.Census == 2021 && ranked.Exists(entry => IsNewIn2021(entry.Code)),
            index => HeadsCodes(layer.Source.Columns, index),
        ];
        foreach (var sign in signs.Where(sign => possible.Exists(sign)))
        {
            possible = possible.FindAll(sign);
        }

        return [.. possible.Select(index => index.Areas)];

        double Number(object? cell) =>
            Cells.TryQuantity(cell, column.Source.DecimalMark, out var rank, out _, out _) ? rank : 0;
    }

    /// <summary>As LSOA21CD does for the indices of 2025.</summary>
    private static bool HeadsCodes(IEnumerable<string> headings, DeprivationIndex index) =>
        headings.Any(heading => DeprivationFiles.IsAreaCode(heading) && Names(heading, index.Census));

    /// <summary>A statistical or administrative area's nine characters, or a Northern Irish SOA's eight.</summary>
    [GeneratedRegex(@"^([EWSN][012]\d{7}|95[A-Z]{2}\d\d[SW]\d)$")]
    private static partial Regex Code();

    /// <summary>A year in full, or its last two figures.</summary>
    [GeneratedRegex(@"(?<!\d)(\d\d|\d{4})(?!\d)")]
    private static partial Regex Digits();

    [GeneratedRegex("^([sw]?imd|iod|nimdm)")]
    private static partial Regex IndexHeading();

    [GeneratedRegex(@"^(incrank$|incomerank\(where)")]
    private static partial Regex EnglishHeading();

    [GeneratedRegex(@"^(simd|datazone|dz\d*(cd|code)?$)")]
    private static partial Regex ScottishHeading();

    [GeneratedRegex(@"^(nimdm|soa\d*(cd|code)?$|incomedomainrank\(where)")]
    private static partial Regex NorthernIrishHeading();

    /// <param name="Rank">Null where a quintile or decile is given.</param>
    private sealed record Entry(int Index, string? Code, int? Quintile, double? Rank);
}
