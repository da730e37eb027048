using NoiseGis.Reporting.Topics;

namespace NoiseGis.Reporting.Validation;

/// <summary>What lies behind each logger's levels: its place, its traffic, and the raw records used.</summary>
internal sealed class SurveyBlocks(IReadOnlyList<LoggerResult> loggers)
{
    public Section SectionOf(IEnumerable<Exclusion> exclusions)
    {
        Table[] tables = [Places(), MainTraffic(), Levels(), Counts(), Times(exclusions)];
        return new("The logger survey", [.. tables.Select(table => table.UnlessEmpty())], Tab: "Logger survey");
    }

    public void Summarise(JsonObject json)
    {
        json["readings"] = Each(logger => logger.Levels).ToJsonArray(each => With(each.Item.Coverage, new()
        {
            ["logger"] = each.Id,
            ["index"] = each.Item.Index,
            ["level"] = each.Item.Db,
        }));
        json["counts"] = Each(logger => logger.Traffic).ToJsonArray(each => With(each.Item.Coverage, new()
        {
            ["logger"] = each.Id,
            ["counter"] = each.Item.Counter,
            ["period"] = each.Item.Period,
            ["flow"] = Rounded.Fine(each.Item.Traffic?.Vehicles),
            ["speed"] = Rounded.Fine(each.Item.Traffic?.SpeedKmh),
            ["heavy_pct"] = Rounded.Fine(each.Item.Traffic?.HeavyPercent),
        }));
    }

    private static JsonObject With(Coverage coverage, JsonObject json)
    {
        json["hours_used"] = Rounded.Fine(coverage.UsedHours);
        json["hours_dropped"] = Rounded.Fine(coverage.ExcludedHours);
        json["coverage_pct"] = Rounded.Percent(coverage.Percent);
        json["clock_hours"] = coverage.ClockHours;
        return json;
    }

    private IEnumerable<(string Id, T Item)> Each<T>(Func<Logger, IEnumerable<T>> items) =>
        loggers.SelectMany(result => items(result.Logger), (result, item) => (result.Logger.Place.Id, item));

    private static HeadedCell[] Cells(Coverage coverage) =>
    [
        new("Hours used", coverage.UsedHours, Tenths),
        new("Hours dropped", coverage.ExcludedHours, Tenths),
        new("Coverage", coverage.Percent, Percent with { Decimals = 0 }),
    ];

    private Table Places() =>
        Table.Of("Where the loggers stood", loggers, each =>
        [
            new("Logger", each.Logger.Place.Id),
            new("Position", each.Logger.Place.Facade ? "facade" : "free field"),
            new("Height (m)", each.Logger.HeightM, Tenths),
            new("Loudest link", each.MainRoad?.Link.Id),
            new("From its edge (m)", each.Logger.Place.DistanceM, Whole),
            new("View (°)", each.Logger.Place.ViewDegrees, Whole),
            new("Counter", each.Logger.Counter?.Name),
        ]).WithoutEmptyColumns();

    private Table MainTraffic()
    {
        var rows =
            from result in loggers
            from road in result.MainRoad?.Link.Scenarios.OfType<RoadConditions>() ?? []
            from period in new[] { TrafficPeriod.EighteenHour, TrafficPeriod.Day, TrafficPeriod.Night }
            let traffic = road.In(period)
            where traffic is not null
            select (result, road, period, traffic);
        return Table.Of("The loudest link, as each logger was predicted", rows, row =>
        [
            new("Logger", row.result.Logger.Place.Id),
            new("Period", row.period.Name),
            new("Vehicles", row.traffic.Vehicles, Whole),
            new("Heavy", row.traffic.HeavyPercent, Percent),
            new("km/h", row.traffic.SpeedKmh, Whole),
            new("Pavement (dB)", row.road.SurfaceDb, TenthsChange),
            new("Traffic", row.result.MainRoad!.Counted ? "counted" : "wholly or partly forecast"),
        ]);
    }

    private Table Levels() =>
        Table.Of("Levels from the raw records", Each(logger => logger.Levels), each =>
        [
            new("Logger", each.Id),
            new("Index", each.Item.Index),
            new("Level (dB)", each.Item.Db, Tenths),
            .. Cells(each.Item.Coverage),
            new("Clock hours", each.Item.Coverage.ClockHours, Whole),
        ]).WithNote(
            "Dropped hours were excluded, or had no count beside them. "
            + "Coverage is the hours used, over the period's hours from the first record to the last. "
            + "Clock hours are those of the period that have any record.");

    private Table Counts() => Table.Of(
        "Traffic from the raw counts, over each logger's own times",
        Each(logger => logger.Traffic),
        each =>
        [
            new("Logger", each.Id),
            new("Counter", each.Item.Counter),
            new("Period", each.Item.Period),
            new("Vehicles", each.Item.Traffic?.Vehicles, Whole),
            new("Heavy", each.Item.Traffic?.HeavyPercent, Percent),
            new("km/h", each.Item.Traffic?.SpeedKmh, Whole),
            .. Cells(each.Item.Coverage),
        ]);

    private static Table Times(IEnumerable<Exclusion> exclusions) =>
        Table.Of("Times that the project excludes from noise and traffic", exclusions, each =>
        [
            new("From", Show(each.When.Start)),
            new("To", Show(each.When.End)),
            new("Loggers", string.Join(", ", each.Loggers.DefaultIfEmpty("all"))),
            new("Reason", each.Reason),
        ]);

    private static string Show(DateTime time) => time.ToString("d MMM yyyy HH:mm", CultureInfo.InvariantCulture);
}
