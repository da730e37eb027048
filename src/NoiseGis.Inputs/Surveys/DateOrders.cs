namespace NoiseGis.Inputs.Surveys;

/// <summary>Decides which number of a file's dates is the day, from the dates alone and never by guessing.</summary>
internal static class DateOrders
{
    /// <summary>
    /// The readings that the dates leave open, each giving different dates. One is an answer; none or more an error.
    /// </summary>
    /// <param name="stated">The project's <c>date_order</c>.</param>
    public static List<DateOrder> Plausible(IReadOnlyList<TimeStamp> stamps, DateOrder? stated)
    {
        var dates = stamps.Where(stamp => stamp.Orders.Length > 1 || stamp.DateAs(default) is null)
            .DistinctBy(stamp => (stamp.First, stamp.Second, stamp.Third)).ToList();
        var valid = (stated is { } given ? [given] : Enum.GetValues<DateOrder>())
            .Where(order => dates.TrueForAll(date => date.DateAs(order) is not null))
            .DistinctBy(order => string.Join(',', DaysOf(dates, order).Select(day => day.Ticks))).ToList();

        // A survey runs from one day to the next. Read the wrong way round, its days are a month or a year apart.
        var continuous = valid.FindAll(order =>
        {
            var days = DaysOf(stamps, order).ToHashSet();
            return DaysOf(dates, order).Any(day => days.Contains(day.AddDays(1)) || days.Contains(day.AddDays(-1)));
        });
        return continuous.Count == 1 ? continuous : valid;
    }

    /// <summary>Continues a sentence whose subject is the date, and ends with the remedy.</summary>
    public static string Ambiguity(TimeStamp stamp, IEnumerable<DateOrder> readings)
    {
        var days = readings.Select(order => stamp.DateAs(order)?.ToString("d MMMM yyyy", CultureInfo.InvariantCulture));
        return $"could be {string.Join(" or ", days.Distinct())}. "
            + "Set validation.date_order = \"day_first\" (or \"month_first\"), or write the year first in full.";
    }

    private static IEnumerable<DateTime> DaysOf(IEnumerable<TimeStamp> stamps, DateOrder order) =>
        stamps.Select(stamp => stamp.DateAs(order)!.Value);
}
