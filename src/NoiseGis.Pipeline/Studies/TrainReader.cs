using NoiseGis.Acoustics.Rail;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Studies;

/// <summary>The <c>trains</c> rows of one railway.</summary>
/// <param name="Railway">Its id as the table spells it.</param>
/// <param name="Services">By scenario index.</param>
internal sealed record Timetable(string Railway, List<TrainService>[] Services);

/// <summary>Reads the <c>trains</c> table.</summary>
internal static class TrainReader
{
    public static readonly Field Railway = new("railway") { Varies = false };
    public static readonly NumberField VehicleDb = new("vehicle_db", "dB", -10, 30) { Names = Crn.VehicleDb };
    public static readonly NumberField Vehicles = new("vehicles", "", 1, 300);
    public static readonly NumberField Speed = CommonFields.Speed with { Min = 1, Max = 400 };
    public static readonly NumberField Trains = new("trains", "", 0, 5000);
    public static readonly NumberField NightTrains = new("night_trains", "", 0, 2000);
    public static readonly NumberField FullPowerDb = new("full_power_db", "dB", -30, 20);

    public static LayerSchema Schema { get; } = new(
        [], [Railway, VehicleDb, Vehicles, Speed, Trains, NightTrains, FullPowerDb, CommonFields.Present]);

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

            var key = Gis.Cells.JoinKey(railway)!;
            if (!timetables.TryGetValue(key, out var timetable))
            {
                timetables[key] = timetable = new Timetable(railway, row.Scenarios.Map(_ => new List<TrainService>()));
            }

            foreach (var scenario in row.Scenarios.All.Where(scenario => row.Flag(CommonFields.Present, scenario) ?? true))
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
