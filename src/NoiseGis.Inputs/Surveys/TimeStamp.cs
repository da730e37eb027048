namespace NoiseGis.Inputs.Surveys;

/// <summary>A local date as typed, with any time. Which number is the day may not be known yet.</summary>
/// <param name="Orders">The ways in which its form allows the three numbers to be read.</param>
internal sealed partial record TimeStamp(
    string Text, int First, int Second, int Third, DateOrder[] Orders, TimeSpan? Time)
{
    public const string Example = "2026-03-02 07:15";

    private static readonly DateOrder[] YearFirst = [DateOrder.YearFirst];
    private static readonly DateOrder[] YearLast = [DateOrder.DayFirst, DateOrder.MonthFirst];
    private static readonly DateOrder[] AnyOrder = Enum.GetValues<DateOrder>();

    /// <summary>Null if the text is not a date, or a date and a time.</summary>
    public static TimeStamp? Parse(string text)
    {
        // A spreadsheet's serial number, from a cell that lost its format. The range is 1982 to 2119.
        var number = text.Replace(',', '.');
        if (double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var serial)
            && serial is > 30_000 and < 80_000)
        {
            var date = DateTime.FromOADate(serial);
            return new(text, date.Year, date.Month, date.Day, YearFirst, date.TimeOfDay);
        }

        var match = DateForms().Match(text);
        var clock = match.Groups["time"].Value;
        var time = clock.Length > 0 ? ParseTime(clock) : null;
        if (!match.Success || (clock.Length > 0 && time is null))
        {
            return null;
        }

        if (match.Groups["a"].Success)
        {
            // Only dashes are ever seen with a two-digit year in front.
            var orders = match.Groups["c"].Length == 2 && match.Groups["mark"].Value == "-" ? AnyOrder : YearLast;
            return new(text, Number(match, "a"), Number(match, "b"), Number(match, "c"), orders, time);
        }

        var month = match.Groups["name"].Success ? MonthNamed(match.Groups["name"].Value) : Number(match, "month");
        return new(text, Number(match, "year"), month, Number(match, "day"), YearFirst, time);
    }

    /// <summary>A time of day up to 24:00. Null for anything else, even UTC, which would shift day and night.</summary>
    public static TimeSpan? ParseTime(string text)
    {
        if (text == "1.00:00:00")
        {
            return TimeSpan.FromDays(1); // How a workbook's 24:00 arrives.
        }

        if (TimeForms().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (hour, half) = (Number(match, "hour"), match.Groups["half"].Value.ToUpperInvariant());
        var complete = half.Length > 0 ? hour is >= 1 and <= 12 : match.Groups["minute"].Success;
        var hourOf24 = half switch { "A" => hour % 12, "P" => hour % 12 + 12, _ => hour };
        var time = new TimeSpan(hourOf24, Number(match, "minute"), Number(match, "second"));
        return complete && time <= TimeSpan.FromDays(1) ? time : null;
    }

    /// <summary>Its midnight, or null if there is no such date in that order. A date of one form ignores it.</summary>
    public DateTime? DateAs(DateOrder order)
    {
        var (year, month, day) = (Orders is [var only] ? only : order) switch
        {
            DateOrder.DayFirst => (Third, Second, First),
            DateOrder.MonthFirst => (Third, First, Second),
            _ => (First, Second, Third),
        };
        year += year < 100 ? 2000 : 0;
        var exists = (Orders.Length == 1 || Orders.Contains(order))
            && year is >= 1950 and <= 2200
            && month is >= 1 and <= 12
            && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateTime(year, month, day) : null;
    }

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    private static int MonthNamed(string name) => 1 + Array.FindIndex(
        DateTimeFormatInfo.InvariantInfo.MonthNames, each => each.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(
        """
        ^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?
        (?: (?<year>[0-9]{4}) [-/.] (?<month>[0-9]{1,2}) [-/.] (?<day>[0-9]{1,2})
          | (?<year>[0-9]{4}) (?<month>[0-9]{2}) (?<day>[0-9]{2})
          | (?<a>[0-9]{1,2}) (?<mark>[-/.]) (?<b>[0-9]{1,2}) [-/.] (?<c>[0-9]{4}|[0-9]{2})
          | (?<day>[0-9]{1,2}) (?:st|nd|rd|th)? [-/\s]* (?<name>[a-z]{3,9}) [-/.,\s]* (?<year>[0-9]{4}|[0-9]{2})
          | (?<name>[a-z]{3,9}) \.?\s+ (?<day>[0-9]{1,2}) (?:st|nd|rd|th)? ,?\s+ (?<year>[0-9]{4}) )
        (?: (?:T|,?\s+) (?<time>[0-9].*) )?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex DateForms();

    [GeneratedRegex(
        """
        ^(?: (?<hour>[0-9]{1,2})
             (?: : (?<minute>[0-5][0-9]) (?: : (?<second>[0-5][0-9]) (?:[.,][0-9]+)? )?
               | \. (?<minute>[0-5][0-9]) (?=\s*[ap]) )?
          | (?<hour>[0-9]{2}) (?<minute>[0-5][0-9]) )
        \s* (?: (?<half>[ap]) \.? \s? m \.? )?
        (?: \s* \+ (?!00) [0-9]{2} (?: :? [0-9]{2} )? )?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex TimeForms();
}
