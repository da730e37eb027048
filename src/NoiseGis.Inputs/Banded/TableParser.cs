using NoiseGis.Gis.Tables;
using NoiseGis.Inputs.Sources;
using static System.FormattableString;

namespace NoiseGis.Inputs.Banded;

/// <summary>A band's label, with its text and cell for messages.</summary>
internal sealed record PlacedLabel(BandLabel Label, string Text, string Place);

/// <summary>A count under its bands. In a table of totals, only one of the bands is known.</summary>
internal sealed record TableCount(PlacedLabel? DoMinimum, PlacedLabel? DoSomething, double Count);

/// <param name="IsTotals">It has each case's totals, and not the movements between bands.</param>
internal sealed record ParsedTable(TableSettings Settings, IReadOnlyList<TableCount> Counts, bool IsTotals, bool CountsPeople);

/// <summary>Reads one banded table, telling from its header whether it is totals, a list or a matrix.</summary>
internal sealed class TableParser(SmallTable table, TableSettings settings)
{
    private static readonly NumberField Count = new("the count", "", 0, 1e9);

    /// <summary>Null if the table has problems, which are recorded.</summary>
    public ParsedTable? Parse()
    {
        foreach (var (index, header) in table.Rows.Take(TableLayout.RowsSearched).Index())
        {
            var body = table.Rows.Skip(index + 1).Where(row => IsData(row, header));
            if ((ByColumnNames(header, body) ?? Matrix(header, body)) is { } parsed)
            {
                if (!table.HasProblems && parsed.Counts.All(count => count.Count == 0))
                {
                    table.Problem($"{table.Name} counts nobody for option {settings.Option} in {settings.Year}. "
                        + "Check that it is the right table.");
                }

                foreach (var row in table.Rows.Take(index).Concat(table.Rows.Skip(index + 1).Where(row => !IsData(row, header))))
                {
                    table.Skipped(row);
                }

                return table.HasProblems ? null : parsed;
            }
        }

        throw new InputException(
            $"{table.Name} is not a banded table. It needs the columns band, dm and ds; or dm, ds and households; or bands such as "
            + $"45-47.9 across the top and down the side. If yours have other names, give them in {settings.Section}.fields.");
    }

    /// <summary>False for a repeated header, a row of totals, and a row of words alone, such as units or a footnote.</summary>
    private static bool IsData(TableRow row, TableRow header) =>
        !row.Values.Take(row.Extent).SequenceEqual(header.Values.Take(header.Extent))
            && !IsTotal(Array.Find(row.Values, cell => !Cells.IsEmpty(cell)))
        && row.Values.Any(cell => TableRow.IsNumber(cell) || BandLabel.Parse(cell) is not null);

    private static bool IsTotal(object? cell) =>
        Cells.ColumnKey(Cells.Text(cell) ?? "").TrimEnd(':') is "total" or "totals" or "grandtotal" or "sum" or "all";

    private ParsedTable? ByColumnNames(TableRow header, IEnumerable<TableRow> body)
    {
        var (year, option) = (settings.Year, settings.Option);
        if (Column(header, "dm", $"dm_{year}", "dm", "do-minimum", "do minimum") is not { } dm
            || Column(header, "ds", $"{option}_{year}", option, $"ds_{year}", "ds", "do-something", "do something") is not { } ds)
        {
            return null;
        }

        var rows = body.Where(row => Fits(header, row)).ToList();
        rows = Only(Only(rows, header, "year", Invariant($"{year}")), header, "option", option);
        if (Column(header, "band", "band") is { } band)
        {
            return Totals(rows, band, dm, ds);
        }

        var households = settings.CountsPeople ? null : Column(header, "households", $"households_{year}", "households");
        var people = households is null ? Column(header, "people", $"people_{year}", "people", "population") : null;
        if ((households ?? people ?? Column(header, "households", "households", "count")) is not { } count)
        {
            return null;
        }

        var counts = rows.Select(row => new TableCount(Label(row, dm), Label(row, ds), table.Number(row, count, Count)));
        return new ParsedTable(settings, [.. counts], IsTotals: false, settings.CountsPeople || people is not null);
    }

