using NoiseGis.Gis.Spools;
using NoiseGis.Inputs.Layers;

namespace NoiseGis.Inputs.Links;

/// <summary>Reads the <c>railways</c> layer, with its trains.</summary>
internal static class RailwayReader
{
    /// <param name="needsTrains">False where the railways serve only to draw corridors.</param>
    public static void Read(LayerReader layer, LayerReader? trains, Spool<Link> links, bool needsTrains)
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

            links.Add(Complete(row, link, timetable));
        }

        foreach (var key in unused)
        {
            layer.Findings.Warn(Codes.TrainsUnmatched, "trains: rows name a railway that is not in the railways layer, and were left out.",
                timetables![key].Railway);
        }
    }

    private static Link Complete(LayerRow row, Link link, Timetable? timetable) => link with
    {
        Rail = row.Scenarios.Map(scenario => timetable is not null && link.Present.Has(scenario.Index)
            ? new RailConditions(row.OrDefault(RailFields.TrackDb, scenario), [.. timetable.Services[scenario.Index]])
            : null),
        Forms = [.. row.Scenarios.Forms(link.Open, scenario => new LinkForm(row.OrDefault(LinkFields.Height, scenario)))],
    };
}
