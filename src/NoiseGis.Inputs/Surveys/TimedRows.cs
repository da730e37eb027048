using static NoiseGis.Model.Catalogues.SeriesFields;

namespace NoiseGis.Inputs.Surveys;

/// <summary>One row of a time series.</summary>
/// <param name="Site">The key of the logger or counter.</param>
/// <param name="Part">The direction or lane, where a site has several rows for each time.</param>
/// <param name="Sample">Null for a row with no reading.</param>
internal sealed record TimedRow(
    string Site, string Part, Sample? Sample, Interval When = default, bool Excluded = false);

/// <summary>Gives each row of a time series its interval, and refuses times that cannot be read for certain.</summary>
internal sealed class TimedRows(LayerReader layer, SeriesSettings settings)
{
    private const int LongestSurveyDays = 400;

    private readonly Field clock = Array.Find([.. Starts, .. Ends, .. Times, Date], layer.Has) ?? Times[0];

    /// <returns>In time order for each site and part. Empty after a problem.</returns>
    public IEnumerable<TimedRow> Read(Func<LayerRow, TimedRow> read)
    {
        if (!layer.Require(clock))
        {
            return [];
        }

        var rows = layer.Rows()
            .Select(row => new StampedRow(row, StampOf(row)!, read(row) with { Excluded = row.Flag(Exclude) }))
            .ToList();
        layer.RequireSome(rows.Count, "records");
        if (rows.Exists(each => each.Stamp is null) || OrderOf(rows) is not { } order)
        {
            return [];
        }

        var runs = rows.GroupBy(each => (each.Record.Site, each.Record.Part));
        return [.. runs.SelectMany(run => Timed([.. run.OrderBy(each => each.At(order))], order))];
    }

    private TimeStamp? StampOf(LayerRow row)
    {
        var text = row.Text(clock) ?? "";
        var apart = layer.Has(Date) && clock != Date ? TimeStamp.ParseTime(text) : null;
        var (field, dateText) = apart is null ? (clock, text) : (Date, row.Text(Date) ?? "");
        if (TimeStamp.Parse(dateText) is { } stamp)
        {
            return stamp with { Time = apart ?? stamp.Time };
        }

        var shown = dateText.Length == 0 ? "empty" : $"\"{dateText}\"";
        row.Problem(
            field,
            $"{field.Name} is {shown} but must be a date and a local clock time (not UTC), "
            + $"such as {TimeStamp.Example} or 2 Mar 2026 7:15 am. The date may have a column of its own.");
        return null;
    }

    private DateOrder? OrderOf(List<StampedRow> rows)
    {
        var readings = DateOrders.Plausible(rows.ConvertAll(each => each.Stamp), settings.Order);
        if (readings is [var only])
        {
            if (only == DateOrder.MonthFirst && settings.Order is null)
            {
                layer.Warn(Codes.DatesMonthFirst, "the dates make sense only with the month first, and were read so.");
            }

            return only;
        }

        if (readings.Count == 0)
        {
            var (row, stamp, _) = rows.First(each => each.Stamp.DateAs(settings.Order ?? DateOrder.DayFirst) is null);
            var orOrder = stamp.Orders.Length > 1
                ? ", or is in another order than the rest or than validation.date_order"
                : "";
            row.Problem(Date, $"the date \"{stamp.Text}\" does not exist{orOrder}. Correct it.");
        }
        else
        {
            var (row, stamp, _) = rows.First(each => readings.DistinctBy(each.Stamp.DateAs).Count() > 1);
            row.Problem(Date, $"the date \"{stamp.Text}\" {DateOrders.Ambiguity(stamp, readings)}");
        }

        return null;
    }

    /// <param name="rows">Those of one site and part, in time order.</param>
    private List<TimedRow> Timed(List<StampedRow> rows, DateOrder order)
    {
        var site = rows[0].Record.Site;
        var times = rows.Select(each => each.At(order)).Distinct().ToList();
        var gaps = times.Zip(times.Skip(1), (earlier, later) => later - earlier).CountBy(gap => gap);
        var step = gaps.OrderByDescending(gap => gap.Value).ThenBy(gap => gap.Key).FirstOrDefault().Key;
        var isSparse = step == default || step > TimeSpan.FromHours(1);
        if (isSparse || (times[^1] - times[0]).TotalDays > LongestSurveyDays)
        {
            rows[^1].Row.Problem(clock, isSparse
                ? $"{site} needs a run of records an hour or less apart, such as every 15 minutes. "
                    + "Check the time column."
                : $"this is more than {LongestSurveyDays} days after the first record of {site}. "
                    + "Check the dates of both.");
            return [];
        }

        var timed = rows.ConvertAll(each => each.Record with { When = IntervalAt(times, each.At(order), step) });
        var taken = new HashSet<DateTime>();
        foreach (var (each, record) in rows.Zip(timed))
        {
            var isUsed = !record.Excluded && !settings.Exclusions.Any(gap => gap.Drops(record.When, null));
            if (isUsed && !taken.Add(record.When.Start))
            {
                each.Row.Problem(
                    clock,
                    $"{site} has an earlier record for the same minute. Remove one, or name the logger or direction "
                    + "of each. Where the clocks went back, exclude the repeated hour.");
            }
        }

        return timed;
    }

    /// <summary>A record lasts the usual step, unless the next one cuts it short.</summary>
    private Interval IntervalAt(List<DateTime> times, DateTime at, TimeSpan step)
    {
        var index = times.BinarySearch(at);
        return Ends.Contains(clock)
            ? new(index > 0 && times[index - 1] > at - step ? times[index - 1] : at - step, at)
            : new(at, index + 1 < times.Count && times[index + 1] < at + step ? times[index + 1] : at + step);
    }

    /// <param name="Stamp">Null only in a table that is then refused.</param>
    private sealed record StampedRow(LayerRow Row, TimeStamp Stamp, TimedRow Record)
    {
        /// <summary>To the minute, since loggers stamp 06:59:59 and 07:00:01 as well as 07:00.</summary>
        public DateTime At(DateOrder order) => Stamp.DateAs(order)!.Value
            .AddMinutes(Math.Round(Stamp.Time?.TotalMinutes ?? 0, MidpointRounding.AwayFromZero));
    }
}
