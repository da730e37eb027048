using ExcelDataReader;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Tables;

/// <summary>One sheet of an Excel workbook, with each cell as its user sees it: 12% and 007, not 0.12 and 7.</summary>
internal sealed partial class WorkbookSource : TableSource
{
    private readonly string sheet;
    private readonly bool hasOtherSheets;

    /// <summary>The first rows, kept because opening a sheet costs a pass over all of it.</summary>
    private readonly List<TableRow> head;

    /// <summary>The reader that gave those rows, until a read carries on from it.</summary>
    private IExcelDataReader? paused;

    public WorkbookSource(string path, SourceOptions options)
        : base(path, options)
    {
        var reader = OpenWorkbook(path);
        try
        {
            hasOtherSheets = reader.ResultsCount > 1;
            var heads = ReadHeads(reader);
            sheet = ChooseSheet(heads);
            head = heads.First(found => found.Name == sheet).Rows;
            paused = sheet == heads[^1].Name ? reader : null;
        }
        finally
        {
            if (paused is null)
            {
                reader.Dispose();
            }
        }
    }

    public override string Name => hasOtherSheets && sheet is not null ? $"{base.Name}, sheet {sheet}" : base.Name;

    protected override bool IsDelimited => false;

    public static IReadOnlyList<string> Sheets(string path)
    {
        using var reader = OpenWorkbook(path);
        var names = new List<string>();
        do
        {
            names.Add(reader.Name);
        }
        while (Guard(path, reader.NextResult));
        return names;
    }

    public override IEnumerable<TableRow> ReadRows()
    {
        foreach (var row in head)
        {
            yield return row with { Values = [.. row.Values] };
        }

        if (head.Count < RowsSampled * 2)
        {
            yield break;
        }

        using var reader = paused ?? OpenWorkbook(FilePath);
        paused = null;
        while (reader.Name != sheet && Guard(FilePath, reader.NextResult))
        {
            // The sheets before the chosen one are passed over.
        }

        foreach (var row in Rows(reader).Where(row => row.Number > head[^1].Number))
        {
            yield return row;
        }
    }

    public override void Dispose()
    {
        paused?.Dispose();
        base.Dispose();
    }

    private List<(string Name, List<TableRow> Rows)> ReadHeads(IExcelDataReader reader)
    {
        var heads = new List<(string Name, List<TableRow> Rows)>();
        do
        {
            var wanted = Options.Layer is null
                ? reader.VisibleState is null or "visible"
                : Cells.ColumnKey(reader.Name) == Cells.ColumnKey(Options.Layer);
            heads.Add((reader.Name, wanted ? [.. Rows(reader).Take(RowsSampled * 2)] : []));
        }
        while (reader.Name != Options.Layer && heads.Count < reader.ResultsCount && Guard(FilePath, reader.NextResult));
        return heads;
    }

    /// <summary>The sheet that is named, else the only one with any expected column, else the only table.</summary>
    private string ChooseSheet(List<(string Name, List<TableRow> Rows)> heads)
    {
        var tables = heads.Select(found => (found.Name, Layout: TableLayout.Find(found.Rows, Options)))
            .Where(found => found.Layout is not null || Options.Layer is not null).ToList();
        var most = tables.Max(found => found.Layout?.Matches);
        var likely = Options.Layer is not null ? []
            : most > 0 ? tables.FindAll(found => found.Layout!.Matches * 2 > most)
            : tables.FindAll(found => found.Layout!.Columns.Count > 1);
        var names = (likely.Count > 0 ? likely : tables).ConvertAll(found => found.Name);
        return LayerChoice.Choose(names, Options.Layer, base.Name, "sheet");
    }

    private IEnumerable<TableRow> Rows(IExcelDataReader reader)
    {
        if ((long)reader.FieldCount * reader.RowCount > Limits.SheetCells)
        {
            throw new InputException(
                $"{base.Name}, sheet {reader.Name}: its {reader.RowCount} rows and {reader.FieldCount} columns "
                + $"are over the limit of {Limits.SheetCells / 1_000_000} million cells. "
                + "Look for a stray cell far from the table, or save the table as CSV.");
        }

        var errors = FormulaErrors.In(FilePath, reader.Name);
        Func<TableRow?> next = () =>
            reader.Read() ? new TableRow(reader.Depth + 1, RowValues(reader, errors[reader.Depth + 1])) : null;
        while (Guard(FilePath, next) is { } row)
        {
            if (row.Values.Length > 0)
            {
                yield return row;
            }
        }
    }

    private static object?[] RowValues(IExcelDataReader reader, IEnumerable<(int Column, string Text)> errors)
    {
        var count = reader.FieldCount;
        while (count > 0 && reader.IsDBNull(count - 1))
        {
            count--;
        }

        var values = new object?[count];
        for (var column = 0; column < count; column++)
        {
            values[column] = reader.GetValue(column) switch
            {
                double number => AsShown(number, reader.GetNumberFormatString(column)),
                int whole => AsShown(whole, reader.GetNumberFormatString(column)),
                DateTime date => DateText(date),
                TimeSpan span => span.ToString("c", CultureInfo.InvariantCulture),
                var value => value,
            };
        }

        foreach (var (column, text) in errors)
        {
            Array.Resize(ref values, Math.Max(values.Length, column + 1));
            values[column] = text;
        }

        return values;
    }

    private static object AsShown(double number, string? format)
    {
        if (format is null or "General")
        {
            return number;
        }

        if (format.Contains('%') && Literals().Replace(format, "").Contains('%'))
        {
            // Four decimals or more, so that the point cannot be taken for a thousands separator.
            var percent = Math.Round(number * 100, 12);
            var pattern = Math.Round(percent, 2) == percent ? "0.##" : "0.0000########";
            return percent.ToString(pattern, CultureInfo.InvariantCulture) + "%";
        }

        return format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) && number >= 0
            ? Cells.Text(number)!.PadLeft(format.Length, '0')
            : number;
    }

    /// <summary>ISO 8601, to the second. Excel holds a time of day as a date at the end of 1899.</summary>
    private static string DateText(DateTime date) => date.AddMilliseconds(500)
        .ToString(date.Year < 1900 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
        .Replace(" 00:00:00", "", StringComparison.Ordinal);

    private static IExcelDataReader OpenWorkbook(string path)
    {
        var inMemory = FileKinds.Of(path) == FileKind.OldExcel ? new FileInfo(path).Length : ZipFiles.Read(path, zip =>
        {
            ZipFiles.CheckSize(path, zip.Entries);
            return zip.Entries.Where(entry => entry.FullName.Count(letter => letter is '/' or '\\') < 2)
                .Sum(entry => entry.Length);
        });
        if (inMemory > Limits.WorkbookTextBytes)
        {
            throw new InputException(
                $"{Path.GetFileName(path)} holds over the limit of {Limits.WorkbookTextBytes >> 20} MB of text "
                + "for a workbook. Save the sheet as CSV.");
        }

        // The library asks for a code page as it starts.
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        var stream = InputFile.Open(path);
        try
        {
            return Guard(path, () => ExcelReaderFactory.CreateReader(stream));
        }
        catch (InputException)
        {
            stream.Dispose();
            throw;
        }
    }

    private static T Guard<T>(string path, Func<T> read) =>
        InputFile.Guard(path, "is damaged or has a password. Open it in Excel, and save it again without one.", read);

    [GeneratedRegex("""("[^"]*"|[\\_*].)""")]
    private static partial Regex Literals();
}
