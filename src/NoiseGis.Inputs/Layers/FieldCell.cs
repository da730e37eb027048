using NoiseGis.Inputs.Columns;

namespace NoiseGis.Inputs.Layers;

/// <summary>One field's value in one row, after value mapping and defaults.</summary>
/// <param name="Value">Null if it is empty and there is no default.</param>
/// <param name="Column">Where it came from. Null for the project's default.</param>
internal readonly record struct FieldCell(FieldBinding Binding, object? Value, LayerColumn? Column)
{
    public static FieldCell Read(LayerRow row, Field field, FieldBinding binding)
    {
        var column = binding.Found.Length > 1 ? Agreed(row, binding) : binding.Found.FirstOrDefault();
        var cell = column is null ? null : row.Values[column.Index];
        if (binding.Values is { } map && !Cells.IsEmpty(cell)
            && (map.TryGetValue(Cells.Text(cell)!, out var ours) || map.TryGetValue(Cells.JoinKey(cell)!, out ours) || map.TryGetValue("*", out ours)))
        {
            return Cells.IsEmpty(ours) ? new(binding, binding.Default?.Value, null) : new(binding, ours, column);
        }

        // "NA" may be a real id or name, but is never a real level, flag or use.
        if (!Cells.IsEmpty(cell) && !((field.Varies || field is NumberField) && Cells.IsPlaceholder(cell)))
        {
            return new(binding, cell, column);
        }

        if (column is not null && binding.Default is { } standIn)
        {
            row.Warn(Codes.ValueDefaulted.Unless(harmless: true), $"features have an empty {binding.Name}, "
                + $"and took the project's default of {Cells.Text(standIn.Value)}.");
        }

        return new(binding, binding.Default?.Value, null);
    }

    /// <summary>The number in the field's own unit, or the rule that the value breaks.</summary>
    public (double? Number, string? Broken) ToNumber(NumberField field, LayerRow row)
    {
        if (Value is string word && field.Names is { } names && names.TryGetValue(word.Trim(), out var named))
        {
            return (named, null);
        }

        var read = Cells.TryQuantity(Value, Column?.Source.DecimalMark ?? DecimalMark.Point, out var number, out var ownUnit, out var why);
        var unit = ownUnit ?? Binding.StatedUnit ?? Column?.Unit;
        if (!read || (unit is null ? 1 : FieldUnits.Factor(field, unit)) is not { } factor)
        {
            var words = field.Names is null ? "" : $", or one of {string.Join(", ", field.Names.Keys)}";
            return (null, $"must be a number{(field.Unit.Length > 0 ? " in " + field.Unit : "")}{words}{(why is null ? "" : $": {why}")}.");
        }

        if (unit is null && Column is not null)
        {
            row.Layer.UnitSlips.See(field, Column, number);
        }
        else if (factor != 1 && field.Unit.Length > 0 && (Binding.StatedUnit is null || !UnitNames.Same(Binding.StatedUnit, unit!)))
        {
            row.Warn(Codes.UnitConverted, $"features give {field.Name} in {UnitNames.Normalise(unit!)}, "
                + $"which was converted to {field.Unit}.");
        }

        number = FieldUnits.Convert(number, factor);
        if (number < field.Min || number > field.Max || (field.Whole && !double.IsInteger(number)))
        {
            var range = string.Create(
                CultureInfo.InvariantCulture, $"from {field.Min:#,0.##} to {field.Max:#,0.##} {field.Unit}").TrimEnd();
            return (null, $"must be a {(field.Whole ? "whole " : "")}number {range}. Correct it; if it stands for no data, "
                + "supply the real value.");
        }

        return (number, null);
    }

    /// <summary>Of several columns with the field's name, the first with a value. It is a problem if another has a different one.</summary>
    private static LayerColumn Agreed(LayerRow row, FieldBinding binding)
    {
        var filled = Array.FindAll(binding.Found, column => !Cells.IsEmpty(row.Values[column.Index]));
        if (Array.Find(filled, column => !Equals(Meaning(column), Meaning(filled[0]))) is { } rival)
        {
            row.Problem(binding.Name, $"{binding.Name} is \"{Cells.Text(row.Values[filled[0].Index])}\" in the column \"{filled[0].Name}\" of "
                + $"{filled[0].Source.Name}, but \"{Cells.Text(row.Values[rival.Index])}\" in the column \"{rival.Name}\" of {rival.Source.Name}. "
                + "Rename one of them, or give the join a scenario so that its table comes first.");
        }

        return filled.FirstOrDefault(binding.Found[0]);

        object? Meaning(LayerColumn column) => row.Values[column.Index] is var cell && Cells.Flag(cell) is { } flag ? flag
            : Cells.TryQuantity(cell, column.Source.DecimalMark, out var number, out _, out _) ? number
            : Cells.Text(cell)?.ToUpperInvariant();
    }
}
