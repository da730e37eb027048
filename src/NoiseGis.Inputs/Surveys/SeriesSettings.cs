using Tomlyn;
using Tomlyn.Model;

namespace NoiseGis.Inputs.Surveys;

/// <summary>Where raw logger readings and traffic counts come from, and how to read them.</summary>
internal sealed record SeriesSettings(
    IReadOnlyList<LayerSettings> Readings,
    IReadOnlyList<LayerSettings> Counts,
    DateOrder? Order,
    IReadOnlyList<Exclusion> Exclusions)
{
    public static SeriesSettings Read(SettingsTable root)
    {
        var validation = root.Table(ProjectKeys.Validation);
        var order = validation.Given(ValidationKeys.DateOrder);
        var (readings, counts) = (Tables(root, LayerKind.LoggerReadings), Tables(root, LayerKind.TrafficCounts));
        var exclusions = validation.Tables(ValidationKeys.Exclude).Select(each => ReadExclusion(each, order)).ToList();
        validation.ProblemIf(
            exclusions.Count > 0 && readings.Count + counts.Count == 0,
            ValidationKeys.Exclude,
            "has no time series to act on. Add [logger_readings] or [traffic_counts], or remove it.");
        return new(readings, counts, order, exclusions);
    }

    /// <summary>One section, or a list of them where each instrument has its own file.</summary>
    private static List<LayerSettings> Tables(SettingsTable root, LayerKind layer)
    {
        var section = ProjectKeys.Of(layer);
        root.ProblemIf(
            root.Has(section) && !root.Has(ProjectKeys.Of(LayerKind.Loggers)),
            section,
            "needs a [loggers] section, to say where the loggers stood. Add one.");
        return root.Value(section) is TomlTable
            ? [new LayerSettings(root.Table(section), layer.Name)]
            : [.. root.Tables(section).Select((table, index) => new LayerSettings(table, $"{layer}.{index + 1}"))];
    }

    private static Exclusion ReadExclusion(SettingsTable table, DateOrder? order)
    {
        var from = ReadTime(table, ExclusionKeys.From, order, TimeSpan.Zero);
        var to = ReadTime(table, ExclusionKeys.To, order, TimeSpan.FromDays(1));
        table.ProblemIf(to <= from, ExclusionKeys.To, "is not after from. Correct one of them.");
        return new Exclusion(
            new Interval(from ?? default, to ?? default),
            table.Texts(ExclusionKeys.Loggers) ?? [],
            table.Text(ExclusionKeys.Reason),
            table.Where(ExclusionKeys.From));
    }

    /// <param name="wholeDay">The time of a date that has none, so that a day named alone is left out whole.</param>
    private static DateTime? ReadTime(SettingsTable table, TextSetting key, DateOrder? order, TimeSpan wholeDay)
    {
        var text = table.Value(key) is TomlDateTime typed ? typed.ToString() : table.Text(key);
        var stamp = text is null ? null : TimeStamp.Parse(text);
        var readings = stamp is null ? [] : DateOrders.Plausible([stamp], order);
        if (readings is [var only])
        {
            return stamp!.DateAs(only) + (stamp.Time ?? wholeDay);
        }

        table.Problem(key, readings switch
        {
            [] when text is null => $"is missing. Give a time such as {TimeStamp.Example}.",
            [] => $"is \"{text}\", which is not a local date and time. Write it as {TimeStamp.Example}.",
            _ => $"is \"{text}\", which {DateOrders.Ambiguity(stamp!, readings)}",
        });
        return null;
    }
}
