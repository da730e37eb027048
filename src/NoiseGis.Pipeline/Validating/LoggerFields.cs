using System.Diagnostics.CodeAnalysis;
using System.Text;
using NoiseGis.Acoustics.Validation;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;

namespace NoiseGis.Pipeline.Validating;

/// <summary>Fields that the <c>loggers</c> layer and the tables of <c>validate</c> and <c>comply</c> have in common.</summary>
internal static class LoggerFields
{
    public static readonly Field Period = Fixed("period");
    public static readonly Field Catchment = Fixed("catchment");
    public static readonly Field Facade = Fixed("facade");
    public static readonly Field Note = Fixed("note");
    public static readonly NumberField MeasuredDay = Level("measured_day");
    public static readonly NumberField MeasuredNight = Level("measured_night");

    public static Field Fixed(string name) => new(name) { Varies = false };

    public static NumberField Level(string name) => CommonFields.Level(name) with { Varies = false };

    /// <summary>The same kind of number under another name, with one value for all scenarios.</summary>
    public static NumberField Like(NumberField field, string name) => field with { Name = name, Varies = false };

    /// <summary>The row's period, with the usual spellings of day and night made one. Once a column is there, it must be filled.</summary>
    public static string? PeriodOf(LayerReader layer, LayerRow row, Spellings periods)
    {
        var text = row.Text(Period);
        if (text is null && layer.Has(Period))
        {
            row.Problem(Period.Name, "period is empty. Give it on every row, such as day or night.");
        }

        return Spellings.Key(text ?? "") switch
        {
            "day" or "daytime" or "day-time" => Comparison.Day,
            "night" or "nighttime" or "night-time" => Comparison.Night,
            _ => periods.Of(text),
        };
    }
}

/// <summary>Makes "North", "north." and "NORTH" one name: the first that was met.</summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, string> first = [];

    public static string Key(string text)
    {
        try
        {
            return Cells.ColumnKey(text.Normalize(NormalizationForm.FormKC)).TrimEnd('.');
        }
        catch (ArgumentException)
        {
            return Cells.ColumnKey(text); // It is not valid Unicode, so it has no normal form.
        }
    }

    [return: NotNullIfNotNull(nameof(text))]
    public string? Of(string? text) => text is null || first.TryAdd(Key(text), text) ? text : first[Key(text)];
}
