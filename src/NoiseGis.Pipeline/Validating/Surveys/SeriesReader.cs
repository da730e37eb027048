using NoiseGis.Acoustics.Validation;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;
using static NoiseGis.Pipeline.Validating.LoggerFields;

namespace NoiseGis.Pipeline.Validating.Surveys;

/// <summary>Reads raw logger readings and classified counts into each instrument's samples.</summary>
internal static class SeriesReader
{
    /// <summary>Austroads classes 1 and 2 are cars, with or without a trailer; 3 to 12 are heavy vehicles.</summary>
    private const int LightClasses = 2, AllClasses = 12;

    private static readonly Field Logger = Fixed("logger"), Counter = Fixed("counter"), Direction = Fixed("direction");
    private static readonly NumberField Laeq = Level("laeq"), La10 = Level("la10");
    private static readonly NumberField Flow = Count("flow"), Light = Count("light"), Heavy = Count("heavy");
    private static readonly NumberField Speed = Like(CommonFields.Speed, "speed");
    private static readonly NumberField[] Classes = [.. Enumerable.Range(1, AllClasses).Select(number => Count($"class_{number}"))];
    private static readonly NumberField Unclassified = Count($"class_{AllClasses + 1}");

    /// <param name="loggers">The ids of the loggers layer.</param>
    public static ILookup<string, NoiseSample> Readings(InputSet inputs, IReadOnlyList<string> loggers) =>
        Read(inputs, inputs.Project.Validation.Series.Readings, [Logger, Laeq, La10], (layer, timed) =>
        {
            var needed = inputs.Project.Layer("loggers")!.LevelsAreLa10 ? La10 : Laeq;
            if (!layer.Require(loggers.Count == 1 ? [needed] : [needed, Logger]))
            {
                return [];
            }

            var known = loggers.Select(Key).ToHashSet();
            return timed.Read(
                row => new TimedRow<NoiseSample>(layer.Has(Logger) ? LoggerOf(row, known) : Key(loggers[0]), "", NoiseOf(row, needed)))
                .Where(row => row.Value is not null)
                .Select(row => (row.Site, row.Value! with { When = row.When, Excluded = row.Excluded }));
        });

    public static ILookup<string, TrafficSample> Counts(InputSet inputs) =>
        Read(inputs, inputs.Project.Validation.Series.Counts,
            [Counter, Direction, Flow, Light, Heavy, Speed, Unclassified, .. Classes], (layer, timed) =>
        {
            NumberField[] columns = layer.Has(Classes[0]) && !layer.Has(Heavy)
                ? Classes
                : layer.Has(Light) || !layer.Has(Flow) ? [Light, Heavy] : [Flow, Heavy];
            if (!layer.Require([Counter, .. columns]))
            {
                return [];
            }

            return timed.Read(row => new TimedRow<TrafficSample>(Key(Named(row, Counter)),
                row.Text(Direction)?.ToUpperInvariant() ?? "", TrafficOf(row, columns)))
                .GroupBy(row => row.Site).SelectMany(counter => AllDirections(layer, [.. counter]).Select(sample => (counter.Key, sample)));
        });

    /// <summary>Ids meet as they do in a join, so that 7 is "007", and without regard to case.</summary>
    public static string Key(string id) => Cells.JoinKey(id)?.ToUpperInvariant() ?? "";

    private static NumberField Count(string name) => new(name, "vehicles", 0, 50_000) { Varies = false };

