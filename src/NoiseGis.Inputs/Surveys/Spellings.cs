using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace NoiseGis.Inputs.Surveys;

/// <summary>Makes "North", "north." and "NORTH" one name: the first that was met.</summary>
internal sealed class Spellings
{
    private readonly ConcurrentDictionary<string, string> first = [];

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
    public string? Of(string? text) => text is null ? null : first.GetOrAdd(Key(text), text);

    /// <summary>The row's period, with the usual spellings of day and night made one. A column must be full.</summary>
    public string? PeriodOf(LayerRow row)
    {
        var text = row.Text(ValidationFields.Period);
        if (text is null && row.Layer.Has(ValidationFields.Period))
        {
            row.Problem(ValidationFields.Period, "period is empty. Give it on every row, such as day or night.");
        }

        return Key(text ?? "") switch
        {
            "day" or "daytime" or "day-time" => Comparison.Day,
            "night" or "nighttime" or "night-time" => Comparison.Night,
            _ => Of(text),
        };
    }
}
