using System.Text.RegularExpressions;

namespace NoiseGis.Reporting.Workbook;

/// <summary>Turns the placeholders of <see cref="Cell.Formula"/> into addresses, once a sheet is laid out.</summary>
internal sealed partial class FormulaResolver(SheetLayout sheet)
{
    private readonly Dictionary<string, string> names = sheet.Rows
        .SelectMany((row, y) => row.Cells.Select((placed, x) => (placed.Cell.Name, Column: x, Row: y + 1)))
        .Where(cell => cell.Name is not null)
        .ToDictionary(cell => cell.Name!, cell => $"${Letters(cell.Column)}${cell.Row}");

    /// <param name="column">From 0.</param>
    /// <param name="row">From 1.</param>
    public static string Address(int column, int row) => $"{Letters(column)}{row}";

    public static string AlongRow(int row, int first, int last) => $"{Address(first, row)}:{Address(last, row)}";

    public string Resolve(string formula, int column, int row) => Placeholder().Replace(formula, match =>
    {
        var (name, place) = (match.Groups[1].Value, sheet.Rows[row - 1].Table!);
        return name switch
        {
            "above" => Rows(column),
            "left" => AlongRow(row, 1, column - 1),
            ['$', ..] => names[name[1..]],
            [.., '-', '1'] => Address(Keyed(name[..^2]), row - 1),
            [.., '+', '1'] => Address(Keyed(name[..^2]), row + 1),
            [.., ':'] => Rows(Keyed(name[..^1])),
            _ => Address(Keyed(name), row),
        };

        int Keyed(string key) => place.Table.Columns.Index().Single(candidate => candidate.Item.Key == key).Index;

        string Rows(int of) => $"{Address(of, place.FirstRow)}:{Address(of, place.LastRow)}";
    });

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex Placeholder();
}
