using NoiseGis.Gis.Sources;

namespace NoiseGis.Gis.Tables;

/// <summary>Turns the rows of a text file or a sheet into features, passing over what surrounds the data.</summary>
internal abstract class TableSource(string path, SourceOptions options) : FileSource(path, options)
{
    private const int LongestFooter = 50;

    private Dictionary<NoteKind, SourceNote> rowNotes = [];
    private TableLayout? layout;

    public override IReadOnlyList<string> Columns => Layout.Columns;

    public override bool HasGeometry => false;

    public override IReadOnlyList<SourceNote> Notes => [.. rowNotes.Values];

    /// <summary>Whether each row should have as many cells as the header, so that any other count is a slip.</summary>
    protected abstract bool IsDelimited { get; }

    private TableLayout Layout => layout ??= FindLayout();

    public override string? UnitOf(int column) => Layout.Units.ElementAtOrDefault(column);

    /// <summary>Every row as it stands, titles and header included.</summary>
    public abstract IEnumerable<TableRow> ReadRows();

    public override IEnumerable<Feature> Read()
    {
        var notes = new Dictionary<NoteKind, SourceNote>();
        foreach (var title in Layout.TitleRows)
        {
            Skipped(notes, title);
        }

        long number = 0;
        foreach (var row in DataRows(notes))
        {
            yield return ToFeature(row, ++number, notes);
        }

        rowNotes = notes;
    }

    private TableLayout FindLayout()
    {
        var found = TableLayout.Find(ReadRows(), Options)
            ?? throw new InputException($"{Name} has no rows. Export it again.");
        return found.LacksHeader
            ? throw new InputException(
                $"{Name}, row {found.LastHeadingRow}: this looks like data, and there is no header above it. "
                + "Add a header row, or name the columns in order with columns = [\"id\", \"x\", \"y\"].")
            : found;
    }

    /// <summary>Holds back each possible footnote or total until a later row shows that the data goes on.</summary>
    private IEnumerable<TableRow> DataRows(Dictionary<NoteKind, SourceNote> notes)
    {
        var held = new List<TableRow>();
        var previous = Layout.LastHeadingRow;
        var started = false;
        foreach (var row in ReadRows().Where(row => row.Number > Layout.LastHeadingRow && row.Extent > 0))
        {
            var setApart = row.Number > previous + 1 || held.Count > 0;
            previous = row.Number;
            if (RepeatsHeader(row) || IsRule(row))
            {
                Skipped(notes, row.Number);
            }
            else if (started && held.Count < LongestFooter && (IsTotal(row) || IsFootnote(row, setApart)))
            {
                held.Add(row);
            }
            else
            {
                foreach (var earlier in held)
                {
                    yield return earlier;
                }

                held.Clear();
                started = true;
                yield return row;
            }
        }

        held.ForEach(row => Skipped(notes, row.Number));
    }

    private Feature ToFeature(TableRow row, long number, Dictionary<NoteKind, SourceNote> notes)
    {
        var values = row.Values;
        Array.Resize(ref values, Columns.Count);
        if (IsDelimited && row.Values.Length < Columns.Count)
        {
            Count(
                notes,
                NoteKind.ShortRows,
                "Rows have fewer values than the header has columns. The last columns were read as empty.",
                row.Number);
        }

        var overflows = IsDelimited && row.Values.Length > Layout.Width && row.Extent > Columns.Count;
        var fault = overflows
            ? $"it has {row.Extent} values but the table has {Columns.Count} columns. "
                + "Put quotes round any value that holds the separator, such as a number with a comma in it."
            : null;
        return new Feature(number, null, values, fault, row.Number);
    }

    private bool RepeatsHeader(TableRow row) =>
        Columns.Count > 1
        && Equals(row[0], Columns[0])
        && Columns.Index().All(column => Cells.Text(row[column.Index]) == column.Item);

    /// <summary>Nothing but dashes: a line under the header, or a row of units for columns that have none.</summary>
    private static bool IsRule(TableRow row) => Array.TrueForAll(
        row.Values, cell => cell is null || (cell is string text && !text.AsSpan().ContainsAnyExcept("-–= ")));

    private static bool IsTotal(TableRow row) =>
        Array.Find(row.Values, cell => !Cells.IsEmpty(cell)) is string { Length: >= 3 and <= 14 } text
        && text[0] is 'T' or 't' or 'G' or 'g' or 'S' or 's'
        && Cells.ColumnKey(text).TrimEnd(':') is "total" or "totals" or "grandtotal" or "sum";

    /// <summary>Words alone in column one. Unless set apart by a blank row they must be a phrase, not an id.</summary>
    private bool IsFootnote(TableRow row, bool setApart) =>
        Columns.Count > 1 && row.Extent == 1 && row[0] is string text && !TableRow.IsNumber(text)
        && (setApart || !text.Any(char.IsLetterOrDigit) || IsPhrase(text, row));

    private static bool IsPhrase(string text, TableRow row) =>
        text.Trim().Contains(' ') && (text.Contains(':') || row.Values.Length == 1);

    private static void Skipped(Dictionary<NoteKind, SourceNote> notes, long row) =>
        Count(notes, NoteKind.RowsSkipped, "Titles, repeated headers, totals or footnotes were not read as data.", row);

    private static void Count(Dictionary<NoteKind, SourceNote> notes, NoteKind kind, string message, long row) =>
        notes[kind] = notes.TryGetValue(kind, out var note)
            ? note with { Count = note.Count + 1 }
            : new(kind, message, $"row {row}");
}
