namespace NoiseGis.Reporting.Documents;

/// <summary>Text, a number, or nothing. Text is never read as a formula or as markup.</summary>
internal readonly record struct Cell
{
    public static Cell Empty => default;

    public string? Text { get; init; }

    public double? Number { get; init; }

    /// <summary>Null takes the column's.</summary>
    public NumberFormat? Format { get; init; }

    /// <summary>
    /// A spreadsheet formula, without "=", whose result is <see cref="Number"/>. In it, <c>{key}</c> is this row's cell
    /// in the column with that key, <c>{key-1}</c> and <c>{key+1}</c> the cells above and below that, <c>{key:}</c> the
    /// column's rows, <c>{above}</c> this column's rows, <c>{left}</c> this row between its label and here, and
    /// <c>{$name}</c> the sheet's cell of that <see cref="Name"/>.
    /// </summary>
    public string? Formula { get; init; }

    public string? Name { get; init; }

    public bool Bold { get; init; }

    public Rgb? Fill { get; init; }

    public bool IsEmpty => Text is null && Number is null;

    public static implicit operator Cell(string? text) => new() { Text = text };

    public static implicit operator Cell(double? number) => new() { Number = number };

    /// <summary>Empty where there is no result.</summary>
    public static Cell Calculated(double? result, string formula) =>
        result is null ? Empty : new() { Number = result, Formula = formula };

    public string Show(NumberFormat? columnFormat = null) =>
        Number is { } number ? (Format ?? columnFormat ?? NumberFormat.General).Show(number) : Text ?? "";
}
