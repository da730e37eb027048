using CsvHelper;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Tables;

/// <summary>Text with commas, semicolons, tabs or bars between its values. Every value stays text.</summary>
internal sealed class CsvSource : TableSource
{
    private const string Separators = "\t;,|";

    private readonly TextFile file;
    private readonly char separator;

    public CsvSource(string path, SourceOptions options)
        : base(path, options)
    {
        file = new TextFile(path, options.Encoding);
        var start = file.ReadStart(1 << 16);
        if (start.TrimEnd('\0').Contains('\0'))
        {
            throw new InputException(
                $"{Name} is not text, nor any format that can be read. Save it as CSV, xlsx or GeoPackage.");
        }

        separator = start is ['s', 'e', 'p', '=', var stated, '\r' or '\n', ..] && Separators.Contains(stated)
            ? stated
            : DetectSeparator(start);
    }

    public override IReadOnlyList<SourceNote> Notes => file.Note is null ? base.Notes : [file.Note, .. base.Notes];

    protected override bool IsDelimited => true;

    public override IEnumerable<TableRow> ReadRows()
    {
        long line = 0;
        using var text = file.Open();
        using var parser = CsvReader.Create(text, Dialect(separator) with { OnMalformedRecord = CheckQuotes });
        while (Next(parser, line + 1))
        {
            line = parser.LineNumber;
            var values = new object?[parser.FieldCount];
            for (var column = 0; column < values.Length; column++)
            {
                values[column] = ToCell(parser.GetString(column), line);
            }

            if (line > 1 || values is not ["sep=", null])
            {
                yield return new TableRow(line, values);
            }
        }
    }

    protected override DecimalMark DetectDecimalMark()
    {
        var usual = separator == ',' ? DecimalMark.Point : DecimalMark.Unknown;
        var cells = Read().SelectMany(feature => feature.Values).OfType<string>();
        var proofs = cells.Where(cell => NumberText.MarkProvedBy(cell) != DecimalMark.Unknown).Take(RowsSampled);

        // Without commas between the values there is no usual mark, so the whole file is searched for proof of one.
        return NumberText.DetectMark(separator == ',' ? cells.Take(RowsSampled * 10) : proofs, usual);
    }

    private static CsvReaderOptions Dialect(char separator) => new()
    {
        Separator = separator,
        HasHeader = false,
        TrimWhitespace = true,
        TrackLineNumbers = true,
        MaxRecordSize = Limits.FeatureCharacters,
    };

    /// <summary>The separator that splits most rows alike. Decimal commas can too, so a comma loses a tie.</summary>
    private static char DetectSeparator(string start) => Separators.MaxBy(candidate =>
    {
        using var parser = CsvReader.FromText(start, Dialect(candidate));
        var counts = new List<int>();
        while (counts.Count < TableLayout.RowsSearched && parser.Read())
        {
            counts.Add(parser.FieldCount);
        }

        var split = counts.Where(count => count > 1).ToList();
        return split.Count == 0
            ? (candidate == ',' ? 0.5 : 0)
            : split.Count + split.CountBy(count => count).Max(count => count.Value);
    });

    private bool Next(CsvReader parser, long line)
    {
        try
        {
            var more = parser.Read();
            return more && parser.FieldCount > Limits.Columns
                ? throw new InputException(
                    $"{Name}, row {line}: it has more than the limit of {Limits.Columns} columns. "
                    + "Check its line endings.")
                : more;
        }
        catch (CsvFormatException)
        {
            throw TooLong(line);
        }
    }

    private string? ToCell(string field, long line) => field switch
    {
        "" or "\u001A" => null,
        { Length: > Limits.FieldCharacters } => throw TooLong(line),

        // The way to keep leading zeros from Excel.
        ['=', '"', .. var inside, '"'] => inside,
        _ => field,
    };

    /// <summary>A stray quote in a value is harmless. One that opens a value and never closes swallows rows.</summary>
    private void CheckQuotes(CsvMalformedRecord row)
    {
        if (row.Reason == CsvMalformedReason.UnterminatedQuote || row.RawRecord.AsSpan().ContainsAny('\r', '\n'))
        {
            throw new InputException(
                $"{Name}, row {row.LineNumber}: a value opens with a quote that is not closed. Close it or remove it.");
        }
    }

    private InputException TooLong(long line) => new(
        $"{Name}, row {line}: it is over the limit of {Limits.FieldCharacters >> 20} million characters for a value, "
        + $"or {Limits.FeatureCharacters >> 20} million for a row. Look for a quote that is not closed.");
}
