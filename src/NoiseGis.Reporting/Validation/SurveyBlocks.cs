using NoiseGis.Reporting.Topics;
using static NoiseGis.Reporting.Documents.NumberFormat;

namespace NoiseGis.Reporting.Validation;

/// <summary>What lies behind each logger's levels: its place, its traffic, and the raw records that were used.</summary>
internal static class SurveyBlocks
{
    private static readonly TableColumn[] CoverageColumns =
        [new("Hours used", Tenths), new("Hours dropped", Tenths),
            new("Coverage", new NumberFormat(0, Suffix: "%")), new("Clock hours", Whole)];

    public static IEnumerable<Section> Sections(RunResults run)
    {
        var loggers = run.Validation!.Loggers;
        Table[] tables = [Places(loggers), MainTraffic(loggers), Levels(loggers),
            Counts(loggers), Exclusions(run.Project.Validation.Exclusions)];
        return [new Section("The logger survey", [.. tables.Where(table => table.Rows.Count > 0)]) { Tab = "Logger survey" }];
    }

    public static void Summarise(LoggerValidation validation, JsonObject json)
    {
        json["readings"] = Each(validation.Loggers, logger => logger.Levels).ToJsonArray(each =>
            With(new JsonObject { ["logger"] = each.Id, ["index"] = each.Item.Index, ["level"] = each.Item.Db }, each.Item.Coverage));
        json["counts"] = Each(validation.Loggers, logger => logger.Traffic).ToJsonArray(each => With(
            new JsonObject
            {
                ["logger"] = each.Id,
                ["counter"] = each.Item.Counter,
                ["period"] = each.Item.Period,
                ["flow"] = ValidationJson.Thousandths(each.Item.Traffic?.Vehicles),
                ["speed"] = ValidationJson.Thousandths(each.Item.Traffic?.SpeedKmh),
                ["heavy_pct"] = ValidationJson.Thousandths(each.Item.Traffic?.HeavyPercent),
            },
            each.Item.Coverage));
    }

    private static JsonObject With(JsonObject json, Coverage coverage)
    {
        json["hours_used"] = ValidationJson.Thousandths(coverage.UsedHours);
        json["hours_dropped"] = ValidationJson.Thousandths(coverage.ExcludedHours);
        json["coverage_pct"] = Rounded.Percent(coverage.Percent);
        json["clock_hours"] = coverage.ClockHours;
        return json;
    }

    private static IEnumerable<(string Id, T Item)> Each<T>(IEnumerable<LoggerResult> loggers, Func<Logger, IEnumerable<T>> items) =>
        loggers.SelectMany(result => items(result.Logger), (result, item) => (result.Logger.Place.Id, item));

    private static Cell[] Cells(Coverage coverage) => [coverage.UsedHours, coverage.ExcludedHours, coverage.Percent, coverage.ClockHours];

    private static Table Places(IEnumerable<LoggerResult> loggers) => ValidationBlocks.Filled(
        "Where the loggers stood",
        [new("Logger"), new("Position"), new("Height (m)", Tenths), new("Loudest link"),
            new("From its edge (m)", Whole), new("View (°)", Whole), new("Counter")],
        loggers.Select(each => new Cell[]
        {
            each.Logger.Place.Id, each.Logger.Place.Facade ? "facade" : "free field", each.Logger.HeightM, each.MainRoad?.Link.Id,
            each.Logger.Place.DistanceM, each.Logger.Place.ViewDegrees, each.Logger.Counter?.Name,
        }));

    private static Table MainTraffic(IEnumerable<LoggerResult> loggers) => new(
        "The loudest link, as each logger was predicted",
        [new("Logger"), new("Period"), new("Vehicles", Whole), new("Heavy", Percent),
            new("km/h", Whole), new("Pavement (dB)", TenthsChange), new("Traffic")],
        [
            .. from each in loggers
               from road in each.MainRoad?.Link.Scenarios.OfType<RoadConditions>() ?? []
               from period in new[] { TrafficPeriod.EighteenHour, TrafficPeriod.Day, TrafficPeriod.Night }
               let traffic = road.In(period)
               where traffic is not null
               select new Cell[]
               {
                   each.Logger.Place.Id, period.Name, traffic?.Vehicles, traffic?.HeavyPercent, traffic?.SpeedKmh, road.SurfaceDb,
                   each.MainRoad!.Counted ? "counted" : "wholly or partly forecast",
               },
        ]);

    private static Table Levels(IEnumerable<LoggerResult> loggers) => new(
        "Levels from the raw records",
        [new("Logger"), new("Index"), new("Level (dB)", Tenths), .. CoverageColumns],
        [.. Each(loggers, logger => logger.Levels)
            .Select(each => (Cell[])[each.Id, each.Item.Index, each.Item.Db, .. Cells(each.Item.Coverage)])])
    {
        Note = "Dropped hours were excluded, or had no count beside them. "
            + "Coverage is the hours used, over the period's hours from the first record "
            + "to the last. Clock hours are those of the period that have any record.",
    };

    private static Table Counts(IEnumerable<LoggerResult> loggers) => new(
        "Traffic from the raw counts, over each logger's own times",
        [new("Logger"), new("Counter"), new("Period"), new("Vehicles", Whole),
            new("Heavy", Percent), new("km/h", Whole), .. CoverageColumns[..3]],
        [.. Each(loggers, logger => logger.Traffic).Select(each => (Cell[])
        [
            each.Id, each.Item.Counter, each.Item.Period, each.Item.Traffic?.Vehicles,
            each.Item.Traffic?.HeavyPercent, each.Item.Traffic?.SpeedKmh,
            .. Cells(each.Item.Coverage)[..3],
        ])]);

    private static Table Exclusions(IEnumerable<Exclusion> exclusions) => new(
        "Times that the project excludes from noise and traffic",
        [new("From"), new("To"), new("Loggers"), new("Reason")],
        [.. exclusions.Select(each =>
            new Cell[] { Show(each.When.Start), Show(each.When.End), string.Join(", ",
                each.Loggers.DefaultIfEmpty("all")), each.Reason })]);

    private static string Show(DateTime time) => time.ToString("d MMM yyyy HH:mm", CultureInfo.InvariantCulture);
}
