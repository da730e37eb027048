using static NoiseGis.Model.Catalogues.RailFields;

namespace NoiseGis.Inputs.Links;

/// <summary>Reads the <c>railways</c> layer, with its <c>trains</c>.</summary>
internal static class RailwayReader
{
    /// <param name="needsTrains">False where the railways serve only to draw corridors.</param>
    public static void Read(LayerReader layer, LayerReader? trains, Spool<Link> links, bool needsTrains)
    {
        if (needsTrains && trains is null)
        {
            layer.Problem("has railways, but no trains could be read for them. Give a [trains] section with a source.");
        }

        var timetables = trains is null ? null : ReadTimetables(trains);
        var (seen, z) = (new HashSet<string?>(), new ZReader(layer));
        foreach (var row in layer.Rows())
        {
            var key = Cells.JoinKey(row.Id);
            seen.Add(key);
            if (LinkRow.Read(row, z) is not { } link)
            {
                continue;
            }

            if (needsTrains && timetables?.Contains(key) == false && link.Open != default)
            {
                row.Problem(
                    Trains,
                    $"no row of {trains!.Source.Name} has this railway's id. "
                    + "Add one, with trains = 0 if the track is unused.");
            }

            links.Add(Complete(row, link, timetables?[key] ?? []));
        }

        z.Finish();
        trains?.WarnOfEach(
            Codes.TrainsUnmatched,
            "rows name a railway that is not in the railways layer, and were left out.",
            timetables?.Where(each => !seen.Contains(each.Key)).Select(each => each.First().Railway) ?? []);
    }

    private static Link Complete(LayerRow row, Link link, IEnumerable<TrainRow> timetable) => link with
    {
        Rail = row.Scenarios.Map(scenario => timetable.Any() && link.Present.Has(scenario.Index)
            ? new RailConditions(
                row.OrDefault(TrackDb, scenario),
                [.. timetable.Select(train => train.Services[scenario.Index]).OfType<TrainService>()])
            : null),
        Forms = [.. row.Scenarios.Forms(link.Open, each => FormOf(row, each))],
    };

    private static LinkForm FormOf(LayerRow row, Scenario scenario)
    {
        var unread = Codes.ShapeUnread.Unless(harmless: true);
        return LinkRow.FormOf(row, scenario) with
        {
            WidthM = row.Leniently(Width, unread, () => row.Number(Width, scenario)) ?? Width.Default!.Value,
            Ballast = row.Leniently(Ballast, unread, () => row.GivenFlag(Ballast, scenario)) ?? false,
        };
    }

    /// <summary>By railway, keyed as joins are, so that 7 matches "7". Null if the table lacks a column.</summary>
    private static ILookup<string?, TrainRow>? ReadTimetables(LayerReader trains) =>
        trains.Require(Railway, VehicleDb, Vehicles, Speed, Trains)
            ? trains.Rows().Select(ReadTrain).OfType<TrainRow>().ToLookup(train => Cells.JoinKey(train.Railway))
            : null;

    private static TrainRow? ReadTrain(LayerRow row) => row.RequiredText(Railway) is { } railway
        ? new(railway, row.Scenarios.Map(each => row.Flag(CommonFields.Present, each) ? ServiceOf(row, each) : null))
        : null;

    private static TrainService ServiceOf(LayerRow row, Scenario scenario) => new(
        row.Required(VehicleDb, scenario),
        row.Required(Vehicles, scenario),
        row.Required(Speed, scenario),
        row.Required(Trains, scenario),
        row.Number(NightTrains, scenario, required: row.Layer.Has(NightTrains)),
        row.Number(FullPowerDb, scenario));

    /// <param name="Railway">Its id as the table spells it.</param>
    /// <param name="Services">By scenario index, with null where the train does not run.</param>
    private sealed record TrainRow(string Railway, TrainService?[] Services);
}
