using NetTopologySuite.Geometries;
using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Road;
using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using static NoiseGis.Pipeline.Validating.LoggerFields;

namespace NoiseGis.Pipeline.Validating.Surveys;

/// <summary>A road within reach of a logger, as it stood during logging.</summary>
/// <param name="Counts">One for each of the profile's periods.</param>
/// <param name="SurfaceDbAt">CRTN's correction depends on the speed.</param>
internal sealed record SurveyedRoad(
    RoadLink Link, RoadConditions Forecast, string? Counter, PartialCount[] Counts, Func<double, double> SurfaceDbAt)
{
    public (double DayDb, double NightDb) Calibration { get; init; }
}

/// <summary>Reads the <c>loggers</c> layer and its time series, and gathers the roads around the loggers as those are read.</summary>
internal sealed class SurveyReader
{
    private const double StandardHeightM = 1.5;

    private static readonly NumberField Height = Like(CommonFields.Height, "height") with { Min = 0.1 };

    private readonly Project project;
    private readonly Findings findings;
    private readonly LayerReader layer;
    private readonly List<Logger> loggers = [];
    private readonly List<SurveyedRoad> roads = [];
    private readonly ILookup<string, NoiseSample> readings;
    private readonly ILookup<string, TrafficSample> counts;
    private readonly HashSet<string> countersOnRoads = [];

    public SurveyReader(InputSet inputs, LayerReader layer)
    {
        (project, findings, this.layer) = (inputs.Project, layer.Findings, layer);
        counts = SeriesReader.Counts(inputs);
        var catchments = new Spellings();
        var rows = layer.Rows().ToList();
        readings = SeriesReader.Readings(inputs, rows.Count > 0 ? rows.ConvertAll(row => row.Id) : [""]);
        rows.ForEach(row => loggers.Add(Read(row, catchments)));
    }

    public static LayerSchema Schema { get; } =
        new([Dimension.Point], [CommonFields.Id, MeasuredDay, MeasuredNight, Height, Facade, Catchment, Note, CountedFields.Counter]);

    public Scenario Logged => project.Validation.Logged!;

    private CountedFields[] Periods => project.Acoustics.IsNsw ? [CountedFields.Day, CountedFields.Night] : [CountedFields.EighteenHour];

    /// <param name="source">Has conditions in the logged scenario.</param>
    public void AddRoad(LayerRow row, RoadLink source, Func<double, double> surfaceDbAt, (double DayDb, double NightDb) calibration)
    {
        var (forecast, counter) = (source.Scenarios[Logged.Index]!, RoadCounter(row));
        var road = new SurveyedRoad(source, forecast, counter,
            [.. Periods.Select(period => period.Read(row))], surfaceDbAt)
        { Calibration = calibration };
        countersOnRoads.Add(SeriesReader.Key(counter ?? ""));
        if (Periods.Zip(road.Counts).Any(each => each.First.Forecast(forecast)?.SpeedKmh == 0 && each.Second is { SpeedKmh: null } count
            && (count.Vehicles > 0 || counts[SeriesReader.Key(counter ?? "")].Any(sample => sample is { Vehicles: > 0, SpeedKmh: null }))))
        {
            row.Problem("counted_speed", "traffic was counted on this road, but it has no speed. Give counted_speed.");
        }

        var reach = new Envelope(row.Geometry!.EnvelopeInternal);
        reach.ExpandBy(Predictor.ReachM(project.Acoustics.Prediction));
        if (loggers.Exists(logger => logger.Position is { } at && reach.Contains(at.X, at.Y)))
        {
            roads.Add(road);
        }
    }

