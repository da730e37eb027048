using System.Globalization;
using NoiseGis.Inputs.Surveys;

namespace NoiseGis.Pipeline.Tests.Validating;

public sealed class TimeSeriesTests
{
    private static readonly DateTime ThirdOfApril = new(2026, 4, 3);

    [Theory]
    [InlineData("2026-03-16T19:15:00+11:00")]
    [InlineData("2026/03/16 19:15")]
    [InlineData("16/03/2026 7:15:00 PM")]
    [InlineData("16/3/26 7.15pm")]
    [InlineData("16.03.2026 1915")]
    [InlineData("Mon 16-Mar-26 19:15")]
    [InlineData("Monday, 16th March 2026, 7:15 p.m.")]
    [InlineData("March 16, 2026 19:15")]
    [InlineData("46097.8020833333")]
    public void Dates_are_read_as_people_type_them(string text)
    {
        var stamp = TimeStamp.Parse(text)!;

        Assert.Equal(new DateTime(2026, 3, 16, 19, 15, 0),
            stamp.DateAs(DateOrders.Plausible([stamp], null).Single())!.Value + stamp.Time!.Value, TimeSpan.FromSeconds(1));
    }

    [Theory]
    [InlineData("2026-03-16T19:15:00Z")]
    [InlineData("2026-03-16 19:15+00:00")]
    [InlineData("16/03/2026 25:00")]
    [InlineData("16/03/2026 13:00 pm")]
    [InlineData("16/03/2026 7.25")]
    [InlineData("19:15")]
    public void A_time_that_is_not_surely_local_clock_time_is_not_read(string text) => Assert.Null(TimeStamp.Parse(text));

    [Theory]
    [InlineData("03/04/2026 04/04/2026", "DayFirst")]
    [InlineData("04/03/2026 04/04/2026", "MonthFirst")]
    [InlineData("03/04/2026 25/04/2026", "DayFirst")]
    [InlineData("03/04/2026", "DayFirst MonthFirst")]
    [InlineData("03/04/2026 10/04/2026", "DayFirst MonthFirst")]
    [InlineData("26-04-13", "DayFirst YearFirst")]
    [InlineData("13/04/2026 04/14/2026", "")]
    [InlineData("2026-02-30", "")]
    public void The_order_of_day_and_month_is_taken_only_from_evidence(string dates, string orders) =>
        Assert.Equal(orders, string.Join(' ', DateOrders.Plausible([.. dates.Split(' ').Select(date => TimeStamp.Parse(date)!)], null)));

    [Fact]
    public void One_ambiguous_day_is_refused_until_the_project_gives_the_order()
    {
        using var study = Survey().With("logger_readings", Rows("time,laeq", 24, 60, at => Text($"{at:dd/MM/yyyy HH:mm},60")));

        Assert.Contains("logger_readings.csv, row 2: the date \"03/04/2026 00:00\" could be 3 April 2026 or 4 March 2026",
            study.Refusal(), StringComparison.Ordinal);
        Assert.Equal(60, First(study.Set("validation.date_order=day_first")).DayDb);
    }

    [Theory]
    [InlineData("start", 0)]
    [InlineData("end", 15)]
    public void A_record_covers_the_time_after_its_start_or_before_its_end(string column, int minutes)
    {
        using var study = Survey().With("logger_readings", Rows($"date,{column},LAeq,LA10", 48, 15, at =>
            Text($"{at.AddMinutes(minutes):dd/MM/yyyy,h:mm tt},{(at.Hour is >= 7 and < 22 ? "70,72" : "50,54")}")));

        Assert.Equal([("LAeq,15h", 70), ("LAeq,9h", 50), ("LA10,18h", 69)],
            First(study).Levels.Select(level => (level.Index, level.Db!.Value)));
    }

