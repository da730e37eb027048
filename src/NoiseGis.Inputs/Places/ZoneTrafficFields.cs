namespace NoiseGis.Inputs.Places;

/// <summary>The fields of <c>zones</c> that give one mode's traffic for a strategy.</summary>
internal sealed record ZoneTrafficFields(Mode Mode, NumberField VehicleKm, NumberField NetworkKm, NumberField Speed)
{
    // Above the busiest motorway in the world. More than this is a year's traffic, or a length in the wrong unit.
    private const double MostMeanFlow = 500_000;

    private static readonly ZoneTrafficFields Plain =
        new(Mode.Road, ZoneFields.VehicleKm, ZoneFields.NetworkKm, CommonFields.Speed);

    private static readonly ZoneTrafficFields Rail =
        new(Mode.Rail, ZoneFields.RailVehicleKm, ZoneFields.RailNetworkKm, ZoneFields.RailSpeed);

    /// <summary>
    /// The modes whose totals a strategy's zones give. In a rail study the plain fields are the railway's, unless it
    /// has its own.
    /// </summary>
    public static List<ZoneTrafficFields> In(LayerReader zones)
    {
        var plainMode = zones.Has(Rail.VehicleKm) ? Mode.Road : zones.Project.Appraisal.Settings.Mode;
        return [.. new[] { Plain with { Mode = plainMode }, Rail }.Where(fields => zones.Has(fields.VehicleKm))];
    }

    /// <summary>Whether the layer has the columns that these totals need. Records those that it lacks.</summary>
    public bool Require(LayerReader zones)
    {
        var canMeasureLinks = zones.Project.Has(LayerKind.Of(Mode)) && zones.HasGeometry;
        return zones.Require(canMeasureLinks ? [VehicleKm, Speed] : [VehicleKm, NetworkKm, Speed]);
    }

    public ZoneTraffic Read(LayerRow row, Scenario scenario)
    {
        var vehicleKm = row.Required(VehicleKm, scenario);
        var networkKm = row.Number(NetworkKm, scenario, required: vehicleKm > 0 && row.Layer.Has(NetworkKm));
        if (vehicleKm == 0)
        {
            return new(0, networkKm, 0, 0, 0);
        }

        if (vehicleKm > row.Number(NetworkKm, scenario) * MostMeanFlow)
        {
            row.Problem(
                VehicleKm,
                $"{VehicleKm.Name} is {Cells.Text(vehicleKm)} on {Cells.Text(networkKm)} km of network, which no route "
                + "could carry. Give one day's traffic, from 06:00 to 24:00, and the length in kilometres.");
        }

        var speed = row.Required(Speed, scenario);
        if (row.Number(Speed, scenario) == 0)
        {
            row.Problem(Speed, $"{Speed.Name} is 0 in a zone that has traffic. Give its mean speed in km/h.");
        }

        return Mode == Mode.Road
            ? new ZoneTraffic(vehicleKm, networkKm, speed, row.OrDefault(CommonFields.HeavyPct, scenario), 0)
            : new ZoneTraffic(vehicleKm, networkKm, speed, 0, VehicleDbOf(row, scenario));
    }

    private static double VehicleDbOf(LayerRow row, Scenario scenario)
    {
        var db = row.Number(ZoneFields.RailVehicleDb, scenario);
        if (db is null)
        {
            row.Warn(
                Codes.ValueDefaulted.Unless(harmless: true),
                "features have no rail_vehicle_db, and took 6 dB, that of a disc-braked coach.");
        }

        return db ?? ZoneFields.RailVehicleDb.Default!.Value;
    }
}
