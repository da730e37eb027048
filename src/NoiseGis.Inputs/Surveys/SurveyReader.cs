using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Surveys;

/// <summary>Reads the <c>loggers</c> layer and its time series, and gathers the roads around the loggers as those are read.</summary>
internal sealed class SurveyReader
{
    private readonly Project project;
    private readonly SeriesSettings series;
    private readonly Findings findings;
    private readonly LayerReader layer;
    private readonly List<Logger> loggers = [];
    private readonly List<SurveyedRoad> roads = [];
    private readonly ILookup<string, NoiseSample> readings;
    private readonly ILookup<string, TrafficSample> counts;
    private readonly HashSet<string> countersOnRoads = [];

    public SurveyReader(InputSet inputs, LayerReader layer, SeriesSettings series)
    {
        (project, findings, this.layer, this.series) = (inputs.Project, layer.Findings, layer, series);
        counts = SeriesReader.Counts(inputs, series);
        var catchments = new Spellings();
        var rows = layer.Rows().ToList();
        var ids = rows.Count > 0 ? rows.ConvertAll(row => row.Id) : [""];
        readings = SeriesReader.Readings(inputs, series, ids, layer.Settings.LevelsAreLa10);
        rows.ForEach(row => loggers.Add(Read(row, catchments)));
    }

    private Scenario Logged => project.Validation.Logged;

    private IReadOnlyList<TrafficPeriod> Periods => [.. project.Profile.OwnPeriods.DefaultIfEmpty(TrafficPeriod.EighteenHour)];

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
            row.Problem("counted_speed", "traffic was counted on this road, but it has no speed. Give counted_speed.");
        }

        var reach = new Envelope(row.Geometry!.EnvelopeInternal);
        reach.ExpandBy(project.Acoustics.Prediction.ReachM);
        if (loggers.Exists(logger => logger.Position is { } at && reach.Contains(at.X, at.Y)))
        {
            var form = link.Forms.First(each => each.Scenarios.Has(Logged.Index)).Form;
            var source = link.AsRoad(form, default(ScenarioMask).With(Logged.Index).Keep(link.Road));
            roads.Add(new SurveyedRoad(source, counter, own, surfaces[Logged.Index]!, link.Calibrations));
        }
    }

    /// <summary>Call it after the last road.</summary>
    /// <returns>Null after a problem that leaves nothing to compare.</returns>
    public Survey? Finish()
    {
        foreach (var counter in counts.Select(each => each.Key).Except(countersOnRoads))
        {
            findings.Warn(Codes.CounterUnused, $"{LayerKind.TrafficCounts}: "
                + "counters match no road's counter field or id, so no road has their traffic.", counter);
        }

        foreach (var exclusion in series.Exclusions)
        {
            CheckExclusion(exclusion);
        }

        var indices = project.Profile.AtLoggers(layer.Settings.LevelsAreLa10);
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

    private Logger Read(LayerRow row, Spellings catchments)
    {
        if (loggers.Exists(earlier => SeriesReader.Key(earlier.Place.Id) == SeriesReader.Key(row.Id)))
        {
            row.Problem("id", "an earlier logger has the same id. Give each its own.");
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
        var position = row.Geometry?.Coordinate is { } at ? new PlanPoint(at.X, at.Y) : (PlanPoint?)null;
        var heightM = row.OrDefault(LoggerFields.Height, Logged);
        var logger = new Logger(place, position, heightM, row.Number(LoggerFields.MeasuredDay), row.Number(LoggerFields.MeasuredNight))
        {
            Counter = Named(CounterOf(row)),
            Readings = [.. readings[SeriesReader.Key(row.Id)]],
        };
        if ((logger.DayDb ?? logger.NightDb) is not null && logger.Readings.Count > 0)
        {
            row.Problem(LoggerFields.MeasuredDay.Name,
                $"the logger has measured levels here, and records in {LayerKind.LoggerReadings} too. Keep one or the other.");
        }

        return logger;
    }

    /// <summary>A road whose two directions were merged takes one counter, which must hold both.</summary>
    private Counter? RoadCounter(LayerRow row)
    {
        string? Own(LayerRow direction) => CounterOf(direction) ?? (counts.Contains(SeriesReader.Key(direction.Id)) ? direction.Id : null);

        var (one, other) = (Own(row), row.TwoWay is { } both ? Own(both.Second) : null);
        if (one is not null && other is not null && SeriesReader.Key(one) != SeriesReader.Key(other))
        {
            row.Problem(LoggerFields.Counter.Name, $"the road's two directions are read as one, but have the counters {one} and {other}. "
                + $"Give both one counter, and tell them apart in a direction column of {LayerKind.TrafficCounts}.");
        }

        return Named(one ?? other);
    }

    private Counter? Named(string? name) =>
        name is null ? null : new Counter(name, SeriesReader.Key(name), counts[SeriesReader.Key(name)]);

    private string? CounterOf(LayerRow row)
    {
        if (series.Counts.Count == 0 || row.Text(LoggerFields.Counter) is not { } counter)
        {
            return null;
        }

        // With no counts at all, their own problem has been reported.
        if (counts.Count > 0 && !counts.Contains(SeriesReader.Key(counter)))
        {
            row.Problem(LoggerFields.Counter.Name,
                $"counter is \"{counter}\", which has no records in {LayerKind.TrafficCounts}. Correct it, or leave it empty.");
        }

        return counter;
    }

    private void CheckExclusion(Exclusion exclusion)
    {
        foreach (var id in exclusion.Loggers.Except(loggers.Select(logger => logger.Place.Id), StringComparer.OrdinalIgnoreCase))
        {
            findings.Problem($"{exclusion.Where} starts an exclusion for the logger \"{id}\", "
                + $"which {layer.Source.Name} does not have. Correct the id.");
        }

        if (!readings.SelectMany(each => each).Concat<Sample>(counts.SelectMany(each => each))
            .Any(sample => sample.When.Overlaps(exclusion.When)))
        {
            findings.Warn(Codes.ExclusionUnused, "validation.exclude: exclusions lie outside the time of every record. "
                + "Check their dates.", $"{exclusion.When.Start:s}");
        }
    }

    private void CheckWhole(bool comparable)
    {
        if (!comparable)
        {
            findings.Problem($"{layer.Source.Name}: loggers.metric is LA10, "
                + "but the nsw profile compares LAeq,15h and LAeq,9h, and allows no "
                + "site-specific conversion. Give the measured LAeq.");
        }

        if (!project.Has(LayerKind.Roads))
        {
            findings.Problem($"{layer.Settings.Source.Where} gives loggers, but there is no [roads] section to predict from. Add one.");
        }

        if (series.Readings.Count == 0 && loggers.All(logger => (logger.DayDb ?? logger.NightDb) is null))
        {
            findings.Problem($"{layer.Source.Name} has no measured levels. "
                + "Add measured_day or measured_night, name your columns in loggers.fields, "
                + $"or give raw records in [{LayerKind.LoggerReadings}].");
        }
    }
}
