using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Sources;
using static NoiseGis.Model.Catalogues.SeriesFields;

namespace NoiseGis.Inputs.Surveys;

/// <summary>Reads raw logger readings and classified counts into each instrument's samples.</summary>
internal static class SeriesReader
{
    /// <param name="loggers">The ids of the loggers layer.</param>
    public static ILookup<string, NoiseSample> Readings(
        InputSet inputs, SeriesSettings series, IReadOnlyList<string> loggers, bool la10) =>
        Read(inputs, series, LayerKind.LoggerReadings, (layer, timed) =>
        {
            var needed = la10 ? SeriesFields.La10 : Laeq;
            if (!layer.Require(loggers.Count == 1 ? [needed] : [needed, SeriesFields.Logger]))
            {
                return [];
            }

            var known = loggers.Select(Key).ToHashSet();
            return timed.Read(
                row => new TimedRow<NoiseSample>(layer.Has(SeriesFields.Logger) ? LoggerOf(row, known) : Key(loggers[0]), "", NoiseOf(row, needed)))
                .Where(row => row.Value is not null)
                .Select(row => (row.Site, row.Value! with { When = row.When, Excluded = row.Excluded }));
        });

    public static ILookup<string, TrafficSample> Counts(InputSet inputs, SeriesSettings series) =>
        Read(inputs, series, LayerKind.TrafficCounts, (layer, timed) =>
        {
            NumberField[] columns = layer.Has(Classes[0]) && !layer.Has(Heavy)
                ? Classes
                : layer.Has(Light) || !layer.Has(Flow) ? [Light, Heavy] : [Flow, Heavy];
            if (!layer.Require([SeriesFields.Counter, .. columns]))
            {
                return [];
            }

            return timed.Read(row => new TimedRow<TrafficSample>(Key(Named(row, SeriesFields.Counter)),
                row.Text(Direction)?.ToUpperInvariant() ?? "", TrafficOf(row, columns)))
                .GroupBy(row => row.Site).SelectMany(counter => AllDirections(layer, [.. counter]).Select(sample => (counter.Key, sample)));
        });

    /// <summary>Ids meet as they do in a join, so that 7 is "007", and without regard to case.</summary>
    public static string Key(string id) => Cells.JoinKey(id)?.ToUpperInvariant() ?? "";

    private static ILookup<string, T> Read<T>(
        InputSet inputs, SeriesSettings series, LayerKind kind,
        Func<LayerReader, TimedRows, IEnumerable<(string Site, T Sample)>> read)
        where T : Sample
    {
        var (findings, samples) = (inputs.Context.Findings, new List<(string Site, T Sample)>());
        foreach (var table in kind == LayerKind.LoggerReadings ? series.Readings : series.Counts)
        {
            var own = findings.Attempt(() =>
            {
                var layer = new LayerReader(inputs, table, kind);
                return read(layer, new TimedRows(layer, series)).ToList();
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
        var id = Key(Named(row, SeriesFields.Logger));
        if (id.Length > 0 && !known.Contains(id))
        {
            row.Warn(Codes.LoggerUnknown, "records name a logger that is not in the loggers layer, and were not used.");
        }

        return id;
    }

    private static NoiseSample? NoiseOf(LayerRow row, NumberField needed) =>
        Reading(row, needed) is null ? Gap<NoiseSample>(row) : new NoiseSample(default, Reading(row, Laeq), Reading(row, SeriesFields.La10));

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
            row.Warn(Codes.VehiclesUnclassified, "records have vehicles in class 13, which were not counted.");
        }

        // Counters write a speed of 0 when they have timed nothing.
        return new TrafficSample(default, vehicles, heavies, Reading(row, Speed) is > 0 and var speed ? speed : null);
    }

    private static double? Reading(LayerRow row, NumberField field) => Cells.IsPlaceholder(row.Text(field)) ? null : row.Number(field);

    private static T? Gap<T>(LayerRow row)
        where T : Sample
    {
        row.Warn(Codes.RecordEmpty, "records lack a value, and count as gaps.");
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
                layer.Findings.Warn(Codes.DirectionMissing,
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
