using NoiseGis.Inputs.Columns;
using NoiseGis.Inputs.Settings;
using Tomlyn;
using Tomlyn.Model;

namespace NoiseGis.Inputs.Surveys;

/// <summary>Where raw logger readings and traffic counts come from, and how to read them.</summary>
internal sealed record SeriesSettings(
    IReadOnlyList<LayerSettings> Readings, IReadOnlyList<LayerSettings> Counts, DateOrder? Order, IReadOnlyList<Exclusion> Exclusions)
{
    public static SeriesSettings Read(SettingsTable root, SettingsTable validation)
    {
        var order = validation.Given(ValidationKeys.DateOrder);
        var settings = new SeriesSettings(
            Tables(root, LayerKind.LoggerReadings), Tables(root, LayerKind.TrafficCounts), order,
            [.. validation.Tables(ValidationKeys.Exclude).Select(table => ReadExclusion(table, order))]);
        if (settings.Exclusions.Count > 0 && settings.Readings.Count + settings.Counts.Count == 0)
        {
            validation.Problem(ValidationKeys.Exclude, "has no time series to act on. Add [logger_readings] or [traffic_counts], or remove it.");
        }

        return settings;
    }

    /// <summary>One section, or a list of them where each instrument has its own file.</summary>
    private static List<LayerSettings> Tables(SettingsTable root, LayerKind layer)
    {
        var section = ProjectKeys.Of(layer);
        if (root.Value(section) is not null && !root.Has(ProjectKeys.Of(LayerKind.Loggers)))
        {
            root.Problem(section, "needs a [loggers] section, to say where the loggers stood. Add one.");
        }

        return root.Value(section) is TomlTable
            ? [LayerSettings.Read(root.Table(section), layer.Name)]
            : [.. root.Tables(section).Select((table, index) => LayerSettings.Read(table, $"{layer}.{index + 1}"))];
    }

    private static Exclusion ReadExclusion(SettingsTable table, DateOrder? order)
    {
        var (from, to) = (ReadTime(table, ExclusionKeys.From, order, TimeSpan.Zero), ReadTime(table, ExclusionKeys.To, order, TimeSpan.FromDays(1)));
        if (to <= from)
        {
            table.Problem(ExclusionKeys.To, "is not after from. Correct one of them.");
        }

        return new Exclusion(
            new Interval(from ?? default, to ?? default), table.Texts(ExclusionKeys.Loggers) ?? [], table.Text(ExclusionKeys.Reason), table.Where(ExclusionKeys.From));
    }

    /// <param name="wholeDay">The time of a date that has none, so that a day named alone is left out whole.</param>
    private static DateTime? ReadTime(SettingsTable table, TextSetting key, DateOrder? order, TimeSpan wholeDay)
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
