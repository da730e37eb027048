using NoiseGis.Gis.Tables;

namespace NoiseGis.Inputs.Sources;

/// <summary>A table of bands, values or rates, held whole. It records its cells' problems by row and column.</summary>
internal sealed class SmallTable(string section, IFeatureSource source, List<TableRow> rows, Findings findings)
{
    // A list with a row for each pair of whole decibels, in ten years and ten options, is smaller than this.
    private const int MostRows = 500_000;

    public string Name => source.Name;

    /// <summary>Those that are not blank.</summary>
    public IReadOnlyList<TableRow> Rows => rows;

    public bool HasProblems { get; private set; }

    /// <summary>The rows under the header.</summary>
    public static SmallTable WithHeader(InputSet inputs, string section, SourceSettings settings, string[] expected)
    {
        var source = inputs.Open(settings, expected);
        return Load(inputs, section, source, DataRows(source));
    }

    /// <summary>Every row, titles and header included, for a table whose header may be made of data.</summary>
    public static SmallTable Whole(InputSet inputs, string section, SourceSettings settings)
    {
        var source = inputs.Open(settings, []);
        var rows = source is TableSource sheet && settings.Options.Columns is null
            ? sheet.ReadRows()
            : DataRows(source).Prepend(new TableRow(0, [.. source.Columns]));
        return Load(inputs, section, source, rows);
    }

    /// <summary>The one column of a header that has the first of these names, or null.</summary>
    public int? FindIn(IReadOnlyList<object?> header, params IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            var found = header.Index().Where(cell => Cells.Text(cell.Item) is { } text && IsNamed(text, name)).ToList();
            if (found.Count > 1)
            {
                throw new InputException(
                    $"{Name} has more than one column called {name}. Rename or remove the others.");
            }

            if (found.Count == 1)
            {
                return found[0].Index;
            }
        }

        return null;
    }

    public string? Heading(int column) => source.Columns.ElementAtOrDefault(column);

    public int Require(params string[] names) => FindIn(source.Columns, names) ?? throw new InputException(
        $"{Name} has no {names[0]} column. Add it, or rename yours. "
        + $"Its columns are: {string.Join(", ", source.Columns.Take(40))}.");

    /// <summary>A number that must be there. A bad one is recorded, and read as the least allowed.</summary>
    public double Number(TableRow row, int column, NumberField field)
    {
        var cell = row[column];
        if (Cells.TryNumber(cell, source.DecimalMark, field.Suffixes, out var number, out var why)
            && number >= field.Min && number <= field.Max && (!field.Whole || double.IsInteger(number)))
        {
            return number;
        }

        var rule = FormattableString.Invariant(
            $"a {(field.Whole ? "whole " : "")}number from {field.Min:#,0.###} to {field.Max:#,0.##}");
        var shown = Cells.Text(cell) is { } text ? $"\"{text}\"" : "empty";
        var cause = why is null ? "" : $" ({why})";
        Problem(row, column, $"{field.Name} is {shown} but must be {rule}{cause}. Correct it.");
        return field.Min;
    }

    /// <summary>The cell as a spreadsheet shows it: "table.csv, row 4, column C".</summary>
    public string Place(TableRow row, int column) => $"{Name}, row {row.Number}, column {Letters(column)}";

    public void Problem(TableRow row, int column, string text) => Problem($"{Place(row, column)}: {text}");

    public void Problem(string message)
    {
        HasProblems = true;
        findings.Problem(message, Name);
    }

    public void WarnOfEach(WarningCode code, string text, IEnumerable<string?> cases) =>
        findings.WarnOfEach(code, $"{section}: {text}", cases);

    private static SmallTable Load(InputSet inputs, string section, IFeatureSource source, IEnumerable<TableRow> all)
    {
        var rows = all.Where(row => row.Extent > 0).Take(MostRows + 1).ToList();
        if (rows.Count > MostRows)
        {
            throw new InputException(
                $"{source.Name} has more than {MostRows} rows, which is too many for {section}. "
                + "Check that it is the right file.");
        }

        inputs.Record(section, source, rows.Count);
        inputs.Findings.CountFeatures(section, rows.Count);
        inputs.Findings.WarnOfNotes(section, source);
        return new(section, source, rows, inputs.Findings);
    }

    private static bool IsNamed(string heading, string name) =>
        Cells.ColumnKey(heading) == Cells.ColumnKey(name)
        || Cells.ColumnKey(UnitNames.SplitHeader(heading).Name) == Cells.ColumnKey(name);

    private static string Letters(int column) =>
        (column >= 26 ? Letters(column / 26 - 1) : "") + (char)('A' + column % 26);

    private static IEnumerable<TableRow> DataRows(IFeatureSource source) =>
        source.Read().Select(feature => feature.Fault is null
            ? new TableRow(feature.Row ?? feature.Number, feature.Values)
            : throw new InputException($"{source.Place(feature)}: {feature.Fault}"));
}
