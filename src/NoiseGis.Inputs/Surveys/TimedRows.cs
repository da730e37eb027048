using NoiseGis.Inputs.Layers;
using static NoiseGis.Model.Catalogues.SeriesFields;

namespace NoiseGis.Inputs.Surveys;

/// <summary>One row of a time series.</summary>
/// <param name="Site">The logger or counter.</param>
/// <param name="Part">The direction or lane, where a site has several rows for each time.</param>
/// <param name="Value">Null for a row with no reading.</param>
internal sealed record TimedRow<T>(string Site, string Part, T? Value)
    where T : class
{
    public Interval When { get; init; }

    public bool Excluded { get; init; }
}

/// <summary>Gives each row of a time series its interval, and refuses times that cannot be read for certain.</summary>
internal sealed class TimedRows(LayerReader layer, SeriesSettings settings)
{
    private const int LongestSurveyDays = 400;

    private readonly Field clock = Array.Find([.. Starts, .. Ends, .. Times, Date], layer.Has) ?? Times[0];

    /// <returns>In time order for each site and part. Empty after a problem.</returns>
    public List<TimedRow<T>> Read<T>(Func<LayerRow, TimedRow<T>> read)
        where T : class
    {
        if (!layer.Require(clock))
        {
            return [];
        }

        var rows = layer.Rows()
            .Select(row => (Row: row, Stamp: StampOf(row), Record: read(row) with { Excluded = row.Flag(Exclude) })).ToList();
        if (rows.Count == 0)
        {
            layer.Findings.Problem($"{layer.Source.Name} has no records. Check that it is the right file, and that it was exported whole.");
        }

        if (rows.Exists(each => each.Stamp is null) || OrderOf(rows.ConvertAll(each => (each.Row, each.Stamp!))) is not { } order)
        {
            return [];
        }

        return [.. rows.GroupBy(each => (each.Record.Site, each.Record.Part))
            .SelectMany(site =>
                Timed([.. site.Select(each => (each.Row, At: ToMinute(each.Stamp!, order), each.Record)).OrderBy(each => each.At)]))];
    }

    /// <summary>Loggers stamp 06:59:59 and 07:00:01 as well as 07:00.</summary>
    private static DateTime ToMinute(TimeStamp stamp, DateOrder order) =>
        stamp.DateAs(order)!.Value.AddMinutes(Math.Round((stamp.Time ?? default).TotalMinutes, MidpointRounding.AwayFromZero));

    private TimeStamp? StampOf(LayerRow row)
    {
        var text = row.Text(clock) ?? "";
        var apart = layer.Has(Date) && !ReferenceEquals(clock, Date) ? TimeStamp.ParseTime(text) : null;
        var (field, dateText) = apart is null ? (clock, text) : (Date, row.Text(Date) ?? "");
        if (TimeStamp.Parse(dateText) is { } stamp)
        {
            return stamp with { Time = apart ?? stamp.Time };
        }

        row.Problem(field.Name,
            $"{field.Name} is {(dateText.Length == 0 ? "empty" : $"\"{dateText}\"")} but must be a date and a local clock time "
            + $"(not UTC), such as {TimeStamp.Example} or 2 Mar 2026 7:15 am. The date may have a column of its own.");
        return null;
    }

    private DateOrder? OrderOf(List<(LayerRow Row, TimeStamp Stamp)> rows)
    {
        var readings = DateOrders.Plausible(rows.ConvertAll(each => each.Stamp), settings.Order);
        if (readings is [var only])
        {
            if (only == DateOrder.MonthFirst && settings.Order is null)
            {
                layer.Findings.Warn(
                    Codes.DatesMonthFirst, $"{layer.Section}: the dates make sense only with the month first, and were read so.");
            }

            return only;
        }

        var (row, stamp) = readings.Count == 0
            ? rows.Find(each => each.Stamp.DateAs(settings.Order ?? DateOrder.DayFirst) is null)
            : rows.Find(each => readings.DistinctBy(each.Stamp.DateAs).Count() > 1);
        row.Problem(Date.Name, $"the date \"{stamp.Text}\" " + (readings.Count > 0
            ? DateOrders.Ambiguity(stamp, readings)
            : $"does not exist{(stamp.Orders.Length > 1 ? ", or is in another order than the rest or than validation.date_order" : "")}. Correct it."));
        return null;
    }

    private List<TimedRow<T>> Timed<T>(List<(LayerRow Row, DateTime At, TimedRow<T> Record)> rows)
        where T : class
    {
        var times = rows.Select(each => each.At).Distinct().ToList();
        var step = times.Zip(times.Skip(1), (earlier, later) => later - earlier)
            .CountBy(gap => gap).OrderBy(gap => (-gap.Value, gap.Key)).FirstOrDefault().Key;
        if (step == default || step > TimeSpan.FromHours(1) || (times[^1] - times[0]).TotalDays > LongestSurveyDays)
        {
            rows[^1].Row.Problem(clock.Name, step == default || step > TimeSpan.FromHours(1)
                ? $"{rows[0].Record.Site} needs a run of records an hour or less apart, such as every 15 minutes. Check the time column."
                : $"this is more than {LongestSurveyDays} days after the first record of {rows[0].Record.Site}. Check the dates of both.");
            return [];
        }

        var timed = rows.ConvertAll(each => each.Record with { When = IntervalAt(times, times.BinarySearch(each.At), step) });
        var taken = new HashSet<DateTime>();
        foreach (var (index, record) in timed.Index()
            .Where(each => !each.Item.Excluded && !settings.Exclusions.Any(gap => gap.Drops(each.Item.When, null))))
        {
            if (!taken.Add(record.When.Start))
            {
                rows[index].Row.Problem(clock.Name,
                    $"{record.Site} has an earlier record for the same minute. Remove one, or name the logger or direction "
                    + "of each. Where the clocks went back, exclude the repeated hour.");
            }
        }

        return timed;
    }

    /// <summary>A record lasts the usual step, unless the next one cuts it short.</summary>
    private Interval IntervalAt(List<DateTime> times, int index, TimeSpan step)
    {
        var at = times[index];
        return Ends.Contains(clock)
            ? new Interval(index > 0 && times[index - 1] > at - step ? times[index - 1] : at - step, at)
            : new Interval(at, index + 1 < times.Count && times[index + 1] < at + step ? times[index + 1] : at + step);
    }
}
