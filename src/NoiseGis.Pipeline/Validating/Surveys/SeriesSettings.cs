using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using Tomlyn;
using Tomlyn.Model;

namespace NoiseGis.Pipeline.Validating.Surveys;

/// <summary>A time that is left out of both noise and traffic.</summary>
/// <param name="Loggers">Empty for all of them.</param>
/// <param name="Where">The project key, to start a message with.</param>
internal sealed record Exclusion(Interval When, IReadOnlyList<string> Loggers, string? Reason, string Where)
{
    /// <param name="logger">Null asks whether it holds for every logger.</param>
    public bool Drops(Interval interval, string? logger) =>
        When.Overlaps(interval) && (Loggers.Count == 0 || Loggers.Contains(logger, StringComparer.OrdinalIgnoreCase));
}

/// <summary>Where raw logger readings and traffic counts come from, and how to read them.</summary>
internal sealed record SeriesSettings(
    IReadOnlyList<LayerSettings> Readings, IReadOnlyList<LayerSettings> Counts, DateOrder? Order, IReadOnlyList<Exclusion> Exclusions)
{
    public const string ReadingsSection = "logger_readings", CountsSection = "traffic_counts";

    public static SeriesSettings Read(SettingsTable root, SettingsTable validation)
    {
        var order = validation.Choice("date_order", ("day_first", DateOrder.DayFirst),
            ("month_first", DateOrder.MonthFirst), ("year_first", DateOrder.YearFirst));
        var settings = new SeriesSettings(
            Tables(root, ReadingsSection), Tables(root, CountsSection), order,
            [.. validation.Tables("exclude").Select(table => ReadExclusion(table, order))]);
        if (settings.Exclusions.Count > 0 && settings.Readings.Count + settings.Counts.Count == 0)
        {
            validation.Problem("exclude", $"has no time series to act on. Add [{ReadingsSection}] or [{CountsSection}], or remove it.");
        }

        return settings;
    }

    /// <summary>One section, or a list of them where each instrument has its own file.</summary>
    private static List<LayerSettings> Tables(SettingsTable root, string section)
    {
        if (root.Value(section) is not null && !root.Has("loggers"))
        {
            root.Problem(section, "needs a [loggers] section, to say where the loggers stood. Add one.");
        }

        return root.Value(section) is TomlTable
            ? [LayerSettings.Read(root.Table(section), section)]
            : [.. root.Tables(section).Select((table, index) => LayerSettings.Read(table, $"{section}.{index + 1}"))];
    }

    private static Exclusion ReadExclusion(SettingsTable table, DateOrder? order)
    {
        var (from, to) = (ReadTime(table, "from", order, TimeSpan.Zero), ReadTime(table, "to", order, TimeSpan.FromDays(1)));
        if (to <= from)
        {
            table.Problem("to", "is not after from. Correct one of them.");
        }

        return new Exclusion(
            new Interval(from ?? default, to ?? default), table.Texts("loggers") ?? [], table.Text("reason"), table.Where("from"));
    }

    /// <param name="wholeDay">The time of a date that has none, so that a day named alone is left out whole.</param>
    private static DateTime? ReadTime(SettingsTable table, string key, DateOrder? order, TimeSpan wholeDay)
    {
        var text = table.Value(key) is TomlDateTime typed ? typed.ToString() : table.Text(key);
        var stamp = text is null ? null : TimeStamp.Parse(text);
        var readings = DateOrders.Plausible(stamp is null ? [] : [stamp], order);
        if (stamp is null || readings is not [var only])
        {
            table.Problem(key, text is null ? $"is missing. Give a time such as {TimeStamp.Example}."
                : stamp is null || readings.Count == 0
                    ? $"is \"{text}\", which is not a local date and time. Write it as {TimeStamp.Example}."
                : $"is \"{text}\", which {DateOrders.Ambiguity(stamp, readings)}");
            return null;
        }

        return stamp.DateAs(only)!.Value + (stamp.Time ?? wholeDay);
    }
}
