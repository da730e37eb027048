using NoiseGis.Gis.Tables;

namespace NoiseGis.Inputs.Banded;

/// <summary>A band's label, with its text and cell for messages.</summary>
internal sealed record PlacedLabel(BandLabel Label, string Text, string Place, bool IsLa10);

/// <summary>A count under its bands. In a table of totals, only one of the bands is known.</summary>
internal sealed record TableCount(PlacedLabel? DoMinimum, PlacedLabel? DoSomething, double Count);

/// <param name="IsTotals">It has each case's totals, and not the movements between bands.</param>
internal sealed record ParsedTable(
    TableSettings Settings, IReadOnlyList<TableCount> Counts, bool IsTotals, bool CountsPeople);

/// <summary>Reads one banded table, telling from its header whether it is totals, a list or a matrix.</summary>
internal sealed class TableParser(InputSet inputs, TableSettings settings)
{
    private static readonly NumberField Count = new("the count", "", 0, 1e9);

    private readonly SmallTable table = SmallTable.Whole(inputs, settings.Section, settings.Source);
    private readonly string year = settings.Year.ToString(CultureInfo.InvariantCulture), option = settings.Option;

    /// <summary>The row that is being tried as the header.</summary>
    private TableRow header;

    /// <summary>Null if the table has problems, which are recorded.</summary>
    public ParsedTable? Parse()
    {
        for (var index = 0; index < Math.Min(table.Rows.Count, TableLayout.RowsSearched); index++)
        {
            header = table.Rows[index];
            var below = table.Rows.Skip(index + 1);
            if ((ByColumnNames(below.Where(IsData)) ?? Matrix(below.Where(IsData))) is not { } parsed)
            {
                continue;
            }

            if (!table.HasProblems && parsed.Counts.All(count => count.Count == 0))
            {
                table.Problem(
                    $"{table.Name} counts nobody for option {option} in {year}. Check that it is the right table.");
            }

            table.WarnOfEach(
                Codes.RowsSkipped,
                "Titles, repeated headers, totals or footnotes were not read as data.",
                table.Rows.Take(index).Concat(below.Where(row => !IsData(row))).Select(row => $"row {row.Number}"));
            return table.HasProblems ? null : parsed;
        }

        throw new InputException(
            $"{table.Name} is not a banded table. It needs the columns band, dm and ds; or dm, ds and households; "
            + "or bands such as 45-47.9 across the top and down the side. "
            + $"If yours have other names, give them in {settings.Section}.fields.");
    }

    /// <summary>False for a repeated header, a row of totals, and words alone, such as units or a footnote.</summary>
    private bool IsData(TableRow row) =>
        !row.Values.Take(row.Extent).SequenceEqual(header.Values.Take(header.Extent))
        && !IsTotal(Array.Find(row.Values, cell => !Cells.IsEmpty(cell)))
        && row.Values.Any(cell => TableRow.IsNumber(cell) || IsBand(cell));

    private static bool IsBand(object? cell) => BandLabel.Parse(cell) is not null;

    private static bool IsTotal(object? cell) =>
        Cells.ColumnKey(Cells.Text(cell) ?? "").TrimEnd(':') is "total" or "totals" or "grandtotal" or "sum" or "all";

    private ParsedTable? ByColumnNames(IEnumerable<TableRow> body)
    {
        string[] optionNames = [$"{option}_{year}", option, $"ds_{year}", "ds", "do-something", "do something"];
        if (Column("dm", $"dm_{year}", "dm", "do-minimum", "do minimum") is not { } dm
            || Column("ds", optionNames) is not { } ds)
        {
            return null;
        }

        var rows = Only(Only([.. body.Where(Fits)], "year", year), "option", option);
        if (Column("band", "band") is { } band)
        {
            return Totals(rows, band, dm, ds);
        }

        var households = settings.CountsPeople ? null : Column("households", $"households_{year}", "households");
        var people = households is null ? Column("people", $"people_{year}", "people", "population") : null;
        if ((households ?? people ?? Column("households", "households", "count")) is not { } count)
        {
            return null;
        }

        var counts = rows.Select(row =>
            new TableCount(Label(row, dm), Label(row, ds), table.Number(row, count, Count)));
        return new(settings, [.. counts], IsTotals: false, settings.CountsPeople || people is not null);
    }

