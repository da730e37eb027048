using static NoiseGis.Model.Catalogues.SeriesFields;

namespace NoiseGis.Inputs.Surveys;

/// <summary>Reads raw logger readings and classified counts into each instrument's samples.</summary>
internal sealed class SeriesReader(InputSet inputs, SeriesSettings series)
{
    /// <summary>Ids meet as they do in a join, so that 7 is "007", and without regard to case.</summary>
    public static string Key(string? id) => Cells.JoinKey(id)?.ToUpperInvariant() ?? "";

    /// <param name="loggers">The keys of the loggers layer.</param>
    public ILookup<string, NoiseSample> Readings(List<string> loggers, bool la10) =>
        Read<NoiseSample>(series.Readings, LayerKind.LoggerReadings, layer =>
        {
            var needed = la10 ? SeriesFields.La10 : Laeq;
            if (!layer.Require(loggers.Count > 1 ? [needed, SeriesFields.Logger] : [needed]))
            {
                return [];
            }

            var known = loggers.ToHashSet();
            var only = layer.Has(SeriesFields.Logger) ? null : loggers.FirstOrDefault("");
            return new TimedRows(layer, series)
                .Read(row => new(only ?? LoggerOf(row, known), "", NoiseOf(row, needed)))
                .Where(row => row.Sample is not null);
        });

    public ILookup<string, TrafficSample> Counts() =>
        Read<TrafficSample>(series.Counts, LayerKind.TrafficCounts, layer =>
        {
            var columns = VehicleColumns(layer);
            if (!layer.Require([SeriesFields.Counter, .. columns]))
            {
                return [];
            }

            var rows = new TimedRows(layer, series).Read(row => new(
                Key(row.RequiredText(SeriesFields.Counter)),
                row.Text(Direction)?.ToUpperInvariant() ?? "",
                TrafficOf(row, columns)));
            return rows.GroupBy(row => row.Site).SelectMany(counter => AllDirections(layer, counter));
        });

    private ILookup<string, T> Read<T>(
        IEnumerable<LayerSettings> tables, LayerKind kind, Func<LayerReader, IEnumerable<TimedRow>> read)
        where T : Sample
    {
        var rows = new List<TimedRow>();
        foreach (var table in tables)
        {
            var own = inputs.Findings.Attempt(() => read(new LayerReader(inputs, table, kind)).ToList()) ?? [];
            var earlier = rows.Where(row => !row.Excluded).Select(row => (row.Site, row.When.Start)).ToHashSet();
            if (own.Find(row => !row.Excluded && earlier.Contains((row.Site, row.When.Start))) is { } clash)
            {
                inputs.Findings.Problem(
                    $"{table.Source.Where} has records of {clash.Site} for the same times as an earlier table. "
                    + "Give each instrument its own id.");
            }

            rows.AddRange(own);
        }

        return rows.OrderBy(row => row.When.Start)
            .ToLookup(row => row.Site, row => (T)(row.Sample! with { When = row.When, Excluded = row.Excluded }));
    }

    private static NumberField[] VehicleColumns(LayerReader layer)
    {
        if (layer.Has(Classes[0]) && !layer.Has(Heavy))
        {
            return Classes;
        }

        return layer.Has(Flow) && !layer.Has(Light) ? [Flow, Heavy] : [Light, Heavy];
    }

    private static string LoggerOf(LayerRow row, HashSet<string> known)
    {
        var id = Key(row.RequiredText(SeriesFields.Logger));
        if (id.Length > 0 && !known.Contains(id))
        {
            row.Warn(Codes.LoggerUnknown, "records name a logger that is not in the loggers layer, and were not used.");
        }

        return id;
    }

    private static Sample? NoiseOf(LayerRow row, NumberField needed) => Reading(row, needed) is null
        ? Gap(row)
        : new NoiseSample(default, Reading(row, Laeq), Reading(row, SeriesFields.La10));

    private static Sample? TrafficOf(LayerRow row, NumberField[] columns)
    {
        var counts = columns.Select(column => Reading(row, column)).OfType<double>().ToList();
        if (counts.Count < columns.Length)
        {
            return Gap(row);
        }

        var heavies = counts.Skip(columns == Classes ? LightClasses : 1).Sum();
        var vehicles = columns[0] == Flow ? counts[0] : counts.Sum();
        if (heavies > vehicles)
        {
            row.Problem(
                Heavy,
                "heavy is more than flow, which counts all vehicles. If flow is light vehicles alone, call it light.");
        }

        if (Reading(row, Unclassified) > 0)
        {
            row.Warn(Codes.VehiclesUnclassified, "records have vehicles in class 13, which were not counted.");
        }

        // Counters write a speed of 0 when they have timed nothing.
        var speed = Reading(row, Speed);
        return new TrafficSample(default, vehicles, heavies, speed > 0 ? speed : null);
    }

    private static double? Reading(LayerRow row, NumberField field) =>
        Cells.IsPlaceholder(row.Text(field)) ? null : row.Number(field);

    private static Sample? Gap(LayerRow row)
    {
        row.Warn(Codes.RecordEmpty, "records lack a value, and count as gaps.");
        return null;
    }

    /// <summary>A time counts only if every direction has it: half a road's traffic would read as a lull.</summary>
    private static IEnumerable<TimedRow> AllDirections(LayerReader layer, IGrouping<string, TimedRow> counter)
    {
        var directions = counter.DistinctBy(row => row.Part).Count();
        foreach (var time in counter.Where(row => row.Sample is not null).GroupBy(row => row.When))
        {
            if (time.DistinctBy(row => row.Part).Count() < directions)
            {
                layer.Warn(
                    Codes.DirectionMissing,
                    "times lack one of the counter's directions, and count as gaps.",
                    counter.Key);
                continue;
            }

            var parts = time.Select(row => (TrafficSample)row.Sample!).ToList();
            var timed = parts.Sum(part => part.SpeedKmh is null ? 0 : part.Vehicles);
            var speed = timed > 0 ? parts.Sum(part => part.Vehicles * part.SpeedKmh) / timed : null;
            var (vehicles, heavies) = (parts.Sum(part => part.Vehicles), parts.Sum(part => part.Heavies));
            var sum = new TrafficSample(time.Key, vehicles, heavies, speed);
            yield return new TimedRow(counter.Key, "", sum, time.Key, time.Any(row => row.Excluded));
        }
    }
}
