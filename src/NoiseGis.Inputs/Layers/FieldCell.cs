namespace NoiseGis.Inputs.Layers;

/// <summary>One field's value in one row, after value mapping and defaults.</summary>
/// <param name="Value">Null if it is empty and there is no default.</param>
/// <param name="Column">Where it came from. Null for the project's default.</param>
internal readonly record struct FieldCell(FieldBinding Binding, object? Value, LayerColumn? Column)
{
    private const int LongestQuoted = 80;

    public static FieldCell Read(LayerRow row, Field field, FieldBinding binding)
    {
        var column = binding.Found.Length > 1 ? Agreed(row, binding) : binding.Column;
        var cell = column is null ? null : row[column];
        var standIn = new FieldCell(binding, binding.Default?.Value, null);
        if (binding.Values is { } map && Cells.Text(cell) is { } text && Mapped(map, text) is { } ours)
        {
            return Cells.IsEmpty(ours) ? standIn : new(binding, ours, column);
        }

        // "NA" may be a real id or name, but is never a real level, flag or use.
        var isMissing = field.Varies || field is NumberField ? TableGeometry.IsMissing(cell) : Cells.IsEmpty(cell);
        if (!isMissing)
        {
            return new(binding, cell, column);
        }

        if (column is not null && standIn.Value is not null)
        {
            row.Warn(
                Codes.ValueDefaulted.Unless(harmless: true),
                $"features have an empty {binding.Name}, and took the project's default of {standIn.Text}.");
        }

        return standIn;
    }

    public string? Text => Cells.Text(Value);

    /// <summary>A value that is there, in the field's own unit. Null if it is bad, which is recorded.</summary>
    public double? ToNumber(NumberField field, LayerRow row)
    {
        if (Value is string word && field.Names is { } names && names.TryGetValue(word.Trim(), out var named))
        {
            return named;
        }

        var mark = Column?.Source.DecimalMark ?? DecimalMark.Point;
        var read = Cells.TryQuantity(Value, mark, out var number, out var ownUnit, out var why);
        var unit = ownUnit ?? Binding.StatedUnit ?? Column?.Unit;
        if (!read || FieldUnits.Factor(field, unit) is not { } factor)
        {
            var inUnit = field.Unit.Length > 0 ? $" in {field.Unit}" : "";
            var words = field.Names is null ? "" : $", or one of {string.Join(", ", field.Names.Keys)}";
            Refuse(row, $"must be a number{inUnit}{words}{(why is null ? "" : $": {why}")}.");
            return null;
        }

        if (unit is null && Column is not null)
        {
            row.Layer.UnitSlips.See(field, Column, number);
        }
        else if (factor != 1 && field.Unit.Length > 0 && !IsStated(unit!))
        {
            row.Warn(
                Codes.UnitConverted,
                $"features give {field.Name} in {UnitNames.Normalise(unit!)}, which was converted to {field.Unit}.");
        }

        number = FieldUnits.Convert(number, factor);
        if (number < field.Min || number > field.Max || (field.Whole && !double.IsInteger(number)))
        {
            var range = FormattableString.Invariant($"from {field.Min:#,0.##} to {field.Max:#,0.##} {field.Unit}");
            Refuse(
                row,
                $"must be a {(field.Whole ? "whole " : "")}number {range.TrimEnd()}. "
                + "Correct it; if it stands for no data, supply the real value.");
            return null;
        }

        return number;
    }

    /// <summary>Records that the value breaks a rule. A bad default is the project's fault, not the row's.</summary>
    public void Refuse(LayerRow row, string rule)
    {
        if (Column is null && Binding.Default is { } standIn)
        {
            row.Layer.Findings.Problem($"{standIn.Where} is \"{Text}\" but {rule}");
            return;
        }

        var shown = Text!.Length > LongestQuoted ? Text[..LongestQuoted] + "..." : Text;
        row.Problem(Binding.Name, $"{Binding.Describe(Column)} is \"{shown}\" but {rule}");
    }

    private bool IsStated(string unit) => Binding.StatedUnit is { } stated && UnitNames.Same(stated, unit);

    private static object? Mapped(IReadOnlyDictionary<string, object> map, string theirs) =>
        map.GetValueOrDefault(theirs) ?? map.GetValueOrDefault(Cells.JoinKey(theirs)!) ?? map.GetValueOrDefault("*");

    /// <summary>Of several columns with the field's name, the first with a value. The others must agree.</summary>
    private static LayerColumn Agreed(LayerRow row, FieldBinding binding)
    {
        var filled = Array.FindAll(binding.Found, column => !Cells.IsEmpty(row[column]));
        if (Array.Find(filled, column => !Equals(Meaning(column), Meaning(filled[0]))) is { } rival)
        {
            row.Problem(
                binding.Name,
                $"{binding.Name} is {Quote(filled[0])}, but {Quote(rival)}. "
                + "Rename one of them, or give the join a scenario so that its table comes first.");
        }

        return filled.FirstOrDefault(binding.Found[0]);

        string Quote(LayerColumn column) =>
            $"\"{Cells.Text(row[column])}\" in the column \"{column.Name}\" of {column.Source.Name}";

        object? Meaning(LayerColumn column) => row[column] switch
        {
            var cell when Cells.Flag(cell) is { } flag => flag,
            var cell when Cells.TryQuantity(cell, column.Source.DecimalMark, out var number, out _, out _) => number,
            var cell => Cells.Text(cell)?.ToUpperInvariant(),
        };
    }
}