    private ParsedTable Totals(List<TableRow> rows, int band, int dm, int ds)
    {
        var bands = Once(rows.Select(row => Label(row, band)));
        var counts = rows.Zip(bands).SelectMany(each => new TableCount[]
        {
            new(each.Second, null, table.Number(each.First, dm, Count)), new(null, each.Second, table.Number(each.First, ds, Count)),
        }).ToList();
        var without = counts.Where(count => count.DoSomething is null).Sum(count => count.Count);
        var with = counts.Where(count => count.DoMinimum is null).Sum(count => count.Count);
        if (!table.HasProblems && Math.Abs(without - with) > 1e-9 * without)
        {
            table.Problem(Invariant(
                $"{table.Name}: in {settings.Year}, dm adds up to {without:0.######} but {settings.Option} to {with:0.######}. ")
                + "Both cases must count the same households. "
                + "Put demolished or new homes in the band that holds 55 dB in the other case.");
        }

        return new ParsedTable(settings, counts, IsTotals: true, settings.CountsPeople);
    }

    private ParsedTable? Matrix(TableRow header, IEnumerable<TableRow> body)
    {
        // A row of data has a band in its first cell too, so a header's bands must start later.
        var first = Array.FindIndex(header.Values, cell => BandLabel.Parse(cell) is not null);
        if (first < 1 || header.Values.Take(first)
            .Any(cell => TableRow.IsNumber(cell) && !Equals(Cells.Text(cell), Invariant($"{settings.Year}"))))
        {
            return null;
        }

        var rows = body.ToList();
        var side = rows.Count > 0 ? Array.FindIndex(rows[0].Values, cell => BandLabel.Parse(cell) is not null) : -1;
        if (side < 0 || side >= first)
        {
            return null;
        }

        if (MatrixHeadings.AreTransposed(table.Rows.TakeWhile(row => row != header).Cast<TableRow?>().LastOrDefault(), header, first))
        {
            table.Problem($"{table.Name}: its headings put the Do-Something's bands down the side, which would reverse the sign of "
                + "every benefit. Transpose it, so that the Do-Minimum's bands run down and the option's across.");
        }

        var columns = Enumerable.Range(first, header.Extent - first)
            .Where(column => !IsTotal(header[column]) && !IsNotes(column)).ToList();
        var (across, down) = (Once(columns.Select(column => Label(header, column))), Once(rows.Select(row => Label(row, side))));
        var counts =
            from row in rows.Zip(down).Where(each => Fits(header, each.First))
            from column in columns.Zip(across)
            let cell = row.First[column.First]
            select new TableCount(
                row.Second, column.Second, Cells.Text(cell) is null or "-" or "–" ? 0 : table.Number(row.First, column.First, Count));
        return new ParsedTable(settings, [.. counts], IsTotals: false, settings.CountsPeople);

        bool IsNotes(int column) => BandLabel.Parse(header[column]) is null && !rows.Exists(row => TableRow.IsNumber(row[column]));
    }

    private int? Column(TableRow header, string field, params string[] names) =>
        table.FindIn(header.Values, settings.Fields.TryGetValue(field, out var theirs) ? [theirs] : names);

    /// <summary>Where one file holds several years or options, the rows of this one.</summary>
    private List<TableRow> Only(List<TableRow> rows, TableRow header, string name, string wanted)
    {
        if (table.FindIn(header.Values, name) is not { } column)
        {
            return rows;
        }

        foreach (var row in rows.Where(row => Cells.IsEmpty(row[column])))
        {
            table.Problem(row, column, $"{name} is empty. Fill it in on every row.");
        }

        return rows.FindAll(row => string.Equals(Cells.JoinKey(row[column]), wanted, StringComparison.OrdinalIgnoreCase));
    }

    private bool Fits(TableRow header, TableRow row)
    {
        var stray = Array.FindLastIndex(row.Values, TableRow.IsNumber);
        if (stray >= header.Extent)
        {
            table.Problem(
                row, stray, "this number has no heading above it. Add one, or put quotes round a number that has a comma in it.");
        }

        return stray < header.Extent;
    }

    private PlacedLabel? Label(TableRow row, int column)
    {
        var text = Cells.Text(row[column]) ?? "";
        if (BandLabel.Parse(text) is { } label)
        {
            return new PlacedLabel(label, text, table.Place(row, column));
        }

        table.Problem(
            row, column, $"\"{text}\" is not a noise band. Write one such as <45, 45-47.9 or 81+, or a whole number of decibels.");
        return null;
    }

    private List<PlacedLabel?> Once(IEnumerable<PlacedLabel?> labels)
    {
        var all = labels.ToList();
        foreach (var twins in all.OfType<PlacedLabel>().GroupBy(each => each.Label).Where(group => group.Count() > 1))
        {
            table.Problem(
                $"{twins.Last().Place}: the band {twins.Last().Text} is also at {twins.First().Place}. Give each band once.");
        }

        return all;
    }
}
