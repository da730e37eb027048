namespace NoiseGis.Gis.Tables;

/// <summary>A line of delimited text or a row of a sheet, before the header is known.</summary>
/// <param name="Number">The line or row that a user would look at, from 1.</param>
internal readonly record struct TableRow(long Number, object?[] Values)
{
    /// <summary>The count of cells up to the last that is not empty.</summary>
    public int Extent => Array.FindLastIndex(Values, cell => !Cells.IsEmpty(cell)) + 1;

    public int Filled => Values.Count(cell => !Cells.IsEmpty(cell));

    public bool HasNumber => Values.Any(IsNumber);

    public object? this[int column] => column < Values.Length ? Values[column] : null;

    public static bool IsNumber(object? cell) =>
        cell is long or double || (cell is string text && NumberText.LooksNumeric(text));
}
