using static NoiseGis.Inputs.Surveys.SeriesReader;

namespace NoiseGis.Inputs.Surveys;

/// <summary>Reads the <c>loggers</c> layer and its time series, and gathers the roads around the loggers.</summary>
internal sealed class SurveyReader
{
    private readonly LayerReader layer;
    private readonly SeriesSettings series;
    private readonly List<Logger> loggers = [];
    private readonly List<SurveyedRoad> roads = [];
    private readonly ILookup<string, NoiseSample> readings;
    private readonly ILookup<string, TrafficSample> counts;
    private readonly HashSet<string> countersOnRoads = [];
    private readonly Spellings catchments = new();

    public SurveyReader(InputSet inputs, LayerReader layer, SeriesSettings series)
    {
        (this.layer, this.series) = (layer, series);
        var reader = new SeriesReader(inputs, series);
        counts = reader.Counts();
        var rows = layer.Rows().ToList();
        readings = reader.Readings(rows.ConvertAll(row => Key(row.Id)), layer.Settings.LevelsAreLa10);
        rows.ForEach(AddLogger);
    }

    private Scenario Logged => layer.Project.Validation.Logged;

    private IReadOnlyList<TrafficPeriod> Periods =>
        [.. layer.Project.Profile.OwnPeriods.DefaultIfEmpty(TrafficPeriod.EighteenHour)];

    /// <summary>Keeps the road as it stood during logging, if any logger can hear it.</summary>
    public void AddRoad(LayerRow row, Link link, Surfacing?[] surfaces)
    {
        if (!link.Emits(Logged) || link.Road[Logged.Index] is not { } forecast)
        {
            return;
        }

        var counter = RoadCounter(row);
        var own = Periods.Select(period => CountOf(row, period)).ToArray();
        countersOnRoads.Add(counter?.Key ?? "");
        if (Periods.Zip(own).Any(each => forecast.In(each.First)?.SpeedKmh == 0 && LacksSpeed(each.Second, counter)))
        {
            row.Problem(
                TrafficPeriod.EighteenHour.CountedSpeed,
                "traffic was counted on this road, but it has no speed. Give counted_speed.");
        }

        var reach = link.Geometry.EnvelopeInternal.Grown(layer.Project.Acoustics.Prediction.ReachM);
        if (loggers.Exists(logger => logger.Position is { } at && reach.Contains(at.X, at.Y)))
        {
            var course = link.Laid.First(each => each.Scenarios.Has(Logged.Index));
            var source = link.AsRoad(course, default(ScenarioMask).With(Logged.Index).Keep(link.Road));
            roads.Add(new SurveyedRoad(source, counter, own, surfaces[Logged.Index]!, link.Calibrations));
        }
    }

    /// <summary>Call it after the last road.</summary>
    /// <returns>Null after a problem that leaves nothing to compare.</returns>
    public Survey? Finish()
    {
        layer.Findings.WarnOfEach(
            Codes.CounterUnused,
            $"{LayerKind.TrafficCounts}: counters match no road's counter field or id, so no road has their traffic.",
            counts.Select(each => each.Key).Except(countersOnRoads));
        CheckExclusions();
        var indices = layer.Project.Profile.AtLoggers(layer.Settings.LevelsAreLa10);
        CheckWhole(comparable: indices is not null);
        return indices is null ? null : new Survey(loggers, roads, Periods, indices);
    }

    /// <summary>A period's speed and heavy share fall back on those counted over the 18 hours.</summary>
    private static PartialCount CountOf(LayerRow row, TrafficPeriod period) => new(
        row.Number(period.CountedFlow),
        row.Number(period.CountedSpeed) ?? row.Number(TrafficPeriod.EighteenHour.CountedSpeed),
        row.Number(period.CountedHeavy) ?? row.Number(TrafficPeriod.EighteenHour.CountedHeavy));

    private static bool LacksSpeed(PartialCount own, Counter? counter) => own.SpeedKmh is null
        && (own.Vehicles > 0 || (counter?.Counts ?? []).Any(sample => sample is { Vehicles: > 0, SpeedKmh: null }));

    private static bool HasLevels(Logger logger) => (logger.DayDb ?? logger.NightDb) is not null;