    [Fact]
    public void Excluded_times_leave_both_the_noise_and_the_traffic_of_their_own_logger()
    {
        static bool Jam(DateTime at) => at is { Day: 3, Hour: 8 or 9 };
        using var study = Survey().With("loggers", "id,x,y\nA,0,30\nB,0,-30")
            .With("logger_readings", Rows("logger,start,laeq", 48, 15, at => Text($"a,{at:s},{(Jam(at) ? 85 : 65)}\nB,{at:s},65")))
            .With("traffic_counts",
                Rows("counter,start,flow,heavy,speed", 48, 60, at => Text($"R,{at:s},{(Jam(at) ? "2500,250" : "1000,100")},90")))
            .Set("validation.exclude=[{ from = 2026-04-03T08:00:00, to = '3 April 2026 10am', loggers = ['A'] }]");

        var loggers = study.Run().Validation!.Loggers;

        Assert.Equal(65, loggers[0].Logger.DayDb);
        Assert.Equal((28, 2), (loggers[0].Logger.Levels[0].Coverage.UsedHours, loggers[0].Logger.Levels[0].Coverage.ExcludedHours));
        Assert.Equal([15_000, 16_500], loggers.Select(each => each.Logger.Traffic[0].Traffic!.Value.Vehicles));
        Assert.Equal(RoadsideStudy.Road.LaeqDb(1000, 10, 90, 30), loggers[0].PredictedDayDb!.Value, 0.1);
    }

    [Fact]
    public void Austroads_classes_and_directions_are_added_and_a_time_that_lacks_a_direction_is_a_gap()
    {
        var header = "counter,direction,start,speed," + string.Join(',', Enumerable.Range(1, 12).Select(number => $"Class {number}"));
        using var study = Survey().With("loggers", "id,x,y,measured_day\nA,0,30,66").With("traffic_counts", Rows(header, 48, 60, at =>
            Text($"R,N,{at:s},100,280,10,1,1,1,1,1,1,1,1,1,1")
                + (at == ThirdOfApril.AddHours(12) ? "" : Text($"\nR,S,{at:s},80,70,0,30,0,0,0,0,0,0,0,0,0"))));

        var day = First(study).Traffic[0];

        Assert.Equal((6000, 10, 95), (day.Traffic!.Value.Vehicles, day.Traffic.Value.HeavyPercent, day.Traffic.Value.SpeedKmh));
        Assert.Equal((30, 29), (day.Coverage.SpanHours, day.Coverage.UsedHours));
        Assert.Single(study.Warned("direction_missing"));
    }

    [Fact]
    public void A_road_drawn_once_each_way_is_not_given_one_directions_count()
    {
        using var study = Survey().With("loggers", "id,x,y,measured_day\nA,0,30,66")
            .With("roads", $"id,wkt,day_flow,night_flow,speed\nE,{RoadsideStudy.Line},7000,900,80\nW,\"LINESTRING(2000 "
                + "0,-2000 0)\",7000,900,80")
            .With("traffic_counts", Rows("counter,start,light,heavy", 24, 60, at => Text($"E,{at:s},400,40\nW,{at:s},400,40")));

        Assert.Contains("have the counters E and W", study.Refusal(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_night_that_was_hardly_measured_has_no_level()
    {
        using var study = Survey()
            .With("logger_readings", Rows("start,laeq,exclude", 24, 60, at => Text($"{at:s},60,{(at.Hour < 5 ? "yes" : "")}")));

        Assert.Equal((60, null), First(study) is var logger ? (logger.DayDb, logger.NightDb) : default);
        Assert.Contains("LAeq,9h", study.Warned("logger_coverage").Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2026-04-03 07:00,60\n2026-04-03 08:00,60\n2026-04-03 08:00,61", "row 4: A has an earlier record for the same minute")]
    [InlineData("2026-04-03,60\n2026-04-04,60", "an hour or less apart")]
    [InlineData("2026-04-03 07:00,60\n2026-04-03 08:00,60\n2062-04-03 09:00,60", "row 4: this is more than 400 days after")]
    [InlineData("30/04/2026 07:00,60\n31/04/2026 07:00,60", "row 3: the date \"31/04/2026 07:00\" does not exist")]
    [InlineData("2026-04-03 07:00,60\n2026-04-03 08:00,-99", "row 3: laeq is \"-99\"")]
    public void Records_that_cannot_be_right_are_refused_by_row(string rows, string message)
    {
        using var study = Survey().With("logger_readings", "time,laeq\n" + rows);

        Assert.Contains(message, study.Refusal(), StringComparison.Ordinal);
    }

    private static RoadsideStudy Survey() => new RoadsideStudy().Without("receptors").With("loggers", "id,x,y\nA,0,30");

    private static Logger First(RoadsideStudy study) => study.Run().Validation!.Loggers[0].Logger;

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static string Rows(string header, int hours, int minutes, Func<DateTime, string> row) =>
        string.Join('\n',
            Enumerable.Range(0, hours * 60 / minutes).Select(index => row(ThirdOfApril.AddMinutes(index * minutes))).Prepend(header));
}
