using NoiseGis.Inputs.Layers;
using static NoiseGis.Model.Catalogues.RailFields;

namespace NoiseGis.Inputs.Links;

/// <summary>The <c>trains</c> rows of one railway.</summary>
/// <param name="Railway">Its id as the table spells it.</param>
/// <param name="Services">By scenario index.</param>
internal sealed record Timetable(string Railway, List<TrainService>[] Services);

/// <summary>Reads the <c>trains</c> table.</summary>
internal static class TrainReader
{
    /// <summary>Keyed as joins are, so that 7 matches "7". Null if the table lacks a column.</summary>
    public static Dictionary<string, Timetable>? Read(LayerReader layer)
    {
        if (!layer.Require(Railway, VehicleDb, Vehicles, Speed, Trains))
        {
            return null;
        }

        var timetables = new Dictionary<string, Timetable>();
        foreach (var row in layer.Rows())
        {
            if (row.Text(Railway) is not { } railway)
            {
                row.Missing(Railway, null);
                continue;
            }

            var key = Cells.JoinKey(railway)!;
            if (!timetables.TryGetValue(key, out var timetable))
            {
                timetables[key] = timetable = new Timetable(railway, row.Scenarios.Map(_ => new List<TrainService>()));
            }

            foreach (var scenario in row.Scenarios.All.Where(scenario => row.Flag(CommonFields.Present, scenario)))
            {
                timetable.Services[scenario.Index].Add(ServiceOf(row, scenario, layer.Has(NightTrains)));
            }
        }

        return timetables;
    }

    private static TrainService ServiceOf(LayerRow row, Scenario scenario, bool hasNights) => new(
        row.Required(VehicleDb, scenario), row.Required(Vehicles, scenario), row.Required(Speed, scenario), row.Required(Trains, scenario),
        hasNights ? row.Required(NightTrains, scenario) : null, row.Number(FullPowerDb, scenario));
}