    private static ILookup<string, T> Read<T>(
        InputSet inputs, IReadOnlyList<LayerSettings> tables, Field[] fields,
        Func<LayerReader, TimedRows, IEnumerable<(string Site, T Sample)>> read)
        where T : Sample
    {
        var (findings, samples) = (inputs.Context.Findings, new List<(string Site, T Sample)>());
        var schema = new LayerSchema([], [.. TimedRows.Fields, .. fields]);
        foreach (var table in tables)
        {
            var own = findings.Attempt(() =>
            {
                var layer = new LayerReader(inputs, table, schema);
                return read(layer, new TimedRows(layer, inputs.Project.Validation.Series)).ToList();
            }) ?? [];
            var earlier = samples.Where(each => !each.Sample.Excluded).Select(each => (Key(each.Site), each.Sample.When.Start)).ToHashSet();
            if (own.Find(each => !each.Sample.Excluded && earlier.Contains((Key(each.Site), each.Sample.When.Start))) is { Site: { } site })
            {
                findings.Problem($"{table.Source.Where} has records of {site} for the same times as an earlier table. "
                    + "Give each instrument its own id.");
            }

            samples.AddRange(own);
        }

        return samples.OrderBy(each => each.Sample.When.Start).ToLookup(each => Key(each.Site), each => each.Sample);
    }

    private static string Named(LayerRow row, Field field)
    {
        if (row.Text(field) is null)
        {
            row.Missing(field, null);
        }

        return row.Text(field) ?? "";
    }

    private static string LoggerOf(LayerRow row, HashSet<string> known)
    {
        var id = Key(Named(row, Logger));
        if (id.Length > 0 && !known.Contains(id))
        {
            row.Warn("logger_unknown", "records name a logger that is not in the loggers layer, and were not used.");
        }

        return id;
    }

    private static NoiseSample? NoiseOf(LayerRow row, NumberField needed) =>
        Reading(row, needed) is null ? Gap<NoiseSample>(row) : new NoiseSample(default, Reading(row, Laeq), Reading(row, La10));

    private static TrafficSample? TrafficOf(LayerRow row, NumberField[] columns)
    {
        var counts = Array.ConvertAll(columns, column => Reading(row, column));
        if (counts.Contains(null))
        {
            return Gap<TrafficSample>(row);
        }

        var heavies = counts.Skip(columns == Classes ? LightClasses : 1).Sum()!.Value;
        var vehicles = columns[0] == Flow ? counts[0]!.Value : counts.Sum()!.Value;
        if (heavies > vehicles)
        {
            row.Problem(Heavy.Name, "heavy is more than flow, which counts all vehicles. If flow is light vehicles alone, call it light.");
        }

        if (Reading(row, Unclassified) > 0)
        {
            row.Warn("vehicles_unclassified", "records have vehicles in class 13, which were not counted.");
        }

        // Counters write a speed of 0 when they have timed nothing.
        return new TrafficSample(default, vehicles, heavies, Reading(row, Speed) is > 0 and var speed ? speed : null);
    }

    private static double? Reading(LayerRow row, NumberField field) => Cells.IsPlaceholder(row.Text(field)) ? null : row.Number(field);

    private static T? Gap<T>(LayerRow row)
        where T : Sample
    {
        row.Warn("record_empty", "records lack a value, and count as gaps.");
        return null;
    }

    /// <summary>A time counts only if every direction has it, since half a road's traffic would read as a quiet spell.</summary>
    private static IEnumerable<TrafficSample> AllDirections(LayerReader layer, List<TimedRow<TrafficSample>> rows)
    {
        var directions = rows.DistinctBy(row => row.Part).Count();
        foreach (var time in rows.Where(row => row.Value is not null).GroupBy(row => row.When))
        {
            if (time.DistinctBy(row => row.Part).Count() < directions)
            {
                layer.Findings.Warn("direction_missing",
                    $"{layer.Section}: times lack one of the counter's directions, and count as gaps.", rows[0].Site);
                continue;
            }

            var parts = time.Select(row => row.Value!).ToList();
            var timed = parts.Sum(part => part.SpeedKmh is null ? 0 : part.Vehicles);
            var speed = timed > 0 ? parts.Sum(part => part.Vehicles * part.SpeedKmh) / timed : null;
            yield return new TrafficSample(time.Key, parts.Sum(part => part.Vehicles),
                parts.Sum(part => part.Heavies), speed)
            { Excluded = time.Any(row => row.Excluded) };
        }
    }
}
