using NoiseGis.Acoustics.Rail;
using NoiseGis.Acoustics.Road;
using NoiseGis.Appraisal;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Appraising.Strategies;

/// <summary>One mode's traffic in a zone from 06:00 to 24:00, as the zone gives it.</summary>
/// <param name="NetworkKm">Null where it is to be measured from the links.</param>
/// <param name="HeavyPercent">For roads.</param>
/// <param name="VehicleDb">For railways: the correction for the type of vehicle.</param>
internal sealed record ZoneTraffic(double VehicleKm, double? NetworkKm, double SpeedKmh, double HeavyPercent, double VehicleDb)
{
    /// <summary>From the mean flow. Rolling noise depends only on the vehicles that pass, so each is a train of one.</summary>
    public double? EmissionDb(Mode mode, double networkKm) =>
        VehicleKm == 0 || networkKm == 0 ? null
        : mode == Mode.Road ? new Traffic(VehicleKm / networkKm, SpeedKmh, HeavyPercent).EmissionDb()
        : Crn.Emission18Hour(new RailConditions(0, [new TrainService(VehicleDb, 1, SpeedKmh, VehicleKm / networkKm, null, null)]))?.Db;
}

/// <summary>The fields of <c>zones</c> that give one mode's traffic for a strategy.</summary>
internal sealed record ZoneTrafficFields(Mode Mode, NumberField VehicleKm, NumberField NetworkKm, NumberField Speed)
{
    public static readonly NumberField VehicleDb = new("rail_vehicle_db", "dB", -10, 30);

    private const double StandardVehicleDb = 6;

    // Above the busiest motorway in the world. More than this is a year's traffic, or a length in the wrong unit.
    private const double MostMeanFlow = 500_000;

    private static readonly ZoneTrafficFields Plain = new(
        Mode.Road, new("vehicle_km", "", 0, 1e11), new("network_km", "km", 0, 1e6), CommonFields.Speed);

    private static readonly ZoneTrafficFields Rail = new(
        Mode.Rail, Plain.VehicleKm with { Name = "rail_vehicle_km" }, Plain.NetworkKm with { Name = "rail_network_km" },
        Plain.Speed with { Name = "rail_speed", Max = 400 });

    public static IReadOnlyList<Field> All { get; } =
        [Plain.VehicleKm, Plain.NetworkKm, Plain.Speed, CommonFields.HeavyPct, Rail.VehicleKm, Rail.NetworkKm, Rail.Speed, VehicleDb];

    public string LinkSection => SectionOf(Mode);

    public static string SectionOf(Mode mode) => mode == Mode.Road ? "roads" : "railways";

    /// <summary>
    /// The modes whose totals the layer gives. In a rail study the plain fields are the railway's, unless it has its own.
    /// </summary>
    public static List<ZoneTrafficFields> In(LayerReader? zones, Project project)
    {
        if (zones is null || project.Scheme.Method != StudyMethod.Strategy)
        {
            return [];
        }

        var plain = project.Appraisal.Settings.Mode == Mode.Rail && !zones.Has(Rail.VehicleKm)
            ? Plain with { Mode = Mode.Rail }
            : Plain;
        return [.. new[] { plain, Rail }.Where(fields => zones.Has(fields.VehicleKm))];
    }

    /// <summary>Whether the layer has the columns that these totals need. Records those that it lacks.</summary>
    public bool Require(LayerReader zones, Project project) =>
        project.Layer(LinkSection) is null || !zones.HasGeometry
            ? zones.Require(VehicleKm, NetworkKm, Speed)
            : zones.Require(VehicleKm, Speed);

    public ZoneTraffic Read(LayerRow row, Scenario scenario, bool hasLengths)
    {
        var vehicleKm = row.Required(VehicleKm, scenario);
        if (vehicleKm == 0)
        {
            return new ZoneTraffic(0, row.Number(NetworkKm, scenario), 0, 0, 0);
        }

        double? networkKm = hasLengths ? row.Required(NetworkKm, scenario) : null;
        if (row.Number(NetworkKm, scenario) is { } length && vehicleKm > length * MostMeanFlow)
        {
            row.Problem(VehicleKm.Name,
                FormattableString.Invariant($"{VehicleKm.Name} is {vehicleKm} on {length} km of network, which no route could carry. ")
                + "Give one day's traffic, from 06:00 to 24:00, and the length in kilometres.");
        }

        var speed = row.Required(Speed, scenario);
        if (row.Number(Speed, scenario) == 0)
        {
            row.Problem(Speed.Name, $"{Speed.Name} is 0 in a zone that has traffic. Give its mean speed in km/h.");
        }

        return Mode == Mode.Road
            ? new ZoneTraffic(vehicleKm, networkKm, speed, HeavyPercent(row, scenario), 0)
            : new ZoneTraffic(vehicleKm, networkKm, speed, 0, VehicleDbOf(row, scenario));
    }

    private static double HeavyPercent(LayerRow row, Scenario scenario) => row.Number(CommonFields.HeavyPct, scenario, 0);

    private static double VehicleDbOf(LayerRow row, Scenario scenario)
    {
        var db = row.Number(VehicleDb, scenario);
        if (db is null)
        {
            row.Warn("value_defaulted", "features have no rail_vehicle_db, and took 6 dB, that of a disc-braked coach.");
        }

        return db ?? StandardVehicleDb;
    }
}