    /// <summary>Call it after the last road.</summary>
    public Survey Finish()
    {
        var series = project.Validation.Series;
        foreach (var counter in counts.Select(each => each.Key).Except(countersOnRoads))
        {
            findings.Warn("counter_unused", $"{SeriesSettings.CountsSection}: "
                + "counters match no road's counter field or id, so no road has their traffic.", counter);
        }

        foreach (var exclusion in series.Exclusions)
        {
            CheckExclusion(exclusion);
        }

        var indices = LoggerIndices.For(project.Acoustics.IsNsw, layer.Settings.LevelsAreLa10);
        var reduction = new LoggerReduction(series.Exclusions, indices, Periods, counts, findings);
        var survey = new Survey(
            [.. loggers.Select(logger =>
                reduction.Complete(logger, [.. readings[SeriesReader.Key(logger.Place.Id)]], RoadsNear(logger)))], indices);
        CheckWhole(survey);
        return survey;
    }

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
            Catchment = catchments.Of(row.Text(Catchment)),
            Facade = row.Flag(Facade) ?? false,
            Note = row.Text(Note),
        };
        var position = row.Geometry?.Coordinate is { } at ? new PlanPoint(at.X, at.Y) : (PlanPoint?)null;
        var logger = new Logger(place, position, row.Number(Height, Logged, StandardHeightM),
            row.Number(MeasuredDay), row.Number(MeasuredNight))
        { Counter = CounterOf(row) };
        if ((logger.DayDb ?? logger.NightDb) is not null && readings.Contains(SeriesReader.Key(row.Id)))
        {
            row.Problem(MeasuredDay.Name,
                $"the logger has measured levels here, and records in {SeriesSettings.ReadingsSection} too. Keep one or the other.");
        }

        return logger;
    }

    /// <summary>A road whose two directions were merged takes one counter, which must hold both.</summary>
    private string? RoadCounter(LayerRow row)
    {
        string? Own(LayerRow direction) => CounterOf(direction) ?? (counts.Contains(SeriesReader.Key(direction.Id)) ? direction.Id : null);

        var (one, other) = (Own(row), row.TwoWay is { } both ? Own(both.Second) : null);
        if (one is not null && other is not null && SeriesReader.Key(one) != SeriesReader.Key(other))
        {
            row.Problem(CountedFields.Counter.Name, $"the road's two directions are read as one, but have the counters {one} and {other}. "
                + $"Give both one counter, and tell them apart in a direction column of {SeriesSettings.CountsSection}.");
        }

        return one ?? other;
    }

    private string? CounterOf(LayerRow row)
    {
        if (project.Validation.Series.Counts.Count == 0 || row.Text(CountedFields.Counter) is not { } counter)
        {
            return null;
        }

        // With no counts at all, their own problem has been reported.
        if (counts.Count > 0 && !counts.Contains(SeriesReader.Key(counter)))
        {
            row.Problem(CountedFields.Counter.Name,
                $"counter is \"{counter}\", which has no records in {SeriesSettings.CountsSection}. Correct it, or leave it empty.");
        }

        return counter;
    }

    private List<SurveyedRoad> RoadsNear(Logger logger) =>
        roads.FindAll(road =>
            logger.Position is { } at && RoadView.DistanceToEdgeM(at, road.Link) <= project.Acoustics.Prediction.SearchRadiusM);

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
            findings.Warn("exclusion_unused", "validation.exclude: exclusions lie outside the time of every record. "
                + "Check their dates.", $"{exclusion.When.Start:s}");
        }
    }

    private void CheckWhole(Survey survey)
    {
        if (project.Acoustics.IsNsw && layer.Settings.LevelsAreLa10)
        {
            findings.Problem($"{layer.Source.Name}: loggers.metric is LA10, "
                + "but the nsw profile compares LAeq,15h and LAeq,9h, and allows no "
                + "site-specific conversion. Give the measured LAeq.");
        }

        if (project.Layer("roads") is null)
        {
            findings.Problem($"{layer.Settings.Source.Where} gives loggers, but there is no [roads] section to predict from. Add one.");
        }

        if (project.Validation.Series.Readings.Count == 0 && survey.Loggers.All(logger => (logger.DayDb ?? logger.NightDb) is null))
        {
            findings.Problem($"{layer.Source.Name} has no measured levels. "
                + "Add measured_day or measured_night, name your columns in loggers.fields, "
                + $"or give raw records in [{SeriesSettings.ReadingsSection}].");
        }
    }
}