    private ParsedTable Totals(List<TableRow> rows, int band, int dm, int ds)
    {
        var counts = new List<TableCount>();
        foreach (var (row, label) in rows.Zip(Once(rows.ConvertAll(row => Label(row, band)))))
        {
            counts.Add(new(label, null, table.Number(row, dm, Count)));
            counts.Add(new(null, label, table.Number(row, ds, Count)));
        }

        var without = counts.Where(count => count.DoSomething is null).Sum(count => count.Count);
        var with = counts.Where(count => count.DoMinimum is null).Sum(count => count.Count);
        if (!table.HasProblems && Math.Abs(without - with) > 1e-9 * without)
        {
            table.Problem(
                $"{table.Name}: in {year}, "
                + FormattableString.Invariant($"dm adds up to {without:0.######} but {option} to {with:0.######}. ")
                + "Both cases must count the same households. "
                + "Put demolished or new homes in the band that holds 55 dB in the other case.");
        }

        return new(settings, counts, IsTotals: true, settings.CountsPeople);
    }

    private ParsedTable? Matrix(IEnumerable<TableRow> body)
    {
        // A row of data has a band in its first cell too, so a header's bands must start later.
        var first = Array.FindIndex(header.Values, IsBand);
        if (first < 1 || header.Values.Take(first).Any(cell => TableRow.IsNumber(cell) && Cells.Text(cell) != year))
        {
            return null;
        }

        var rows = body.ToList();
        var side = rows.Count > 0 ? Array.FindIndex(rows[0].Values, IsBand) : -1;
        if (side < 0 || side >= first)
        {
            return null;
        }

        var above = table.Rows.TakeWhile(row => row != header).LastOrDefault(new TableRow(0, []));
        if (MatrixHeadings.AreTransposed(above, header, first))
        {
            table.Problem(
                $"{table.Name}: its headings put the Do-Something's bands down the side, which would reverse the sign "
                + "of every benefit. Transpose it, so that the Do-Minimum's bands run down and the option's across.");
        }

        var columns = Enumerable.Range(first, header.Extent - first)
            .Where(column => !IsTotal(header[column]) && !IsNotes(column)).ToList();
        var across = Once(columns.ConvertAll(column => Label(header, column)));
        var down = Once(rows.ConvertAll(row => Label(row, side)));
        var counts =
            from row in rows.Zip(down)
            where Fits(row.First)
            from column in columns.Zip(across)
            select new TableCount(row.Second, column.Second, CountAt(row.First, column.First));
        return new(settings, [.. counts], IsTotals: false, settings.CountsPeople);

        bool IsNotes(int column) => !IsBand(header[column]) && !rows.Exists(row => TableRow.IsNumber(row[column]));

        double CountAt(TableRow row, int column) =>
            Cells.Text(row[column]) is null or "-" or "–" ? 0 : table.Number(row, column, Count);
    }

    private int? Column(string field, params string[] names) =>
        table.FindIn(header.Values, settings.Fields.TryGetValue(field, out var theirs) ? [theirs] : names);

    /// <summary>Where one file holds several years or options, the rows of this one.</summary>
    private List<TableRow> Only(List<TableRow> rows, string name, string wanted)
    {
        if (table.FindIn(header.Values, name) is not { } column)
        {
            return rows;
        }

        foreach (var row in rows.Where(row => Cells.IsEmpty(row[column])))
        {
            table.Problem(row, column, $"{name} is empty. Fill it in on every row.");
        }

        return rows.FindAll(row => wanted.Equals(Cells.JoinKey(row[column]), StringComparison.OrdinalIgnoreCase));
    }

    private bool Fits(TableRow row)
    {
        var stray = Array.FindLastIndex(row.Values, TableRow.IsNumber);
        if (stray >= header.Extent)
        {
            table.Problem(
                row,
                stray,
                "this number has no heading above it. Add one, or put quotes round a number that has a comma in it.");
        }

        return stray < header.Extent;
    }

    private PlacedLabel? Label(TableRow row, int column)
    {
        var text = Cells.Text(row[column]) ?? "";
        if (BandLabel.Parse(text) is { } label)
        {
            return new PlacedLabel(label, text, table.Place(row, column), settings.LevelsAreLa10);
        }

        table.Problem(
            row,
            column,
            $"\"{text}\" is not a noise band. Write one such as <45, 45-47.9 or 81+, or a whole number of decibels.");
        return null;
    }

    private List<PlacedLabel?> Once(List<PlacedLabel?> labels)
    {
        foreach (var twins in labels.OfType<PlacedLabel>().GroupBy(each => each.Label).Where(all => all.Count() > 1))
        {
            var (first, last) = (twins.First(), twins.Last());
            table.Problem($"{last.Place}: the band {last.Text} is also at {first.Place}. Give each band once.");
        }

        return labels;
    }
}
