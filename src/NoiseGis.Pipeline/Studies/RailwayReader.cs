using NetTopologySuite.Geometries;
using NoiseGis.Acoustics.Rail;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Reads the <c>railways</c> layer, with its trains, into the study's links and the engine's sources.</summary>
internal static class RailwayReader
{
    public static readonly NumberField TrackDb = new("track_db", "dB", -10, 20) { Names = Crn.TrackDb };

    public static LayerSchema Schema { get; } = new([Dimension.Curve], [.. LinkRow.Fields, TrackDb]);

    /// <param name="needsTrains">False where the railways serve only to draw corridors.</param>
    public static void Read(LayerReader layer, LayerReader? trains, StudySpools spools, bool needsTrains)
    {
        if (needsTrains && trains is null)
        {
            layer.Findings.Problem(
                $"{layer.Source.Name} has railways, but no trains could be read for them. Give a [trains] section with a source.");
        }

        var timetables = trains is null ? null : TrainReader.Read(trains);
        var unused = timetables?.Keys.ToHashSet() ?? [];
        foreach (var row in layer.Rows())
        {
            var key = Cells.JoinKey(row.Id)!;
            unused.Remove(key);
            if (LinkRow.Read(row) is not { } link)
            {
                continue;
            }

            var timetable = timetables?.GetValueOrDefault(key);
            if (needsTrains && timetables is not null && timetable is null && link.Open != default)
            {
                row.Problem("trains",
                    $"no row of {trains!.Source.Name} has this railway's id. Add one, with trains = 0 if the track is unused.");
            }

            Add(row, link, timetable, spools);
        }

        foreach (var key in unused)
        {
            layer.Findings.Warn("trains_unmatched", "trains: rows name a railway that is not in the railways layer, and were left out.",
                timetables![key].Railway);
        }
    }

    private static void Add(LayerRow row, Link link, Timetable? timetable, StudySpools spools)
    {
        var conditions = row.Scenarios.Map(scenario => timetable is not null && link.Present.Has(scenario.Index)
            ? new RailConditions(row.Number(TrackDb, scenario, 0), [.. timetable.Services[scenario.Index]])
            : null);
        var forms = row.Scenarios.Forms(link.Open, scenario => row.Number(LinkRow.Height, scenario, 0));
        var changed = link.Differs(row.Scenarios, forms.Select(form => form.Scenarios), (a, b) =>
            conditions[a]?.TrackDb == conditions[b]?.TrackDb
                && (conditions[a]?.Services ?? []).SequenceEqual(conditions[b]?.Services ?? []));
        spools.Links.Add(link with { Rail = conditions, Changed = changed });
        foreach (var (heightM, scenarios) in forms)
        {
            var own = row.Scenarios.Map(scenario => scenarios.Has(scenario.Index) ? conditions[scenario.Index] : null);
            spools.Scenery.Railways.Add(new RailLink(link.Id, link.Geometry.Lines(), heightM, own), link.Geometry.Box());
        }
    }
}
