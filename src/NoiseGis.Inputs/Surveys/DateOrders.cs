namespace NoiseGis.Inputs.Surveys;

/// <summary>Decides which number of a file's dates is the day, from the dates themselves and never by guessing.</summary>
internal static class DateOrders
{
    /// <summary>
    /// The readings that the dates leave open, each giving different dates. One is an answer; none or several is an error.
    /// </summary>
    /// <param name="stated">The project's <c>date_order</c>.</param>
    public static List<DateOrder> Plausible(IReadOnlyList<TimeStamp> stamps, DateOrder? stated)
    {
        var dates = stamps.Where(stamp => stamp.Orders.Length > 1 || stamp.DateAs(default) is null)
            .DistinctBy(stamp => (stamp.First, stamp.Second, stamp.Third)).ToList();
        var valid = (stated is { } order ? [order] : Enum.GetValues<DateOrder>())
            .Where(each => dates.TrueForAll(date => date.DateAs(each) is not null))
            .DistinctBy(each => string.Join(',', dates.Select(date => date.DateAs(each)!.Value.Ticks))).ToList();

        // A survey runs from one day to the next. Read the wrong way round, its days are a month or a year apart.
        var continuous = valid.FindAll(each =>
        {
            var days = stamps.Select(stamp => stamp.DateAs(each)!.Value).ToHashSet();
            return dates.Exists(
                date => days.Contains(date.DateAs(each)!.Value.AddDays(1)) || days.Contains(date.DateAs(each)!.Value.AddDays(-1)));
        });
        return continuous.Count == 1 ? continuous : valid;
    }

    /// <summary>Continues a sentence whose subject is the date, and ends with the remedy.</summary>
    public static string Ambiguity(TimeStamp stamp, IEnumerable<DateOrder> readings) =>
        $"could be {string.Join(" or ", readings.Select(order => stamp.DateAs(order)!.Value.ToString("d MMMM yyyy", CultureInfo.InvariantCulture)).Distinct())}. "
        + "Set validation.date_order = \"day_first\" (or \"month_first\"), or write the year first in full.";
}