    private void AddLogger(LayerRow row)
    {
        if (loggers.Exists(earlier => Key(earlier.Place.Id) == Key(row.Id)))
        {
            row.Problem(CommonFields.Id, "an earlier logger has the same id. Give each its own.");
        }

        if (row.Geometry is { NumPoints: > 1 })
        {
            row.Problem("geometry", "the logger has several points. Give one.");
        }

        var place = new LoggerPlace(row.Id)
        {
            Catchment = catchments.Of(row.Text(LoggerFields.Catchment)),
            Facade = row.Flag(LoggerFields.Facade),
            Note = row.Text(LoggerFields.Note),
        };
        var logger = new Logger(
            place,
            row.Geometry?.Coordinate is { } at ? new PlanPoint(at.X, at.Y) : null,
            row.OrDefault(LoggerFields.Height, Logged),
            row.Number(LoggerFields.MeasuredDay),
            row.Number(LoggerFields.MeasuredNight))
        {
            Counter = Named(CounterOf(row)),
            Readings = [.. readings[Key(row.Id)]],
        };
        if (HasLevels(logger) && logger.Readings.Count > 0)
        {
            row.Problem(
                LoggerFields.MeasuredDay,
                $"the logger has measured levels here, and records in {LayerKind.LoggerReadings} too. "
                + "Keep one or the other.");
        }

        loggers.Add(logger);
    }

    /// <summary>A road whose two directions were merged takes one counter, which must hold both.</summary>
    private Counter? RoadCounter(LayerRow row)
    {
        string? Own(LayerRow link) => CounterOf(link) ?? (counts.Contains(Key(link.Id)) ? link.Id : null);

        var (one, other) = (Own(row), row.TwoWay is { } both ? Own(both.Second) : null);
        if (one is not null && other is not null && Key(one) != Key(other))
        {
            row.Problem(
                LoggerFields.Counter,
                $"the road's two directions are read as one, but have the counters {one} and {other}. "
                + $"Give both one counter, and tell them apart in a direction column of {LayerKind.TrafficCounts}.");
        }

        return Named(one ?? other);
    }

    private Counter? Named(string? name) => name is null ? null : new(name, Key(name), counts[Key(name)]);

    private string? CounterOf(LayerRow row)
    {
        if (series.Counts.Count == 0 || row.Text(LoggerFields.Counter) is not { } counter)
        {
            return null;
        }

        // With no counts at all, their own problem has been reported.
        if (counts.Count > 0 && !counts.Contains(Key(counter)))
        {
            row.Problem(
                LoggerFields.Counter,
                $"counter is \"{counter}\", which has no records in {LayerKind.TrafficCounts}. "
                + "Correct it, or leave it empty.");
        }

        return counter;
    }

    private void CheckExclusions()
    {
        var ids = loggers.Select(logger => logger.Place.Id);
        foreach (var exclusion in series.Exclusions)
        {
            foreach (var id in exclusion.Loggers.Except(ids, StringComparer.OrdinalIgnoreCase))
            {
                layer.Findings.Problem(
                    $"{exclusion.Where} starts an exclusion for the logger \"{id}\", "
                    + $"which {layer.Source.Name} does not have. Correct the id.");
            }
        }

        var samples = readings.Concat<IEnumerable<Sample>>(counts).SelectMany(each => each);
        var unused = series.Exclusions.Where(each => !samples.Any(sample => sample.When.Overlaps(each.When)));
        layer.Findings.WarnOfEach(
            Codes.ExclusionUnused,
            "validation.exclude: exclusions lie outside the time of every record. Check their dates.",
            unused.Select(each => $"{each.When.Start:s}"));
    }

    private void CheckWhole(bool comparable)
    {
        if (!comparable)
        {
            layer.Findings.Problem(
                $"{layer.Source.Name}: loggers.metric is LA10, but the nsw profile compares LAeq,15h and LAeq,9h, "
                + "and allows no site-specific conversion. Give the measured LAeq.");
        }

        if (!layer.Project.Has(LayerKind.Roads))
        {
            layer.Findings.Problem(
                $"{layer.Settings.Source.Where} gives loggers, but there is no [roads] section to predict from. "
                + "Add one.");
        }

        if (series.Readings.Count == 0 && !loggers.Exists(HasLevels))
        {
            layer.Problem(
                "has no measured levels. Add measured_day or measured_night, name your columns in loggers.fields, "
                + $"or give raw records in [{LayerKind.LoggerReadings}].");
        }
    }
}
